#include <cmath>

#include "gfec/internal/bits.hpp"

namespace gfec::internal {
namespace {

// Gosper's form of Stirling's formula.
double log2_factorial(std::size_t count) {
  const auto n = static_cast<double>(count);
  return count < 2 ? 0 : n * (std::log2(n) - M_LOG2E) + std::log2(2 * M_PI * (n + 1.0 / 6)) / 2;
}

}  // namespace

double log2_patterns(std::size_t length, std::size_t changed, unsigned alphabet_size) {
  return log2_factorial(length) - log2_factorial(changed) - log2_factorial(length - changed) +
         static_cast<double>(changed) * std::log2(alphabet_size - 1);
}

}  // namespace gfec::internal
