#include "fast/remainder_tables.hpp"

#include <algorithm>

#include "code/algebraic_decoder.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "bytes are moved as little-endian words");

using Byte = std::uint8_t;

// From the remainders of the steps that have one bit set.
template <typename OfStep>
std::vector<Aligned<Byte, kVectorBytes>> piece_tables(const StepTables& form,
                                                      const OfStep& of_step) {
  const std::size_t pieces = StepTables::pieces(form.is_sparse);
  std::vector<Aligned<Byte, kVectorBytes>> tables((pieces << kPieceBits) * form.bytes /
                                                  kVectorBytes);
  for (std::size_t p = 0; p < pieces; ++p) {
    Byte* const table = reinterpret_cast<Byte*>(tables.data()) + (p << kPieceBits) * form.bytes;
    for (unsigned place = 0; place < kPieceBits; ++place) {
      const RemainderTables::Remainder row =
          of_step(std::uint64_t{1} << StepTables::shift(form.is_sparse, p) << place);
      const std::size_t half = form.bytes << place;
      std::copy_n(table, half, table + half);
      for (std::size_t at = half; at < 2 * half; at += form.bytes)
        add_bytes(reinterpret_cast<const Byte*>(row.data()), form.bytes, table + at);
    }
  }
  return tables;
}

}  // namespace

RemainderTables::RemainderTables(const Kernel& kernel, const Field& field,
                                 const Polynomial& generator, unsigned alphabet_size)
    : divide_(kernel.divide) {
  tables_.is_sparse = alphabet_size > 2 && alphabet_size <= 1U << 2 * kPieceBits;
  tables_.bytes =
      div_up(raw_bytes(generator.size() - 1, alphabet_size), kVectorBytes) * kVectorBytes;
  last_ = piece_tables(tables_, [&](std::uint64_t step) {
    const Word message =
        unpack(reinterpret_cast<const Byte*>(&step), alphabet_size == 2 ? 64 : 4, alphabet_size);
    Remainder row{};
    if (*std::max_element(message.begin(), message.end()) < alphabet_size)
      pack(parity_of(field, generator, message), alphabet_size,
           reinterpret_cast<Byte*>(row.data()));
    return row;
  });
  tables_.last = reinterpret_cast<const Byte*>(last_.data());
  // The plain kernel needs only the first tables.
  early_ = piece_tables(tables_, [&, divide = plain_kernel().divide](std::uint64_t step) {
    const std::array<std::uint64_t, 1 + StepTables::kLag> message{step};
    Remainder row{};
    divide(tables_, Steps(reinterpret_cast<const Byte*>(message.data()), sizeof message),
           row.data());
    return row;
  });
  tables_.early = reinterpret_cast<const Byte*>(early_.data());
}

}  // namespace gfec::internal
