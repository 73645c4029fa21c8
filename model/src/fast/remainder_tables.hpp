// Internal. Parity by table, eight message bytes a step, as fast CRCs do it.
#pragma once

#include <array>

#include "fast/raw_coder.hpp"

namespace gfec::internal {

class RemainderTables {
 public:
  /// The raw bytes of the parity, then zeros.
  using Remainder = std::array<std::uint64_t, kMostTableParityBytes / 8>;

  RemainderTables(const Field& field, const Polynomial& generator, unsigned alphabet_size);

  void find(const std::uint8_t* message, std::size_t bytes, Remainder& remainder) const;

 private:
  template <std::size_t Words>
  void run(const std::uint8_t* message, std::size_t bytes, Remainder& remainder) const;

  std::size_t words_;
  std::vector<std::uint64_t> rows_;  // [place in the step][its byte][word]
};

}  // namespace gfec::internal
