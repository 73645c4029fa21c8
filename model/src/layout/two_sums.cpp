// parity=sums: a codeword ends in its message's values at the two roots, the second root first.
// That is the doubly extended Reed-Solomon code with two checks.
#include <algorithm>
#include <array>
#include <iterator>

#include "layout/layers.hpp"

namespace gfec::internal {
namespace {

class TwoSums final : public Layer {
 public:
  TwoSums(CodecPtr inner, const RsCodec& code)
      : Layer(std::move(inner), 0), code_(code), depth_(code.params().interleave) {}

  [[nodiscard]] CodecPtr around(CodecPtr inner) const override {
    return with_two_sums(std::move(inner), code_);
  }
  [[nodiscard]] RawCoderPtr fast_coder(const Kernel& /*kernel*/) const override { return nullptr; }

 private:
  using Pair = std::array<Symbol, 2>;

  [[nodiscard]] const Field& field() const { return code_.field(); }

  // What a unit at this place adds to its codeword's two syndromes.
  [[nodiscard]] Pair column(std::size_t place, std::size_t length) const {
    const auto from_end = static_cast<std::int64_t>((length - 1 - place) / depth_);
    if (from_end < 2) return from_end == 0 ? Pair{1, 0} : Pair{0, 1};
    return {field().pow(code_.roots()[0], from_end - 1),
            field().pow(code_.roots()[1], from_end - 1)};
  }

  [[nodiscard]] Pair syndromes(const Word& block, std::size_t which) const {
    Pair sums{};
    for (std::size_t place = which; place < block.size(); place += depth_) {
      const Pair weights = column(place, block.size());
      for (const std::size_t j : {0U, 1U}) sums.at(j) ^= field().mul(block[place], weights.at(j));
    }
    return sums;
  }

  [[nodiscard]] Symbol determinant(const Pair& a, const Pair& b) const {
    return field().mul(a[0], b[1]) ^ field().mul(a[1], b[0]);
  }

  [[nodiscard]] Word encode_checked(const Word& message) const override {
    Word block = message;
    block.resize(message.size() + 2 * depth_);
    for (std::size_t place = message.size(); place < message.size() + depth_; ++place) {
      const Pair sums = syndromes(block, place % depth_);
      block[place] = sums[1];
      block[place + depth_] = sums[0];
    }
    return block;
  }

  // Two erasures by Cramer's rule. Otherwise the syndromes must be a multiple of one column.
  bool repair(Word& block, std::size_t which, const Positions& erased) const {
    const Pair sums = syndromes(block, which);
    if (erased.size() > 2) return false;
    if (erased.size() == 2) {
      const Pair first = column(erased[0], block.size());
      const Pair second = column(erased[1], block.size());
      block[erased[0]] ^= field().div(determinant(sums, second), determinant(first, second));
      block[erased[1]] ^= field().div(determinant(first, sums), determinant(first, second));
      return true;
    }
    for (std::size_t place = which; place < block.size(); place += depth_) {
      const Pair weights = column(place, block.size());
      if ((!erased.empty() && erased[0] != place) || determinant(sums, weights) != 0) continue;
      const std::size_t j = weights[0] == 0 ? 1 : 0;
      block[place] ^= field().div(sums.at(j), weights.at(j));
      return true;
    }
    return false;
  }

  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    const Word received = block;
    Decoding decoding{true, {}};
    for (std::size_t which = 0; which < depth_; ++which) {
      Positions erased;
      std::copy_if(erasures.begin(), erasures.end(), std::back_inserter(erased),
                   [&](std::size_t place) { return place % depth_ == which; });
      decoding.ok = repair(block, which, erased) && decoding.ok;
    }
    for (std::size_t place = 0; place < block.size(); ++place) {
      if (block[place] != received[place]) decoding.positions.push_back(place);
    }
    return decoding;
  }

  RsCodec code_;
  std::size_t depth_;
};

}  // namespace

CodecPtr with_two_sums(CodecPtr codec, const RsCodec& code) {
  return std::make_shared<TwoSums>(std::move(codec), code);
}

}  // namespace gfec::internal
