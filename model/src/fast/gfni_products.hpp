// Internal. A kernel's byte products with GFNI, which Highway 1.0 does not offer.
#pragma once

// A test defines this, and brings emulated intrinsics.
#ifndef GFEC_GFNI_TARGET
#include <immintrin.h>
#define GFEC_GFNI_TARGET __attribute__((target("avx2,gfni")))
#endif

#include <cstring>

#include "fast/kernel.hpp"

namespace gfec::internal {

// NOLINTBEGIN(portability-simd-intrinsics)
GFEC_GFNI_TARGET static inline __m256i gfni_load(const std::uint8_t* bytes) {
  return _mm256_loadu_si256(reinterpret_cast<const __m256i*>(bytes));
}

GFEC_GFNI_TARGET static inline __m256i gfni_add_image(__m256i sum, const ByteMap& map,
                                                      const std::uint8_t* bytes) {
  std::int64_t matrix = 0;
  std::memcpy(&matrix, map.data(), sizeof matrix);
  return _mm256_xor_si256(
      sum, _mm256_gf2p8affine_epi64_epi8(gfni_load(bytes), _mm256_set1_epi64x(matrix), 0));
}

GFEC_GFNI_TARGET static inline void gfni_add_multiple(const ByteMap& times,
                                                      const std::uint8_t* bytes,
                                                      const std::uint8_t* addend, std::uint8_t* sum,
                                                      std::size_t width) {
  for (std::size_t at = 0; at < width; at += kVectorBytes) {
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(sum + at),
                        gfni_add_image(gfni_load(addend + at), times, bytes + at));
  }
}

GFEC_GFNI_TARGET static inline void gfni_add_byte_rows(const ByteMap* times,
                                                       const std::uint8_t* factors,
                                                       const RowSpan& rows, std::uint8_t* sum) {
  for (std::size_t at = 0; at < rows.width; at += kVectorBytes) {
    __m256i total = gfni_load(sum + at);
#pragma GCC unroll 8
    for (std::size_t i = 0; i < rows.count; ++i)
      total = gfni_add_image(total, times[factors[i]], rows.first + i * rows.stride + at);
    _mm256_storeu_si256(reinterpret_cast<__m256i*>(sum + at), total);
  }
}
// NOLINTEND(portability-simd-intrinsics)

static inline Kernel with_gfni(Kernel kernel) {
  kernel.name = "GFNI";
  kernel.is_affine = true;
  kernel.add_multiple = gfni_add_multiple;
  kernel.add_byte_rows = gfni_add_byte_rows;
  return kernel;
}

}  // namespace gfec::internal
