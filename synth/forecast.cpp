#include "synth/forecast.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <limits>

namespace gfec::flow {
namespace {

// Seeds alone move a clock rate by so much, and another design can gain much more.
constexpr double kLuckOfASeed = 1.2;
constexpr double kGainOfADesign = 1.5;
// How far an area may fall below its forecast: by formula alone, and scaled by one of its kind.
constexpr double kLeastOfAFormula = 0.4;
constexpr double kLeastOfItsKind = 0.7;
// This gets a design a trial if the formula can hardly tell it from a measured one.
constexpr double kBenefitOfTheDoubt = 0.9;

const Trial* most_alike(const Candidate& core, const std::vector<Trial>& trials,
                        const std::function<bool(const Trial&)>& counts) {
  const auto distance = [&](const Trial& it) {
    double apart = std::abs(std::log(it.core.estimated_cells / core.estimated_cells));
    for (std::size_t i = 0; i < std::min(core.kind.size(), it.core.kind.size()); ++i)
      apart += core.kind[i] == it.core.kind[i] ? 0 : 1;
    return apart;
  };
  const Trial* nearest = nullptr;
  for (const Trial& trial : trials) {
    if (counts(trial) && (nearest == nullptr || distance(trial) < distance(*nearest)))
      nearest = &trial;
  }
  return nearest;
}

bool is_a_lesser_one(const Trial& trial, const Candidate& core) {
  return trial.core.kind == core.kind && trial.core.estimated_cells <= core.estimated_cells;
}

void forecast_area(Forecast& forecast, const Candidate& core, const std::vector<Trial>& trials) {
  const auto is_sized = [](const Trial& it) { return it.figures.cells > 0; };
  const auto scaled_by = [&](const Trial& it) {
    return core.estimated_cells * static_cast<double>(it.figures.cells) / it.core.estimated_cells;
  };
  const Trial* const kin = most_alike(
      core, trials, [&](const Trial& it) { return is_sized(it) && it.core.kind == core.kind; });
  const Trial* const any = most_alike(core, trials, is_sized);
  forecast.cells = kin != nullptr   ? scaled_by(*kin)
                   : any != nullptr ? kBenefitOfTheDoubt * scaled_by(*any)
                                    : core.estimated_cells;
  forecast.fewest_cells = forecast.cells * (kin != nullptr ? kLeastOfItsKind : kLeastOfAFormula);
  forecast.will_not_fit = std::any_of(trials.begin(), trials.end(), [&](const Trial& it) {
    const auto& placement = it.figures.report.placement;
    return is_a_lesser_one(it, core) && placement && !placement->misfit.empty();
  });
}

void forecast_clock(Forecast& forecast, const Candidate& core, const Target& target,
                    const std::vector<Trial>& trials) {
  const auto is_timed = [](const Trial& it) { return it.figures.mhz > 0; };
  const Trial* const kin = most_alike(
      core, trials, [&](const Trial& it) { return is_timed(it) && it.core.kind == core.kind; });
  const Trial* const any = most_alike(core, trials, is_timed);
  forecast.mhz = kin != nullptr   ? kin->figures.mhz
                 : any != nullptr ? std::sqrt(any->figures.mhz * target.usual_mhz)
                                  : target.usual_mhz;
  forecast.is_well_founded = kin != nullptr;

  // A word-wide core may be a single LUT deep.
  forecast.most_mhz = core.is_word_wide ? std::numeric_limits<double>::infinity() : target.top_mhz;
  if (any == nullptr) return;
  double fastest = target.usual_mhz;
  for (const Trial& trial : trials) fastest = std::max(fastest, trial.figures.mhz);
  const Trial* const lesser = most_alike(
      core, trials, [&](const Trial& it) { return is_timed(it) && is_a_lesser_one(it, core); });
  const double hope =
      lesser != nullptr ? kLuckOfASeed * lesser->figures.mhz : kGainOfADesign * fastest;
  forecast.most_mhz = std::max(std::min(forecast.most_mhz, hope), forecast.mhz);
}

}  // namespace

Forecast forecast_for(const Candidate& core, const Target& target,
                      const std::vector<Trial>& trials) {
  Forecast forecast;
  forecast_area(forecast, core, trials);
  forecast_clock(forecast, core, target, trials);
  return forecast;
}

}  // namespace gfec::flow
