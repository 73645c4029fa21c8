// Internal. The clock-accurate model of an LFSR encoder.
#pragma once

#include <deque>

#include "clocked/encoder_plan.hpp"
#include "clocked/stream_parts.hpp"
#include "gfec/polynomial.hpp"

namespace gfec::internal {

/// What an encoder divides by, and how symbols look on its streams.
struct EncoderAlgebra {
  Field field;
  /// By rate; a fixed core has one.
  std::vector<Polynomial> generators;
  Word to_link;
  Word from_link;
};

class EncoderModel {
 public:
  EncoderModel(std::shared_ptr<const EncoderAlgebra> algebra, Rates rates, unsigned lanes,
               const EncoderPlan& plan);

  [[nodiscard]] std::size_t latency() const { return 2 + pipeline_.clocks(); }
  [[nodiscard]] CoreOutputs outputs() const;
  void clock(const CoreInputs& inputs);

 private:
  [[nodiscard]] bool takes_beat() const { return skid_.ready() && parity_left_ == 0; }
  /// One shift of the LFSR; returns the symbol that goes out.
  Symbol shift(std::optional<Symbol> message_symbol);
  Beat next_beat();

  std::shared_ptr<const EncoderAlgebra> algebra_;
  Rates rates_;
  unsigned lanes_;
  Framer framer_;
  const Polynomial* generator_ = nullptr;  // null between blocks
  std::deque<Symbol> lfsr_;                // highest power first
  std::size_t parity_left_ = 0;
  Pipeline pipeline_;
  Skid skid_;
};

}  // namespace gfec::internal
