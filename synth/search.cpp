#include "synth/search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "synth/forecast.hpp"

namespace gfec::flow {
namespace {

// A core is worth a trial if it promises to be smaller than all by 4%, or to lie 15% beyond the
// front elsewhere. Whoever would pay more than four times the area can name a latency.
constexpr double kLeastGain = 0.15;
constexpr double kWeightOfTheSmallest = 4;
constexpr double kMostTimesTheSmallest = 4;
// Once a core meets the goal, a long shot is worth its minutes only for a new design.
constexpr double kLeastChance = 0.1;

double cells_of(const Trial& trial) { return static_cast<double>(trial.figures.cells); }

std::vector<Trial> front_of(std::vector<Trial> trials, const Goal& goal) {
  trials.erase(std::remove_if(trials.begin(), trials.end(),
                              [&](const Trial& it) { return !it.meets(goal); }),
               trials.end());
  std::stable_sort(trials.begin(), trials.end(), [](const Trial& a, const Trial& b) {
    return std::pair(a.figures.cells, a.latency_ns()) < std::pair(b.figures.cells, b.latency_ns());
  });
  std::vector<Trial> front;
  for (const Trial& trial : trials) {
    if (front.empty() || trial.latency_ns() < front.back().latency_ns()) front.push_back(trial);
  }
  return front;
}

// The log of the factor by which it should beat each core of the front, in area or in latency.
double gain_over(const std::vector<Trial>& front, double cells, double latency_ns) {
  double gain = std::numeric_limits<double>::infinity();
  for (const Trial& trial : front) {
    gain = std::min(gain,
                    std::log(std::max(cells_of(trial) / cells, trial.latency_ns() / latency_ns)));
  }
  return std::max(gain, kWeightOfTheSmallest * std::log(cells_of(front.front()) / cells));
}

// It is a half at the forecast rate. Its long tail keeps the hopeless in order too.
double chance_of(double needed_mhz, const Forecast& forecast) {
  const double doubt = forecast.is_well_founded ? 0.03 : 0.09;
  return 1 / (1 + std::pow(needed_mhz / forecast.mhz, 1 / doubt));
}

struct Prospect {
  Skipped verdict;
  /// Of the untried, the one with the most is measured next.
  double worth = 0;
};

Prospect prospect_of(const Candidate& core, const Goal& goal, const Target& target,
                     const SearchResult& so_far) {
  const Forecast forecast = forecast_for(core, target, so_far.trials);
  const double needed = goal.needed_mhz(core);
  double chance = chance_of(needed, forecast);
  if (const auto& router = target.router) {
    const auto room = static_cast<double>(router->cells);
    if (router->pins != 0 && !core.is_word_wide && core.pins > router->pins)
      return {Skipped::too_many_pins};
    if (forecast.will_not_fit || forecast.fewest_cells > room) return {Skipped::too_large};
    if (forecast.cells > room) chance /= 10;
  }
  if (needed > forecast.most_mhz) return {Skipped::too_slow};
  if (so_far.best.empty()) return {Skipped::untried, chance / forecast.cells};
  if (forecast.is_well_founded && chance_of(needed, forecast) < kLeastChance)
    return {Skipped::too_slow};

  const double latency_ns =
      1000 * static_cast<double>(core.timing.latency) / std::max(forecast.mhz, needed);
  const double gain = gain_over(so_far.best, forecast.cells, latency_ns);
  if (gain < kLeastGain || forecast.cells > kMostTimesTheSmallest * cells_of(so_far.best.front()))
    return {Skipped::no_better};
  // The area counts against it, since a small core is quick to measure and helps the forecasts.
  return {Skipped::untried, chance * gain / (forecast.cells * forecast.cells)};
}

Figures figures_or_failure(const Candidate& core, const Measure& measure, bool tools_work) {
  try {
    return measure(core);
  } catch (const OutOfTime&) {
    throw;
  } catch (const Error& error) {
    if (!tools_work) throw;
    return {0, 0, error.what()};
  }
}

void find_the_nearest(SearchResult& findings, const std::vector<Candidate>& left, const Goal& goal,
                      const Target& target) {
  const auto share = [&](const Trial& it) { return it.figures.mhz / goal.needed_mhz(it.core); };
  for (const Trial& trial : findings.trials) {
    if (!findings.nearest || share(trial) > share(*findings.nearest)) findings.nearest = trial;
  }
  if (findings.nearest || left.empty()) return;
  // The least demanding of those that may fit; or else the smallest.
  const auto rank = [&](const Candidate& core) {
    const Skipped verdict = prospect_of(core, goal, target, findings).verdict;
    const bool may_fit = verdict != Skipped::too_large && verdict != Skipped::too_many_pins;
    return std::pair(may_fit ? goal.needed_mhz(core) : std::numeric_limits<double>::infinity(),
                     core.estimated_cells);
  };
  findings.nearest_by_formula = *std::min_element(
      left.begin(), left.end(), [&](const auto& a, const auto& b) { return rank(a) < rank(b); });
}

}  // namespace

double Goal::needed_mhz(const Candidate& core) const {
  const auto clocks = static_cast<double>(core.timing.latency);
  return 1000 * std::max(gbps / core.bits_per_clock, max_latency_ns ? clocks / *max_latency_ns : 0);
}

double Trial::gbps() const { return figures.mhz * core.bits_per_clock / 1000; }

double Trial::latency_ns() const {
  return 1000 * static_cast<double>(core.timing.latency) / figures.mhz;
}

bool Trial::meets(const Goal& goal) const {
  return figures.mhz > 0 && gbps() >= goal.gbps &&
         (!goal.max_latency_ns || latency_ns() <= *goal.max_latency_ns);
}

SearchResult search_cores(std::vector<Candidate> candidates, const Goal& goal, const Target& target,
                          std::size_t most_trials, const Measure& measure) {
  SearchResult findings;
  for (;;) {
    findings.skipped.clear();
    auto next = candidates.end();
    double most_worth = -1;
    for (auto core = candidates.begin(); core != candidates.end(); ++core) {
      const Prospect prospect = prospect_of(*core, goal, target, findings);
      ++findings.skipped[prospect.verdict];
      if (prospect.verdict != Skipped::untried || prospect.worth <= most_worth) continue;
      most_worth = prospect.worth;
      next = core;
    }
    if (next == candidates.end() || findings.trials.size() == most_trials) break;
    try {
      findings.trials.push_back(
          {*next, figures_or_failure(*next, measure, !findings.trials.empty())});
    } catch (const OutOfTime&) {
      findings.is_out_of_time = true;
      break;
    }
    candidates.erase(next);
    findings.best = front_of(findings.trials, goal);
  }
  if (findings.best.empty()) find_the_nearest(findings, candidates, goal, target);
  return findings;
}

}  // namespace gfec::flow
