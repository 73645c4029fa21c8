#include "fast/rows.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

// GFNI takes the row of result bit r from byte 7-r.
ByteMap affine_map(const BitImages& images) {
  ByteMap map{};
  for (unsigned place = 0; place < 8; ++place) {
    for (unsigned row = 0; row < 8; ++row)
      map[7 - row] |= static_cast<Byte>((bit(images[place], row) ? 1U : 0U) << place);
  }
  return map;
}

// The kernels have no forms below those of 9 bits.
std::size_t nibbles_in(const Field& field) { return div_up(std::max(field.m(), 9U), 4); }
std::size_t pieces_in(const Field& field) { return div_up(std::max(field.m(), 9U), kPieceBits); }

WideForm wide_form(const Field& field) {
  WideForm form{nibbles_in(field), pieces_in(field), {}};
  const Symbol x = field.m() == 1 ? 1 : 2;
  for (std::size_t v = 0; v < 2 * form.pieces * form.nibbles; ++v) {
    const std::size_t lowest = v / 2 / form.nibbles * kPieceBits + v / 2 % form.nibbles * 4;
    BitImages images{};
    for (std::size_t place = 0; place < 8; ++place) {
      images[place] =
          static_cast<Byte>(field.pow(x, static_cast<std::int64_t>(lowest + place)) >> v % 2 * 8);
    }
    form.reductions.push_back(nibble_map(images));
  }
  return form;
}

}  // namespace

ByteMap nibble_map(const BitImages& images) {
  ByteMap map{};
  for (unsigned place = 0; place < 8; ++place) {
    Byte* const half = &map[place / 4 * 16];
    const unsigned own = 1U << place % 4;
    for (unsigned below = 0; below < own; ++below) half[own + below] = half[below] ^ images[place];
  }
  return map;
}

std::vector<ByteMap> multiplications(const Field& field, const Word& factors, const Word& table,
                                     const Kernel& kernel) {
  std::vector<ByteMap> maps;
  for (const Symbol factor : factors) {
    BitImages images{};
    for (unsigned place = 0; place < field.m(); ++place)
      images[place] = static_cast<Byte>(table[field.mul(factor, static_cast<Symbol>(1U << place))]);
    maps.push_back(kernel.is_affine ? affine_map(images) : nibble_map(images));
  }
  return maps;
}

RowStore::RowStore(std::size_t count, std::size_t width, std::size_t bytes_a_column)
    : stride_(div_up(width, kVectorBytes) * kVectorBytes * bytes_a_column),
      vectors_(count * stride_ / kVectorBytes) {}

Byte& RowStore::at(std::size_t row, std::size_t offset) {
  return vectors_[(row * stride_ + offset) / kVectorBytes][offset % kVectorBytes];
}

ByteRows::ByteRows(const Kernel& kernel, std::size_t count, std::size_t width,
                   const MatrixEntry& entry)
    : RowStore(count, width, kernel.is_affine ? 1 : 2), add_(kernel.add_byte_rows) {
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t column = 0; column < width; ++column) {
      const auto element = static_cast<Byte>(entry(row, column));
      if (kernel.is_affine) {
        at(row, column) = element;
      } else {
        at(row, column / 16 * 32 + column % 16) = element % 16;
        at(row, column / 16 * 32 + column % 16 + 16) = element / 16;
      }
    }
  }
}

WideRows::WideRows(const Kernel& kernel, const Field& field, std::size_t count, std::size_t width,
                   const MatrixEntry& entry)
    : RowStore(count, width, nibbles_in(field)),
      sum_(kernel.sum_wide_rows),
      form_(wide_form(field)) {
  for (std::size_t row = 0; row < count; ++row) {
    for (std::size_t column = 0; column < width; ++column) {
      const Symbol element = entry(row, column);
      for (std::size_t i = 0; i < form_.nibbles; ++i) {
        at(row, (column / kVectorBytes * form_.nibbles + i) * kVectorBytes +
                    column % kVectorBytes) = element >> 4 * i & 15U;
      }
    }
  }
}

std::size_t WideRows::cost(const Field& field) { return nibbles_in(field) * pieces_in(field); }

}  // namespace gfec::internal
