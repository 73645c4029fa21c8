#include "search.hpp"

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
  // The zero fill gives the same blocks in other orders, though not the same extension.
  const bool is_plain_fill = layout.ascending && !layout.parity_first;
  if (layout.puncture > 0 || !(is_plain_fill || turn.has_tail)) return all;
  layout.fill_after = true;
  if (turn.rotation == 0) {
    layout.parity_first = !layout.parity_first;
  } else {
    layout.ascending = !layout.ascending;
  }
  all.push_back({turn.rotation == 0 ? bare : view_of(*bare).reciprocal(), layout});
  return all;
}

}  // namespace gfec::internal
