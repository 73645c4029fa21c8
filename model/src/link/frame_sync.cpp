#include "gfec/internal/frame_sync.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

void FrameSync::push(std::string_view bytes) {
  bytes_ += bytes;
  run(true);
  const std::size_t done = (std::min(start_.value_or(searched_), end()) - first_bit_) / 8;
  bytes_.erase(0, done);
  first_bit_ += 8 * done;
}

// The core acts on a marker once it has compared all that start in the beat after it.
std::uint64_t FrameSync::needed_for(std::uint64_t marker) const {
  return (marker / width_ + 2 + div_up(rules_.marker_bits - 1, width_)) * width_;
}

FrameSync::Match FrameSync::match_at(std::uint64_t place) const {
  const std::size_t first = (place - first_bit_) / 8;
  const std::size_t count = div_up(place % 8 + rules_.marker_bits, 8);
  std::uint64_t window = 0;
  for (std::size_t i = first; i < first + count; ++i)
    window = window << 8U | static_cast<std::uint8_t>(bytes_[i]);
  window >>= 8 * count - place % 8 - rules_.marker_bits;
  const unsigned wrong = count_ones((window ^ rules_.marker) & low_bits(rules_.marker_bits));
  if (rules_.polarity == SyncRules::upright_only || 2 * wrong < rules_.marker_bits)
    return {wrong, false};
  return {rules_.marker_bits - wrong, true};
}

void FrameSync::run(bool waits_as_the_core) {
  while (start_ || search()) {
    const std::uint64_t start = start_.value_or(0);
    const std::uint64_t next = start + rules_.period;
    if (end() < (waits_as_the_core ? needed_for(next) : next + rules_.marker_bits)) return;
    end_frame(start);
  }
}

bool FrameSync::search() {
  for (; searched_ + rules_.marker_bits <= end(); ++searched_) {
    const Match match = match_at(searched_);
    if (match.errors > rules_.search_errors) continue;
    start_ = searched_;
    is_new_ = has_marker_ = true;
    is_inverted_ = match.is_inverted;
    checked_ = missed_ = 0;
    return true;
  }
  return false;
}

void FrameSync::end_frame(std::uint64_t start) {
  const std::uint64_t payload = start + rules_.dropped_bits();
  const std::uint64_t next = last_judged_ = start + rules_.period;
  const bool turns_over = rules_.polarity == SyncRules::made_upright;
  SyncedFrame frame{bits_at(bytes_, {payload - first_bit_, turns_over && is_inverted_},
                            div_up(next - payload, 8)),
                    is_new_};
  frame.bytes.back() = static_cast<char>(frame.bytes.back() & 0xff << (payload - next) % 8);
  for (std::uint64_t place = start + 1; rules_.heeds_rivals && place < next; ++place) {
    if (match_at(place).errors <= rules_.search_errors)
      frame.rivals.push_back((std::max(place, payload) - payload) / width_);
  }

  const Match match = match_at(next);
  frame.next_is_damaged = match.errors > rules_.search_errors;
  const bool is_found =
      !frame.next_is_damaged || (match.errors <= rules_.lock_errors && frame.rivals.empty());
  frame.lacks_a_marker =
      !has_marker_ || !is_found || (turns_over && match.is_inverted != is_inverted_);

  const bool was_locked = checked_ == rules_.checks;
  if (is_found) is_inverted_ = match.is_inverted;
  if (is_found && !was_locked) ++checked_;
  missed_ = is_found ? 0 : missed_ + 1;
  is_new_ = false;
  has_marker_ = is_found;
  start_ = next;
  if (missed_ > (was_locked ? rules_.flywheel : 0)) {
    start_.reset();
    searched_ = (next / width_ + 1) * width_;
    slips_ += was_locked ? 1 : 0;
  }
  sink_(frame);
}

std::string FrameSync::closing(std::string_view last, std::size_t more_beats) const {
  FrameSync ahead = *this;
  ahead.sink_ = [](const SyncedFrame&) {};
  ahead.bytes_ += last;
  ahead.run(false);
  const std::uint64_t next = ahead.start_.value_or(0) + rules_.period;
  const bool ends_a_frame = ahead.start_ && next <= ahead.end() && next + 8 > ahead.end();
  const std::uint64_t needed =
      needed_for(ends_a_frame ? next : ahead.last_judged_) + more_beats * width_;
  std::string bytes(last);
  bytes.resize(div_up(div_up(std::max(needed, ahead.end()), width_) * width_ - end(), 8));
  for (unsigned i = 0; ends_a_frame && i < rules_.marker_bits; ++i) {
    const std::uint64_t place = next + i - end();
    const int mask = 0x80 >> place % 8;
    const bool is_one = bit(rules_.marker, rules_.marker_bits - 1 - i) != ahead.is_inverted_;
    char& byte = bytes.at(place / 8);
    byte = static_cast<char>(is_one ? byte | mask : byte & ~mask);
  }
  return bytes;
}

}  // namespace gfec::internal
