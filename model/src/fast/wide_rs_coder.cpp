// Reed-Solomon for m > 8, where a symbol is two bytes.
#include <algorithm>
#include <cstring>

#include "fast/errata.hpp"
#include "fast/remainder_tables.hpp"
#include "fast/rs_matrices.hpp"
#include "gfec/internal/support.hpp"
#include "rs/root_run.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;
using WideRow = Aligned<Symbol, kMostWideRows>;

// A message goes in equal parts that share their rows, so that these stay in the first cache.
std::size_t part_length(const RsParams& code) {
  return std::max(code.n - code.k, div_up(code.k, div_up(code.k, 200)));
}

class WideRsCoder final : public RawCoder {
 public:
  WideRsCoder(const RsCodec& codec, const Kernel& kernel)
      : finder_(codec.field(), root_run_of(codec), codec.params().n, kernel),
        parity_(codec.roots().size()),
        part_(part_length(codec.params())),
        syndrome_rows_(kernel, codec.field(), parity_, parity_, syndrome_matrix(codec)) {
    // The rows take as long for one parity symbol as for 32.
    if (!kernel.has_vectors || 2 * parity_ <= 3 * WideRows::cost(codec.field())) {
      tables_.emplace(codec.field(), codec.generator(), codec.alphabet_size());
    } else {
      parity_rows_.emplace(kernel, codec.field(), part_, parity_, parity_matrix(codec, part_));
    }
  }

  void encode(Byte* block, std::size_t length) const override {
    WideRow parity;
    find_parity(block, length, parity);
    std::memcpy(block + 2 * length, parity.data(), 2 * parity_);
  }

  Decoding decode(Byte* block, std::size_t length, const Positions& erasures) const override {
    if (erasures.size() > parity_) return {};
    WideRow remainder;
    const Byte* const received = block + 2 * (length - parity_);
    find_parity(block, length - parity_, remainder);
    if (std::memcmp(remainder.data(), received, 2 * parity_) == 0) return {true, {}};

    add_symbols(received, remainder);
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
  void add_symbols(const Byte* symbols, WideRow& row) const {
    add_bytes(symbols, 2 * parity_, reinterpret_cast<Byte*>(row.data()));
  }

  void find_parity(const Byte* message, std::size_t length, WideRow& parity) const {
    if (length == 0) parity.fill(0);
    if (tables_) {
      RemainderTables::Remainder remainder;
      tables_->find(message, 2 * length, remainder);
      std::memcpy(parity.data(), remainder.data(), 2 * parity_);
      return;
    }
    // The short part goes first. The parity so far is added to the start of the next.
    WideRow factors;
    for (std::size_t at = 0, count = (length - 1) % part_ + 1; at < length; at += count) {
      if (at > 0) count = part_;
      std::memcpy(factors.data(), message + 2 * at, 2 * count);
      if (at > 0) add_symbols(reinterpret_cast<const Byte*>(parity.data()), factors);
      parity_rows_->sum(factors.data(), count, part_ - count, parity.data(), parity_);
    }
  }

  ErrataFinder finder_;
  std::size_t parity_;
  std::size_t part_;
  WideRows syndrome_rows_;
  // Whichever is faster.
  std::optional<RemainderTables> tables_;
  std::optional<WideRows> parity_rows_;
};

}  // namespace

RawCoderPtr make_wide_rs_coder(const RsCodec& codec, const Kernel& kernel) {
  return std::make_shared<WideRsCoder>(codec, kernel);
}

}  // namespace gfec::internal
