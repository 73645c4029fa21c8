#include "verify/bench.hpp"

#include <algorithm>
#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::flow {

Bench::Bench(RtlCore& rtl, const CoreDesign& design, const VerifyOptions& options,
             VerifyReport& report)
    : rtl_(rtl),
      design_(design),
      adapter_(options.adapter),
      protocol_(adapter_.protocol),
      is_whole_run_(options.only.empty()),
      has_enable_(adapter_.adds("clock_enable")),
      announces_blocks_(adapter_.adds("s_before")),
      has_handshake_(!adapter_.lacks("s_axis_tready") && !adapter_.lacks("s_axis_tvalid")),
      pause_after_reset_(std::max(protocol_.reset_gap, protocol_.gap.value_or(0))),
      framing_(rtl, design, adapter_),
      model_(options.with_model ? design.make_model() : nullptr),
      ports_(design),
      patience_(std::min(patience(design, options), options.most_idle_clocks)),
      random_(options.seed, 2),
      report_(report),
      findings_(adapter_, "m_axis_tuser", report),
      rules_(design),
      counters_(design.options) {
  hold_reset();
}

// Nothing is checked, since the registers may hold anything.
void Bench::hold_reset() {
  for (std::size_t i = 0; i < protocol_.reset_clocks; ++i, ++report_.clocks) {
    framing_.drive(choose_inputs(true), {}, {});
    rtl_.rising_edge();
  }
  pause_left_ = pause_after_reset_;
}

CoreTiming Bench::timing() const {
  return {std::max(design_.timing.clocks_per_block, report_.timing.clocks_per_block),
          std::max(design_.timing.latency, report_.timing.latency)};
}

void Bench::set_paces(Pace source, Pace sink) {
  const auto [clocks_per_block, latency] = timing();
  const std::size_t enough_to_fill = 3 * latency + 4 * clocks_per_block;
  source_ = {source, latency + clocks_per_block};
  sink_ = status_sink_ = {protocol_.skips.stalls ? Pace::steady : sink, enough_to_fill};
  if (adapter_.lacks("m_axis_tready")) sink_ = {Pace::steady, 1};
  if (!adapter_.adds("status_ready") || sink == Pace::after_valid) status_sink_ = {Pace::steady, 1};
  clears_counters_ = !clears_counters_;
}

void Bench::send(const Blocks& blocks, std::size_t count, std::uint64_t most_clocks) {
  for (; (count > 0 || sending_) && most_clocks > 0 && !report_.mismatch; --most_clocks) {
    if (!sending_) {
      sending_ = blocks();
      scoreboard_.expect(*sending_);
      --count;
    }
    clock(false);
  }
}

void Bench::drain(std::size_t idle_clocks) {
  send(fillers, protocol_.flush);
  while (scoreboard_.size() > protocol_.flush && !report_.mismatch) clock(false);
  is_timed_ = false;
  for (std::size_t i = 0; i < idle_clocks && !report_.mismatch; ++i) clock(false);
  if (counters_.counters() == 0) return;
  for (unsigned address = 0; address <= counters_.counters() && !report_.mismatch; ++address) {
    counter_to_clear_ = address;
    clock(false);
  }
  counter_to_clear_.reset();
  note(counters_.settle());
}

void Bench::start_timing() {
  starts_in.clear();
  starts_out.clear();
  ends_out.clear();
  is_timed_ = true;
  untimed_ = scoreboard_.size();
}

void Bench::reset() {
  for (std::size_t i = 0; i < protocol_.reset_clocks && !report_.mismatch; ++i) clock(true);
  if (report_.mismatch) return;
  ++report_.coverage["resets"];
}

// Whatever a core must ignore is random.
CoreInputs Bench::noise() {
  CoreInputs inputs;
  if (protocol_.skips.noise) return inputs;
  Beat& beat = inputs.s_beat;
  const std::uint64_t mask = internal::low_bits(design_.symbol_bits);
  for (unsigned lane = 0; lane < design_.options.lanes; ++lane) {
    beat.data[lane] = static_cast<Symbol>(random_.bits() & mask);
  }
  beat.keep = random_.bits();
  beat.user = random_.bits();
  if (design_.options.lanes > Beat::kLowerLanes) {
    beat.upper_keep = random_.bits();
    beat.upper_user = random_.bits();
  }
  beat.last = random_.one_in(2);
  if (design_.options.id_bits != 0) beat.id = random_.bits();
  if (design_.flex) {
    const auto bits = static_cast<unsigned>(random_.bits());
    inputs.s_rate = {bits & 511U, bits >> 9U & 511U, bits >> 18U & 127U};
  }
  return inputs;
}

void Bench::choose_counter(CoreInputs& inputs) {
  if (counters_.counters() == 0) return;
  const auto any =
      static_cast<unsigned>(random_.below(random_.one_in(8) ? 512 : counters_.counters()));
  inputs.counter_address = counter_to_clear_.value_or(any);
  inputs.counter_clear = counter_to_clear_ || (clears_counters_ && random_.one_in(2));
}

bool Bench::may_offer() {
  if (std::exchange(marks_.is_before, false)) return true;
  const bool announces = next_beat_ == 0 && announces_blocks_;
  // The announcing clock is part of the pause.
  if (pause_left_ > (announces ? 1U : 0U)) return false;
  if (!(next_beat_ > 0 && protocol_.skips.idles) && !source_.active(random_)) return false;
  marks_.is_before = announces;
  return !announces;
}

std::size_t Bench::beats_to_send() const {
  const std::size_t message = sending_->in.symbols.size();
  const std::size_t parity = sending_->expected.symbols.size() -
                             (design_.output == internal::OutputForm::parity ? 0 : message);
  return internal::div_up(protocol_.has_parity_slots ? message + parity : message,
                          design_.options.lanes);
}

void Bench::offer(const CoreInputs& noisy) {
  const Beat& junk = noisy.s_beat;
  const unsigned lanes = design_.options.lanes;
  if (next_beat_ * lanes >= sending_->in.symbols.size()) {
    offered_ = {false, true, junk, false, noisy.s_rate};
    offered_->s_beat.set_kept(first_lanes(lanes));
    offered_->s_beat.last = false;
    return;
  }
  Beat beat = beat_of(sending_->in, next_beat_, lanes);
  for (unsigned lane = beat.kept_count(); lane < lanes; ++lane) {
    beat.data[lane] = junk.data[lane];
  }
  beat.set_erased(beat.erased() | (junk.erased() & ~beat.kept()));
  // Ours promise to ignore tkeep here, which AXI does not ask for.
  if ((lanes == 1 || design_.options.fixed_length) && adapter_.is_ours())
    beat.set_kept(junk.kept());
  if (!sending_->with_tlast) {
    beat.last = false;
    if (junk.last) beat.set_kept(~LaneMask());  // as if tied high
  }
  beat.id = next_beat_ == 0 ? sending_->id : junk.id;
  offered_ = {false, true, beat, false, next_beat_ == 0 ? sending_->rate : noisy.s_rate};
}

CoreInputs Bench::choose_inputs(bool rst) {
  CoreInputs noisy = noise();
  const bool holds_still = rst && !adapter_.is_ours();
  if (!offered_ && sending_ && !holds_still && may_offer()) offer(noisy);
  // Without a handshake, a mark is a pulse that may count by itself.
  if (!has_handshake_) noisy.s_beat.last = false;
  CoreInputs inputs = holds_still ? noisy : offered_.value_or(noisy);
  marks_.is_first = inputs.s_valid ? next_beat_ == 0 : inputs.s_beat.last;
  marks_.is_frame_end =
      protocol_.has_parity_slots && inputs.s_valid && next_beat_ + 1 == beats_to_send();
  marks_.is_before = marks_.is_before && !rst;
  marks_.takes_status = status_sink_.active(random_);
  inputs.rst = rst;
  inputs.m_ready = sink_.active(random_, was_stalled_);
  choose_counter(inputs);
  return inputs;
}

void Bench::clock(bool rst) {
  for (; source_.pace() != Pace::steady && has_enable_ && random_.one_in(4); ++report_.clocks) {
    CoreInputs noisy = noise();
    noisy.s_valid = !protocol_.skips.noise && random_.one_in(2);
    noisy.m_ready = random_.one_in(2);
    framing_.freeze(noisy);
    ++report_.coverage["clocks that are not enabled"];
  }
  CoreInputs inputs = choose_inputs(rst);
  const CoreOutputs before = rtl_.outputs();
  const Shown shown = framing_.drive(inputs, marks_, scoreboard_.due());
  const CoreOutputs& outputs = shown.outputs;
  if (model_) {
    note(ports_.difference(outputs, "RTL", model_->outputs(), "model"));
    model_->clock(inputs);
  }
  // Our cores promise more than AXI does.
  if (adapter_.is_ours()) {
    if (const auto change = ports_.difference(before, "was", outputs, "became"))
      note(*change + " when only the inputs changed");
    note(rules_.check_zeros(outputs));
  }
  inputs.m_ready = inputs.m_ready || !design_.options.back_pressure;
  check(inputs, shown);
  follow(inputs, outputs);
  rtl_.rising_edge();
  ++report_.clocks;
}

void Bench::check(const CoreInputs& inputs, const Shown& shown) {
  const CoreOutputs& outputs = shown.outputs;
  if (!inputs.rst && rtl_.simulation().has_unknowns()) check_for_unknowns(shown);
  // An empty beat breaks the rules for tkeep too, but the core has no such port.
  if (outputs.m_beat.kept().none()) note(shown.finding);
  note(rules_.check(inputs, outputs));
  note(shown.finding);
  counters_.watch(inputs, outputs);
  if (inputs.rst) return;
  const bool is_a_list = design_.output == internal::OutputForm::list;
  if (outputs.m_valid && inputs.m_ready) {
    const auto [place, value] = shown.correction;
    note(is_a_list ? scoreboard_.take_correction(place, value, protocol_.counts_from_the_end)
                   : scoreboard_.take_beat(outputs));
  }
  if (is_a_list && shown.status) scoreboard_.end_the_list();
  if (is_a_list ? shown.status.has_value() : outputs.m_valid && inputs.m_ready)
    time_a_beat(is_a_list || outputs.m_beat.last);
  if (shown.status) note(scoreboard_.take_status(*shown.status));
  if (const auto whole = scoreboard_.finished()) judge(whole->first, whole->second);
  watch_for_a_hang(outputs.m_valid || (inputs.s_valid && outputs.s_ready) || pause_left_ > 0);
}

// An output may be anything while it means nothing.
void Bench::check_for_unknowns(const Shown& shown) {
  if (report_.clocks < protocol_.reset_clocks + protocol_.reset_gap) return;
  note(rtl_.unknown_among({"m_axis_tvalid", "s_axis_tready", "status_valid", "m_before"}));
  if (adapter_.lacks("m_axis_tvalid") || shown.outputs.m_valid)
    note(rtl_.unknown_among({"m_first"}));
  if (shown.status)
    note(rtl_.unknown_among({"m_axis_tuser", "m_corrected", "m_bits_to_one", "m_bits_to_zero"}));
  if (!shown.outputs.m_valid) return;
  const Beat& beat = shown.outputs.m_beat;
  note(rtl_.unknown_among({"m_axis_tlast", "m_axis_tkeep", "m_axis_tid", "m_place", "m_value"}));
  if (beat.last) note(rtl_.unknown_among({"m_empty"}));
  note(rtl_.unknown_among({"m_axis_tdata"}, std::size_t{beat.kept_count()} * design_.symbol_bits));
}

void Bench::time_a_beat(bool is_last) {
  if (is_timed_ && untimed_ == 0) {
    if (between_output_blocks_) starts_out.push_back(report_.clocks);
    if (is_last) ends_out.push_back(report_.clocks);
  }
  if (is_last && untimed_ > 0) --untimed_;
  between_output_blocks_ = is_last;
}

void Bench::judge(const TestBlock& block, const BlockOut& answer) {
  BlockOut owed = findings_.owed(block, answer);
  if (adapter_.lacks("m_corrected")) owed.corrected = 0;
  if (adapter_.lacks("m_bits_to_one")) owed.bits.to_one = 0;
  if (adapter_.lacks("m_bits_to_zero")) owed.bits.to_zero = 0;
  findings_.note(block_difference(answer, owed), &block, &answer);
  ++report_.blocks;
  report_.bins.add(block.bins);
  counters_.count(block.expected);
  for (const std::string_view kind : block.kinds) ++report_.coverage[std::string(kind)];
}

void Bench::watch_for_a_hang(bool has_moved) {
  waited_ = has_moved || (scoreboard_.size() <= protocol_.flush && !offered_) ? 0 : waited_ + 1;
  if (waited_ <= patience_) return;
  const bool owes_beats = scoreboard_.due().symbols > 0;
  note(
      fmt::format("{} is due, but nothing has moved for {} clocks{}",
                  owes_beats ? "m_axis_tvalid: a block" : "status_valid: a status", waited_,
                  sink_.pace() == Pace::after_valid ? "; it must not wait for m_axis_tready" : ""));
}

void Bench::follow(const CoreInputs& inputs, const CoreOutputs& outputs) {
  was_stalled_ = outputs.m_valid && !inputs.m_ready;
  if (pause_left_ > 0) --pause_left_;
  if (inputs.rst) {
    pause_left_ = pause_after_reset_;
    scoreboard_ = {};
    sending_.reset();
    offered_.reset();
    next_beat_ = 0;
    between_output_blocks_ = true;
    return;
  }
  if (inputs.s_valid && outputs.s_ready) {
    if (next_beat_ == 0 && is_timed_) starts_in.push_back(report_.clocks);
    offered_.reset();
    pause_left_ = protocol_.spacing;
    if (++next_beat_ == beats_to_send()) {
      sending_.reset();
      next_beat_ = 0;
      pause_left_ = std::max(pause_left_, protocol_.gap.value_or(0));
    }
  }
  if (!inputs.s_valid && sending_) ++report_.idle_clocks;
  if (inputs.s_valid && !outputs.s_ready) ++report_.held_clocks;
  if (was_stalled_) ++report_.stalled_clocks;
}

void Bench::note(const std::optional<std::string>& finding) {
  if (finding) findings_.note(finding, scoreboard_.awaited());
}

}  // namespace gfec::flow
