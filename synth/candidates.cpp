#include "synth/candidates.hpp"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "gfec/internal/support.hpp"
#include "synth/area_estimate.hpp"
#include "synth/synthesis.hpp"

namespace gfec::flow {
namespace {

std::vector<std::string> kind_of(const internal::CoreDesign& design) {
  const internal::Plan& plan = design.plan;
  // The registers decide a word-wide core's clock rate, so each number of them is a kind.
  if (!design.shape.has_beats) return {"word-wide", std::to_string(design.options.stages)};
  std::vector<std::string> kind{planned_size(plan, "syndrome_clocks") > 0 ? "pipelined" : "plain"};
  // The parallel solver is the folded one, at a clock a step.
  const std::string parallel = internal::described(internal::Solver::parallel).name;
  const std::string folded = internal::described(internal::Solver::folded).name;
  for (const internal::StageDesign& it : plan.designs)
    kind.push_back(it.stage == "solver" && it.name == parallel ? folded : it.name);
  return kind;
}

class CandidateList {
 public:
  CandidateList(const Codec& codec, Role role, const CoreOptions& asked,
                const std::set<std::string>& pinned)
      : codec_(codec), role_(role), asked_(asked) {
    // These change neither the data nor the status.
    for (const char* name :
         {"LANES", "SOLVER_CYCLES", "SOLVER", "FORNEY", "ENGINE", "STAGES", "FIRST_CUT"}) {
      for (const internal::Parameter& it : internal::core_for(codec, role, asked).parameters) {
        if (it.name == name && pinned.count(name) == 0) varied_.push_back(&it);
      }
    }
  }

  std::vector<Candidate> all() {
    for (const CoreOptions& options : grid()) {
      const std::optional<internal::CoreDesign> design = built(options);
      if (!design || !has_fewest_lanes(*design)) continue;
      add(*design, options);
      add_faster_solvers(design->plan, options);
    }
    return found_;
  }

 private:
  static bool is_solver_cycles(const internal::Parameter* parameter) {
    return parameter->name == "SOLVER_CYCLES";
  }

  // In the order of their lanes.
  [[nodiscard]] std::vector<CoreOptions> grid() const {
    std::vector<CoreOptions> points{asked_};
    for (const internal::Parameter* parameter : varied_) {
      if (is_solver_cycles(parameter)) continue;
      const internal::Range range = parameter->range.value_or(internal::Range{0, 0});
      for (CoreOptions point : std::exchange(points, {})) {
        for (std::uint64_t value = range.least; value <= range.most; ++value) {
          parameter->set_in(point, value);
          points.push_back(point);
        }
      }
    }
    return points;
  }

  [[nodiscard]] std::optional<internal::CoreDesign> built(const CoreOptions& options) const {
    try {
      return internal::core_design(codec_, role_, options);
    } catch (const Error&) {
      return std::nullopt;
    }
  }

  bool has_fewest_lanes(const internal::CoreDesign& design) {
    const std::pair key{kind_of(design), design.timing.clocks_per_block};
    return fewest_lanes_.emplace(key, design.options.lanes).first->second == design.options.lanes;
  }

  // SOLVER_CYCLES has no end to its range, but only whole clocks a step make a difference.
  void add_faster_solvers(const internal::Plan& plan, CoreOptions options) {
    if (std::none_of(varied_.begin(), varied_.end(), is_solver_cycles)) return;
    const std::size_t cells = planned_size(plan, "cells");
    for (std::size_t fold = 1; fold < planned_size(plan, "fold"); ++fold) {
      const bool saves_no_unit =
          fold > 1 && internal::div_up(cells, fold) == internal::div_up(cells, fold - 1);
      if (saves_no_unit) continue;
      options.solver_cycles = static_cast<unsigned>(fold * planned_size(plan, "steps"));
      if (const auto design = built(options)) add(*design, options);
    }
  }

  [[nodiscard]] Candidate candidate_of(const internal::CoreDesign& design,
                                       const CoreOptions& options) const {
    Candidate candidate{options, {}, kind_of(design), design.timing};
    for (const internal::Parameter* parameter : varied_) {
      if (const std::uint64_t value = parameter->value_in(options);
          value != parameter->value_in({}))
        candidate.settings.emplace_back(parameter->name, std::to_string(value));
    }
    candidate.bits_per_clock = bits_per_clock(codec_, design);
    candidate.estimated_cells = estimated_cells(codec_, design);
    for (const internal::Port& port : design.ports) candidate.pins += port.bits;
    for (const internal::Port& port : idle_inputs(design)) candidate.pins -= port.bits;
    candidate.is_word_wide = !design.shape.has_beats;
    return candidate;
  }

  void add(const internal::CoreDesign& design, const CoreOptions& options) {
    const Candidate candidate = candidate_of(design, options);
    std::string hardware = fmt::format("{} {}", options.lanes, fmt::join(candidate.kind, ";"));
    for (const internal::PlannedSize& size : design.plan.sizes)
      hardware += fmt::format(" {}", size.value);
    const auto [place, is_new] = places_.emplace(hardware, found_.size());
    if (is_new) found_.push_back(candidate);
    if (candidate.settings.size() < found_[place->second].settings.size())
      found_[place->second] = candidate;
  }

  const Codec& codec_;
  Role role_;
  CoreOptions asked_;
  std::vector<const internal::Parameter*> varied_;
  std::map<std::pair<std::vector<std::string>, std::size_t>, unsigned> fewest_lanes_;
  std::map<std::string, std::size_t> places_;
  std::vector<Candidate> found_;
};

}  // namespace

std::vector<Candidate> candidates_for(const Codec& codec, Role role, const CoreOptions& options,
                                      const std::set<std::string>& pinned) {
  std::vector<Candidate> all = CandidateList(codec, role, options, pinned).all();
  CoreOptions word_wide = options;
  word_wide.word = true;
  const internal::CoreDescription& usual = internal::core_for(codec, role, options);
  if (pinned.count("WORD") == 0 && &internal::core_for(codec, role, word_wide) != &usual) {
    for (Candidate& core : CandidateList(codec, role, word_wide, pinned).all()) {
      core.settings.insert(core.settings.begin(), {"WORD", "1"});
      all.push_back(core);
    }
  }
  // It throws, with the cause.
  if (all.empty()) internal::core_design(codec, role, options);
  return all;
}

}  // namespace gfec::flow
