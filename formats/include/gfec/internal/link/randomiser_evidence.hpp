// Internal. Whether frames were randomised, where the code cannot tell.
//
// At n=255 and depth 1, 2, 4 or 8 the 255-bit sequence is itself a codeblock, so frames decode with
// it and without. Only what they hold shows which reading was sent.
#pragma once

#include "gfec/internal/link/frame_header.hpp"
#include "gfec/internal/link/link_code.hpp"

namespace gfec::internal {

class RandomiserEvidence {
 public:
  /// `code` is the reading in use. With `by_headers_alone`, the rest of a frame is not looked at.
  RandomiserEvidence(const LinkCode& code, bool by_headers_alone);

  /// Unset if the frames have only one reading.
  [[nodiscard]] std::optional<Randomiser> other() const { return other_; }

  /// A frame that decoded, as the reading in use gives it.
  void add(std::string_view frame);
  [[nodiscard]] bool wants_more() const { return other_ && frames_ < kEnoughFrames; }

  [[nodiscard]] bool is_empty() const { return frames_ == 0; }
  [[nodiscard]] bool confirms() const { return wins(for_this_, for_other_ + for_its_version_); }
  /// The frames speak against the reading in use; and so clearly that the other can be taken.
  [[nodiscard]] bool refutes() const { return wins(for_other_ + for_its_version_, for_this_); }
  [[nodiscard]] bool proves_the_other() const { return refutes() && for_other_ > 0; }

 private:
  static constexpr std::size_t kEnoughFrames = 256;

  [[nodiscard]] bool wins(std::size_t votes, std::size_t against) const {
    return votes > 3 * against && 8 * votes >= frames_;
  }
  void weigh_headers(const std::array<FrameHeader, 2>& both);

  std::optional<Randomiser> other_;
  RandomSequence sequence_;
  std::size_t frame_bytes_;
  bool by_headers_alone_;
  std::vector<std::array<FrameHeader, 2>> headers_;  // in this reading, and in the other
  std::size_t frames_ = 0;
  std::size_t for_this_ = 0;
  std::size_t for_other_ = 0;
  std::size_t for_its_version_ = 0;  // both readings count, but only the other's version exists
};

}  // namespace gfec::internal
