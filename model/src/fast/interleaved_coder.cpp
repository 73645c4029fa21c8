#include <algorithm>
#include <array>
#include <memory>
#include <utility>
#include <vector>

#include "fast/raw_coder.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

template <std::size_t Width>
class InterleavedCoder final : public RawCoder {
 public:
  InterleavedCoder(RawCoderPtr coder, const RsParams& code)
      : coder_(std::move(coder)), n_(code.n), parity_(code.n - code.k), depth_(code.interleave) {}

  void encode(Byte* block, std::size_t length) const override {
    encode_rows({block, 0, 1}, length);
  }

  void encode_rows(const RawRows& rows, std::size_t length) const override {
    std::vector<Byte> room(rows.count * n_ * Width);
    const RawRows codewords{room.data(), n_ * Width, rows.count};
    for (std::size_t which = 0; which < depth_; ++which) {
      const std::size_t count = gather(rows, length, which, codewords);
      coder_->encode_rows(codewords, count);
      for (std::size_t row = 0; row < rows.count; ++row) {
        for (std::size_t i = count; i < count + parity_; ++i)
          std::copy_n(codewords[row] + i * Width, Width, rows[row] + (which + i * depth_) * Width);
      }
    }
  }

  Decoding decode(Byte* block, std::size_t length, const Positions& erasures) const override {
    std::vector<Byte> codeword(n_ * Width);
    Decoding all{true, {}};
    for (std::size_t which = 0; which < depth_; ++which) {
      Positions own;
      for (const std::size_t place : erasures) {
        if (place % depth_ == which) own.push_back(place / depth_);
      }
      const std::size_t count = gather({block, 0, 1}, length, which, {codeword.data(), 0, 1});
      take(coder_->decode(codeword.data(), count, own), codeword.data(), which, block, all);
    }
    return all;
  }

  void decode_rows(const RawRows& rows, std::size_t length, Decoding* decodings) const override {
    std::vector<Byte> room(rows.count * n_ * Width);
    const RawRows codewords{room.data(), n_ * Width, rows.count};
    std::fill_n(decodings, rows.count, Decoding{true, {}});
    std::array<Decoding, kSideBySide> own;
    for (std::size_t which = 0; which < depth_; ++which) {
      coder_->decode_rows(codewords, gather(rows, length, which, codewords), own.data());
      for (std::size_t row = 0; row < rows.count; ++row)
        take(own[row], codewords[row], which, rows[row], decodings[row]);
    }
  }

 private:
  // Returns the length of each of those codewords.
  [[nodiscard]] std::size_t gather(const RawRows& blocks, std::size_t length, std::size_t which,
                                   const RawRows& codewords) const {
    const std::size_t depth = depth_;
    const std::size_t count = (length + depth - 1 - which) / depth;
    for (std::size_t row = 0; row < blocks.count; ++row) {
      const Byte* const block = blocks[row];
      Byte* const codeword = codewords[row];
#pragma GCC unroll 4
      for (std::size_t i = 0; i < count; ++i) {
        for (std::size_t b = 0; b < Width; ++b)
          codeword[i * Width + b] = block[(which + i * depth) * Width + b];
      }
    }
    return count;
  }

  // Puts one codeword's corrections into its block.
  void take(const Decoding& own, const Byte* codeword, std::size_t which, Byte* block,
            Decoding& all) const {
    all.ok = all.ok && own.ok;
    for (const std::size_t i : own.positions) {
      all.positions.push_back(which + i * depth_);
      std::copy_n(&codeword[i * Width], Width, block + all.positions.back() * Width);
    }
    if (which + 1 == depth_) std::sort(all.positions.begin(), all.positions.end());
  }

  RawCoderPtr coder_;
  std::size_t n_;
  std::size_t parity_;
  std::size_t depth_;
};

}  // namespace

RawCoderPtr make_interleaved_coder(RawCoderPtr coder, const RsCodec& codec) {
  if (codec.params().interleave == 1) return coder;
  if (codec.field().m() <= 8)
    return std::make_shared<InterleavedCoder<1>>(std::move(coder), codec.params());
  return std::make_shared<InterleavedCoder<2>>(std::move(coder), codec.params());
}

}  // namespace gfec::internal
