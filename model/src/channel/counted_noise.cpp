// The chance that the rest of a codeword meets each need is worked out backwards. Each symbol is
// then drawn in proportion to its own chance times that of what it leaves to the rest.
#include "channel/counted_noise.hpp"

#include <numeric>

#include "channel/noise.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kMostCounts = std::size_t{1} << 24;  // of 32 bytes each

template <std::size_t Size>
double sum_of(const std::array<double, Size>& chances) {
  return std::accumulate(chances.begin(), chances.end(), 0.0);
}

// Never one whose chance is 0, whatever the rounding.
template <std::size_t Size>
std::size_t draw(const std::array<double, Size>& chances, Random& random) {
  double left = random.fraction() * sum_of(chances);
  std::size_t drawn = 0;
  for (std::size_t i = 0; i < Size; ++i) {
    if (chances[i] == 0) continue;
    drawn = i;
    left -= chances[i];
    if (left <= 0) break;
  }
  return drawn;
}

}  // namespace

void check_can_stratify(const Codec& codec) {
  const CodeView code = view_of(codec);
  if (code.n * code.t() > kMostCounts)
    refuse("stratified sampling takes n * t up to {}, but n={} and t={}", kMostCounts, code.n,
           code.t());
}

CountedNoise::CountedNoise(const CodeView& code, const Channel& channel)
    : channel_(channel), n_(code.n), t_(code.t()), interleave_(code.interleave()) {
  check_can_stratify(code.plain);
  const unsigned bits = channel_bits(code.plain);
  for (unsigned left = 0; left <= bits; ++left) {
    steps_.push_back({step_from(0, channel, left, (interleave_ - 1) * bits),
                      step_from(1, channel, left, (interleave_ - 1) * bits)});
  }
  meets_.resize(index_of(n_ + 1, {0, false}));
  meets_[index_of(0, {0, false})] = meets_[index_of(0, {0, true})] = {1, 1};
  for (std::size_t symbols = 1; symbols <= n_; ++symbols) {
    for (std::size_t i = 0; i < 2 * (t_ + 2); ++i) {
      const Need need{i / 2, i % 2 == 1};
      meets_[index_of(symbols, need)] = {sum_of(ways_on(0, symbols - 1, need)),
                                         sum_of(ways_on(1, symbols - 1, need))};
    }
  }
}

std::size_t CountedNoise::index_of(std::size_t symbols, Need need) const {
  return (symbols * (t_ + 2) + need.errors) * 2 + (need.or_more ? 1 : 0);
}

std::array<double, 4> CountedNoise::ways_on(std::size_t state, std::size_t symbols,
                                            Need need) const {
  const Step& step = steps_.back()[state];
  const std::array<double, 2>& right = meets_[index_of(symbols, need)];
  const std::array<double, 2> wrong =
      need.errors > 0 ? meets_[index_of(symbols, {need.errors - 1, need.or_more})]
      : need.or_more  ? right
                      : std::array<double, 2>{};
  return {step[0][0].chance * right[0], step[0][1].chance * right[1], step[1][0].chance * wrong[0],
          step[1][1].chance * wrong[1]};
}

std::array<double, 2> CountedNoise::chances_at_start(Need need) const {
  const std::array<double, 2>& meets = meets_[index_of(n_, need)];
  return {(1 - bad_share(channel_)) * meets[0], bad_share(channel_) * meets[1]};
}

double CountedNoise::chance_of(std::size_t errors) const {
  const double chance = sum_of(chances_at_start({errors, errors > t_}));
  return chance < kLeastWeight ? 0 : std::min(chance, 1.0);
}

void CountedNoise::add(Word& block, std::size_t errors, Random& random) const {
  for (std::size_t which = 0; which < interleave_; ++which) {
    Need need{errors, errors > t_};
    std::size_t state = draw(chances_at_start(need), random);
    for (std::size_t i = 0; i < n_ && (need.or_more || need.errors > 0); ++i) {
      const std::size_t way = draw(ways_on(state, n_ - 1 - i, need), random);
      if (way >= 2) {
        block[which + i * interleave_] ^= wrong_bits(state, way % 2, random);
        need.errors -= need.errors > 0 ? 1 : 0;
      }
      state = way % 2;
    }
  }
}

// The same again within a wrong symbol, whose need is for one wrong bit or more.
Symbol CountedNoise::wrong_bits(std::size_t state, std::size_t end_state, Random& random) const {
  unsigned bits = 0;
  for (std::size_t left = steps_.size() - 1; left-- > 0;) {
    const Step one_bit = step_from(state, channel_, 1, 0);
    std::array<double, 4> ways{};
    for (std::size_t way = 0; way < 4; ++way) {
      const Step& rest = steps_[left][way % 2];
      const bool is_wrong = bits != 0 || way >= 2;
      ways[way] = one_bit[way / 2][way % 2].chance *
                  (rest[1][end_state].chance + (is_wrong ? rest[0][end_state].chance : 0));
    }
    const std::size_t way = draw(ways, random);
    bits = bits << 1U | (way >= 2 ? 1U : 0U);
    state = way % 2;
  }
  return static_cast<Symbol>(bits);
}

}  // namespace gfec::internal
