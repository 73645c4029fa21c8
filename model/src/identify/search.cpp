#include "identify/search.hpp"

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {

std::uint64_t field_key(std::uint64_t poly) {
  return std::min<std::uint64_t>(poly, as_number(reversed(as_bits(poly, bit_width(poly)))));
}

Candidates turned(const std::shared_ptr<const Codec>& bare, const Turn& turn, Layout layout) {
  layout.extend = turn.has_tail;
  layout.ascending = turn.is_reversed;
  layout.parity_first = turn.is_reversed == (turn.rotation == 0);
  Candidates all{{bare, layout}};
  if (layout.ascending && !layout.parity_first && layout.puncture == 0) {
    layout.ascending = false;
    layout.fill_after = true;
    all.push_back({view_of(*bare).reciprocal(), layout});
  }
  return all;
}

}  // namespace gfec::internal
