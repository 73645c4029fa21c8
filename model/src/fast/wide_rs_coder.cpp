// Reed-Solomon for m > 8, where a symbol is two bytes.
#include <cstring>

#include "fast/errata.hpp"
#include "fast/remainder_tables.hpp"
#include "fast/rs_matrices.hpp"
#include "rs/root_run.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

class WideRsCoder final : public RawCoder {
 public:
  WideRsCoder(const RsCodec& codec, const Kernel& kernel)
      : finder_(codec.field(), root_run_of(codec), codec.params().n, kernel),
        parity_(codec.roots().size()),
        tables_(kernel, codec.field(), codec.generator(), codec.alphabet_size()),
        syndrome_rows_(kernel, codec.field(), parity_, parity_, syndrome_matrix(codec)) {}

  void encode(Byte* block, std::size_t length) const override {
    RemainderTables::Remainder parity;
    tables_.find(block, 2 * length, parity);
    std::memcpy(block + 2 * length, parity.data(), 2 * parity_);
  }

  Decoding decode(Byte* block, std::size_t length, const Positions& erasures) const override {
    if (erasures.size() > parity_) return {};
    RemainderTables::Remainder parity;
    const Byte* const received = block + 2 * (length - parity_);
    tables_.find(block, 2 * (length - parity_), parity);
    if (std::memcmp(parity.data(), received, 2 * parity_) == 0) return {true, {}};

    Aligned<Symbol, kMostWideRows> remainder;
    std::memcpy(remainder.data(), received, 2 * parity_);
    add_bytes(reinterpret_cast<const Byte*>(parity.data()), 2 * parity_,
              reinterpret_cast<Byte*>(remainder.data()));
    Syndromes syndromes;
    syndrome_rows_.sum(remainder.data(), parity_, 0, syndromes.data(), parity_);
    Errata errata;
    if (!finder_.find(syndromes, erasures, length, errata)) return {};
    return apply(errata, length, [&](std::size_t position, Symbol value) {
      block[2 * position] ^= static_cast<Byte>(value);
      block[2 * position + 1] ^= static_cast<Byte>(value >> 8U);
    });
  }

 private:
  ErrataFinder finder_;
  std::size_t parity_;
  RemainderTables tables_;
  WideRows syndrome_rows_;
};

}  // namespace

RawCoderPtr make_wide_rs_coder(const RsCodec& codec, const Kernel& kernel) {
  return std::make_shared<WideRsCoder>(codec, kernel);
}

}  // namespace gfec::internal
