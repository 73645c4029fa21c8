// Drives the RTL and its model with the same pins, and checks every clock.
#pragma once

#include "verify/checks.hpp"
#include "verify/counter_check.hpp"
#include "verify/findings.hpp"
#include "verify/framing.hpp"
#include "verify/runs.hpp"
#include "verify/traffic.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {

/// After the first mismatch, which goes into the report, nothing more is run.
class Bench {
 public:
  using Blocks = std::function<TestBlock()>;

  /// Resets the core. It refers to all four, so none may be a temporary.
  Bench(RtlCore& rtl, const CoreDesign& design, const VerifyOptions& options, VerifyReport& report);
  Bench(RtlCore&, const CoreDesign&, VerifyOptions&&, VerifyReport&) = delete;
  Bench(RtlCore&, CoreDesign&&, const VerifyOptions&, VerifyReport&) = delete;

  void set_paces(Pace source, Pace sink);
  /// Returns when all have gone in, or after `most_clocks`.
  void send(const Blocks& blocks, std::size_t count, std::uint64_t most_clocks = UINT64_MAX);
  /// Runs until all have come out, and a while longer. Blocks that flush the core stay in it.
  void drain(std::size_t idle_clocks = 16);
  void reset();
  /// Ends the run.
  void close() { findings_.close(is_whole_run_); }
  /// The design's, or what has been measured where that is slower.
  [[nodiscard]] CoreTiming timing() const;

  /// For --flush.
  Blocks fillers;

  /// For the blocks from here on, until the end of the next drain: the clocks on which they began
  /// to go in, and began and ended coming out.
  void start_timing();
  std::vector<std::uint64_t> starts_in;
  std::vector<std::uint64_t> starts_out;
  std::vector<std::uint64_t> ends_out;

 private:
  void clock(bool rst);
  void hold_reset();
  CoreInputs choose_inputs(bool rst);
  bool may_offer();
  [[nodiscard]] std::size_t beats_to_send() const;
  void offer(const CoreInputs& noisy);
  CoreInputs noise();
  void choose_counter(CoreInputs& inputs);
  void check(const CoreInputs& inputs, const Shown& shown);
  void check_for_unknowns(const Shown& shown);
  void time_a_beat(bool is_last);
  void judge(const TestBlock& block, const BlockOut& answer);
  void watch_for_a_hang(bool has_moved);
  void follow(const CoreInputs& inputs, const CoreOutputs& outputs);
  void note(const std::optional<std::string>& finding);

  RtlCore& rtl_;
  const CoreDesign& design_;
  const PortAdapter& adapter_;
  const Protocol& protocol_;
  bool is_whole_run_, has_enable_, announces_blocks_, has_handshake_;
  std::size_t pause_after_reset_;
  Framing framing_;
  std::unique_ptr<StreamCore> model_;
  Ports<CoreOutputs> ports_;
  std::size_t patience_;
  internal::Random random_;
  VerifyReport& report_;
  Findings findings_;
  Traffic source_{Pace::steady, 1};
  Traffic sink_{Pace::steady, 1};
  Traffic status_sink_{Pace::steady, 1};
  StreamRules rules_;
  Scoreboard scoreboard_;
  CounterCheck counters_;
  bool clears_counters_ = false;  // at random; if not, they may saturate
  std::optional<unsigned> counter_to_clear_;

  std::optional<TestBlock> sending_;
  std::size_t next_beat_ = 0;
  std::optional<CoreInputs> offered_;
  Marks marks_;
  std::size_t pause_left_ = 0;
  bool between_output_blocks_ = true;
  bool was_stalled_ = false;
  std::size_t waited_ = 0;
  bool is_timed_ = false;
  std::size_t untimed_ = 0;  // blocks that are yet to come out
};

}  // namespace gfec::flow
