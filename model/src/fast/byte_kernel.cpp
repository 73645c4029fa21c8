#include "fast/byte_kernel.hpp"

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fast/byte_kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gfec::internal::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

void add_products(const Multiplier* multipliers, const std::uint8_t* factors, std::size_t count,
                  const std::uint8_t* rows, std::size_t row_stride, std::uint8_t* sum,
                  std::size_t width) {
  for (std::size_t i = 0; i < count; ++i, rows += row_stride) {
    const Multiplier& times = multipliers[factors[i]];
    for (std::size_t at = 0; at < width; ++at)
      sum[at] ^= static_cast<std::uint8_t>(times.low_nibble[rows[at] % 16] ^
                                           times.high_nibble[rows[at] / 16]);
  }
}

#else

// A product is the sum of those of its two nibbles, and each of them is one byte shuffle.
void add_products(const Multiplier* multipliers, const std::uint8_t* factors, std::size_t count,
                  const std::uint8_t* rows, std::size_t row_stride, std::uint8_t* sum,
                  std::size_t width) {
  const hn::CappedTag<std::uint8_t, kVectorBytes> bytes;
  const auto nibble = hn::Set(bytes, 15);
  for (std::size_t at = 0; at < width; at += hn::Lanes(bytes)) {
    auto low_sum = hn::LoadU(bytes, sum + at);
    auto high_sum = hn::Zero(bytes);
    const std::uint8_t* row = rows + at;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < count; ++i, row += row_stride) {
      const Multiplier& times = multipliers[factors[i]];
      const auto elements = hn::LoadU(bytes, row);
      low_sum =
          hn::Xor(low_sum, hn::TableLookupBytes(hn::LoadDup128(bytes, times.low_nibble.data()),
                                                hn::And(elements, nibble)));
      high_sum =
          hn::Xor(high_sum, hn::TableLookupBytes(hn::LoadDup128(bytes, times.high_nibble.data()),
                                                 hn::ShiftRight<4>(elements)));
    }
    hn::StoreU(hn::Xor(low_sum, high_sum), bytes, sum + at);
  }
}

#endif

}  // namespace gfec::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gfec::internal {

HWY_EXPORT(add_products);

Multiplier::Multiplier(const std::array<std::uint8_t, 8>& images) {
  for (unsigned bit = 0; bit < 8; ++bit) {
    for (unsigned value = 0; value < 16; ++value) {
      if ((value >> (bit % 4) & 1U) != 0)
        (bit < 4 ? low_nibble : high_nibble)[value] ^= images[bit];
    }
    // GFNI takes the row of result bit r from byte 7-r.
    for (unsigned row = 0; row < 8; ++row)
      bit_matrix |= std::uint64_t{(images[bit] >> row) & 1U} << (8 * (7 - row) + bit);
  }
}

const std::vector<ByteKernel>& byte_kernels() {
  static const std::vector<ByteKernel> all = [] {
    std::vector<ByteKernel> kernels;
    if (gfni_kernel() != nullptr) kernels.push_back({"GFNI", gfni_kernel()});
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
      hwy::ChosenTarget chosen;
      chosen.Update(target);
      kernels.push_back(
          {hwy::TargetName(target), HWY_DISPATCH_TABLE(add_products)[chosen.GetIndex()]});
    }
    return kernels;
  }();
  return all;
}

}  // namespace gfec::internal
#endif
