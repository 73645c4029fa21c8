// Internal. For a binary code with a long syndrome: only the error patterns that it corrects.
#pragma once

#include <optional>

#include "gfec/matrix.hpp"

namespace gfec::internal {

class PatternTable {
 public:
  static constexpr std::size_t kMostChecks = 64;
  static constexpr std::size_t kMostPatterns = std::size_t{1} << 22U;

  /// Takes patterns by rising weight until two share a syndrome, which gives the distance. It stops
  /// at `known_distance` if that is not 0, and gives nothing if they would be too many.
  static std::optional<PatternTable> of(const Matrix& h, unsigned known_distance = 0);

  [[nodiscard]] unsigned distance() const { return distance_; }
  /// The pattern of up to (distance - 1) / 2 bits that has this word's syndrome.
  [[nodiscard]] std::optional<Word> leader_for(const Word& word) const;

 private:
  /// Less its last one, a pattern is in the table too, so only the place of that one is kept.
  struct Entry {
    std::uint64_t syndrome;
    std::uint32_t last_one;
    bool operator<(const Entry& other) const { return syndrome < other.syndrome; }
  };
  using Level = std::vector<Entry>;  // of one weight, by syndrome

  static const Entry* find(const Level& level, std::uint64_t syndrome);

  std::vector<std::uint64_t> columns_;
  std::vector<Level> levels_;
  unsigned distance_ = 0;
};

}  // namespace gfec::internal
