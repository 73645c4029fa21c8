#include "gfec/internal/link/frame_judge.hpp"

#include <algorithm>
#include <cstdlib>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kEndBytes = 4;

// A reading of the received bytes wins by explaining more of them than any other. One byte more
// will do if it leaves no error; but with errors about, a byte or two may agree by chance.
std::ptrdiff_t winning_lead(std::ptrdiff_t errors) {
  return 1 + std::clamp<std::ptrdiff_t>(errors, 0, 2);
}

// Byte i moves to i + by.
std::string rotated(std::string bytes, std::ptrdiff_t by) {
  const auto size = static_cast<std::ptrdiff_t>(bytes.size());
  std::rotate(bytes.begin(), bytes.begin() + (size - by % size) % size, bytes.end());
  return bytes;
}

std::string complemented(std::string bytes) {
  for (char& byte : bytes) byte = static_cast<char>(~byte);
  return bytes;
}

std::size_t corrections_at_the_ends(const LinkWord& word, std::size_t bytes = kEndBytes) {
  return std::count_if(word.corrections.begin(), word.corrections.end(), [&](std::size_t place) {
    return place < bytes || place + bytes >= word.bytes.size();
  });
}

// Without a randomiser, text that is moved by a byte may look as it did, so it must have counts
// too.
bool have_headers(const Neighbours& neighbours, const FoundFrame& frame, const LinkCode& code) {
  return neighbours.are_regular(frame.place.bit, code.randomiser() == Randomiser::none);
}

// What the same bytes are if they were rotated by so many; or with 0, complemented.
std::string shifted(const std::string& bytes, std::ptrdiff_t by) {
  return by == 0 ? complemented(bytes) : rotated(bytes, by);
}

// A frame with one slip: its start lies after its own marker, and its end before the next.
// Places count from the start of its marker.
class Splicer {
 public:
  struct Reading {
    std::string word;
    std::size_t split = 0;
    std::ptrdiff_t matches = 0;
    std::ptrdiff_t errors = 0;
  };

  Splicer(const FoundFrame& frame, std::int64_t slip)
      : head_(frame.from_its_marker),
        tail_(frame.from_the_next_marker),
        lost_(slip < 0 ? div_up(static_cast<std::size_t>(-slip), 8) : 0) {}

  [[nodiscard]] std::string block_split_at(std::size_t split) const {
    std::string bytes = head_.substr(0, split) + std::string(lost_, '\0');
    if (bytes.size() < tail_.size()) bytes += tail_.substr(bytes.size());
    return bytes.substr(kMarkerBytes, head_.size() - 2 * kMarkerBytes);
  }

  // The place of the slip that best explains the bytes, if this word was sent.
  [[nodiscard]] Reading reading_of(const std::string& word) const {
    const std::string sent = std::string(kMarkerText) + word + std::string(kMarkerText);
    std::ptrdiff_t matches = 0;
    for (std::size_t i = lost_; i < sent.size(); ++i) matches += tail_[i] == sent[i] ? 1 : 0;
    Reading best{word, 0, matches};
    for (std::size_t i = 0; i + lost_ < sent.size(); ++i) {
      matches += (head_[i] == sent[i] ? 1 : 0) - (tail_[i + lost_] == sent[i + lost_] ? 1 : 0);
      if (matches >= best.matches) best = {{}, i + 1, matches};
    }
    return {word, best.split, best.matches,
            static_cast<std::ptrdiff_t>(sent.size() - lost_) - best.matches};
  }

 private:
  const std::string& head_;
  const std::string& tail_;
  std::size_t lost_;
};

// The decoder bears a split that is off by its reach, so a few tries cover the frame.
std::optional<LinkWord> decode_some_split(const Splicer& splicer, const LinkCode& code) {
  const std::size_t stride = std::max<std::size_t>(code.reach() / 2, 1);
  for (std::size_t split = 0; split < code.length() + stride; split += stride) {
    std::optional<LinkWord> word = code.decode(splicer.block_split_at(split));
    if (word && code.is_no_accident(*word, code.length() / stride + 2)) return word;
  }
  return std::nullopt;
}

// The word, and the other codeblocks that the same bytes would give at the other marker.
std::vector<Splicer::Reading> readings_of(const std::string& word, const FoundFrame& frame,
                                          const Splicer& splicer, const LinkCode& code) {
  std::vector<Splicer::Reading> readings{splicer.reading_of(word)};
  const std::int64_t slip = frame.slip.value_or(0);
  for (const std::int64_t by : {slip / 8, -slip / 8}) {
    const std::string other = rotated(frame.polarity_changes ? complemented(word) : word, by);
    const bool is_new = other != word && other != readings.back().word;
    if (slip % 8 == 0 && is_new && code.is_codeblock(other))
      readings.push_back(splicer.reading_of(other));
  }
  return readings;
}

JudgedFrame mend_the_slip(const FoundFrame& frame, const std::optional<LinkWord>& in_place,
                          const LinkCode& code, const Neighbours& neighbours) {
  const Splicer splicer(frame, frame.slip.value_or(0));
  const bool trusted = in_place && (frame.slip_is_regular || code.is_no_accident(*in_place, 1));
  const std::optional<LinkWord> word = trusted ? in_place : decode_some_split(splicer, code);
  if (!word) return {frame.block(), "", in_place ? "it slipped, and may decode by chance" : ""};

  std::vector<Splicer::Reading> readings = readings_of(word->bytes, frame, splicer, code);
  std::stable_sort(readings.begin(), readings.end(),
                   [](const auto& a, const auto& b) { return a.matches > b.matches; });
  const auto is_beaten = [&, most = readings[0].matches, lead = winning_lead(readings[0].errors)](
                             const Splicer::Reading& it) { return most - it.matches >= lead; };
  readings.erase(std::remove_if(readings.begin(), readings.end(), is_beaten), readings.end());
  const auto is_in_sequence = [&](const Splicer::Reading& it) {
    return neighbours.fit(code.header_of(it.word), frame.place.bit) == HeaderFit::in_sequence;
  };
  if (readings.size() > 1 && have_headers(neighbours, frame, code) &&
      std::count_if(readings.begin(), readings.end(), is_in_sequence) == 1)
    readings = {*std::find_if(readings.begin(), readings.end(), is_in_sequence)};
  const Splicer::Reading& best = readings[0];
  if (readings.size() > 1) {
    if (trusted && frame.slip_is_regular) return {frame.block(), word->bytes, ""};
    return {frame.block(), "", "it slipped at one end, and the bytes do not show which"};
  }
  const std::string block = splicer.block_split_at(best.split);
  const std::optional<LinkWord> mended = code.decode(block);
  if (!mended || mended->bytes != best.word)
    return {frame.block(), "", "it slipped, and has too many errors to be put together"};
  return {block, best.word, "", block != frame.block()};
}

// Walks in from one end, and gives the most that `other` gains on `word` there. `junk` bytes at
// the inner edge are explained by neither. A byte against `other` always counts, or a long burst
// would offer it many chances.
std::ptrdiff_t lead_at_an_end(std::string_view block, std::string_view word, std::string_view other,
                              std::size_t junk, bool from_the_back) {
  const auto agrees = [&](std::string_view it, std::size_t i) {
    const std::size_t place = from_the_back ? block.size() - 1 - i : i;
    return block[place] == it[place] ? 1 : 0;
  };
  std::ptrdiff_t lead = 0;
  for (std::size_t i = 0; i < junk; ++i) lead -= agrees(word, i);
  std::ptrdiff_t best = lead;
  for (std::size_t i = 0; 2 * (i + junk) < block.size() && lead + 8 > best; ++i) {
    lead += agrees(other, i) != 0 ? 1 - agrees(word, i + junk) : -1;
    best = std::max(best, lead);
  }
  return best;
}

// Slips at both ends cancel, and a missing marker hides one. Either way, the bytes at the ends
// then belong to a rotated or complemented word, and were taken for errors.
bool looks_shifted(const std::string& block, const LinkWord& word, Anchor anchor,
                   const LinkCode& code) {
  if (corrections_at_the_ends(word) == 0) return false;
  const auto errors = static_cast<std::ptrdiff_t>(word.corrections.size());
  for (std::ptrdiff_t by = -errors; by <= errors; ++by) {
    const std::string other = shifted(word.bytes, by);
    const auto junk = static_cast<std::size_t>(std::abs(by));
    const std::ptrdiff_t lead = lead_at_an_end(block, word.bytes, other, by < 0 ? junk : 0, false) +
                                lead_at_an_end(block, word.bytes, other, by > 0 ? junk : 0, true);
    std::ptrdiff_t needed = anchor == Anchor::guessed && by != 0 ? 0 : 1;
    if (anchor == Anchor::firm) needed = winning_lead(errors - lead - std::abs(by));
    if (lead >= needed && other != word.bytes && code.is_codeblock(other)) return true;
  }
  return false;
}

// After a loss, an input that is cut to whole frames ends in the start of the next marker.
bool runs_into_a_marker(std::string_view block, const LinkWord& word, const LinkCode& code) {
  for (std::size_t count = 1; count <= kMarkerBytes && count < block.size(); ++count) {
    const std::size_t start = block.size() - count;
    const bool is_clean_before = block[start - 1] == word.bytes[start - 1];
    if (is_clean_before && block.substr(start) == kMarkerText.substr(0, count) &&
        block.substr(start) != std::string_view(word.bytes).substr(start) &&
        code.is_codeblock(rotated(word.bytes, static_cast<std::ptrdiff_t>(count))))
      return true;
  }
  return false;
}

struct Shift {
  std::ptrdiff_t by = 0;
  HeaderFit fit = HeaderFit::none;
};

// The shift of a frame that gives it the header which fits its neighbours best. A spacecraft's
// number alone has too few bits, unless corrections at an end, or the lack of a marker, allow that
// shift.
Shift best_shift(const LinkWord& word, const FoundFrame& frame, bool has_a_marker_after,
                 const LinkCode& code, const Neighbours& neighbours) {
  Shift best;
  const auto most = static_cast<std::ptrdiff_t>(word.corrections.size() + 1);
  for (std::ptrdiff_t by = -most; by <= most; ++by) {
    const std::string other = shifted(word.bytes, by);
    const HeaderFit fit = neighbours.fit(code.header_of(other), frame.place.bit);
    const auto size = static_cast<std::size_t>(std::abs(by));
    const bool has_a_sign =
        by == 0 ? !has_a_marker_after : 2 * corrections_at_the_ends(word, size + kEndBytes) >= size;
    if (fit > best.fit && (fit == HeaderFit::in_sequence || has_a_sign) && code.is_codeblock(other))
      best = {by, fit};
  }
  return best;
}

// Receivers fill a dropout with one byte. Without a randomiser such a frame may be real.
bool is_fill(const LinkWord& word, const LinkCode& code) {
  return has_period(word.bytes, code.params().interleave) &&
         (code.randomiser() != Randomiser::none || corrections_at_the_ends(word) >= kEndBytes);
}

}  // namespace

JudgedFrame judge(const FoundFrame& frame, const LinkCode& code, const Neighbours& neighbours) {
  JudgedFrame judged{frame.block(), "", ""};
  std::optional<LinkWord> word = code.decode(judged.block);
  if (!frame.from_the_next_marker.empty()) {
    judged = mend_the_slip(frame, word, code, neighbours);
    if (judged.sent.empty()) return judged;
    if (judged.is_recovered) word = code.decode(judged.block);
  }
  if (!word) return judged;

  const bool is_between_markers = frame.slip_is_regular || (frame.slip && !frame.may_be_padded);
  if (is_fill(*word, code)) return {frame.block(), "", "it is a receiver's fill, not data"};
  const HeaderFit fit = neighbours.fit(code.header_of(word->bytes), frame.place.bit);
  const bool is_suspect =
      looks_shifted(judged.block, *word, is_between_markers ? frame.anchor : Anchor::guessed,
                    code) ||
      (frame.ends_the_input && runs_into_a_marker(judged.block, *word, code));
  bool is_cleared = false;
  if ((is_suspect || fit == HeaderFit::none) && have_headers(neighbours, frame, code)) {
    const Shift other =
        best_shift(*word, frame, is_between_markers && !frame.ends_the_input, code, neighbours);
    if (fit == HeaderFit::none && other.fit == HeaderFit::in_sequence)
      return {shifted(judged.block, other.by), shifted(word->bytes, other.by), "", true};
    if (fit == HeaderFit::none && other.fit == HeaderFit::same_spacecraft)
      return {frame.block(), "", "its header shows that it slipped"};
    is_cleared = fit == HeaderFit::in_sequence && other.fit != HeaderFit::in_sequence;
  }
  if (is_suspect && !is_cleared) return {frame.block(), "", "the errors at its ends may be a slip"};
  judged.sent = std::move(word->bytes);
  return judged;
}

Framing framing_of(const FoundFrame& found, const JudgedFrame& judged) {
  return {found.place.bit,     found.place.inverted, found.slip,
          judged.is_recovered, judged.doubt,         found.skipped_bits};
}

}  // namespace gfec::internal
