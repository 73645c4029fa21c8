// Internal. The vector operations of the fast path, once for each instruction set.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <string>
#include <vector>

#include "gfec/field.hpp"

namespace gfec::internal {

/// Rows and sums are read and written in multiples of this many elements.
inline constexpr std::size_t kVectorBytes = 32;

template <typename Element, std::size_t Size>
struct alignas(kVectorBytes) Aligned : std::array<Element, Size> {};

/// A linear map of bytes: its images of the 16 low nibbles, then of the 16 high ones.
/// For a kernel with `is_affine`, it starts with a matrix of bits instead.
using ByteMap = Aligned<std::uint8_t, 32>;

/// One byte from each of this many blocks, which are then coded side by side.
inline constexpr std::size_t kSideBySide = kVectorBytes;
using Slice = Aligned<std::uint8_t, kSideBySide>;
/// Blocks must have this many bytes to be cut into slices.
inline constexpr std::size_t kLeastSlicedBytes = 16;

/// A symbol above 8 bits is multiplied in pieces: a nibble by five bits gives a byte, unreduced.
inline constexpr unsigned kPieceBits = 5;
/// [piece][nibble]
inline constexpr Aligned<std::uint8_t, 16 << kPieceBits> kPieceProducts = [] {
  Aligned<std::uint8_t, 16 << kPieceBits> products{};
  for (unsigned i = 0; i < products.size(); ++i) {
    for (unsigned bit = 0; bit < 4; ++bit)
      products[i] ^= static_cast<std::uint8_t>((i & 1U << bit) * (i / 16));
  }
  return products;
}();
/// A sum of wide rows has at most this many. Its factors must be readable up to the eighth.
inline constexpr std::size_t kMostWideRows = 256;

struct WideForm {
  std::size_t nibbles;
  std::size_t pieces;
  /// [piece][nibble][byte of the symbol]: what that unreduced byte is worth.
  std::vector<ByteMap> reductions;
};

/// The first `width` elements of `count` rows, which rows.hpp has laid out.
struct RowSpan {
  const std::uint8_t* first;
  std::size_t stride;
  std::size_t count;
  std::size_t width;
};

/// A division takes eight bytes a step, as fast CRCs do, and looks each piece of them up. Pieces
/// of five bits keep the tables in the first cache.
struct StepTables {
  static constexpr std::size_t kMostBytes = 512;
  /// The next steps need not wait for one whose remainder is added this many steps further on.
  static constexpr std::size_t kLag = kVectorBytes / 8;

  static constexpr std::size_t pieces(bool is_sparse) { return is_sparse ? 8 : 13; }
  static constexpr unsigned shift(bool is_sparse, std::size_t piece) {
    return static_cast<unsigned>(is_sparse ? piece / 2 * 16 + piece % 2 * kPieceBits
                                           : piece * kPieceBits);
  }

  /// Only the low ten bits of each 16 are used.
  bool is_sparse;
  /// Of a remainder, in whole vectors.
  std::size_t bytes;
  /// [piece][its value][byte]: the remainder of a last step, and of one with kLag steps after it.
  const std::uint8_t* last;
  const std::uint8_t* early;
};

/// The steps of a message, as little-endian words. Leading zeros change nothing, so the odd bytes
/// go first.
struct Steps {
  Steps(const std::uint8_t* message, std::size_t bytes) : count((bytes + 7) / 8) {
    const std::size_t odd = bytes == 0 ? 0 : (bytes - 1) % 8 + 1;
    if (bytes >= 8) std::memcpy(&first, message, 8);
    for (std::size_t i = 0; bytes < 8 && i < bytes; ++i)
      first |= std::uint64_t{message[i]} << 8 * i;
    first <<= (64 - 8 * odd) % 64;
    others = message + odd;
  }
  std::uint64_t operator[](std::size_t step) const {
    std::uint64_t word = first;
    if (step > 0) std::memcpy(&word, others + 8 * (step - 1), 8);
    return word;
  }

  std::size_t count;
  std::uint64_t first = 0;
  const std::uint8_t* others;
};

using Product128 = std::array<std::uint64_t, 2>;

struct Kernel {
  /// sum = addend + times(bytes). Only `bytes` need not be aligned.
  using AddMultiple = void(const ByteMap& times, const std::uint8_t* bytes,
                           const std::uint8_t* addend, std::uint8_t* sum, std::size_t width);
  /// sum += times[factors[i]](row i), over the rows.
  using AddByteRows = void(const ByteMap* times, const std::uint8_t* factors, const RowSpan& rows,
                           std::uint8_t* sum);
  /// sum = factors[i] * row i, over the rows.
  using SumWideRows = void(const WideForm& form, const Symbol* factors, const RowSpan& rows,
                           Symbol* sum);
  /// Writes all of the tables' `bytes`.
  using Divide = void(const StepTables& tables, const Steps& steps, std::uint64_t* remainder);
  /// Sets a bit of `marks` for each byte that is zero, in multiples of 64.
  using MarkZeros = void(const std::uint8_t* bytes, std::size_t count, std::uint64_t* marks);
  /// The sum of the carry-less products of the halves of each 16 bytes, read as a big-endian
  /// number, and two constants: the low half's first.
  using CarrylessSum = Product128(const std::uint8_t* bytes, const Product128* constants,
                                  std::size_t count);
  /// slices[places[i]] = maps[i](byte i of each of kSideBySide rows), for i below `width`.
  /// The maps of this call and the next are of nibbles, even with `is_affine`.
  using CutSlices = void(const std::uint8_t* rows, std::size_t stride, std::size_t width,
                         const ByteMap* maps, const std::uint8_t* places, Slice* slices);
  /// For half = 1, 2, 4... below `kept`, each run of 2 * half slices takes the next map: its first
  /// half adds its second, and then the second adds the map of the first. At the end the first
  /// `kept` slices add all later runs of that many. Both counts are powers of two.
  using FoldSlices = void(const ByteMap* maps, Slice* slices, std::size_t count, std::size_t kept);

  std::string name;
  AddMultiple* add_multiple;
  AddByteRows* add_byte_rows;
  SumWideRows* sum_wide_rows;
  Divide* divide;
  MarkZeros* mark_zeros;
  CutSlices* cut_slices;
  FoldSlices* fold_slices;
  /// Null where the machine has no instruction for it.
  CarrylessSum* carryless_sum = nullptr;
  bool is_affine = false;
};

/// Those that this machine runs, best first.
const std::vector<Kernel>& kernels();
/// In C++ alone, for a machine without vectors.
Kernel plain_kernel();
/// Puts GFNI in the place of a kernel's byte products. False if the machine lacks it.
bool take_gfni(Kernel& kernel);

}  // namespace gfec::internal
