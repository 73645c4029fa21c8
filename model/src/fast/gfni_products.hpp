// Internal. ByteKernel::AddProducts with GFNI, which Highway 1.0 does not offer.
#pragma once

// A test defines this, and brings emulated intrinsics.
#ifndef GFEC_GFNI_TARGET
#include <immintrin.h>
#define GFEC_GFNI_TARGET __attribute__((target("avx2,gfni")))
#endif

#include "fast/byte_kernel.hpp"

namespace gfec::internal {

// NOLINTBEGIN(portability-simd-intrinsics)
GFEC_GFNI_TARGET static inline void gfni_add_products(const Multiplier* multipliers,
                                                      const std::uint8_t* factors,
                                                      std::size_t count, const std::uint8_t* rows,
                                                      std::size_t row_stride, std::uint8_t* sum,
                                                      std::size_t width) {
  for (std::size_t at = 0; at < width; at += kVectorBytes) {
    __m256i total = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(sum + at));
    for (std::size_t i = 0; i < count; ++i) {
      const __m256i row =
          _mm256_loadu_si256(reinterpret_cast<const __m256i*>(rows + i * row_stride + at));
      const __m256i matrix =
          _mm256_set1_epi64x(static_cast<std::int64_t>(multipliers[factors[i]].bit_matrix));
      total = _mm256_xor_si256(total, _mm256_gf2p8affine_epi64_epi8(row, matrix, 0));
    }
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(sum + at), total);
  }
}
// NOLINTEND(portability-simd-intrinsics)

}  // namespace gfec::internal
