// Internal. A decoder between a deinterleaver and an interleaver.
#pragma once

#include <deque>
#include <list>

#include "clocked/decoder_model.hpp"

namespace gfec::internal {

/// Two buffers and the registers after them: whole blocks in, beats out.
class BlockBuffer {
 public:
  [[nodiscard]] bool room() const { return blocks_.size() < 2; }
  [[nodiscard]] CoreOutputs outputs(bool s_ready) const { return skid_.outputs(s_ready); }
  /// `stored` is a block that is complete with this edge, or empty.
  void clock(std::list<OutputBeat> stored, bool m_ready);

 private:
  std::deque<std::list<OutputBeat>> blocks_;
  std::optional<OutputBeat> fetched_;
  Skid skid_;
};

class InterleavedModel {
 public:
  InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan, Rates rates,
                   std::size_t depth);

  [[nodiscard]] CoreTiming timing() const { return timing_; }
  [[nodiscard]] std::size_t most_blocks() const { return most_blocks_; }
  [[nodiscard]] CoreOutputs outputs() const;
  void clock(const CoreInputs& inputs);

 private:
  struct Lengths {
    std::size_t whole;
    std::size_t sent;
  };

  InterleavedModel(const AlgebraPtr& algebra, const DecoderPlan& plan, const DecoderPlan& inner,
                   Rates rates, std::size_t depth);
  /// The beats of a block, codeword by codeword.
  [[nodiscard]] Positions by_codeword(std::size_t length) const;
  std::list<OutputBeat> take_apart(const Beat& beat);
  std::list<OutputBeat> put_together(const CoreOutputs& decoded);

  unsigned lanes_;
  std::size_t depth_;
  bool keeps_parity_;
  bool has_early_status_;
  Rates rates_;
  CoreTiming timing_;
  std::size_t most_blocks_;
  Framer framer_;
  std::vector<Beat> arriving_;
  std::deque<BlockRate> inner_rates_;  // of the codewords that are yet to enter the decoder
  BlockBuffer deinterleaver_;
  DecoderModel decoder_;
  std::deque<Lengths> lengths_;  // of the blocks that are yet to leave it
  std::vector<Beat> decoded_;
  OutputBeat status_;
  BlockBuffer interleaver_;
};

}  // namespace gfec::internal
