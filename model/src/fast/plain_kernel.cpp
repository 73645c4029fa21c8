// The kernel without vectors. It also says most simply what the others do.
#include <algorithm>

#include "fast/kernel.hpp"
#include "fast/raw_coder.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

Byte mapped_nibbles(const ByteMap& map, unsigned low, unsigned high) {
  return map[low] ^ map[16 + high];
}

Byte mapped_byte(const ByteMap& map, Byte byte) {
  return mapped_nibbles(map, byte % 16, byte / 16);
}

void plain_add_multiple(const ByteMap& times, const Byte* bytes, const Byte* addend, Byte* sum,
                        std::size_t width) {
  for (std::size_t at = 0; at < width; ++at) sum[at] = addend[at] ^ mapped_byte(times, bytes[at]);
}

void plain_add_byte_rows(const ByteMap* times, const Byte* factors, const RowSpan& rows,
                         Byte* sum) {
  for (std::size_t at = 0; at < rows.width; ++at) {
    const Byte* nibbles = rows.first + at / 16 * 32 + at % 16;
    Byte total = sum[at];
    for (std::size_t i = 0; i < rows.count; ++i, nibbles += rows.stride)
      total ^= mapped_nibbles(times[factors[i]], nibbles[0], nibbles[16]);
    sum[at] = total;
  }
}

void plain_sum_wide_rows(const WideForm& form, const Symbol* factors, const RowSpan& rows,
                         Symbol* sum) {
  std::fill_n(sum, rows.width, 0);
  for (std::size_t v = 0; v < form.pieces * form.nibbles; ++v) {
    const std::size_t shift = v / form.nibbles * kPieceBits;
    for (std::size_t at = 0; at < rows.width; ++at) {
      const Byte* nibble = rows.first +
                           (at / kVectorBytes * form.nibbles + v % form.nibbles) * kVectorBytes +
                           at % kVectorBytes;
      Byte unreduced = 0;
      for (std::size_t i = 0; i < rows.count; ++i, nibble += rows.stride)
        unreduced ^= kPieceProducts[(factors[i] >> shift & low_bits(kPieceBits)) * 16 + *nibble];
      sum[at] ^= static_cast<Symbol>(mapped_byte(form.reductions[2 * v], unreduced) |
                                     mapped_byte(form.reductions[2 * v + 1], unreduced) << 8U);
    }
  }
}

void plain_divide(const StepTables& tables, const Steps& steps, std::uint64_t* remainder) {
  const std::size_t words = tables.bytes / 8;
  std::fill_n(remainder, words, 0);
  for (std::size_t i = 0; i < steps.count; ++i) {
    const std::uint64_t step = steps[i] ^ remainder[0];
    *std::copy(remainder + 1, remainder + words, remainder) = 0;
    for (std::size_t p = 0; p < StepTables::pieces(tables.is_sparse); ++p) {
      const std::size_t piece =
          step >> StepTables::shift(tables.is_sparse, p) & low_bits(kPieceBits);
      add_bytes(tables.last + ((p << kPieceBits) + piece) * tables.bytes, tables.bytes,
                reinterpret_cast<Byte*>(remainder));
    }
  }
}

void plain_mark_zeros(const Byte* bytes, std::size_t count, std::uint64_t* marks) {
  std::fill_n(marks, div_up(count, 64), 0);
  for (std::size_t at = 0; at < count; ++at)
    marks[at / 64] |= std::uint64_t{bytes[at] == 0} << at % 64;
}

void plain_cut_slices(const Byte* rows, std::size_t stride, std::size_t width, const ByteMap* maps,
                      const Byte* places, Slice* slices) {
  for (std::size_t i = 0; i < width; ++i) {
    for (std::size_t row = 0; row < kSideBySide; ++row)
      slices[places[i]][row] = mapped_byte(maps[i], rows[row * stride + i]);
  }
}

void plain_fold_slices(const ByteMap* maps, Slice* slices, std::size_t count, std::size_t kept) {
  for (std::size_t half = 1; half < kept; half *= 2) {
    for (std::size_t run = 0; run < count; run += 2 * half, ++maps) {
      for (std::size_t i = run; i < run + half; ++i) {
        Byte* const second = slices[i + half].data();
        add_bytes(second, kSideBySide, slices[i].data());
        plain_add_multiple(*maps, slices[i].data(), second, second, kSideBySide);
      }
    }
  }
  for (std::size_t i = kept; i < count; ++i)
    add_bytes(slices[i].data(), kSideBySide, slices[i % kept].data());
}

}  // namespace

Kernel plain_kernel() {
  return {"",           plain_add_multiple, plain_add_byte_rows, plain_sum_wide_rows,
          plain_divide, plain_mark_zeros,   plain_cut_slices,    plain_fold_slices};
}

}  // namespace gfec::internal
