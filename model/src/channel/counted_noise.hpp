// Internal. A channel's noise, given the number of wrong symbols that it leaves in a codeword.
#pragma once

#include "channel/steps.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/random.hpp"

namespace gfec::internal {

/// A count of t+1 stands for more than t. The draws are exact, on the burst channel too.
class CountedNoise {
 public:
  CountedNoise(const CodeView& code, const Channel& channel);

  /// 0 if it is below kLeastWeight.
  [[nodiscard]] double chance_of(std::size_t errors) const;
  /// Gives each codeword of a whole block this count, whose chance must not be 0.
  void add(Word& block, std::size_t errors, Random& random) const;

 private:
  /// What the rest of a codeword must hold: so many errors, or with `or_more` at least so many.
  struct Need {
    std::size_t errors;
    bool or_more;
  };

  [[nodiscard]] std::size_t index_of(std::size_t symbols, Need need) const;
  [[nodiscard]] std::array<double, 2> chances_at_start(Need need) const;
  /// Of each way on from a state, [2 * wrong + the next state], with so many symbols after this.
  [[nodiscard]] std::array<double, 4> ways_on(std::size_t state, std::size_t symbols,
                                              Need need) const;
  [[nodiscard]] Symbol wrong_bits(std::size_t state, std::size_t end_state, Random& random) const;

  Channel channel_;
  std::size_t n_;
  std::size_t t_;
  std::size_t interleave_;
  std::vector<std::array<Step, 2>> steps_;    // [bits of the symbol that are left][state]
  std::vector<std::array<double, 2>> meets_;  // [index_of][state]: the chance of meeting a need
};

}  // namespace gfec::internal
