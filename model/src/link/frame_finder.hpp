// Internal. Finds the frames of a raw downlink. docs/ccsds.md states its rules.
#pragma once

#include <functional>
#include <optional>

#include "io/input.hpp"
#include "link/cadu.hpp"

namespace gfec::internal {

struct FrameCounts {
  std::uint64_t frames = 0;
  std::uint64_t damaged_markers = 0;
  std::uint64_t inverted = 0;
  std::uint64_t relocks = 0;
  std::uint64_t skipped_bits = 0;
  /// The bytes, marker included, of a last frame that the input ends in.
  std::uint64_t cut_off_bytes = 0;
};

class FrameFinder {
 public:
  /// Whether a codeblock, still randomised, is good. It settles whether a doubtful marker is one.
  using Probe = std::function<bool(const std::string&)>;

  FrameFinder(Input& input, std::size_t block_bytes, Probe decodes)
      : input_(input),
        frame_bits_(8 * (kMarkerBytes + block_bytes)),
        decodes_(std::move(decodes)) {}

  /// The next codeblock, upright but still randomised. It reads no further ahead than it must.
  std::optional<std::string> next();
  [[nodiscard]] const FrameCounts& counts() const { return counts_; }
  /// The start of the input from its first marker on, for a second look.
  [[nodiscard]] const std::string& sample() const { return sample_; }

 private:
  struct Place {
    std::uint64_t bit = 0;
    bool inverted = false;
  };

  bool has_bits(std::uint64_t end);
  [[nodiscard]] unsigned marker_errors(const Place& place) const;
  [[nodiscard]] std::string block_at(const Place& place) const;
  bool is_confirmed(const Place& place, bool may_probe);
  std::optional<Place> search(std::uint64_t from, std::uint64_t until);
  std::optional<Place> follow(const Place& expected);
  void release(std::uint64_t bit);

  Input& input_;
  std::uint64_t frame_bits_;
  Probe decodes_;
  std::string_view buffered_;  // from input_.offset() on
  std::optional<Place> last_;
  bool ended_ = false;
  FrameCounts counts_;
  std::string sample_;
  bool marker_seen_ = false;
};

}  // namespace gfec::internal
