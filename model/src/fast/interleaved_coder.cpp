#include <algorithm>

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
    std::vector<Byte> codeword(n_ * Width);
    for (std::size_t which = 0; which < depth_; ++which) {
      const std::size_t count = gather(block, length, which, codeword.data());
      coder_->encode(codeword.data(), count);
      for (std::size_t i = count; i < count + parity_; ++i)
        std::copy_n(&codeword[i * Width], Width, block + (which + i * depth_) * Width);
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
      const Decoding decoding =
          coder_->decode(codeword.data(), gather(block, length, which, codeword.data()), own);
      all.ok = all.ok && decoding.ok;
      for (const std::size_t i : decoding.positions) {
        all.positions.push_back(which + i * depth_);
        std::copy_n(&codeword[i * Width], Width, block + all.positions.back() * Width);
      }
    }
    std::sort(all.positions.begin(), all.positions.end());
    return all;
  }

 private:
  std::size_t gather(const Byte* block, std::size_t length, std::size_t which,
                     Byte* codeword) const {
    const std::size_t depth = depth_;
    const std::size_t count = (length + depth - 1 - which) / depth;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t b = 0; b < Width; ++b)
        codeword[i * Width + b] = block[(which + i * depth) * Width + b];
    }
    return count;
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
