#include "gfec/internal/word_stimulus.hpp"

#include <numeric>
#include <utility>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr DecoderTraits kWordWide{1, false, false};

TestWord damaged_word(const WordCode& code, const Word& errors, Random& random) {
  const Codec& codec = code.codec();
  const Word sent = codec.encode(random.word(codec.message_length(), codec.alphabet_size()));
  Word received = sent;
  for (std::size_t i = 0; i < errors.size(); ++i) received[i] ^= errors[i];
  TestWord word = judged_word(code, Role::decoder, code.bits_of(received), code.bits_of(sent));
  const std::size_t weight = weight_of(errors);
  word.kind =
      weight > codec.distance() ? "many errors" : fmt::format("errors of weight {}", weight);
  return word;
}

}  // namespace

TestWord judged_word(const WordCode& code, Role role, Word in, Word sent) {
  const Codec& codec = code.codec();
  TestWord word{std::move(in), {}, "messages", std::move(sent)};
  WordOutputs& expected = word.expected;
  expected.valid = true;
  Word symbols = code.symbols_of(word.in);
  if (role == Role::encoder) {
    expected.codeword = code.bits_of(codec.encode(symbols));
    return word;
  }
  word.is_sure_to_fail = is_sure_to_fail(codec, symbols, code.symbols_of(word.sent));
  expected.syndrome = code.syndrome(word.in);
  const Decoding decoding = codec.decode(symbols);
  expected.codeword = code.bits_of(symbols);
  expected.data = code.bits_of(codec.message_of(symbols));
  expected.corrected = !decoding.positions.empty();
  expected.uncorrectable = !decoding.ok;
  word.is_beyond = expected.codeword != word.sent;
  return word;
}

TestWord replayed_word(const WordCode& code, Role role, const Word& symbols) {
  TestWord word = judged_word(code, role, code.bits_of(symbols));
  word.kind = "replayed";
  word.is_beyond = word.expected.uncorrectable;
  if (role == Role::decoder && !word.is_beyond) word.sent = word.expected.codeword;
  return word;
}

WordOutputs in_its_form(const CoreDesign& design, const TestWord& word) {
  WordOutputs owed = word.expected;
  if (design.output != OutputForm::mask) return owed;
  const WordCode& code = *design.word_code;
  const Word data = code.bits_of(code.codec().message_of(code.symbols_of(word.in)));
  for (std::size_t i = 0; i < data.size(); ++i) owed.data[i] ^= data[i];
  for (std::size_t i = 0; i < word.in.size(); ++i) owed.codeword[i] ^= word.in[i];
  return owed;
}

TestWord random_word(const WordCode& code, Role role, Random& random, bool is_within_t) {
  const Codec& codec = code.codec();
  if (role == Role::encoder)
    return judged_word(code, role,
                       code.bits_of(random.word(codec.message_length(), codec.alphabet_size())));
  const std::size_t n = codec.block_length();
  const std::size_t most = is_within_t        ? (codec.distance() - 1) / 2
                           : random.one_in(8) ? n
                                              : codec.distance();
  Word errors(n);
  for (const std::size_t place : random.sample(random.between(0, most), n))
    errors[place] = static_cast<Symbol>(random.between(1, codec.alphabet_size() - 1));
  return damaged_word(code, errors, random);
}

WordSweep::WordSweep(const WordCode& code, Role role, std::uint64_t seed, const Skips& skips)
    : code_(code), random_(seed, 5) {
  if (role == Role::encoder) return;
  const Codec& codec = code.codec();
  algebra_ = ErrorAlgebra::of(codec);
  if (algebra_) aims_ = aim_at_the_bins(*algebra_, kWordWide, skips, random_);
  size_ = aims_.damages.size();
  const std::size_t t = (codec.distance() - 1) / 2;
  std::uint64_t patterns = 1;
  for (std::size_t weight = 0; weight + t < codec.distance(); ++weight) {
    if (weight > 0 && patterns <= kMostPatterns)
      patterns =
          patterns * (codec.block_length() + 1 - weight) / weight * (codec.alphabet_size() - 1);
    Coverage::Entry& entry = aims_.coverage.bins[{Group::every_pattern, weight}];
    if (skips.beyond && weight > t) {
      entry = {Coverage::State::waived, "blocks beyond t are not sent"};
    } else if (patterns <= kMostPatterns) {
      size_ += patterns;
    } else {
      entry.reason = "there are too many patterns";
    }
  }
}

// Like an odometer: the values, and then the places. False where the weight goes up.
bool WordSweep::advance() {
  const Codec& codec = code_.codec();
  for (Symbol& value : values_) {
    if (value + 1U < codec.alphabet_size()) return ++value != 0;
    value = 1;
  }
  const std::size_t weight = places_.size();
  for (std::size_t i = weight; i-- > 0;) {
    if (places_[i] + weight - i == codec.block_length()) continue;
    std::iota(places_.begin() + static_cast<std::ptrdiff_t>(i), places_.end(), places_[i] + 1);
    return true;
  }
  places_.resize(weight + 1);
  std::iota(places_.begin(), places_.end(), std::size_t{0});
  values_.push_back(1);
  return false;
}

TestWord WordSweep::next() {
  if (algebra_ && aimed_ < aims_.damages.size()) {
    const Damage& damage = aims_.damages[aimed_++];
    TestWord word = damaged_word(code_, damage.errors, random_);
    word.bins = bins_hit(*algebra_, kWordWide, damage);
    return word;
  }
  Word errors(code_.codec().block_length());
  const std::size_t weight = places_.size();
  for (std::size_t i = 0; i < weight; ++i) errors[places_[i]] = values_[i];
  TestWord word = damaged_word(code_, errors, random_);
  if (!advance()) word.bins = {{Group::every_pattern, weight}};
  return word;
}

TestBlock as_block(const TestWord& word, Role role) {
  TestBlock block;
  block.in.symbols = word.in;
  block.expected = as_block(word.expected, role);
  block.sent = word.sent;
  block.is_beyond = word.is_beyond;
  block.is_sure_to_fail = word.is_sure_to_fail;
  return block;
}

BlockOut as_block(const WordOutputs& outputs, Role role) {
  return {role == Role::encoder ? outputs.codeword : outputs.data, outputs.uncorrectable,
          outputs.corrected ? 1U : 0U};
}

}  // namespace gfec::internal
