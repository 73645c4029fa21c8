// Internal. The one vector operation of the fast path: sums of multiples of rows of bytes.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace gfec::internal {

/// Rows are read and written in multiples of this.
inline constexpr std::size_t kVectorBytes = 32;

/// Multiplication by one element, in the forms that the kernels want.
struct alignas(64) Multiplier {
  /// `images` are the products with 1, 2, 4, ... 128.
  explicit Multiplier(const std::array<std::uint8_t, 8>& images);

  std::array<std::uint8_t, 16> low_nibble{};
  std::array<std::uint8_t, 16> high_nibble{};
  std::uint64_t bit_matrix = 0;
};

struct ByteKernel {
  /// sum[0..width) += multipliers[factors[i]] * row i, for i below count.
  using AddProducts = void(const Multiplier* multipliers, const std::uint8_t* factors,
                           std::size_t count, const std::uint8_t* rows, std::size_t row_stride,
                           std::uint8_t* sum, std::size_t width);
  std::string name;
  AddProducts* add_products;
};

/// Those that this machine runs, best first.
const std::vector<ByteKernel>& byte_kernels();
/// Null if the machine lacks GFNI.
ByteKernel::AddProducts* gfni_kernel();

}  // namespace gfec::internal
