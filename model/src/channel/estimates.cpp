#include <algorithm>
#include <cmath>

#include "gfec/internal/error_rates.hpp"

namespace gfec::internal {
namespace {

constexpr double kZ = 1.959964;

// Wilson's interval.
Estimate proportion(double rate, double trials, double z) {
  const double spread = z * z / trials;
  const double half = std::sqrt(spread * rate * (1 - rate) + spread * spread / 4);
  const double middle = rate + spread / 2;
  return {rate, rate == 0 ? 0 : (middle - half) / (1 + spread),
          std::min((middle + half) / (1 + spread), 1.0)};
}

// Errors that come in clumps are worth as many independent trials as their variance says. Where a
// run may end after a few large clumps, that variance is unsure too, as in Student's t.
Estimate clumped(std::uint64_t errors, std::uint64_t squared, std::uint64_t trials,
                 std::uint64_t clumps, bool may_be_few) {
  const auto wrong = static_cast<double>(errors);
  const double variance =
      static_cast<double>(squared) - wrong * wrong / static_cast<double>(clumps);
  const double rate = wrong / static_cast<double>(trials);
  const double wrong_clumps = wrong * wrong / static_cast<double>(squared);
  const double z = may_be_few ? kZ + (kZ * kZ * kZ + kZ) / 4 / wrong_clumps : kZ;
  const double expected = may_be_few ? wrong * std::max(1 - rate, 1e-9) : wrong;
  return proportion(rate, static_cast<double>(trials) / std::max(variance / expected, 1.0), z);
}

}  // namespace

void Tally::add(const Tally& other) {
  codewords += other.codewords;
  wrong_codewords += other.wrong_codewords;
  bits += other.bits;
  wrong_bits += other.wrong_bits;
  wrong_bits_squared += other.wrong_bits_squared;
  wrong_codewords_squared += other.wrong_codewords_squared;
}

Estimate Tally::block_rate() const {
  if (clump > 1 && wrong_codewords > 0)
    return clumped(wrong_codewords, wrong_codewords_squared, codewords, codewords / clump, true);
  return proportion(static_cast<double>(wrong_codewords) / static_cast<double>(codewords),
                    static_cast<double>(codewords) / static_cast<double>(clump), kZ);
}

Estimate Tally::bit_rate() const {
  if (wrong_bits == 0) return {0, 0, block_rate().high};
  return clumped(wrong_bits, wrong_bits_squared, bits, codewords / clump, clump > 1);
}

Tally Measurement::total(bool of_correctable_only) const {
  Tally sum;
  for (const Stratum& stratum : strata) {
    if (stratum.is_correctable || !of_correctable_only) sum.add(stratum.tally);
  }
  return sum;
}

// No sample can show that not even 1e-15 of the correctable codewords fail. So the decoding rule
// is trusted for them, until one is seen to break it.
Estimate Measurement::rate(Estimate (Tally::*of_stratum)() const) const {
  Estimate sum{0, 0, kLeastWeight};
  for (const Stratum& stratum : strata) {
    if (stratum.is_correctable && !breaks_the_rule) continue;
    const Estimate own =
        stratum.tally.codewords == 0 ? Estimate{0, 0, 1} : (stratum.tally.*of_stratum)();
    sum.rate += stratum.weight * own.rate;
    sum.low += stratum.weight * own.low;
    sum.high += stratum.weight * own.high;
  }
  return {std::min(sum.rate, 1.0), std::min(sum.low, 1.0), std::min(sum.high, 1.0)};
}

}  // namespace gfec::internal
