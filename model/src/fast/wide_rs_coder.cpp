// Reed-Solomon for m > 8, where a symbol is two bytes.
#include <algorithm>
#include <cstring>

#include "fast/locator.hpp"
#include "fast/remainder_tables.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;
using Syndromes = std::array<Symbol, 2 * kMostTableErrors>;

class WideRsCoder final : public RawCoder {
 public:
  explicit WideRsCoder(const RsCodec& codec)
      : field_(codec.field()),
        tables_(codec.field(), codec.generator(), codec.alphabet_size()),
        parity_(codec.roots().size()),
        fcr_(codec.params().fcr),
        power_of_(codec.alphabet_size(), UINT32_MAX) {
    const Field& field = codec.field();
    for (std::size_t place = 0; place < parity_; ++place) {
      for (const Symbol root : codec.roots())
        root_logs_.push_back(
            field.log(field.pow(root, static_cast<std::int64_t>(parity_ - 1 - place))));
    }
    for (std::uint32_t power = 0; power < codec.params().n; ++power)
      power_of_[field.exp(std::int64_t{power} * codec.params().prim)] = power;
  }

  void encode(Byte* block, std::size_t length) const override {
    RemainderTables::Remainder remainder;
    tables_.find(block, 2 * length, remainder);
    std::memcpy(block + 2 * length, remainder.data(), 2 * parity_);
  }

  Decoding decode(Byte* block, std::size_t length) const override {
    RemainderTables::Remainder remainder;
    const Byte* const received = block + 2 * (length - parity_);
    tables_.find(block, 2 * (length - parity_), remainder);
    if (std::memcmp(remainder.data(), received, 2 * parity_) == 0) return {true, {}};

    Syndromes syndromes;
    std::fill_n(syndromes.begin(), parity_, 0);
    for (std::size_t i = 0; i < parity_; ++i) {
      const auto expected = static_cast<Symbol>(remainder[i / 4] >> (16 * (i % 4)));
      const std::uint32_t log =
          field_.log(static_cast<Symbol>(expected ^ received[2 * i] ^ received[2 * i + 1] << 8U));
      for (std::size_t j = 0; j < parity_; ++j)
        syndromes[j] ^= field_.exp(log + root_logs_[i * parity_ + j]);
    }
    return correct(block, length, syndromes);
  }

 private:
  Decoding correct(Byte* block, std::size_t length, const Syndromes& syndromes) const {
    ShortPolynomial locator;
    ShortPolynomial places;
    find_locator(field_, syndromes.data(), parity_, false, locator);
    if (!find_places(field_, locator, places)) return {};
    Decoding decoding{true, Positions(places.size)};
    ShortPolynomial evaluator;
    for (std::size_t i = 0; i < places.size; ++i) {
      if (power_of_[places.terms[i]] >= length) return {};
      decoding.positions[i] = length - 1 - power_of_[places.terms[i]];
      evaluator.terms[i] = 0;
      for (std::size_t j = 0; j <= i; ++j)
        evaluator.terms[i] ^= field_.mul(locator.terms[j], syndromes[i - j]);
    }
    for (std::size_t i = 0; i < places.size; ++i) {
      const Symbol error =
          forney(locator, evaluator, field_.period() - field_.log(places.terms[i]));
      block[2 * decoding.positions[i]] ^= static_cast<Byte>(error);
      block[2 * decoding.positions[i] + 1] ^= static_cast<Byte>(error >> 8U);
    }
    std::sort(decoding.positions.begin(), decoding.positions.end());
    return decoding;
  }

  // z^fcr * evaluator(z) / (the locator's odd terms at z).
  [[nodiscard]] Symbol forney(const ShortPolynomial& locator, const ShortPolynomial& evaluator,
                              std::uint32_t log_z) const {
    Symbol top = 0;
    Symbol odd = 0;
    std::uint32_t log = 0;
    for (std::size_t i = 0; i < locator.size; ++i) {
      if (i + 1 < locator.size) top ^= field_.exp(log + field_.log(evaluator.terms[i]));
      if (i % 2 == 1) odd ^= field_.exp(log + field_.log(locator.terms[i]));
      log += log_z - (log + log_z >= field_.period() ? field_.period() : 0);
    }
    return field_.mul(field_.div(top, odd), field_.exp(log_z * fcr_ % field_.period()));
  }

  LogTables field_;
  RemainderTables tables_;
  std::size_t parity_;
  std::uint32_t fcr_;
  std::vector<std::uint32_t> root_logs_;  // for each parity symbol, its weight in each syndrome
  std::vector<std::uint32_t> power_of_;   // of each locator X
};

}  // namespace

RawCoderPtr make_wide_rs_coder(const RsCodec& codec) {
  return std::make_shared<WideRsCoder>(codec);
}

}  // namespace gfec::internal
