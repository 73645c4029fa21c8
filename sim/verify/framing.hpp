// The pins of a stream core that marks its blocks in another way than ours do.
#pragma once

#include <deque>

#include "verify/checks.hpp"
#include "verify/port_adapter.hpp"

namespace gfec::flow {

/// Where the input stream stands on this clock.
struct Marks {
  bool is_first = false;
  /// The next clock has a block's first beat.
  bool is_before = false;
  bool takes_status = true;
  /// The last of the slots for the parity.
  bool is_frame_end = false;
};

/// What a core showed on one clock, as if it had our ports.
struct Shown {
  CoreOutputs outputs;
  /// Without symbols; only on the clock on which it is taken.
  std::optional<BlockOut> status = {};
  std::optional<std::string> finding = {};
  /// For a list: a correction's place and value.
  std::pair<std::size_t, Symbol> correction = {};
};

class Framing {
 public:
  Framing(RtlCore& rtl, const CoreDesign& design, const PortAdapter& adapter);

  /// The first half of a clock. What the core does not mark is counted by the block that is due.
  Shown drive(const CoreInputs& inputs, const Marks& marks, const Scoreboard::Due& due);
  /// A whole clock with the clock enable low.
  void freeze(const CoreInputs& noise);

 private:
  void write(const CoreInputs& inputs, const Marks& marks);
  bool starts_unmarked(const CoreInputs& inputs, const Marks& marks, bool is_ready);
  void frame(Shown& shown, const Scoreboard::Due& due) const;
  void take_status(Shown& shown, bool is_beat_taken, const Marks& marks);

  RtlCore& rtl_;
  const PortAdapter& adapter_;
  unsigned lanes_;
  bool back_pressure_, lacks_valid_, lacks_last_, lacks_keep_;
  Pin enable_, s_first_, s_before_, s_empty_, m_first_, m_before_, m_empty_;
  Pin status_valid_, status_ready_, s_frame_end_, m_place_, m_value_;

  std::uint64_t now_ = 0;
  std::deque<std::uint64_t> starts_due_, statuses_due_;
  bool was_announced_ = false;
  std::optional<BlockOut> stalled_status_;
};

}  // namespace gfec::flow
