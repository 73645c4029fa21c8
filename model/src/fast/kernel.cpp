#include "fast/kernel.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

// Vectors of these have no size, so there can be no arrays of them. Arm still has NEON.
#define HWY_DISABLED_TARGETS (HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)

// Highway compiles this file once for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "fast/kernel.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gfec::internal::HWY_NAMESPACE {

#if HWY_TARGET == HWY_SCALAR || HWY_TARGET == HWY_EMU128

Kernel kernel_of_target() { return plain_kernel(); }

#else

namespace hn = hwy::HWY_NAMESPACE;

using Byte = std::uint8_t;
using Bytes = hn::CappedTag<Byte, kVectorBytes>;
using Vector = hn::Vec<Bytes>;
using Sixteen = hn::Full128<Byte>;
constexpr std::size_t kLanes = hn::MaxLanes(Bytes{});

// Loads set the pace. GCC would repeat one for each use, and spill a long sum that it reorders.
HWY_INLINE Vector in_a_register(Vector vector) {
#if HWY_ARCH_X86
  asm("" : "+x"(vector.raw));
#endif
  return vector;
}

// The image of a byte is the sum of those of its two nibbles, and each of them is one shuffle.
HWY_INLINE Vector image_of(const ByteMap& map, Vector bytes) {
  return hn::Xor(hn::TableLookupBytes(hn::LoadDup128(Bytes{}, map.data()),
                                      hn::And(bytes, hn::Set(Bytes{}, 15))),
                 hn::TableLookupBytes(hn::LoadDup128(Bytes{}, &map[16]), hn::ShiftRight<4>(bytes)));
}

void add_multiple(const ByteMap& times, const Byte* bytes, const Byte* addend, Byte* sum,
                  std::size_t width) {
#pragma GCC unroll 1
  for (std::size_t at = 0; at < width; at += kLanes) {
    const Vector product = image_of(times, hn::LoadU(Bytes{}, bytes + at));
    hn::Store(hn::Xor(hn::Load(Bytes{}, addend + at), product), Bytes{}, sum + at);
  }
}

// 16 columns of a row are their low nibbles and then their high ones, just as a map is laid out.
template <std::size_t Columns>
HWY_INLINE void add_columns(const ByteMap* times, const Byte* factors, const RowSpan& rows,
                            std::size_t at, Byte* sum) {
  constexpr std::size_t kVectors = 2 * Columns / kLanes;
  Vector halves[kVectors];
#pragma GCC unroll 16
  for (Vector& half : halves) half = hn::Zero(Bytes{});
  const Byte* row = rows.first + 2 * at;
#pragma GCC unroll 8
  for (std::size_t i = 0; i < rows.count; ++i, row += rows.stride) {
    const Byte* const map = times[factors[i]].data();
#pragma GCC unroll 16
    for (std::size_t v = 0; v < kVectors; ++v) {
      halves[v] = hn::Xor(
          halves[v], hn::TableLookupBytes(hn::Load(Bytes{}, map + v * kLanes % sizeof(ByteMap)),
                                          hn::Load(Bytes{}, row + v * kLanes)));
    }
  }
#pragma GCC unroll 8
  for (std::size_t v = 0; v < kVectors; v += 2) {
    Vector low = halves[v];
    Vector high = v + 1 < kVectors ? halves[(v + 1) % kVectors] : hn::Zero(Bytes{});
    if constexpr (kLanes == 32) {
      const Vector first = low;
      low = hn::ConcatLowerLower(Bytes{}, high, first);
      high = hn::ConcatUpperUpper(Bytes{}, high, first);
    }
    Byte* const to = sum + at + v / 2 * kLanes;
    hn::StoreU(hn::Xor(hn::LoadU(Bytes{}, to), hn::Xor(low, high)), Bytes{}, to);
  }
}

void add_byte_rows(const ByteMap* times, const Byte* factors, const RowSpan& rows, Byte* sum) {
  constexpr std::size_t kMany = 4 * kLanes;
  std::size_t at = 0;
  for (; at + kMany - kVectorBytes < rows.width; at += kMany)
    add_columns<kMany>(times, factors, rows, at, sum);
  for (; at + 16 < rows.width; at += 32) add_columns<32>(times, factors, rows, at, sum);
  if (at < rows.width) add_columns<16>(times, factors, rows, at, sum);
}

// 32 columns of a row are their lowest nibbles, then their next ones, and so on.
template <std::size_t Nibbles, std::size_t Pieces>
void sum_pieces(const WideForm& form, const Symbol* factors, const RowSpan& rows, Symbol* sum) {
  // Where each piece's products lie. Working that out in the loop below would fill the decoder.
  std::array<Aligned<std::uint16_t, kMostWideRows + kVectorBytes>, Pieces> offsets;
  const hn::Full128<std::uint16_t> symbols;
  for (std::size_t i = 0; i < rows.count; i += 8) {
    const std::size_t from = std::min(i, std::max<std::size_t>(rows.count, 8) - 8);
    const auto eight = hn::LoadU(symbols, factors + from);
#pragma GCC unroll 4
    for (std::size_t p = 0; p < Pieces; ++p) {
      const auto piece = hn::And(hn::ShiftRightSame(eight, static_cast<int>(kPieceBits * p)),
                                 hn::Set(symbols, (1U << kPieceBits) - 1));
      hn::StoreU(hn::ShiftLeft<4>(piece), symbols, &offsets[p][from]);
    }
  }
  for (std::size_t at = 0; at < rows.width; at += kLanes) {
    Vector unreduced[Pieces * Nibbles];
#pragma GCC unroll 16
    for (Vector& bytes : unreduced) bytes = hn::Zero(Bytes{});
    const Byte* row = rows.first + at / kVectorBytes * kVectorBytes * Nibbles + at % kVectorBytes;
#pragma GCC unroll 2
    for (std::size_t i = 0; i < rows.count; ++i, row += rows.stride) {
#pragma GCC unroll 4
      for (std::size_t n = 0; n < Nibbles; ++n) {
        const Vector nibbles = in_a_register(hn::Load(Bytes{}, row + n * kVectorBytes));
#pragma GCC unroll 4
        for (std::size_t p = 0; p < Pieces; ++p) {
          const Vector products = hn::LoadDup128(Bytes{}, &kPieceProducts[offsets[p][i]]);
          Vector& bytes = unreduced[p * Nibbles + n];
          bytes = hn::Xor(bytes, hn::TableLookupBytes(products, nibbles));
        }
      }
    }
    Vector low = hn::Zero(Bytes{});
    Vector high = low;
#pragma GCC unroll 16
    for (std::size_t v = 0; v < Pieces * Nibbles; ++v) {
      low = in_a_register(hn::Xor(low, image_of(form.reductions[2 * v], unreduced[v])));
      if (v > 0)
        high = in_a_register(hn::Xor(high, image_of(form.reductions[2 * v + 1], unreduced[v])));
    }
    hn::StoreInterleaved2(low, high, Bytes{}, reinterpret_cast<Byte*>(sum + at));
  }
}

void sum_wide_rows(const WideForm& form, const Symbol* factors, const RowSpan& rows, Symbol* sum) {
  if (form.pieces == 2) return sum_pieces<3, 2>(form, factors, rows, sum);
  if (form.nibbles == 3) return sum_pieces<3, 3>(form, factors, rows, sum);
  if (form.pieces == 3) return sum_pieces<4, 3>(form, factors, rows, sum);
  sum_pieces<4, 4>(form, factors, rows, sum);
}

// The piece at this shift, times the size of a row. GCC would take five instructions for it.
template <std::size_t Size>
HWY_INLINE std::size_t row_offset(std::uint64_t step, unsigned shift, std::size_t size) {
  constexpr std::uint64_t kPiece = (1U << kPieceBits) - 1;
  if constexpr (Size == 0) return (step >> shift & kPiece) * size;
  const unsigned turn = (shift + 65 - bit_width(Size)) % 64;
  const std::uint64_t past_the_top = shift + kPieceBits > 64 ? shift + kPieceBits - 64 : 0;
  std::size_t offset = (step >> turn | step << (64 - turn) % 64) & (kPiece >> past_the_top) * Size;
  asm("" : "+r"(offset));
  return offset;
}

// The vector that starts eight bytes into `own`.
HWY_INLINE Vector moved_on(Vector own, Vector next) {
  if constexpr (kLanes == 32) next = hn::ConcatLowerUpper(Bytes{}, next, own);
  return hn::CombineShiftRightBytes<8>(Bytes{}, next, own);
}

HWY_INLINE std::uint64_t first_word(Vector vector) {
  return hn::GetLane(hn::BitCast(hn::Repartition<std::uint64_t, Bytes>{}, vector));
}

// Moves a register of `vectors` on, and adds the step's remainder. `Size` is 0 unless it is known.
template <bool IsSparse, std::size_t Size>
HWY_INLINE void take_step(std::uint64_t step, const Byte* table, std::size_t size, Vector* state,
                          std::size_t vectors) {
  constexpr std::size_t kPieces = StepTables::pieces(IsSparse);
  std::array<std::size_t, kPieces> rows;
#pragma GCC unroll 13
  for (std::size_t p = 0; p < kPieces; ++p)
    rows[p] = row_offset<Size>(step, StepTables::shift(IsSparse, p), size);
#pragma GCC unroll 6
  for (std::size_t v = 0; v < vectors; ++v) {
    state[v] = moved_on(state[v], v + 1 < vectors ? state[v + 1] : hn::Zero(Bytes{}));
    if (v * kLanes >= size) continue;
    Vector sum = hn::Load(Bytes{}, &table[rows[0] + v * kLanes]);
#pragma GCC unroll 13
    for (std::size_t p = 1; p < kPieces; ++p) {
      const Byte* const row = &table[rows[p] + (p << kPieceBits) * size];
      sum = in_a_register(hn::Xor(sum, hn::Load(Bytes{}, row + v * kLanes)));
    }
    state[v] = hn::Xor(state[v], sum);
  }
}

template <bool IsSparse, std::size_t Size>
void divide_at(const StepTables& tables, Steps steps, std::uint64_t* remainder) {
  constexpr std::size_t kFront = kVectorBytes / kLanes;
  const std::size_t size = Size != 0 ? Size : tables.bytes;
  const std::size_t vectors = size / kLanes;
  Vector state[kFront + (Size != 0 ? Size : StepTables::kMostBytes) / kLanes];
#pragma GCC unroll 6
  for (std::size_t v = 0; v < kFront + vectors; ++v) state[v] = hn::Zero(Bytes{});
  std::size_t i = 0;
  if (steps.count > StepTables::kLag) {
    // Early steps add nothing to the register's front, so that is a queue of plain words.
    std::array<std::uint64_t, StepTables::kLag> queue{};
    for (; i + StepTables::kLag < steps.count; ++i) {
      const std::uint64_t step = steps[i] ^ queue[0];
      queue = {queue[1], queue[2], queue[3], first_word(state[kFront])};
      take_step<IsSparse, Size>(step, tables.early, size, state + kFront, vectors);
    }
    const std::array<std::uint64_t, StepTables::kLag> front{queue[0], queue[1], queue[2], queue[3]};
    for (std::size_t v = 0; v < kFront; ++v)
      state[v] = hn::LoadU(Bytes{}, reinterpret_cast<const Byte*>(front.data()) + v * kLanes);
  }
  for (; i < steps.count; ++i) {
    take_step<IsSparse, Size>(steps[i] ^ first_word(state[0]), tables.last, size, state,
                              kFront + vectors);
  }
#pragma GCC unroll 4
  for (std::size_t v = 0; v < vectors; ++v)
    hn::StoreU(state[v], Bytes{}, reinterpret_cast<Byte*>(remainder) + v * kLanes);
}

template <bool IsSparse>
void divide_by_size(const StepTables& tables, const Steps& steps, std::uint64_t* remainder) {
  if (tables.bytes == 32) return divide_at<IsSparse, 32>(tables, steps, remainder);
  if (tables.bytes == 64) return divide_at<IsSparse, 64>(tables, steps, remainder);
  divide_at<IsSparse, 0>(tables, steps, remainder);
}

void divide(const StepTables& tables, const Steps& steps, std::uint64_t* remainder) {
  (tables.is_sparse ? divide_by_size<true> : divide_by_size<false>)(tables, steps, remainder);
}

void mark_zeros(const Byte* bytes, std::size_t count, std::uint64_t* marks) {
  for (std::size_t at = 0; at < count; at += 64) {
    std::uint64_t word = 0;
#pragma GCC unroll 4
    for (std::size_t part = 0; part < 64; part += kLanes) {
      std::uint64_t bits = 0;
      hn::StoreMaskBits(Bytes{}, hn::Eq(hn::LoadU(Bytes{}, bytes + at + part), hn::Zero(Bytes{})),
                        reinterpret_cast<Byte*>(&bits));
      word |= bits << part;
    }
    marks[at / 64] = word;
  }
}

// 16 bytes of a row, and in a wide vector those of the row 16 further on beside them.
HWY_INLINE Vector row_pieces(const Byte* row, [[maybe_unused]] std::size_t stride) {
#if HWY_MAX_BYTES > 16
  return hn::Combine(Bytes{}, hn::LoadU(Sixteen{}, row + 16 * stride), hn::LoadU(Sixteen{}, row));
#else
  return hn::LoadU(Bytes{}, row);
#endif
}

// Two of the four perfect shuffles that transpose 16 vectors. Four at a time stay in registers.
HWY_INLINE void interleave_four(Vector (&four)[4]) {
#pragma GCC unroll 2
  for (int round = 0; round < 2; ++round) {
    const Vector first = four[0];
    const Vector second = four[1];
    four[0] = hn::InterleaveLower(Bytes{}, first, four[2]);
    four[1] = hn::InterleaveUpper(Bytes{}, first, four[2]);
    four[2] = hn::InterleaveLower(Bytes{}, second, four[3]);
    four[3] = hn::InterleaveUpper(Bytes{}, second, four[3]);
  }
}

void cut_slices(const Byte* rows, std::size_t stride, std::size_t width, const ByteMap* maps,
                const Byte* places, Slice* slices) {
  for (std::size_t lane = 0; lane < kSideBySide; lane += kLanes) {
    for (std::size_t next = 0; next < width; next += 16) {
      const std::size_t at = std::min(next, width - 16);
      Vector halfway[4][4];
#pragma GCC unroll 1
      for (std::size_t i = 0; i < 4; ++i) {
#pragma GCC unroll 4
        for (std::size_t j = 0; j < 4; ++j)
          halfway[i][j] = row_pieces(rows + (lane + i + 4 * j) * stride + at, stride);
        interleave_four(halfway[i]);
      }
#pragma GCC unroll 1
      for (std::size_t j = 0; j < 4; ++j) {
        Vector four[4] = {halfway[0][j], halfway[1][j], halfway[2][j], halfway[3][j]};
        interleave_four(four);
#pragma GCC unroll 4
        for (std::size_t i = 0; i < 4; ++i) {
          const std::size_t column = at + 4 * j + i;
          hn::Store(image_of(maps[column], four[i]), Bytes{}, &slices[places[column]][lane]);
        }
      }
    }
  }
}

HWY_INLINE void butterfly(const ByteMap& map, Vector& first, Vector& second) {
  first = hn::Xor(first, second);
  second = hn::Xor(second, image_of(map, first));
}

void fold_slices(const ByteMap* maps, Slice* slices, std::size_t count, std::size_t kept) {
  Byte* const bytes = reinterpret_cast<Byte*>(slices);
  const std::size_t end = count * sizeof(Slice);
  std::size_t half = 1;
  // Stores set the pace, so a pass takes two levels where it can.
  for (; 2 * half < kept; half *= 4) {
    const std::size_t apart = half * sizeof(Slice);
    const ByteMap* upper = maps + count / (2 * half);
    for (Byte* run = bytes; run < bytes + end; run += 4 * apart, maps += 2, ++upper) {
      for (Byte* at = run; at < run + apart; at += kLanes) {
        Vector four[4];
#pragma GCC unroll 4
        for (std::size_t i = 0; i < 4; ++i) four[i] = hn::Load(Bytes{}, at + i * apart);
        butterfly(maps[0], four[0], four[1]);
        butterfly(maps[1], four[2], four[3]);
        butterfly(*upper, four[0], four[2]);
        butterfly(*upper, four[1], four[3]);
#pragma GCC unroll 4
        for (std::size_t i = 0; i < 4; ++i) hn::Store(four[i], Bytes{}, at + i * apart);
      }
    }
    maps = upper;
  }
  // A level that is left over goes with the sums.
  const std::size_t run = kept * sizeof(Slice);
  const std::size_t apart = half < kept ? run / 2 : 0;
  for (std::size_t at = 0; at < run - apart; at += kLanes) {
    Vector firsts = hn::Zero(Bytes{});
    Vector seconds = firsts;
    for (std::size_t i = 0, from = at; from < end; ++i, from += run) {
      Vector first = hn::Load(Bytes{}, bytes + from);
      Vector second = hn::Load(Bytes{}, bytes + from + apart);
      if (apart != 0) butterfly(maps[i], first, second);
      firsts = hn::Xor(firsts, first);
      seconds = hn::Xor(seconds, second);
    }
    hn::Store(firsts, Bytes{}, bytes + at);
    hn::Store(seconds, Bytes{}, bytes + at + apart);
  }
}

Product128 carryless_sum(const Byte* bytes, const Product128* constants, std::size_t count) {
  const hn::Full128<std::uint64_t> halves;
  const auto backwards = hn::Sub(hn::Set(Sixteen{}, 15), hn::Iota(Sixteen{}, 0));
  auto sum = hn::Zero(halves);
#pragma GCC unroll 4
  for (std::size_t i = 0; i < count; ++i) {
    const auto number =
        hn::BitCast(halves, hn::TableLookupBytes(hn::LoadU(Sixteen{}, bytes + 16 * i), backwards));
    const auto constant = hn::LoadU(halves, constants[i].data());
    sum = hn::Xor(sum, hn::Xor(hn::CLMulLower(number, constant), hn::CLMulUpper(number, constant)));
  }
  Product128 result;
  hn::StoreU(sum, halves, result.data());
  return result;
}

Kernel kernel_of_target() {
  // Elsewhere Highway emulates the instruction, and tables are faster than that.
  constexpr bool kHasCarryless = (HWY_ARCH_X86 && HWY_TARGET <= HWY_SSE4) || HWY_TARGET == HWY_NEON;
  return {"",
          add_multiple,
          add_byte_rows,
          sum_wide_rows,
          divide,
          mark_zeros,
          cut_slices,
          fold_slices,
          kHasCarryless ? carryless_sum : nullptr};
}

#endif

}  // namespace gfec::internal::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gfec::internal {

HWY_EXPORT(kernel_of_target);

const std::vector<Kernel>& kernels() {
  static const std::vector<Kernel> all = [] {
    std::vector<Kernel> found;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets()) {
      hwy::ChosenTarget chosen;
      chosen.Update(target);
      found.push_back(HWY_DISPATCH_TABLE(kernel_of_target)[chosen.GetIndex()]());
      found.back().name = hwy::TargetName(target);
    }
    if (Kernel best = found.front(); take_gfni(best)) found.insert(found.begin(), best);
    return found;
  }();
  return all;
}

}  // namespace gfec::internal
#endif
