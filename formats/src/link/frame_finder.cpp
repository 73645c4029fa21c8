#include "gfec/internal/link/frame_finder.hpp"

#include <algorithm>
#include <chrono>
#include <cstdlib>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::uint64_t kMarkerBits = 32;
constexpr std::uint64_t kAnywhere = UINT64_MAX;

// How long a live input may pause, just at a frame's end and after it, in milliseconds.
constexpr int kPauseAtTheEnd = 50;
constexpr int kPauseElsewhere = 1000;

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
  while (bytes > buffered_.size() && !gave_up_) {
    if (may_give_up_ && last_) {
      const bool at_the_end = buffered_end() < last_->place.bit + frame_bits_ + 8;
      gave_up_ = !input_.has_more_within(at_the_end ? kPauseAtTheEnd : kPauseElsewhere);
      if (gave_up_) break;
    }
    const std::size_t before = buffered_.size();
    buffered_ = input_.peek(before + 1);
    if (buffered_.size() == before) break;
  }
  return bytes <= buffered_.size();
}

std::uint64_t FrameFinder::buffered_end() const { return 8 * (input_.offset() + buffered_.size()); }

void FrameFinder::release(std::uint64_t bit) {
  const std::size_t count = std::min<std::uint64_t>(bit / 8 - input_.offset(), buffered_.size());
  sample_.add(buffered_.substr(0, count));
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

std::string FrameFinder::bytes_at(const Place& place, std::size_t count) const {
  return bits_at(buffered_, {place.bit - 8 * input_.offset(), place.inverted}, count);
}

std::string FrameFinder::block_at(const Place& place) const {
  return bytes_at({place.bit + kMarkerBits, place.inverted}, frame_bits_ / 8 - kMarkerBytes);
}

bool FrameFinder::is_confirmed(const Place& place, bool may_probe) {
  const Place following{place.bit + frame_bits_, place.inverted};
  if (!has_bits(following.bit)) return false;
  if (may_probe && decodes_(block_at(place))) return true;
  return has_bits(following.bit + kMarkerBits) && marker_errors(following) <= kClearErrors;
}

std::optional<Place> FrameFinder::search(std::uint64_t from, std::uint64_t until) {
  for (std::uint64_t bit = from; bit < until && has_bits(bit + kMarkerBits); ++bit) {
    // A frame is kept in hand, to count back to.
    if (until == kAnywhere && bit % 8 == 0 && bit >= 8 * input_.offset() + frame_bits_)
      release(bit - frame_bits_);
    const unsigned upright_errors = marker_errors({bit, false});
    const Place place{bit, upright_errors > kMarkerBits / 2};
    const auto errors = std::min<std::uint64_t>(upright_errors, kMarkerBits - upright_errors);
    if (errors == 0 || (errors <= kClearErrors && is_confirmed(place, true))) return place;
  }
  return std::nullopt;
}

std::optional<FrameFinder::Marker> FrameFinder::counted_back(const Place& next) {
  if (next.bit < 8 * input_.offset() + frame_bits_) return std::nullopt;
  const Place before{next.bit - frame_bits_, next.inverted};
  const std::string block = block_at(before);
  if (is_fill(block) || !decodes_(block)) return std::nullopt;
  return Marker{before, Anchor::guessed};
}

// A slip puts the next marker early or late, so a doubtful one counts only if none is near. That
// its frame decodes proves little, as a frame that is a few bytes off may do so too.
std::optional<FrameFinder::Marker> FrameFinder::follow(const Place& expected) {
  const unsigned errors =
      has_bits(expected.bit + kMarkerBits) ? marker_errors(expected) : kMarkerBits;
  if (errors <= kClearErrors) return Marker{expected};
  const bool is_in_step = is_confirmed(expected, false);
  if (errors <= kLockedErrors && is_in_step) return Marker{expected};
  const auto near = [&](std::uint64_t bit) {
    return search(bit - frame_bits_ / 8, bit + frame_bits_ / 8);
  };
  if (const auto slipped = near(expected.bit)) return Marker{*slipped};
  if (const auto after = near(expected.bit + frame_bits_)) {
    const Place before{after->bit - frame_bits_, after->inverted};
    if (marker_errors(before) < std::min(errors, kLockedErrors + 1))
      return Marker{before, Anchor::damaged};
  }
  if (errors <= kLockedErrors && is_confirmed(expected, true))
    return Marker{expected, Anchor::damaged};
  const std::uint64_t until = expected.bit + frame_bits_ - kMarkerBits;
  std::optional<Place> found = search(expected.bit - frame_bits_ + kMarkerBits, until);
  if (!found && (errors <= kLockedErrors ||
                 (is_confirmed(expected, errors <= kProbedErrors) && !is_fill(block_at(expected)))))
    return Marker{expected, is_in_step ? Anchor::firm : Anchor::guessed};
  if (!found) found = search(until, expected.bit + 3 * frame_bits_ / 2);
  if (!found) return std::nullopt;
  if (found->bit >= expected.bit + frame_bits_ / 2) {
    if (const auto before = counted_back(*found)) return before;
  }
  return Marker{*found};
}

bool FrameFinder::is_padding(std::uint64_t gap) const {
  return gap > 0 && (gap == gap_before_last_ || gap == padding_);
}

// Where no marker follows, the input may end in padding, or in the start of a marker.
void FrameFinder::look_at_the_rest(FoundFrame& frame) const {
  const std::uint64_t rest = buffered_end() - (frame.place.bit + frame_bits_);
  const std::size_t bytes = rest / 8;
  frame.ends_the_input = bytes == 0;
  frame.slip_is_regular = is_padding(8 * bytes);
  if (bytes < kMarkerBytes &&
      frame.from_its_marker.compare(frame_bits_ / 8, bytes, kMarkerText, 0, bytes) == 0)
    frame.slip = 0;
}

FoundFrame FrameFinder::look_ahead(bool may_give_up) {
  const Marker last = last_.value_or(Marker{});
  const std::uint64_t end = last.place.bit + frame_bits_;
  gave_up_ = false;
  may_give_up_ = may_give_up;
  following_ = follow({end, last.place.inverted});
  may_give_up_ = false;

  const std::size_t span = frame_bits_ / 8 + kMarkerBytes;
  FoundFrame frame;
  frame.place = last.place;
  frame.skipped_bits = skipped_before_last_;
  frame.anchor = std::min(last.anchor, following_ ? following_->anchor : Anchor::firm);
  frame.from_its_marker = bytes_at(last.place, span);
  if (following_ && !gave_up_) {
    const Place next = following_->place;
    const auto slip = static_cast<std::int64_t>(next.bit - end);
    frame.slip_is_regular = slip > 0 && is_padding(next.bit - end);
    frame.may_be_padded = slip > 0 || gap_before_last_ > 0 || padding_ > 0;
    if (2 * static_cast<std::uint64_t>(std::abs(slip)) >= frame_bits_) return frame;
    frame.slip = slip;
    frame.polarity_changes = next.inverted != last.place.inverted;
    if (slip == 0 && !frame.polarity_changes) return frame;
    // After a loss, the span starts before this frame does; those bytes are never used.
    const std::size_t unused = slip < 0 ? div_up(static_cast<std::size_t>(-slip), 8) : 0;
    frame.from_the_next_marker =
        std::string(unused, '\0') +
        bytes_at({next.bit + 8 * unused - frame_bits_, next.inverted}, span - unused);
  } else {
    look_at_the_rest(frame);
  }
  return frame;
}

std::string_view FrameFinder::ahead(std::size_t frames) {
  using Clock = std::chrono::steady_clock;
  const std::size_t wanted = (frames + 1) * frame_bits_ / 8 + kMarkerBytes + 1;
  const auto deadline = Clock::now() + std::chrono::milliseconds(kPauseElsewhere);
  for (std::size_t before = 0;
       before < buffered_.size() && buffered_.size() < wanted && !gave_up_;) {
    const auto left =
        std::chrono::duration_cast<std::chrono::milliseconds>(deadline - Clock::now());
    if (!input_.has_more_within(std::max(static_cast<int>(left.count()), 0))) break;
    before = buffered_.size();
    buffered_ = input_.peek(before + 1);
  }
  return buffered_.substr(0, wanted);
}

std::optional<FoundFrame> FrameFinder::revised() {
  return gave_up_ ? std::optional(look_ahead(false)) : std::nullopt;
}

std::optional<FoundFrame> FrameFinder::next() {
  if (ended_) return std::nullopt;
  revised();
  const std::uint64_t expected = last_ ? last_->place.bit + frame_bits_ : 0;
  std::optional<Marker> marker = following_;
  if (!marker) {
    if (const auto place = search(last_ ? expected + 3 * frame_bits_ / 2 : 0, kAnywhere)) {
      const bool has_room = place->bit >= expected + frame_bits_;
      marker = (has_room ? counted_back(*place) : std::nullopt).value_or(Marker{*place});
    }
  }
  if (marker) {
    release(marker->place.bit);
    sample_.mark(marker->place);
  }
  ended_ = !marker || !has_bits(marker->place.bit + frame_bits_);
  const std::uint64_t input_end = buffered_end();
  const std::uint64_t start = marker ? marker->place.bit : input_end;
  const std::uint64_t gap = std::max(start, expected) - expected;
  counts_.skipped_bits += skipped_before_last_ = gap;
  if (last_ && gap + kMarkerBits >= frame_bits_) {
    ++counts_.long_gaps;
    counts_.lost_frames += (gap + frame_bits_ / 2) / frame_bits_;
  }
  if (last_ && std::exchange(gap_before_last_, gap) == gap) padding_ = gap;
  if (ended_ || !marker) {
    counts_.cut_off_bytes = (input_end - start) / 8;
    release(input_end);
    return std::nullopt;
  }
  const Place place = marker->place;
  ++counts_.frames;
  counts_.damaged_markers += marker_errors(place) > 0 ? 1 : 0;
  counts_.inverted += place.inverted ? 1 : 0;
  counts_.relocks +=
      last_ && (place.bit != expected || place.inverted != last_->place.inverted) ? 1 : 0;
  last_ = marker;
  return look_ahead(true);
}

}  // namespace gfec::internal
