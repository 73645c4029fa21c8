#include <algorithm>
#include <cstring>

#include "fast/locator.hpp"
#include "fast/remainder_tables.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

class BchCoder final : public RawCoder {
 public:
  explicit BchCoder(const BchCodec& codec)
      : field_(codec.field()),
        tables_(codec.field(), codec.generator(), 2),
        t_(codec.t()),
        parity_(codec.parity_length()) {
    for (std::size_t place = 0; place < parity_; ++place) {
      for (std::size_t i = 0; i < t_; ++i)
        odd_powers_.push_back(
            codec.field().exp(static_cast<std::int64_t>((2 * i + 1) * (parity_ - 1 - place))));
    }
  }

  void encode(Byte* block, std::size_t length) const override {
    RemainderTables::Remainder remainder;
    const Byte* const parity = find_parity(block, length, remainder);
    const unsigned shift = length % 8;
    Byte* const out = block + length / 8;
    const std::size_t bytes = div_up(shift + parity_, 8);
    unsigned window = shift == 0 ? 0 : out[0] >> (8 - shift);
    for (std::size_t i = 0; i < bytes; ++i) {
      window = window << 8U | (i < div_up(parity_, 8) ? parity[i] : 0U);
      out[i] = static_cast<Byte>(window >> shift);
    }
    out[bytes - 1] &= used_bits(shift + parity_);
  }

  Decoding decode(Byte* block, std::size_t length) const override {
    RemainderTables::Remainder remainder;
    const std::size_t message = length - parity_;
    Byte* const difference = find_parity(block, message, remainder);
    const std::size_t bytes = div_up(parity_, 8);
    const std::size_t last = (length - 1) / 8;
    block[last] &= used_bits(length);
    for (std::size_t i = 0, at = message / 8; i < bytes; ++i, ++at) {
      const unsigned window = unsigned{block[at]} << 8U | (at < last ? block[at + 1] : 0U);
      difference[i] ^= static_cast<Byte>(window >> (8 - message % 8));
    }
    difference[bytes - 1] &= used_bits(parity_);
    if (std::all_of(difference, difference + bytes, [](Byte byte) { return byte == 0; }))
      return {true, {}};
    return correct(block, length, difference);
  }

 private:
  static Byte used_bits(std::size_t length) {
    return static_cast<Byte>(0xff00U >> ((length - 1) % 8 + 1));
  }

  // The tables take whole bytes, so an odd length is moved to end on one.
  Byte* find_parity(const Byte* message, std::size_t length,
                    RemainderTables::Remainder& remainder) const {
    if (length % 8 == 0) {
      tables_.find(message, length / 8, remainder);
    } else {
      std::vector<Byte> aligned(div_up(length, 8));
      unsigned window = 0;
      for (std::size_t i = 0; i < aligned.size(); ++i) {
        window = window << 8U | message[i];
        aligned[i] = static_cast<Byte>(window >> (8 - length % 8));
      }
      tables_.find(aligned.data(), aligned.size(), remainder);
    }
    return reinterpret_cast<Byte*>(remainder.data());
  }

  Decoding correct(Byte* block, std::size_t length, const Byte* remainder) const {
    std::array<Symbol, 2 * kMostTableErrors> syndromes;
    std::fill_n(syndromes.begin(), 2 * t_, 0);
    for (std::size_t i = 0; i < div_up(parity_, 8); ++i) {
      for (unsigned ones = remainder[i]; ones != 0; ones &= ones - 1) {
        const Symbol* const powers =
            &odd_powers_[(8 * i + 7 - static_cast<unsigned>(__builtin_ctz(ones))) * t_];
        for (std::size_t j = 0; j < t_; ++j) syndromes[2 * j] ^= powers[j];
      }
    }
    for (std::size_t j = 0; j < t_; ++j)
      syndromes[2 * j + 1] = field_.mul(syndromes[j], syndromes[j]);

    ShortPolynomial locator;
    ShortPolynomial places;
    find_locator(field_, syndromes.data(), 2 * t_, true, locator);
    if (!find_places(field_, locator, places)) return {};
    Decoding decoding{true, Positions(places.size)};
    for (std::size_t i = 0; i < places.size; ++i) {
      const std::size_t power = field_.log(places.terms[i]);
      if (power >= length) return {};
      decoding.positions[i] = length - 1 - power;
    }
    std::sort(decoding.positions.begin(), decoding.positions.end());
    for (const std::size_t position : decoding.positions)
      block[position / 8] ^= static_cast<Byte>(0x80U >> (position % 8));
    return decoding;
  }

  LogTables field_;
  RemainderTables tables_;
  std::size_t t_;
  std::size_t parity_;
  Word odd_powers_;  // for each parity bit, what it adds to S1, S3, ...
};

}  // namespace

RawCoderPtr make_bch_coder(const BchCodec& codec) {
  return make_arranged_coder(std::make_shared<BchCoder>(codec), flash_arrangement(codec));
}

}  // namespace gfec::internal
