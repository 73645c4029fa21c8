// The extended Reed-Solomon code: each codeword ends in its value at the next root.
#include <algorithm>

#include "code/algebraic_decoder.hpp"
#include "gfec/internal/dual_basis.hpp"
#include "layout/layers.hpp"

namespace gfec::internal {
namespace {

class NextValue final : public Layer {
 public:
  NextValue(CodecPtr inner, const RsCodec& code, bool fill_after)
      : Layer(std::move(inner), static_cast<std::ptrdiff_t>(code.params().interleave)),
        code_(code),
        fill_after_(fill_after),
        depth_(code.params().interleave),
        run_{field().exp(code.params().prim), code.params().fcr, code.roots().size()},
        next_root_(field().mul(code.roots().back(), run_.beta)),
        to_link_(link_table(field(), code.params().basis)),
        from_link_(inverse_table(to_link_)) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return with_next_value(std::move(inner), code_, fill_after_);
  }
  [[nodiscard]] unsigned distance() const override { return inner()->distance() + 1; }

 private:
  static constexpr std::size_t kNotSent = SIZE_MAX;

  [[nodiscard]] const Field& field() const { return code_.field(); }

  // A codeword's places in the block, by falling power, and then that of its last symbol.
  [[nodiscard]] Positions places_of(std::size_t which, std::size_t length) const {
    const std::size_t message = length - parity_length();
    Positions places;
    for (std::size_t place = which; place < message; place += depth_) places.push_back(place);
    const std::size_t first_parity = fill_after_ ? message + which : which + places.size() * depth_;
    if (fill_after_) places.resize(field().order(run_.beta) - run_.count, kNotSent);
    for (std::size_t i = 0; i <= run_.count; ++i) places.push_back(first_parity + i * depth_);
    return places;
  }

  [[nodiscard]] Word gather(const Word& block, const Positions& places) const {
    Word word;
    for (const std::size_t place : places)
      word.push_back(place == kNotSent ? Symbol{0} : from_link_[block[place]]);
    return word;
  }

  // Of all but the last symbol.
  [[nodiscard]] Symbol next_value(const Word& word) const {
    return poly::evaluate(field(), {word.rbegin() + 1, word.rend()}, next_root_);
  }

  [[nodiscard]] Word encode_checked(const Word& message) const override {
    Word block = inner()->encode(message);
    block.resize(block.size() + depth_);
    for (std::size_t which = 0; which < depth_; ++which) {
      const Positions places = places_of(which, block.size());
      block[places.back()] = to_link_[next_value(gather(block, places))];
    }
    return block;
  }

  // With the last symbol trusted, a multiple of the generator takes its value away, and leaves a
  // word of the code with one more root.
  [[nodiscard]] std::optional<Word> nearest(Word word, Positions erasures, bool trusts_last) const {
    Word others(word.begin(), word.end() - 1);
    if (!erasures.empty() && erasures.back() == others.size()) erasures.pop_back();
    const Polynomial& generator = code_.generator();
    const Symbol times = field().div(word.back(), poly::evaluate(field(), generator, next_root_));
    // A codeword without a message symbol is shorter than the generator.
    const std::size_t added = generator.size() - std::min(generator.size(), others.size());
    others.insert(others.begin(), added, 0);
    for (std::size_t& place : erasures) place += added;
    for (std::size_t i = 0; trusts_last && i < generator.size(); ++i) {
      Symbol& symbol = others[others.size() - 1 - i];
      symbol = field().sub(symbol, field().mul(times, generator[i]));
    }
    const Working working =
        find_errors(field(), {run_.beta, run_.first, run_.count + (trusts_last ? 1 : 0)}, others,
                    erasures, false);
    if (!working.failure.empty()) return std::nullopt;
    for (std::size_t i = 0; i < working.values.size(); ++i) {
      if (working.positions[i] < added) return std::nullopt;
      Symbol& symbol = word[working.positions[i] - added];
      symbol = field().sub(symbol, working.values[i]);
    }
    word.back() = next_value(word);
    return word;
  }

  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    Decoding all{true, {}};
    for (std::size_t which = 0; which < depth_; ++which) {
      const Positions places = places_of(which, block.size());
      Word word = gather(block, places);
      Positions erased;
      for (std::size_t i = 0; i < places.size(); ++i) {
        if (std::binary_search(erasures.begin(), erasures.end(), places[i])) erased.push_back(i);
      }
      Decoding decoding;
      for (const bool trusts_last : {false, true}) {
        const std::optional<Word> codeword =
            decoding.ok ? std::nullopt : nearest(word, erased, trusts_last);
        if (codeword && fits(*codeword, places)) decoding = settle(word, erased, *codeword);
      }
      all.ok = all.ok && decoding.ok;
      for (const std::size_t i : decoding.positions) {
        block[places[i]] = to_link_[word[i]];
        all.positions.push_back(places[i]);
      }
    }
    std::sort(all.positions.begin(), all.positions.end());
    return all;
  }

  static bool fits(const Word& codeword, const Positions& places) {
    return std::equal(
        codeword.begin(), codeword.end(), places.begin(),
        [](Symbol symbol, std::size_t place) { return symbol == 0 || place != kNotSent; });
  }

  RsCodec code_;
  bool fill_after_;
  std::size_t depth_;
  RootRun run_;
  Symbol next_root_;
  Word to_link_;
  Word from_link_;
};

}  // namespace

CodecPtr with_next_value(CodecPtr codec, const RsCodec& code, bool fill_after) {
  return std::make_shared<NextValue>(std::move(codec), code, fill_after);
}

}  // namespace gfec::internal
