// Internal. What the headers of CCSDS transfer frames show, where the code itself cannot.
#pragma once

#include <array>
#include <cstdint>
#include <deque>
#include <string_view>

namespace gfec::internal {

class FrameHeader {
 public:
  /// Up to the end of the longest count, which is USLP's.
  static constexpr std::size_t kBytes = 14;

  /// From the start of a frame, without the random sequence.
  explicit FrameHeader(std::string_view frame);

  /// The version and at least 8 bits of the spacecraft's number, in TM, AOS and USLP alike.
  [[nodiscard]] unsigned spacecraft() const { return bytes_[0] * 4U + bytes_[1] / 64U; }
  [[nodiscard]] bool has_a_known_version() const { return bytes_[0] < 0x80 || is_uslp(); }
  /// Whether the channel is the same and the count is the next, as `like`'s version places them.
  [[nodiscard]] bool follows(const FrameHeader& earlier, const FrameHeader& like) const;
  [[nodiscard]] bool follows(const FrameHeader& earlier) const {
    return has_a_known_version() && follows(earlier, *this);
  }

 private:
  [[nodiscard]] bool is_uslp() const { return bytes_[0] / 16 == 0xc; }

  std::array<std::uint8_t, kBytes> bytes_{};
};

enum class HeaderFit { none, same_spacecraft, in_sequence };

/// The headers of the good frames nearby. Each is known by its frame's place in the input.
class Neighbours {
 public:
  /// Places ascend; one that does not is known already.
  void add(std::uint64_t place, const FrameHeader& header);

  /// These two leave out the frame at `place`.
  [[nodiscard]] HeaderFit fit(const FrameHeader& header, std::uint64_t place) const;
  /// Whether they are like transfer frames at all: of one spacecraft, and if asked, with counts.
  [[nodiscard]] bool are_regular(std::uint64_t place, bool with_counts) const;

 private:
  struct Known {
    std::uint64_t place;
    FrameHeader header;
    bool follows_another;
  };

  std::deque<Known> known_;
};

}  // namespace gfec::internal
