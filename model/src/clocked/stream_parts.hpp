// Internal. Clock-accurate models of the registers at a core's two ends.
// Every clocked part has const accessors for its outputs, and clock() for one rising edge.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "gfec/core_model.hpp"
#include "gfec/internal/bit_changes.hpp"
#include "gfec/internal/stream_models.hpp"

namespace gfec::internal {

/// Holds one beat, with `last` and `keep` settled and its empty lanes cleared.
class Framer {
 public:
  /// `blank` fills up a block of a fixed length.
  explicit Framer(unsigned lanes, Symbol blank = 0)
      : lanes_(lanes), all_lanes_(first_lanes(lanes)), blank_(blank) {}

  /// For an input beat, given whether the next stage would take the one that is held.
  [[nodiscard]] bool ready(bool is_taken) const { return (!beat_ || is_taken) && !filling_; }
  [[nodiscard]] const std::optional<Beat>& beat() const { return beat_; }
  /// That of the beat's block.
  [[nodiscard]] const BlockRate& rate() const { return rate_; }
  /// `rate` counts only with a block's first beat.
  void clock(const CoreInputs& inputs, const BlockRate& rate, bool taken);

 private:
  unsigned lanes_;
  LaneMask all_lanes_;
  Symbol blank_;
  BlockRate rate_;
  std::size_t received_ = 0;
  bool filling_ = false;
  std::optional<Beat> beat_;
};

struct OutputBeat {
  Beat beat;
  unsigned corrected = 0;
  BitChanges bits = {};
};

/// An output register with room for two beats.
class Skid {
 public:
  [[nodiscard]] bool ready() const { return held_ < 2; }
  [[nodiscard]] CoreOutputs outputs(bool s_ready) const;
  /// `offered` is taken only if ready().
  void clock(const std::optional<OutputBeat>& offered, bool m_ready);

 private:
  // A ring, since a deque would allocate for each beat.
  std::array<OutputBeat, 2> beats_;
  unsigned oldest_ = 0;
  unsigned held_ = 0;
};

/// Registers in a row, which all move together.
class Pipeline {
 public:
  explicit Pipeline(std::size_t clocks) : stages_(clocks) {}

  [[nodiscard]] std::size_t clocks() const { return stages_.size(); }
  /// Gives what falls out of the far end.
  std::optional<OutputBeat> shift(const std::optional<OutputBeat>& entering);

 private:
  std::vector<std::optional<OutputBeat>> stages_;  // a ring
  std::size_t oldest_ = 0;
};

/// Makes a StreamCore of a copyable model; reset puts back the state that it started with.
template <typename Model>
class Resettable final : public StreamCore {
 public:
  Resettable(const Model& model, bool back_pressure)
      : initial_(model), model_(model), back_pressure_(back_pressure) {}

  [[nodiscard]] CoreOutputs outputs() const override { return model_.outputs(); }
  void clock(const CoreInputs& inputs) override {
    if (inputs.rst) {
      model_ = initial_;
    } else if (back_pressure_) {
      model_.clock(inputs);
    } else {
      model_.clock({false, inputs.s_valid, inputs.s_beat, true, inputs.s_rate});
    }
  }

 private:
  Model initial_;
  Model model_;
  bool back_pressure_;
};

template <typename Model>
auto resettable(const Model& model, bool back_pressure) {
  return
      [model, back_pressure] { return std::make_unique<Resettable<Model>>(model, back_pressure); };
}

}  // namespace gfec::internal
