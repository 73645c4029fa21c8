// Internal. What the plain models of the links share.
#pragma once

#include <algorithm>

#include "gfec/fast_codec.hpp"
#include "gfec/internal/links.hpp"

namespace gfec::internal {

inline std::string scrambled(std::string bytes, std::string_view sequence) {
  std::transform(bytes.begin(), bytes.end(), sequence.begin(), bytes.begin(), std::bit_xor<char>());
  return bytes;
}

inline std::string with_parity(const FastCodec& code, std::string message) {
  message.resize(code.block_length());
  auto* const block = reinterpret_cast<std::uint8_t*>(message.data());
  code.encode_raw(block, code.message_length(), block);
  return message;
}

inline LinkOutput decoded(const FastCodec& code, std::string block) {
  const Decoding decoding =
      code.decode_raw(reinterpret_cast<std::uint8_t*>(block.data()), block.size());
  block.resize(code.message_length());
  return {block, !decoding.ok, static_cast<unsigned>(decoding.positions.size())};
}

/// It takes each frame that the synchroniser finds.
class PlainReceiver : public LinkEnd {
 public:
  PlainReceiver(const Link& link, unsigned lanes)
      : sync_(link.params().sync, 8 * lanes, [this](const SyncedFrame& frame) { take(frame); }) {}
  PlainReceiver(const PlainReceiver&) = delete;
  PlainReceiver& operator=(const PlainReceiver&) = delete;

  void push(std::string_view bytes) final { sync_.push(bytes); }
  [[nodiscard]] std::uint64_t slips() const final { return sync_.slips(); }

 private:
  virtual void take(const SyncedFrame& frame) = 0;

  FrameSync sync_;
};

}  // namespace gfec::internal
