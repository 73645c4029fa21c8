// `decode --cadu`: the frames of a raw downlink as blocks, and what to tell the user about them.
#pragma once

#include <deque>

#include "engine/engine.hpp"
#include "gfec/block_files.hpp"
#include "gfec/internal/link/link_reader.hpp"
#include "json.hpp"

namespace gfec::cli {

class Downlink final : public BlockReader {
 public:
  Downlink(internal::Input& input, const FastCodec& codec, std::optional<Randomiser> randomiser);

  std::optional<Block> next() override;
  [[noreturn]] void fail(const std::string& cause) const override;

  /// Takes the results in order, and fails one whose framing is in doubt.
  /// Adds the frame's keys to `line` of the report, unless that is null.
  void settle(flow::Result& result, Json* line);

  /// Whether frames are missing, or one was passed as good and what came later spoke against it.
  [[nodiscard]] bool is_faulty() const {
    return retracted_ > 0 || link_.finder().counts().lost_frames > 0;
  }
  /// Lines on the framing, and if nearly all frames failed, on the settings that would work.
  [[nodiscard]] std::string summary(std::uint64_t failed) const;

 private:
  void check_the_last_frame_again();
  [[nodiscard]] std::string on_the_randomiser() const;
  [[nodiscard]] std::string advice() const;

  internal::Input& input_;
  bool has_a_named_randomiser_;
  internal::LinkReader link_;
  std::deque<internal::LinkFrame> unsettled_;
  std::string last_sent_;
  std::uint64_t recovered_ = 0;
  std::uint64_t doubted_ = 0;
  std::uint64_t retracted_ = 0;
};

}  // namespace gfec::cli
