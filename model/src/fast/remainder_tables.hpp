// Internal. The parity of a cyclic code of bits or of two-byte symbols, by table.
#pragma once

#include <array>

#include "fast/raw_coder.hpp"

namespace gfec::internal {

class RemainderTables {
 public:
  /// The raw bytes of the parity, then zeros up to a whole vector.
  using Remainder = std::array<std::uint64_t, kMostTableParityBytes / 8>;

  RemainderTables(const Kernel& kernel, const Field& field, const Polynomial& generator,
                  unsigned alphabet_size);
  RemainderTables(const RemainderTables&) = delete;
  RemainderTables& operator=(const RemainderTables&) = delete;

  void find(const std::uint8_t* message, std::size_t bytes, Remainder& remainder) const {
    divide_(tables_, Steps(message, bytes), remainder.data());
  }

 private:
  Kernel::Divide* divide_;
  std::vector<Aligned<std::uint8_t, kVectorBytes>> last_, early_;
  StepTables tables_{};  // points into those
};

}  // namespace gfec::internal
