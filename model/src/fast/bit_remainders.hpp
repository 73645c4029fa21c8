// Internal. The parity of a binary cyclic code.
#pragma once

#include "fast/remainder_tables.hpp"

namespace gfec::internal {

class BitRemainders {
 public:
  BitRemainders(const BchCodec& codec, const Kernel& kernel);

  /// For a message of `length` bits. The bits that follow it may be anything.
  void find(const std::uint8_t* message, std::size_t length,
            RemainderTables::Remainder& remainder) const;

 private:
  /// As a number: its lowest word first, and the parity's first bit at the top of word `words_`-1.
  using Number = std::array<std::uint64_t, kMostTableParityBytes / 8 + 1>;

  void find_for_bytes(const std::uint8_t* message, std::size_t bytes,
                      RemainderTables::Remainder& remainder) const;
  void reduce(const Number& number, RemainderTables::Remainder& remainder) const;

  RemainderTables tables_;
  Kernel::CarrylessSum* carryless_sum_;
  std::size_t words_;
  std::size_t steps_;                // of 16 bytes, in the longest message
  std::vector<Product128> weights_;  // [word][step]: the parity of the lowest bit of each half
};

}  // namespace gfec::internal
