// Internal. Finds the frames of a raw downlink. docs/ccsds.md states its rules.
#pragma once

#include <functional>
#include <optional>

#include "gfec/internal/input.hpp"
#include "gfec/internal/link/link_sample.hpp"

namespace gfec::internal {

struct FrameCounts {
  std::uint64_t frames = 0;
  std::uint64_t damaged_markers = 0;
  std::uint64_t inverted = 0;
  std::uint64_t relocks = 0;
  std::uint64_t skipped_bits = 0;
  /// The gaps after the first frame that could hold a codeblock, and how many in all.
  std::uint64_t long_gaps = 0;
  std::uint64_t lost_frames = 0;
  /// The bytes, marker included, of a last frame that the input ends in.
  std::uint64_t cut_off_bytes = 0;
};

/// How sure a marker's place is. A damaged one is firm if a good one stands a frame later.
enum class Anchor { guessed, damaged, firm };

/// A frame with the markers at both ends: upright, but still randomised.
struct FoundFrame {
  [[nodiscard]] std::string block() const {
    return from_its_marker.substr(kMarkerBytes, from_its_marker.size() - 2 * kMarkerBytes);
  }

  Place place;
  /// Since the end of the last frame, or the start of the input.
  std::uint64_t skipped_bits = 0;
  /// The weaker of its two markers.
  Anchor anchor = Anchor::firm;
  /// How many bits late the next marker is; absent if none is within half a frame. The end of the
  /// input, just where the frame ends, counts as a marker.
  std::optional<std::int64_t> slip;
  bool polarity_changes = false;
  /// The gap after it is one that other frames had: padding, not a slip.
  bool slip_is_regular = false;
  /// Unless the gap is regular, any part of it may be padding, which hides where the frame ends.
  bool may_be_padded = false;
  bool ends_the_input = false;
  std::string from_its_marker;
  /// The same span, counted back from the next marker; empty if that is in place, or absent.
  std::string from_the_next_marker;
};

class FrameFinder {
 public:
  /// Whether a codeblock, still randomised, is good. It settles whether a doubtful marker is one.
  using Probe = std::function<bool(const std::string&)>;

  FrameFinder(Input& input, std::size_t block_bytes, Probe decodes)
      : input_(input),
        frame_bits_(8 * (kMarkerBytes + block_bytes)),
        decodes_(std::move(decodes)) {}

  /// If a live input pauses after a frame, the frame does not wait for the next marker.
  std::optional<FoundFrame> next();
  /// If the last frame did not wait: it does now, and is given again.
  std::optional<FoundFrame> revised();
  /// The input from the byte of the last frame's marker on: so many frames more, or what comes
  /// within a second. The view lasts until the next call.
  std::string_view ahead(std::size_t frames);

  [[nodiscard]] const FrameCounts& counts() const { return counts_; }
  [[nodiscard]] const LinkSample& sample() const { return sample_; }

 private:
  struct Marker {
    Place place;
    Anchor anchor = Anchor::firm;
  };

  bool has_bits(std::uint64_t end);
  [[nodiscard]] std::uint64_t buffered_end() const;
  [[nodiscard]] unsigned marker_errors(const Place& place) const;
  [[nodiscard]] std::string bytes_at(const Place& place, std::size_t count) const;
  [[nodiscard]] std::string block_at(const Place& place) const;
  bool is_confirmed(const Place& place, bool may_probe);
  std::optional<Place> search(std::uint64_t from, std::uint64_t until);
  std::optional<Marker> follow(const Place& expected);
  std::optional<Marker> counted_back(const Place& next);
  [[nodiscard]] bool is_padding(std::uint64_t gap) const;
  void look_at_the_rest(FoundFrame& frame) const;
  FoundFrame look_ahead(bool may_give_up);
  void release(std::uint64_t bit);

  Input& input_;
  std::uint64_t frame_bits_;
  Probe decodes_;
  std::string_view buffered_;  // from input_.offset() on
  std::optional<Marker> last_;
  std::optional<Marker> following_;
  std::uint64_t skipped_before_last_ = 0;
  std::uint64_t gap_before_last_ = 0;  // the same, but 0 before the first frame
  std::uint64_t padding_ = 0;          // the last gap that came twice in a row
  bool may_give_up_ = false;
  bool gave_up_ = false;
  bool ended_ = false;
  FrameCounts counts_;
  LinkSample sample_;
};

}  // namespace gfec::internal
