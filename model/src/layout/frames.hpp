// Internal. The frames that standards put round a Reed-Solomon block.
#pragma once

#include "gfec/internal/layout.hpp"
#include "layout/layers.hpp"

namespace gfec::internal {

/// A block as its frame has it. `block` has all the other keys of the layout.
class Framed final : public Codec {
 public:
  /// Throws unless the block is that of the frame's standard.
  Framed(CodecPtr block, Frame frame);

  [[nodiscard]] const CodecPtr& block() const { return block_; }
  [[nodiscard]] Frame frame() const { return frame_; }
  /// Its plain bits are those of the block as it would be sent without the frame.
  [[nodiscard]] const SentBits& wires() const { return wires_; }
  [[nodiscard]] Block inner_block(const Block& frame) const;

  [[nodiscard]] std::string name() const override;
  [[nodiscard]] std::size_t block_length() const override { return wires_.header.size() / width_; }
  [[nodiscard]] std::size_t message_length() const override { return wires_.data.size() / width_; }
  [[nodiscard]] unsigned alphabet_size() const override { return 1U << width_; }
  [[nodiscard]] unsigned distance() const override { return block_->distance(); }
  [[nodiscard]] bool can_shorten() const override { return false; }
  [[nodiscard]] Word message_of(const Word& frame) const override;

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override;
  Decoding decode_checked(Word& frame, const Positions& erasures) const override;

  CodecPtr block_;
  Frame frame_;
  unsigned m_;      // bits in a symbol of the block
  unsigned width_;  // and in one of the frame
  SentBits wires_;
};

}  // namespace gfec::internal
