#include "channel/steps.hpp"

namespace gfec::internal {

Step step_from(std::size_t start, const Channel& channel, unsigned bits, std::size_t skipped_bits) {
  const std::array leave{channel.good_to_bad, channel.bad_to_good};
  Step now{};
  now[0][start].chance = 1;
  for (std::size_t i = 0; i < bits + skipped_bits; ++i) {
    Step next{};
    for (std::size_t state = 0; state < 2; ++state) {
      const double error = i >= bits ? 0 : state == 0 ? channel.good_error : channel.bad_error;
      for (std::size_t after = 0; after < 2; ++after) {
        const double move = after == state ? 1 - leave[state] : leave[state];
        for (std::size_t wrong = 0; wrong < 2; ++wrong) {
          next[wrong][after].add_product(now[wrong][state], {move * (1 - error), 0});
          next[1][after].add_product(now[wrong][state], {move * error, move * error});
        }
      }
    }
    now = next;
  }
  return now;
}

}  // namespace gfec::internal
