#include "gfec/internal/link/frame_header.hpp"

#include <algorithm>

namespace gfec::internal {

FrameHeader::FrameHeader(std::string_view frame) {
  std::copy_n(frame.begin(), std::min(frame.size(), kBytes), bytes_.begin());
}

bool FrameHeader::follows(const FrameHeader& earlier, const FrameHeader& like) const {
  const std::size_t channel_bytes = like.is_uslp() ? 4 : 2;
  if (!std::equal(bytes_.begin(), bytes_.begin() + channel_bytes, earlier.bytes_.begin()))
    return false;
  const auto step = [&](std::size_t first, std::size_t count) {
    std::uint64_t difference = 0;
    for (std::size_t i = first; i < first + count; ++i)
      difference = difference * 256 + bytes_[i] - earlier.bytes_[i];
    return difference % (std::uint64_t{1} << 8 * count);
  };
  if (like.is_uslp()) return step(7, like.bytes_[6] % 8U) == 1;
  if (like.bytes_[0] >= 0x40) return step(2, 3) == 1;  // AOS
  // TM counts the frames of all channels, and then those of this one. Some missions keep only one.
  constexpr std::uint64_t kMostChannels = 8;
  return step(3, 1) == 1 ? step(2, 1) <= kMostChannels : step(3, 1) == 0 && step(2, 1) == 1;
}

void Neighbours::add(std::uint64_t place, const FrameHeader& header) {
  constexpr std::size_t kKept = 48;
  if (!known_.empty() && place <= known_.back().place) return;
  const bool follows_another = std::any_of(
      known_.rbegin(), known_.rend(), [&](const Known& it) { return header.follows(it.header); });
  known_.push_back({place, header, follows_another});
  if (known_.size() > kKept) known_.pop_front();
}

HeaderFit Neighbours::fit(const FrameHeader& header, std::uint64_t place) const {
  std::size_t alike = 0;
  for (auto it = known_.rbegin(); it != known_.rend(); ++it) {
    if (it->place == place || it->header.spacecraft() != header.spacecraft()) continue;
    if (it->place < place ? header.follows(it->header) : it->header.follows(header))
      return HeaderFit::in_sequence;
    ++alike;
  }
  return alike >= 2 ? HeaderFit::same_spacecraft : HeaderFit::none;
}

bool Neighbours::are_regular(std::uint64_t place, bool with_counts) const {
  std::array<std::uint8_t, 1024> by_spacecraft{};
  std::size_t all = 0;
  std::size_t most = 0;
  std::size_t counting = 0;
  for (const Known& it : known_) {
    if (it.place == place) continue;
    ++all;
    most = std::max<std::size_t>(most, ++by_spacecraft.at(it.header.spacecraft()));
    counting += it.follows_another ? 1 : 0;
  }
  // The first frame of each channel follows none.
  return all > 0 && 3 * most >= 2 * all && (!with_counts || 4 * counting + 2 >= all);
}

}  // namespace gfec::internal
