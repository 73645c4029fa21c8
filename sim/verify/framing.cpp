#include "verify/framing.hpp"

#include <algorithm>
#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

bool pop_if_due(std::deque<std::uint64_t>& clocks, std::uint64_t now) {
  if (clocks.empty() || clocks.front() != now) return false;
  clocks.pop_front();
  return true;
}

}  // namespace

Framing::Framing(RtlCore& rtl, const CoreDesign& design, const PortAdapter& adapter)
    : rtl_(rtl),
      adapter_(adapter),
      lanes_(design.options.lanes),
      back_pressure_(design.options.back_pressure),
      lacks_valid_(adapter.lacks("m_axis_tvalid")),
      lacks_last_(adapter.lacks("m_axis_tlast")),
      lacks_keep_(adapter.lacks("m_axis_tkeep")),
      enable_(rtl.added_pin("clock_enable")),
      s_first_(rtl.added_pin("s_first")),
      s_before_(rtl.added_pin("s_before")),
      s_empty_(rtl.added_pin("s_empty")),
      m_first_(rtl.added_pin("m_first")),
      m_before_(rtl.added_pin("m_before")),
      m_empty_(rtl.added_pin("m_empty")),
      status_valid_(rtl.added_pin("status_valid")),
      status_ready_(rtl.added_pin("status_ready")),
      s_frame_end_(rtl.added_pin("s_frame_end")),
      m_place_(rtl.added_pin("m_place")),
      m_value_(rtl.added_pin("m_value")) {}

void Framing::write(const CoreInputs& inputs, const Marks& marks) {
  s_first_.set(marks.is_first ? 1 : 0);
  s_before_.set(marks.is_before ? 1 : 0);
  if (s_empty_.width() != 0) {
    const std::size_t filled = (inputs.s_beat.kept() & first_lanes(lanes_)).count();
    s_empty_.set(inputs.s_beat.last && filled > 0 ? lanes_ - filled : 0);
  }
  s_frame_end_.set(marks.is_frame_end ? 1 : 0);
  status_ready_.set(marks.takes_status ? 1 : 0);
  rtl_.drive(inputs);
}

void Framing::freeze(const CoreInputs& noise) {
  enable_.set(0);
  write(noise, {noise.s_valid, false, noise.m_ready});
  if (adapter_.protocol.has_free_outputs) rtl_.hold_outputs();
  rtl_.rising_edge();
}

Shown Framing::drive(const CoreInputs& inputs, const Marks& marks, const Scoreboard::Due& due) {
  ++now_;
  enable_.set(1);
  write(inputs, marks);
  CoreOutputs otherwise;
  otherwise.s_ready = true;
  Shown shown{adapter_.is_ours() ? rtl_.read() : rtl_.read_or(otherwise)};
  rtl_.release_outputs();
  shown.correction = {m_place_.get(),
                      m_value_.width() == 0 ? Symbol{1} : static_cast<Symbol>(m_value_.get())};
  if (inputs.rst) {
    starts_due_.clear();
    statuses_due_.clear();
    stalled_status_.reset();
    was_announced_ = false;
    return shown;
  }
  if (lacks_valid_) {
    const bool starts = starts_unmarked(inputs, marks, shown.outputs.s_ready);
    shown.outputs.m_valid = starts || !due.is_first;
  }
  const bool is_taken = shown.outputs.m_valid && (inputs.m_ready || !back_pressure_);
  if (shown.outputs.m_valid) frame(shown, due);
  was_announced_ = m_before_.get() != 0 || (was_announced_ && !is_taken);
  take_status(shown, is_taken, marks);
  return shown;
}

bool Framing::starts_unmarked(const CoreInputs& inputs, const Marks& marks, bool is_ready) {
  if (!adapter_.protocol.latency) return m_first_.get() != 0 || was_announced_;
  if (marks.is_first && inputs.s_valid && is_ready)
    starts_due_.push_back(now_ + *adapter_.protocol.latency);
  return pop_if_due(starts_due_, now_);
}

void Framing::frame(Shown& shown, const Scoreboard::Due& due) const {
  Beat& beat = shown.outputs.m_beat;
  if (lacks_last_) beat.last = due.symbols <= lanes_;
  if (lacks_keep_) {
    const std::size_t filled = m_empty_.width() != 0
                                   ? lanes_ - std::min<std::size_t>(m_empty_.get(), lanes_)
                                   : std::clamp<std::size_t>(due.symbols, 1, lanes_);
    beat.set_kept(first_lanes(beat.last ? filled : lanes_));
    if (beat.kept().none())
      shown.finding = fmt::format("m_empty: {}, of {} lanes", m_empty_.get(), lanes_);
  }
  const auto check = [&](const char* port, const Pin& pin, bool is_high, const char* when) {
    if (pin.width() == 0 || is_high == due.is_first) return;
    shown.finding =
        fmt::format("{}: {} {} {}", port, is_high ? "high" : "low", when,
                    due.is_first ? "a block's first beat" : "a beat that is not a block's first");
  };
  check("m_first", m_first_, m_first_.get() != 0, "with");
  check("m_before", m_before_, was_announced_, "before");
}

void Framing::take_status(Shown& shown, bool is_beat_taken, const Marks& marks) {
  CoreOutputs& outputs = shown.outputs;
  const BlockOut status{{},
                        outputs.m_beat.user != 0,
                        outputs.m_corrected,
                        {outputs.m_bits_to_one, outputs.m_bits_to_zero}};
  if (status_valid_.width() == 0) {
    if (is_beat_taken && outputs.m_beat.last)
      statuses_due_.push_back(now_ + adapter_.protocol.status_delay);
    if (pop_if_due(statuses_due_, now_)) shown.status = status;
    if (adapter_.protocol.status_delay == 0) return;
  } else {
    const bool is_valid = status_valid_.get() != 0;
    const std::optional<BlockOut> stalled = std::exchange(stalled_status_, std::nullopt);
    if (stalled && (!is_valid || block_difference(status, *stalled)))
      shown.finding = "status_valid: a status changed, but it must stay until it is taken";
    if (is_valid) (marks.takes_status ? shown.status : stalled_status_) = status;
  }
  // The status is no part of a beat, so the stream's rules do not hold for it.
  outputs.m_beat.user = outputs.m_corrected = outputs.m_bits_to_one = outputs.m_bits_to_zero = 0;
}

}  // namespace gfec::flow
