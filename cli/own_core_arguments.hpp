// The arguments of `gfec verify` that describe a user's own core.
#pragma once

#include "command.hpp"
#include "own/own_core.hpp"

namespace gfec::cli {

class OwnCoreArguments {
 public:
  /// Those that name files.
  void declare_sources(Arguments& arguments);
  void declare_habits(Arguments& arguments);

  [[nodiscard]] const std::string& top() const { return top_; }
  /// Empty without --top.
  [[nodiscard]] std::optional<flow::OwnRequest> resolve() const;
  /// All the files that are read, as far as they can be known; it never throws.
  [[nodiscard]] std::vector<std::string> inputs() const;

 private:
  [[nodiscard]] flow::OwnFiles named_files() const;
  [[nodiscard]] std::vector<std::pair<const char*, std::optional<std::size_t>>> clock_counts()
      const;
  [[nodiscard]] flow::Protocol protocol() const;

  std::string top_, first_lane_, most_missed_, output_, places_;
  bool has_parity_slots_ = false;
  bool has_free_outputs_ = false;
  std::optional<std::size_t> flush_;
  std::vector<std::string> libraries_;
  flow::SimulatorChoice simulator_;
  std::vector<std::string> options_files_, sources_, more_sources_, lists_, includes_, defines_;
  std::vector<std::string> parameters_, ports_, ties_, skips_, allowed_;
  std::optional<std::size_t> lane_bits_, gap_, spacing_, latency_, status_delay_, reset_clocks_,
      reset_gap_;
};

}  // namespace gfec::cli
