#include "link/frame_finder.hpp"

#include <algorithm>

#include "support.hpp"

namespace gfec::internal {
namespace {

constexpr std::uint64_t kMarkerBits = 32;
constexpr std::uint64_t kAnywhere = UINT64_MAX;
constexpr std::size_t kSampleBytes = 1 << 16;

// Wrong bits in a marker. Random data comes within them with a chance of 1e-6, 4e-3 and 0.1.
constexpr unsigned kClearErrors = 3;
constexpr unsigned kLockedErrors = 8;
constexpr unsigned kProbedErrors = 12;

// Receivers fill a dropout with one byte, and at most depths that would decode as a good frame.
bool is_fill(const std::string& block) {
  return !block.empty() && 2 * static_cast<std::size_t>(std::count(block.begin(), block.end(),
                                                                   block[block.size() / 2])) >
                               block.size();
}

}  // namespace

bool FrameFinder::has_bits(std::uint64_t end) {
  const std::uint64_t bytes = div_up(end, 8) - input_.offset();
  if (bytes > buffered_.size()) buffered_ = input_.peek(bytes);
  return bytes <= buffered_.size();
}

void FrameFinder::release(std::uint64_t bit) {
  const std::size_t count = std::min<std::uint64_t>(bit / 8 - input_.offset(), buffered_.size());
  if (marker_seen_ && sample_.size() < kSampleBytes) sample_ += buffered_.substr(0, count);
  buffered_.remove_prefix(count);
  input_.consume(count);
}

unsigned FrameFinder::marker_errors(const Place& place) const {
  const std::uint64_t end = place.bit + kMarkerBits;
  std::uint64_t window = 0;
  for (std::uint64_t byte = place.bit / 8; byte < div_up(end, 8); ++byte) {
    window = window << 8U | static_cast<unsigned char>(buffered_[byte - input_.offset()]);
  }
  return count_ones(static_cast<std::uint32_t>(window >> (8 - end % 8) % 8) ^
                    (place.inverted ? ~kMarker : kMarker));
}

std::string FrameFinder::block_at(const Place& place) const {
  const std::size_t start = place.bit / 8 + kMarkerBytes - input_.offset();
  const unsigned shift = place.bit % 8;
  std::string block(buffered_.substr(start, frame_bits_ / 8 - kMarkerBytes));
  for (std::size_t i = 0; i < block.size(); ++i) {
    unsigned byte = static_cast<unsigned char>(block[i]);
    if (shift != 0)
      byte = (byte << 8U | static_cast<unsigned char>(buffered_[start + i + 1])) >> (8 - shift);
    block[i] = static_cast<char>(place.inverted ? ~byte : byte);
  }
  return block;
}

bool FrameFinder::is_confirmed(const Place& place, bool may_probe) {
  const Place following{place.bit + frame_bits_, place.inverted};
  if (!has_bits(following.bit)) return false;
  if (may_probe && decodes_(block_at(place))) return true;
  return has_bits(following.bit + kMarkerBits) && marker_errors(following) <= kClearErrors;
}

std::optional<FrameFinder::Place> FrameFinder::search(std::uint64_t from, std::uint64_t until) {
  for (std::uint64_t bit = from; bit < until && has_bits(bit + kMarkerBits); ++bit) {
    if (until == kAnywhere && bit % 8 == 0) release(bit);
    const unsigned upright_errors = marker_errors({bit, false});
    const Place place{bit, upright_errors > kMarkerBits / 2};
    const auto errors = std::min<std::uint64_t>(upright_errors, kMarkerBits - upright_errors);
    if (errors == 0 || (errors <= kClearErrors && is_confirmed(place, true))) return place;
  }
  return std::nullopt;
}

// A slip puts the next marker early or late, so a doubtful one counts only if none is near.
std::optional<FrameFinder::Place> FrameFinder::follow(const Place& expected) {
  const unsigned errors =
      has_bits(expected.bit + kMarkerBits) ? marker_errors(expected) : kMarkerBits;
  if (errors <= kClearErrors || (errors <= kLockedErrors && is_confirmed(expected, true)))
    return expected;
  const std::uint64_t after_last = expected.bit - frame_bits_ + kMarkerBits;
  const std::uint64_t until = expected.bit + frame_bits_ - kMarkerBits;
  if (auto slipped = search(after_last, until)) return slipped;
  if (errors <= kLockedErrors ||
      (is_confirmed(expected, errors <= kProbedErrors) && !is_fill(block_at(expected))))
    return expected;
  return search(until, kAnywhere);
}

std::optional<std::string> FrameFinder::next() {
  if (ended_) return std::nullopt;
  const std::uint64_t expected = last_ ? last_->bit + frame_bits_ : 0;
  const std::optional<Place> place =
      last_ ? follow({expected, last_->inverted}) : search(0, kAnywhere);
  if (place) {
    release(place->bit);
    marker_seen_ = true;
  }
  ended_ = !place || !has_bits(place->bit + frame_bits_);
  const std::uint64_t input_end = 8 * (input_.offset() + buffered_.size());
  const std::uint64_t start = place ? place->bit : input_end;
  counts_.skipped_bits += std::max(start, expected) - expected;
  if (ended_) {
    counts_.cut_off_bytes = (input_end - start) / 8;
    release(input_end);
    return std::nullopt;
  }
  ++counts_.frames;
  counts_.damaged_markers += marker_errors(*place) > 0 ? 1 : 0;
  counts_.inverted += place->inverted ? 1 : 0;
  counts_.relocks +=
      last_ && (place->bit != expected || place->inverted != last_->inverted) ? 1 : 0;
  last_ = place;
  return block_at(*place);
}

}  // namespace gfec::internal
