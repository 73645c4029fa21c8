// Internal. From a set of roots back to the parameters that give them.
#pragma once

#include <cstddef>
#include <vector>

namespace gfec::internal {

/// The roots alpha^(prim * (fcr + i)), i below count.
struct RootKeys {
  unsigned prim = 1;
  unsigned fcr = 0;
  std::size_t count = 0;
};

/// The longest run among the roots with these logarithms, for a code of length n; of several, that
/// with the least prim. Its count is 0 if there is none. `period` is the field's size less one.
RootKeys longest_run(const std::vector<unsigned>& logs, unsigned period, std::size_t n);

}  // namespace gfec::internal
