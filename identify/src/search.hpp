// Internal. The searches. Each is cut into jobs that propose codes; judge.hpp weighs those.
#pragma once

#include <algorithm>
#include <functional>

#include "gfec/internal/layout.hpp"
#include "readings.hpp"

namespace gfec::internal {

struct Candidate {
  std::shared_ptr<const Codec> bare;
  Layout layout = {};
  /// For a preset: its name with the overrides.
  std::string preset = {};
};
using Candidates = std::vector<Candidate>;

struct SearchJob {
  /// A job of this field goes on after a code has been found: it may find a better one.
  static constexpr std::uint64_t kEveryField = 0;
  static constexpr std::uint64_t kNoField = 1;

  const Reading* reading;
  /// How unlikely its codes are beforehand, in bits.
  double rarity;
  /// About the multiplications that it takes.
  double work;
  std::uint64_t field;  // see field_key()
  std::function<Candidates()> run;
  bool is_punctured = false;
};
/// Takes the jobs, one by one.
using SearchJobs = std::function<void(SearchJob)>;

void add_preset_jobs(const SearchJobs& take, const Reading& reading);
void add_rs_jobs(const SearchJobs& take, const Reading& reading);
void add_cyclic_jobs(const SearchJobs& take, const Reading& reading);
void add_matrix_jobs(const SearchJobs& take, const Reading& reading);

/// The bytes of the presets' blocks.
Positions preset_bytes();
std::string preset_for(const Codec& codec);
/// The polynomials of the default fields and of the presets' fields.
bool is_usual_field(std::uint64_t poly);
/// The same for a field and its mirror image.
std::uint64_t field_key(std::uint64_t poly);

/// How a block was turned into a multiple of the generator: read backwards, and then with its
/// first `rotation` symbols, the parity, moved to the end. `tail` was left off before.
struct Turn {
  bool is_reversed = false;
  std::size_t rotation = 0;
  bool has_tail = false;
};
/// The layouts that give such blocks.
Candidates turned(const std::shared_ptr<const Codec>& bare, const Turn& turn, Layout layout = {});

/// How often a value that most of these have confirms that it is no chance: it costs one of them
/// to learn a mask's. 0 if there is no such value.
template <typename Value>
std::size_t confirmations(const Value* values, std::size_t count) {
  // Most have no two alike in a row, which a majority needs.
  unsigned neighbours = values[0] == values[count - 1] ? 1 : 0;
  for (std::size_t i = 1; i < count; ++i) neighbours += values[i] == values[i - 1] ? 1 : 0;
  if (neighbours == 0) return 0;
  const Value* leader = values;
  std::size_t lead = 0;
  for (const Value* value = values; value != values + count; ++value) {
    if (lead == 0) leader = value;
    lead += *value == *leader ? 1 : SIZE_MAX;
  }
  const auto votes = static_cast<std::size_t>(std::count(values, values + count, *leader));
  return 2 * votes <= count ? 0 : votes - (*leader == Value{} ? 0 : 1);
}

}  // namespace gfec::internal
