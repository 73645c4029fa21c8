// Each 64 bits of the message are multiplied, without carries, by the parity of their lowest bit.
// No product waits for another, and their sum is one word too long, which the tables reduce.
#include "fast/bit_remainders.hpp"

#include <algorithm>
#include <cstring>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kStepBytes = 16;
constexpr std::size_t kFewestCarrylessBytes = 3 * kStepBytes;

}  // namespace

BitRemainders::BitRemainders(const BchCodec& codec, const Kernel& kernel)
    : tables_(kernel, codec.field(), codec.generator(), 2),
      carryless_sum_(kernel.carryless_sum),
      words_(div_up(codec.parity_length(), 64)),
      steps_(div_up(codec.message_length(), 8 * kStepBytes)),
      weights_(words_ * steps_) {
  RemainderTables::Remainder weight;
  const std::uint8_t one = 1;
  tables_.find(&one, 1, weight);
  for (std::size_t half = 0; half < 2 * steps_; ++half) {
    Number next{};
    for (std::size_t w = 0; w < words_; ++w) {
      next[w + 1] = __builtin_bswap64(weight[words_ - 1 - w]);
      weights_[w * steps_ + steps_ - 1 - half / 2][half % 2] = next[w + 1];
    }
    reduce(next, weight);
  }
}

void BitRemainders::reduce(const Number& number, RemainderTables::Remainder& remainder) const {
  const std::uint64_t top = __builtin_bswap64(number[words_]);
  tables_.find(reinterpret_cast<const std::uint8_t*>(&top), sizeof top, remainder);
  for (std::size_t w = 0; w < words_; ++w)
    remainder[w] ^= __builtin_bswap64(number[words_ - 1 - w]);
}

void BitRemainders::find_for_bytes(const std::uint8_t* message, std::size_t bytes,
                                   RemainderTables::Remainder& remainder) const {
  if (carryless_sum_ == nullptr || bytes < kFewestCarrylessBytes)
    return tables_.find(message, bytes, remainder);
  // Leading zeros change nothing, so the odd bytes go first.
  const std::size_t odd = bytes % kStepBytes;
  const std::size_t whole = bytes / kStepBytes;
  std::array<std::uint8_t, 2 * kStepBytes> start{};
  std::memcpy(&start[kStepBytes], message, kStepBytes);
  Number sum;
  sum[0] = 0;
  for (std::size_t w = 0; w < words_; ++w) {
    const Product128* const weights = &weights_[w * steps_ + steps_ - whole];
    const Product128 most = carryless_sum_(message + odd, weights, whole);
    const Product128 rest = odd == 0 ? Product128{} : carryless_sum_(&start[odd], weights - 1, 1);
    sum[w] ^= most[0] ^ rest[0];
    sum[w + 1] = most[1] ^ rest[1];
  }
  reduce(sum, remainder);
}

void BitRemainders::find(const std::uint8_t* message, std::size_t length,
                         RemainderTables::Remainder& remainder) const {
  find_for_bytes(message, length / 8, remainder);
  const unsigned odd = length % 8;
  if (odd == 0) return;
  // One more step of the register, of fewer than 8 bits.
  Number shifted;
  shifted[0] = 0;
  for (std::size_t w = 0; w < words_; ++w) {
    const std::uint64_t word = __builtin_bswap64(remainder[words_ - 1 - w]);
    shifted[w] |= word << odd;
    shifted[w + 1] = word >> (64 - odd);
  }
  shifted[words_] ^= message[length / 8] >> (8 - odd);
  reduce(shifted, remainder);
}

}  // namespace gfec::internal
