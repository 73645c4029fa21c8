#include "verify/bench.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::sim {

Bench::Bench(RtlCore& rtl, const CoreDesign& design, const VerifyOptions& options,
             VerifyReport& report)
    : rtl_(rtl),
      design_(design),
      model_(options.with_model ? design.make_model() : nullptr),
      ports_(design),
      patience_(patience(design, options)),
      random_(options.seed, 2),
      report_(report),
      rules_(design),
      counters_(design.options) {
  rtl_.clock(choose_inputs(true));
  report_.clocks = 1;
}

void Bench::set_paces(Pace source, Pace sink) {
  const std::size_t enough_to_fill =
      3 * design_.timing.latency + 4 * design_.timing.clocks_per_block;
  source_ = {source, design_.timing.latency + design_.timing.clocks_per_block};
  sink_ = {sink, enough_to_fill};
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

void Bench::drain() {
  while (!scoreboard_.empty() && !report_.mismatch) clock(false);
  for (int i = 0; i < 16 && !report_.mismatch; ++i) clock(false);
  if (counters_.counters() == 0) return;
  for (unsigned address = 0; address <= counters_.counters() && !report_.mismatch; ++address) {
    counter_to_clear_ = address;
    clock(false);
  }
  counter_to_clear_.reset();
  note(counters_.settle());
}

void Bench::reset() {
  if (report_.mismatch) return;
  clock(true);
  ++report_.coverage["resets"];
}

// Whatever a core must ignore is random.
CoreInputs Bench::noise() {
  CoreInputs inputs;
  Beat& beat = inputs.s_beat;
  const std::uint64_t mask = internal::low_bits(design_.symbol_bits);
  for (unsigned lane = 0; lane < design_.options.lanes; ++lane) {
    beat.data[lane] = static_cast<Symbol>(random_.bits() & mask);
  }
  beat.keep = random_.bits();
  beat.user = random_.bits();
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

CoreInputs Bench::choose_inputs(bool rst) {
  const CoreInputs noisy = noise();
  const Beat& junk = noisy.s_beat;
  if (!offered_ && sending_ && source_.active(random_)) {
    const unsigned lanes = design_.options.lanes;
    Beat beat = beat_of(sending_->in, next_beat_, lanes);
    for (unsigned lane = internal::count_ones(beat.keep); lane < lanes; ++lane) {
      beat.data[lane] = junk.data[lane];
    }
    beat.user |= junk.user & ~beat.keep;
    if (lanes == 1) beat.keep = junk.keep;
    if (!sending_->with_tlast) {
      beat.last = false;
      if (junk.last) beat.keep = ~std::uint64_t{0};  // as if tied high
    }
    beat.id = next_beat_ == 0 ? sending_->id : junk.id;
    offered_ = {false, true, beat, false, next_beat_ == 0 ? sending_->rate : noisy.s_rate};
  }
  CoreInputs inputs = offered_.value_or(noisy);
  inputs.rst = rst;
  inputs.m_ready = sink_.active(random_, was_stalled_);
  choose_counter(inputs);
  return inputs;
}

void Bench::clock(bool rst) {
  CoreInputs inputs = choose_inputs(rst);
  const CoreOutputs before = rtl_.outputs();
  rtl_.drive(inputs);
  const CoreOutputs outputs = rtl_.outputs();
  if (model_) {
    note(ports_.difference(outputs, "RTL", model_->outputs(), "model"));
    model_->clock(inputs);
  }
  // Our cores promise more than AXI does.
  if (design_.make_model) {
    if (const auto change = ports_.difference(before, "was", outputs, "became"))
      note(*change + " when only the inputs changed");
    note(rules_.check_zeros(outputs));
  }
  inputs.m_ready = inputs.m_ready || !design_.options.back_pressure;
  check(inputs, outputs);
  follow(inputs, outputs);
  rtl_.rising_edge();
  ++report_.clocks;
}

void Bench::check(const CoreInputs& inputs, const CoreOutputs& outputs) {
  note(rules_.check(inputs, outputs));
  counters_.watch(inputs, outputs);
  if (inputs.rst) return;
  if (outputs.m_valid && inputs.m_ready) {
    std::optional<TestBlock> finished;
    note(scoreboard_.take(outputs, finished));
    if (finished) {
      ++report_.blocks;
      counters_.count(finished->expected);
      for (const std::string_view kind : finished->kinds) ++report_.coverage[std::string(kind)];
    }
  }
  const bool moved = outputs.m_valid || (inputs.s_valid && outputs.s_ready);
  waited_ = moved || scoreboard_.empty() ? 0 : waited_ + 1;
  if (waited_ > patience_) {
    note(fmt::format(
        "m_axis_tvalid: a block is due, but nothing has moved for {} clocks{}", waited_,
        sink_.pace() == Pace::after_valid ? "; it must not wait for m_axis_tready" : ""));
  }
}

void Bench::follow(const CoreInputs& inputs, const CoreOutputs& outputs) {
  was_stalled_ = outputs.m_valid && !inputs.m_ready;
  if (inputs.rst) {
    scoreboard_ = {};
    sending_.reset();
    offered_.reset();
    next_beat_ = 0;
    between_output_blocks_ = true;
    return;
  }
  if (inputs.s_valid && outputs.s_ready) {
    if (next_beat_ == 0 && timed) starts_in.push_back(report_.clocks);
    offered_.reset();
    if (++next_beat_ * design_.options.lanes >= sending_->in.symbols.size()) {
      sending_.reset();
      next_beat_ = 0;
    }
  }
  if (outputs.m_valid && inputs.m_ready) {
    if (between_output_blocks_ && timed) starts_out.push_back(report_.clocks);
    if (outputs.m_beat.last && timed) ends_out.push_back(report_.clocks);
    between_output_blocks_ = outputs.m_beat.last;
  }
  if (!inputs.s_valid && sending_) ++report_.idle_clocks;
  if (inputs.s_valid && !outputs.s_ready) ++report_.held_clocks;
  if (was_stalled_) ++report_.stalled_clocks;
}

void Bench::note(const std::optional<std::string>& finding) {
  if (finding && !report_.mismatch) report_.mismatch = Mismatch{report_.clocks, *finding};
}

}  // namespace gfec::sim
