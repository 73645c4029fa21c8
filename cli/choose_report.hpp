// What `gfec choose` has found, as text and as JSON.
#pragma once

#include <string>

#include "core_arguments.hpp"
#include "json.hpp"
#include "synth/search.hpp"

namespace gfec::cli {

struct ChooseReport {
  [[nodiscard]] std::string text() const;
  [[nodiscard]] Json json() const;
  /// Such as "The decoder of dvb at 1 Gb/s".
  [[nodiscard]] std::string title() const;

  CoreArguments arguments;
  std::string code;
  std::string role;
  flow::Goal goal;
  flow::SynthOptions options;
  flow::SearchResult findings;
};

/// Its settings as NAME=VALUE, or "the defaults".
std::string name_of_candidate(const flow::Candidate& core);
/// One line of figures, with what it misses.
std::string summary_of(const flow::Trial& trial, const flow::Goal& goal);

}  // namespace gfec::cli
