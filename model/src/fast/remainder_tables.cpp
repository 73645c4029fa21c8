#include "fast/remainder_tables.hpp"

#include <algorithm>
#include <cstring>

#include "code/algebraic_decoder.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

static_assert(__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__, "bytes are moved as little-endian words");

// Few sizes, so that each can have its own unrolled loop.
std::size_t words_for(std::size_t bytes) {
  const std::size_t words = div_up(bytes, 8);
  return words <= 4 ? words : std::size_t{1} << bit_width(words - 1);
}

}  // namespace

RemainderTables::RemainderTables(const Field& field, const Polynomial& generator,
                                 unsigned alphabet_size) {
  words_ = words_for(raw_bytes(generator.size() - 1, alphabet_size));
  rows_.resize(std::size_t{8} * 256 * words_);
  for (std::size_t bit = 0; bit < 64; ++bit) {
    const std::uint64_t step = std::uint64_t{1} << bit;
    const Word message = unpack(reinterpret_cast<const std::uint8_t*>(&step),
                                alphabet_size == 2 ? 64 : 4, alphabet_size);
    if (*std::max_element(message.begin(), message.end()) >= alphabet_size) continue;
    Remainder row{};
    pack(parity_of(field, generator, message), alphabet_size,
         reinterpret_cast<std::uint8_t*>(row.data()));
    std::uint64_t* const table = &rows_[bit / 8 * 256 * words_];
    const std::size_t top = std::size_t{1} << (bit % 8);
    for (std::size_t i = 0; i < top * words_; ++i)
      table[top * words_ + i] = table[i] ^ row[i % words_];
  }
}

template <std::size_t Words>
void RemainderTables::run(const std::uint8_t* message, std::size_t bytes,
                          Remainder& remainder) const {
  std::array<std::uint64_t, Words> state{};
  const auto take = [&](std::uint64_t step) __attribute__((always_inline)) {
    step ^= state[0];
    std::array<const std::uint64_t*, 8> row;
#pragma GCC unroll 8
    for (std::size_t i = 0; i < 8; ++i)
      row[i] = &rows_[(i * 256 + (step >> (8 * i) & 0xffU)) * Words];
#pragma GCC unroll 8
    for (std::size_t w = 0; w < Words; ++w) {
      state[w] = (w + 1 < Words ? state[w + 1] : 0) ^
                 ((row[0][w] ^ row[1][w]) ^ (row[2][w] ^ row[3][w])) ^
                 ((row[4][w] ^ row[5][w]) ^ (row[6][w] ^ row[7][w]));
    }
  };
  // Leading zeros change nothing, so the odd bytes go first.
  std::uint64_t step = 0;
  if (const std::size_t odd = bytes % 8; odd != 0) {
    std::memcpy(&step, message, odd);
    take(step << (64 - 8 * odd));
  }
  for (std::size_t at = bytes % 8; at < bytes; at += 8) {
    std::memcpy(&step, message + at, 8);
    take(step);
  }
  std::copy(state.begin(), state.end(), remainder.begin());
}

void RemainderTables::find(const std::uint8_t* message, std::size_t bytes,
                           Remainder& remainder) const {
  switch (words_) {
    case 1:
      return run<1>(message, bytes, remainder);
    case 2:
      return run<2>(message, bytes, remainder);
    case 3:
      return run<3>(message, bytes, remainder);
    case 4:
      return run<4>(message, bytes, remainder);
    case 8:
      return run<8>(message, bytes, remainder);
    case 16:
      return run<16>(message, bytes, remainder);
    case 32:
      return run<32>(message, bytes, remainder);
    default:
      return run<64>(message, bytes, remainder);
  }
}

}  // namespace gfec::internal
