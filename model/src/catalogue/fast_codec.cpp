#include "gfec/fast_codec.hpp"

#include <algorithm>
#include <cstring>

#include "fast/raw_coder.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "layout/layers.hpp"

namespace gfec {
namespace {

const internal::ByteKernel& kernel_named(const std::string& name) {
  for (const internal::ByteKernel& kernel : internal::byte_kernels()) {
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
  for (const internal::ByteKernel& kernel : internal::byte_kernels()) names.push_back(kernel.name);
  return names;
}

FastCodec::FastCodec(std::shared_ptr<const Codec> plain, const std::string& instruction_set)
    : plain_(std::move(plain)),
      coder_(internal::fast_coder_of(*plain_, kernel_named(instruction_set))) {}

// What does not fit goes to the plain codec, which also words the refusals.
bool FastCodec::fits_the_coder(const std::uint8_t* symbols, std::size_t length) const {
  if (!coder_) return false;
  const unsigned size = alphabet_size();
  if (size == 2 || size == 256) return true;
  const std::size_t bytes = raw_bytes(*this, length);
  std::uint64_t seen = 0;
  std::memcpy(&seen, symbols + bytes / 8 * 8, bytes % 8);
  for (std::size_t at = 0; at + 8 <= bytes; at += 8) {
    std::uint64_t eight = 0;
    std::memcpy(&eight, symbols + at, 8);
    seen |= eight;
  }
  return (seen & ~((size - 1) * (size < 256 ? 0x0101010101010101U : 0x0001000100010001U))) == 0;
}

void FastCodec::encode_raw(const std::uint8_t* message, std::size_t length,
                           std::uint8_t* block) const {
  if (length > 0 && length <= message_length() && fits_the_coder(message, length)) {
    std::memmove(block, message, raw_bytes(*this, length));
    coder_->encode(block, length);
  } else {
    bytes_from(*this, plain_->encode(word_from(*this, message, length)), block);
  }
}

Decoding FastCodec::decode_raw(std::uint8_t* block, std::size_t length) const {
  if (length > parity_length() && length <= block_length() && fits_the_coder(block, length))
    return coder_->decode(block, length);
  Word word = word_from(*this, block, length);
  Decoding decoding = plain_->decode(word);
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
  if (!coder_ || !erasures.empty()) return plain_->decode(block, erasures);
  std::vector<std::uint8_t> bytes(raw_bytes(*this, block.size()));
  bytes_from(*this, block, bytes.data());
  Decoding decoding = coder_->decode(bytes.data(), block.size());
  if (!decoding.positions.empty()) block = word_from(*this, bytes.data(), block.size());
  return decoding;
}

}  // namespace gfec
