#include "gfec/internal/marks.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::internal {

Decoding decode_without_erasures(const Codec& codec, std::size_t interleave, Word& block,
                                 const Positions& marks) {
  std::vector<bool> is_marked(interleave);
  for (const std::size_t place : marks) {
    if (place >= block.size()) {
      refuse("erasures must lie in the block of {} symbols, but one is at position {}",
             block.size(), place);
    }
    is_marked[place % interleave] = true;
  }
  Word decoded = block;
  const Decoding all = codec.decode(decoded);
  Decoding unmarked{all.ok && marks.empty(), {}};
  for (const std::size_t place : all.positions) {
    if (is_marked[place % interleave]) continue;
    block[place] = decoded[place];
    unmarked.positions.push_back(place);
  }
  return unmarked;
}

}  // namespace gfec::internal
