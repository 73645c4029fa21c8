#include "linear/coset_table.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::internal {

void CosetTable::check_size(std::size_t checks, std::size_t n, bool complete) {
  if (checks > kMostChecks) {
    refuse("a syndrome table may have at most 2^{} entries, but n-k={} needs 2^{}", kMostChecks,
           checks, checks);
  }
  if (complete && n << checks > std::size_t{1} << 32U) {
    refuse("a complete table needs n * 2^(n-k) to be at most 2^32, but n={} and n-k={}", n, checks);
  }
}

// Weight by weight, and within a weight in ascending order as binary numbers.
CosetTable::CosetTable(const Matrix& h, std::size_t most_weight)
    : first_one_(std::size_t{1} << h.size(), kNone) {
  for (const Word& column : matrix::transposed(h)) columns_.push_back(as_number(column));
  const auto n = static_cast<std::uint32_t>(columns_.size());
  first_one_[0] = n;
  std::size_t missing = first_one_.size() - 1;
  for (std::vector<std::uint32_t> lighter{0}; heaviest_ < most_weight && missing > 0; ++heaviest_) {
    std::vector<std::uint32_t> found;
    for (std::uint32_t place = n; place-- > 0 && found.size() < missing;) {
      for (const std::uint32_t rest : lighter) {
        if (first_one_[rest] <= place) break;
        const std::uint32_t syndrome = rest ^ columns_[place];
        if (first_one_[syndrome] != kNone) continue;
        first_one_[syndrome] = place;
        found.push_back(syndrome);
      }
    }
    missing -= found.size();
    lighter = std::move(found);
  }
}

std::uint32_t CosetTable::syndrome(const Word& word) const {
  std::uint32_t sum = 0;
  for (std::size_t i = 0; i < word.size(); ++i) sum ^= word[i] * columns_[i];
  return sum;
}

std::optional<Word> CosetTable::leader(std::uint32_t syndrome) const {
  if (first_one_.at(syndrome) == kNone) return std::nullopt;
  Word leader(columns_.size());
  for (; syndrome != 0; syndrome ^= columns_[first_one_[syndrome]])
    leader[first_one_[syndrome]] = 1;
  return leader;
}

}  // namespace gfec::internal
