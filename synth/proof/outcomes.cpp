#include "synth/proof/outcomes.hpp"

#include <algorithm>
#include <array>

#include "gfec/internal/parallel.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

using Net = Circuit::Net;

// A bit for each of the patterns that are tried at once.
using Lanes = std::array<std::uint64_t, 4>;
constexpr std::size_t kLanes = 256;

class PatternTrials {
 public:
  PatternTrials(const Circuit& circuit, const std::vector<std::vector<Net>>& symbols,
                std::size_t weight, const std::vector<Net>& watched, std::size_t most)
      : symbols_(symbols),
        watched_(watched),
        most_(most),
        values_(circuit.size()),
        pattern_(weight),
        waiting_(kLanes * weight) {
    values_[Circuit::kOne].fill(~std::uint64_t{0});
    for (const Net net : circuit.cone_of(watched)) {
      const Circuit::Gate& gate = circuit[net];
      const std::uint64_t is_and = gate.kind == Circuit::Kind::both ? ~std::uint64_t{0} : 0;
      if (is_and != 0 || gate.kind == Circuit::Kind::either_alone)
        steps_.push_back({net, gate.a, gate.b, is_and});
    }
  }

  Outcomes starting_at(std::size_t first) {
    pattern_.empty() ? add() : spoil(0, first);
    run();
    return outcomes_;
  }

 private:
  struct Step {
    Net net, a, b;
    std::uint64_t is_and;
  };

  void spoil(std::size_t depth, std::size_t symbol) {
    for (std::uint32_t error = 1; error >> symbols_[symbol].size() == 0; ++error) {
      pattern_[depth] = {symbol, static_cast<Symbol>(error)};
      if (depth + 1 == pattern_.size()) add();
      for (std::size_t next = symbol + 1;
           depth + 1 < pattern_.size() && next < symbols_.size() && outcomes_.size() <= most_;
           ++next)
        spoil(depth + 1, next);
    }
  }

  void add() {
    for (const auto& [symbol, error] : pattern_) {
      const std::vector<Net>& nets = symbols_[symbol];
      for (std::size_t i = 0; i < nets.size(); ++i)
        values_[nets[i]][filled_ / 64] |= std::uint64_t{error >> i & 1U} << filled_ % 64;
    }
    std::copy(pattern_.begin(), pattern_.end(), waiting_.data() + filled_ * pattern_.size());
    if (++filled_ == kLanes) run();
  }

  void run() {
    // With no branch, which would be guessed wrong half of the time.
    for (const Step& step : steps_) {
      const Lanes a = values_[step.a];
      const Lanes b = values_[step.b];
      Lanes& result = values_[step.net];
      for (std::size_t i = 0; i < a.size(); ++i)
        result[i] = (a[i] & b[i] & step.is_and) | ((a[i] ^ b[i]) & ~step.is_and);
    }
    for (std::size_t word = 0; 64 * word < filled_; ++word) sort_out(word);
    for (const std::vector<Net>& nets : symbols_) {
      for (const Net net : nets) values_[net] = {};
    }
    filled_ = 0;
  }

  [[nodiscard]] std::uint64_t lanes_with(const std::vector<bool>& outcome, std::size_t word) const {
    std::uint64_t lanes = ~std::uint64_t{0};
    for (std::size_t i = 0; i < watched_.size(); ++i)
      lanes &= outcome[i] ? values_[watched_[i]][word] : ~values_[watched_[i]][word];
    return lanes;
  }

  void sort_out(std::size_t word) {
    std::uint64_t left = internal::low_bits(filled_ - 64 * word);
    for (const auto& known : outcomes_) left &= ~lanes_with(known.first, word);
    while (left != 0 && outcomes_.size() <= most_) {
      const std::size_t lane = internal::bit_width(left & -left) - 1;
      std::vector<bool> outcome;
      outcome.reserve(watched_.size());
      for (const Net net : watched_) outcome.push_back(internal::bit(values_[net][word], lane));
      const auto* const first = waiting_.data() + (64 * word + lane) * pattern_.size();
      outcomes_[outcome] = {first, first + pattern_.size()};
      left &= ~lanes_with(outcome, word);
    }
  }

  const std::vector<std::vector<Net>>& symbols_;
  const std::vector<Net>& watched_;
  std::size_t most_;
  std::vector<Step> steps_;
  std::vector<Lanes> values_;
  ErrorPattern pattern_;
  ErrorPattern waiting_;  // the patterns of the lanes, one after another
  std::size_t filled_ = 0;
  Outcomes outcomes_;
};

}  // namespace

Outcomes outcomes_of(const Circuit& circuit, const std::vector<std::vector<Net>>& symbols,
                     std::size_t weight, const std::vector<Net>& watched, std::size_t most,
                     internal::Stage& stage) {
  std::vector<Outcomes> parts(weight == 0 ? 1 : symbols.size());
  internal::parallel_for(parts.size(), 0, [&](std::size_t first) {
    parts[first] = PatternTrials(circuit, symbols, weight, watched, most).starting_at(first);
    if (weight > 0) stage.step();
  });
  Outcomes all;
  for (Outcomes& part : parts) all.merge(part);
  return all;
}

}  // namespace gfec::flow
