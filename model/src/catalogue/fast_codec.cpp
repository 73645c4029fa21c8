#include "gfec/fast_codec.hpp"

#include <algorithm>
#include <array>
#include <cstring>
#include <functional>

#include "fast/raw_coder.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "layout/layers.hpp"

namespace gfec {
namespace {

const internal::Kernel& kernel_named(const std::string& name) {
  for (const internal::Kernel& kernel : internal::kernels()) {
    if (name.empty() || kernel.name == name) return kernel;
  }
  internal::refuse("this machine has the instruction sets {}, not {}",
                   fmt::join(FastCodec::instruction_sets(), ", "), name);
}

std::size_t raw_bytes(const Codec& codec, std::size_t length) {
  return internal::raw_bytes(length, codec.alphabet_size());
}

using internal::bytes_from;
using internal::word_from;

}  // namespace

std::vector<std::string> FastCodec::instruction_sets() {
  std::vector<std::string> names;
  for (const internal::Kernel& kernel : internal::kernels()) names.push_back(kernel.name);
  return names;
}

FastCodec::FastCodec(std::shared_ptr<const Codec> plain, const std::string& instruction_set)
    : plain_(std::move(plain)),
      coder_(internal::fast_coder_of(*plain_, kernel_named(instruction_set))),
      n_(plain_->block_length()),
      k_(plain_->message_length()),
      alphabet_size_(plain_->alphabet_size()) {}

// What does not fit goes to the plain codec, which also words the refusals.
bool FastCodec::fits_the_coder(const std::uint8_t* symbols, std::size_t length) const {
  if (!coder_) return false;
  const unsigned size = alphabet_size();
  if (size == 2 || size == 256) return true;
  const std::size_t bytes = raw_bytes(*this, length);
  std::array<std::uint64_t, 8> lanes{};
  std::size_t at = 0;
  for (; at + sizeof lanes <= bytes; at += sizeof lanes) {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < lanes.size(); ++i) {
      std::uint64_t eight = 0;
      std::memcpy(&eight, symbols + at + 8 * i, 8);
      lanes[i] |= eight;
    }
  }
  std::uint64_t seen = 0;
  for (; at < bytes; ++at) seen |= std::uint64_t{symbols[at]} << at % 2 * 8;
  for (const std::uint64_t lane : lanes) seen |= lane;
  return (seen & ~((size - 1) * (size < 256 ? 0x0101010101010101U : 0x0001000100010001U))) == 0;
}

void FastCodec::encode_raw(const std::uint8_t* message, std::size_t length,
                           std::uint8_t* block) const {
  if (length > 0 && length <= message_length() && fits_the_coder(message, length)) {
    if (block != message) std::memmove(block, message, raw_bytes(*this, length));
    coder_->encode(block, length);
  } else {
    bytes_from(*this, plain_->encode(word_from(*this, message, length)), block);
  }
}

Decoding FastCodec::decode_raw(std::uint8_t* block, std::size_t length) const {
  return decode_erased_raw(block, length, {});
}

Decoding FastCodec::decode_erased_raw(std::uint8_t* block, std::size_t length,
                                      const Positions& erasures) const {
  const bool are_in_order =
      erasures.empty() ||
      (erasures.back() < length && std::adjacent_find(erasures.begin(), erasures.end(),
                                                      std::greater_equal{}) == erasures.end());
  if (length > n_ - k_ && length <= n_ && are_in_order && fits_the_coder(block, length))
    return coder_->decode(block, length, erasures);
  Word word = word_from(*this, block, length);
  Decoding decoding = decode(word, erasures);
  bytes_from(*this, word, block);
  return decoding;
}

std::size_t FastCodec::message_of_raw(std::uint8_t* block, std::size_t length) const {
  if (length <= parity_length()) return length;
  const std::size_t message = length - parity_length();
  if (length <= block_length() && fits_the_coder(block, length)) {
    coder_->keep_message(block, length);
    if (alphabet_size() == 2) internal::clear_filler(block, message, is_low_bit_first());
  } else {
    bytes_from(*this, plain_->message_of(word_from(*this, block, length)), block);
  }
  return message;
}

Word FastCodec::encode_checked(const Word& message) const {
  if (!coder_) return plain_->encode(message);
  const std::size_t length = message.size() + parity_length();
  std::vector<std::uint8_t> bytes(raw_bytes(*this, length));
  bytes_from(*this, message, bytes.data());
  coder_->encode(bytes.data(), message.size());
  return word_from(*this, bytes.data(), length);
}

Decoding FastCodec::decode_checked(Word& block, const Positions& erasures) const {
  if (!coder_) return plain_->decode(block, erasures);
  std::vector<std::uint8_t> bytes(raw_bytes(*this, block.size()));
  bytes_from(*this, block, bytes.data());
  Decoding decoding = coder_->decode(bytes.data(), block.size(), erasures);
  if (!decoding.positions.empty()) block = word_from(*this, bytes.data(), block.size());
  return decoding;
}

}  // namespace gfec
