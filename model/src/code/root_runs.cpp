#include "gfec/internal/root_runs.hpp"

#include <numeric>
#include <set>

namespace gfec::internal {

RootKeys longest_run(const std::vector<unsigned>& logs, unsigned period, std::size_t n) {
  std::vector<bool> is_root(period);
  std::set<unsigned> steps{1};
  for (const unsigned log : logs) {
    is_root[log] = true;
    for (const unsigned other : logs) {
      if (other != log) steps.insert((other + period - log) % period);
    }
  }
  RootKeys best;
  for (const unsigned step : steps) {
    const unsigned divisor = std::gcd(step, period);
    if (period / divisor < n) continue;
    for (const unsigned start : logs) {
      if (start % divisor != 0 || is_root[(start + period - step) % period]) continue;
      std::size_t count = 0;
      for (unsigned log = start; is_root[log]; log = (log + step) % period) ++count;
      if (count <= best.count) continue;
      best = {step, 0, count};
      for (unsigned log = 0; log != start; log = (log + step) % period) ++best.fcr;
    }
  }
  return best;
}

}  // namespace gfec::internal
