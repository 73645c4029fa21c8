#include <algorithm>
#include <cmath>

#include "gfec/internal/error_rates.hpp"

namespace gfec::internal {
namespace {

constexpr double kZ = 1.959964;

// Wilson's interval.
Estimate proportion(double rate, double trials) {
  const double spread = kZ * kZ / trials;
  const double half = std::sqrt(spread * rate * (1 - rate) + spread * spread / 4);
  const double middle = rate + spread / 2;
  return {rate, rate == 0 ? 0 : (middle - half) / (1 + spread),
          std::min((middle + half) / (1 + spread), 1.0)};
}

}  // namespace

void Tally::add(const Tally& other) {
  codewords += other.codewords;
  wrong_codewords += other.wrong_codewords;
  bits += other.bits;
  wrong_bits += other.wrong_bits;
  wrong_bits_squared += other.wrong_bits_squared;
}

Estimate Tally::block_rate() const {
  return proportion(static_cast<double>(wrong_codewords) / static_cast<double>(codewords),
                    static_cast<double>(codewords));
}

// Wrong bits come in clumps, so they are worth as many independent trials as their variance says.
Estimate Tally::bit_rate() const {
  if (wrong_bits == 0) return {0, 0, block_rate().high};
  const auto wrong = static_cast<double>(wrong_bits);
  const double variance =
      static_cast<double>(wrong_bits_squared) - wrong * wrong / static_cast<double>(codewords);
  return proportion(wrong / static_cast<double>(bits),
                    static_cast<double>(bits) / std::max(variance / wrong, 1.0));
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
