// Internal. What stands for the syndromes of byte RS, for many blocks side by side.
//
// Syndrome j is the sum over a block of symbol * x^fcr * x^j, where x is the symbol's locator.
// With other polynomials of degree j in the place of x^j, the sums say the same; these are the
// moments. In the basis of Lin, Chung and Han they come from an additive FFT over all x, which
// takes log2(n-k)/2 + 1 products a symbol where a division takes n-k.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "fast/raw_coder.hpp"
#include "fast/rows.hpp"

namespace gfec::internal {

/// Those of each row, in the link's basis.
struct Moments {
  [[nodiscard]] const std::uint8_t* of(std::size_t row) const {
    return reinterpret_cast<const std::uint8_t*>(slices.data()) + row * stride;
  }
  /// Whether the row is a codeword.
  [[nodiscard]] bool are_zero(std::size_t row) const;

  std::array<Slice, 256> slices;
  std::size_t stride;
};

class MomentFinder {
 public:
  MomentFinder(const RsCodec& codec, const Kernel& kernel);

  /// Whether this is faster than to divide so many messages of this length one by one.
  [[nodiscard]] bool pays(std::size_t rows, std::size_t message) const;
  /// Of the first `width` symbols of blocks of `length`; the others count as zero.
  void find(const RawRows& rows, std::size_t width, std::size_t length, Moments& moments) const;

  /// Row j of each is what moment j adds: to the parity of a message, and to the syndromes.
  [[nodiscard]] MatrixEntry to_parity(const RsCodec& codec) const;
  [[nodiscard]] MatrixEntry to_syndromes(const RsCodec& codec) const;

 private:
  /// Column i has the terms, in the moments' basis, of the polynomial with the values (i, x).
  [[nodiscard]] MatrixEntry terms_of(const Field& field, const MatrixEntry& value) const;

  Kernel::CutSlices* cut_slices_;
  Kernel::FoldSlices* fold_slices_;
  std::size_t size_;  // of the field
  std::size_t parity_;
  std::size_t kept_ = 1;  // the parity, up to a power of two
  // For each place of a full block: its x, and the product by x^fcr.
  std::vector<std::uint8_t> locators_;
  std::vector<ByteMap> weights_;
  // For each run of each level of the FFT: its factor, and the product by that.
  Word twiddles_;
  std::vector<ByteMap> twiddle_maps_;
  // To cut the moments' slices back into rows.
  std::vector<ByteMap> to_link_;
  std::array<std::uint8_t, kSideBySide> row_places_{};
};

}  // namespace gfec::internal
