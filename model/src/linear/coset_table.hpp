// Internal. The coset leader of each syndrome of a binary code.
#pragma once

#include <optional>

#include "gfec/internal/bits.hpp"
#include "gfec/matrix.hpp"

namespace gfec::internal {

class CosetTable {
 public:
  static constexpr std::size_t kMostChecks = 20;

  /// Throws if the table would be too large, or take too long.
  static void check_size(std::size_t checks, std::size_t n, bool complete);
  CosetTable(const Matrix& h, std::size_t most_weight);

  [[nodiscard]] std::uint32_t syndrome(const Word& word) const;
  /// Nothing if it would be heavier than the table goes.
  [[nodiscard]] std::optional<Word> leader(std::uint32_t syndrome) const;
  [[nodiscard]] unsigned heaviest() const { return heaviest_; }

 private:
  static constexpr std::uint32_t kNone = UINT32_MAX;

  std::vector<std::uint32_t> columns_;
  /// A leader less its first one is a leader too, so only the place of that one is kept.
  std::vector<std::uint32_t> first_one_;
  unsigned heaviest_ = 0;
};

}  // namespace gfec::internal
