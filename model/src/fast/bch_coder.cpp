#include <algorithm>
#include <cstring>

#include "fast/bit_remainders.hpp"
#include "fast/errata.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

class BchCoder final : public RawCoder {
 public:
  BchCoder(const BchCodec& codec, const Kernel& kernel)
      : finder_(codec.field(), {codec.field().alpha(), 1, std::size_t{2} * codec.t()},
                codec.block_length(), kernel),
        remainders_(codec, kernel),
        t_(codec.t()),
        parity_(codec.parity_length()),
        words_(div_up(t_, 4)),
        nibble_syndromes_(2 * div_up(parity_, 8) * 16 * words_) {
    for (std::size_t place = 0; place < parity_; ++place) {
      for (std::size_t j = 0; j < t_; ++j) {
        const std::uint64_t power =
            codec.field().exp(static_cast<std::int64_t>((2 * j + 1) * (parity_ - 1 - place)));
        for (std::size_t nibble = 0; nibble < 16; ++nibble) {
          if (bit(nibble, 3 - place % 4))
            nibble_syndromes_[(place / 4 * 16 + nibble) * words_ + j / 4] ^= power << j % 4 * 16;
        }
      }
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

  Decoding decode(Byte* block, std::size_t length, const Positions& erasures) const override {
    RemainderTables::Remainder remainder;
    const std::size_t message = length - parity_;
    Byte* const difference = find_parity(block, message, remainder);
    const std::size_t bytes = div_up(parity_, 8);
    const std::size_t last = (length - 1) / 8;
    block[last] &= used_bits(length);
    unsigned differs = 0;
    for (std::size_t i = 0, at = message / 8; i < bytes; ++i, ++at) {
      const unsigned window = unsigned{block[at]} << 8U | (at < last ? block[at + 1] : 0U);
      difference[i] ^= static_cast<Byte>(window >> (8 - message % 8));
      differs |= difference[i];
    }
    if (differs == 0) return {erasures.size() <= 2 * t_, {}};
    return correct(block, length, difference, erasures);
  }

 private:
  static Byte used_bits(std::size_t length) {
    return static_cast<Byte>(0xff00U >> ((length - 1) % 8 + 1));
  }

  Byte* find_parity(const Byte* message, std::size_t length,
                    RemainderTables::Remainder& remainder) const {
    remainders_.find(message, length, remainder);
    return reinterpret_cast<Byte*>(remainder.data());
  }

  void find_syndromes(const Byte* remainder, Syndromes& syndromes) const {
    for (std::size_t w = 0; w < words_; ++w) {
      std::uint64_t four = 0;
      const std::uint64_t* table = &nibble_syndromes_[w];
      for (std::size_t i = 0; i < div_up(parity_, 8); ++i, table += 32 * words_)
        four ^= table[remainder[i] / 16 * words_] ^ table[(16 + remainder[i] % 16) * words_];
      for (std::size_t j = 0; j < 4; ++j)
        syndromes[8 * w + 2 * j] = static_cast<Symbol>(four >> 16 * j);
    }
    for (std::size_t j = 0; j < t_; ++j)
      syndromes[2 * j + 1] = finder_.field().mul(syndromes[j], syndromes[j]);
  }

  Decoding correct(Byte* block, std::size_t length, const Byte* remainder,
                   const Positions& erasures) const {
    Syndromes syndromes;
    find_syndromes(remainder, syndromes);
    Errata errata;
    const bool found = erasures.empty() ? finder_.find_flips(syndromes, length, errata)
                                        : finder_.find(syndromes, erasures, length, errata);
    if (!found || std::any_of(errata.values.begin(), errata.values.begin() + errata.size,
                              [](Symbol value) { return value > 1; })) {
      return {};
    }
    return apply(errata, length, [&](std::size_t position, Symbol value) {
      block[position / 8] ^= static_cast<Byte>(value << (7 - position % 8));
    });
  }

  ErrataFinder finder_;
  BitRemainders remainders_;
  std::size_t t_;
  std::size_t parity_;
  std::size_t words_;
  // [nibble of the parity][its value][word]: what it adds to S1, S3, ..., four to a word.
  std::vector<std::uint64_t> nibble_syndromes_;
};

}  // namespace

RawCoderPtr make_bch_coder(const BchCodec& codec, const Kernel& kernel) {
  return make_arranged_coder(std::make_shared<BchCoder>(codec, kernel), flash_arrangement(codec));
}

}  // namespace gfec::internal
