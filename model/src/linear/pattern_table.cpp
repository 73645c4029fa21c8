#include "linear/pattern_table.hpp"

#include <algorithm>
#include <utility>

namespace gfec::internal {

const PatternTable::Entry* PatternTable::find(const Level& level, std::uint64_t syndrome) {
  const auto entry = std::lower_bound(level.begin(), level.end(), Entry{syndrome, 0});
  return entry != level.end() && entry->syndrome == syndrome ? &*entry : nullptr;
}

std::optional<PatternTable> PatternTable::of(const Matrix& h, unsigned known_distance) {
  if (h.size() > kMostChecks) return std::nullopt;
  PatternTable table;
  for (const Word& column : matrix::transposed(h)) {
    std::uint64_t& number = table.columns_.emplace_back(0);
    for (const Symbol bit : column) number = number << 1U | bit;
  }
  const auto n = static_cast<std::uint32_t>(table.columns_.size());
  table.levels_ = {{{0, n}}};
  table.distance_ = known_distance;
  for (unsigned weight = 1; table.distance_ == 0 || 2 * weight < table.distance_; ++weight) {
    const Level& lighter = table.levels_.back();
    if (lighter.size() * (n - weight + 1) / weight > kMostPatterns) return std::nullopt;
    Level level;
    for (const Entry& rest : lighter) {
      for (std::uint32_t place = weight == 1 ? 0 : rest.last_one + 1; place < n; ++place)
        level.push_back({rest.syndrome ^ table.columns_[place], place});
    }
    std::sort(level.begin(), level.end());
    const auto is_lighter_too = [&](const Entry& entry) {
      return find(lighter, entry.syndrome) != nullptr;
    };
    const auto is_same = [](const Entry& a, const Entry& b) { return a.syndrome == b.syndrome; };
    if (std::any_of(level.begin(), level.end(), is_lighter_too)) {
      table.distance_ = 2 * weight - 1;
    } else if (std::adjacent_find(level.begin(), level.end(), is_same) != level.end()) {
      table.distance_ = 2 * weight;
    } else {
      table.levels_.push_back(std::move(level));
    }
  }
  return table;
}

std::optional<Word> PatternTable::leader_for(const Word& word) const {
  std::uint64_t syndrome = 0;
  for (std::size_t i = 0; i < word.size(); ++i) syndrome ^= word[i] * columns_[i];
  Word leader(word.size());
  for (std::size_t weight = levels_.size(); weight-- > 1;) {
    if (const Entry* const entry = find(levels_[weight], syndrome)) {
      leader[entry->last_one] = 1;
      syndrome ^= columns_[entry->last_one];
    }
  }
  return syndrome == 0 ? std::optional(leader) : std::nullopt;
}

}  // namespace gfec::internal
