#include "block_stream.hpp"

#include <algorithm>
#include <cstdint>
#include <cstring>
#include <utility>

#include "gfec/internal/bits.hpp"
#include "other_presets.hpp"
#include "raw_stream.hpp"

namespace gfec::cli {
namespace {

// The same as BitErrors of the unpacked blocks, but it looks only at what has changed.
internal::BitErrors raw_bit_errors(const Codec& codec, const std::uint8_t* in,
                                   const std::uint8_t* out, const Positions& positions) {
  internal::BitErrors errors;
  const std::size_t width = codec.alphabet_size() > 256 ? 2 : 1;
  const bool is_binary = codec.alphabet_size() == 2;
  const bool is_low_bit_first = is_binary && !positions.empty() && codec.is_low_bit_first();
  // Bits are counted four bytes at a time.
  std::uint32_t received = 0;
  std::uint32_t corrected = 0;
  std::size_t bytes = 0;
  for (const std::size_t place : positions) {
    const unsigned mask =
        is_binary ? (is_low_bit_first ? 1U << place % 8 : 0x80U >> place % 8) : 0xffU;
    const std::size_t first = is_binary ? place / 8 : place * width;
    for (std::size_t i = first; i < first + width; ++i) {
      received = received << 8U | (in[i] & mask);
      corrected = corrected << 8U | (out[i] & mask);
    }
    bytes += width;
    if (bytes % 4 == 0 || place == positions.back())
      errors.changes.add(std::exchange(received, 0), std::exchange(corrected, 0));
  }
  errors.wrong_bits = errors.changes.to_one + errors.changes.to_zero;
  errors.symbols = codec.block_length();
  return errors;
}

// Writes the blocks as they were received, and after all of them what is kept of each, decoded.
void decode_raw_batch(const FastCodec& codec, bool keeps_parity, const std::uint8_t* in,
                      std::size_t count, std::uint8_t* out,
                      std::vector<internal::Result>& results) {
  const std::size_t length = codec.block_length();
  const std::size_t bytes = internal::raw_bytes(length, codec.alphabet_size());
  const std::size_t message = internal::raw_bytes(codec.message_length(), codec.alphabet_size());
  std::uint8_t* const outputs = out + count * bytes;
  // So many stay in the cache from one pass to the next.
  constexpr std::size_t kAtOnce = 128;
  for (std::size_t first = 0; first < count; first += kAtOnce) {
    const std::size_t rows = std::min(kAtOnce, count - first);
    const std::uint8_t* received = in + first * bytes;
    std::uint8_t* block = out + first * bytes;
    std::memcpy(block, received, rows * bytes);
    std::vector<Decoding> decodings = codec.decode_batch(block, length, rows);
    if (keeps_parity) {
      std::memcpy(outputs + first * bytes, block, rows * bytes);
    } else {
      codec.messages_of_batch(block, length, rows, outputs + first * message);
    }
    for (Decoding& decoding : decodings) {
      internal::Result& result = results.emplace_back();
      result.ok = decoding.ok;
      result.corrected = decoding.positions.size();
      result.bits = raw_bit_errors(codec, received, block, decoding.positions);
      result.positions = std::move(decoding.positions);
      // Decoding a binary code also clears its filler.
      if (result.corrected > 0 || codec.alphabet_size() == 2) std::memcpy(block, received, bytes);
      received += bytes;
      block += bytes;
    }
  }
}

}  // namespace

BlockStream::BlockStream(const FastCodec& codec, const BlockLayout& layout, bool keeps_parity,
                         internal::Output& output, DecodeLog& log)
    : codec_(codec),
      layout_(layout),
      keeps_parity_(keeps_parity),
      output_(output),
      log_(log),
      guard_(codec, layout.format == Format::raw || layout.lines == Lines::stream,
             [this](const internal::StepGuard::Decoded& block) { deliver(block); }) {}

void BlockStream::decode_whole_blocks(internal::FileInput& input) {
  if (!codec_.is_accelerated()) return;
  const std::size_t length = codec_.block_length();
  const std::size_t bytes = internal::raw_bytes(length, codec_.alphabet_size());
  const std::size_t kept =
      internal::raw_bytes(keeps_parity_ ? length : codec_.message_length(), codec_.alphabet_size());
  stream_whole_blocks(
      input, {bytes, bytes + kept},
      [&](const std::uint8_t* in, std::size_t count, std::uint8_t* out,
          std::vector<internal::Result>& results) {
        decode_raw_batch(codec_, keeps_parity_, in, count, out, results);
      },
      [&](std::string_view coded, std::vector<internal::Result>& results) {
        const std::size_t received = results.size() * bytes;
        guard_.push_batch(coded.substr(0, received), coded.substr(received), results);
        write_lent();
      });
}

void BlockStream::expect(const Block& block) {
  std::string raw(internal::raw_bytes(block.symbols.size(), codec_.alphabet_size()), '\0');
  internal::bytes_from(codec_, block.symbols, reinterpret_cast<std::uint8_t*>(raw.data()));
  expected_.emplace_back(std::move(raw), block.symbols.size());
}

void BlockStream::settle(const internal::Result& result) {
  const auto& [raw, length] = expected_.front();
  guard_.push(raw, length, format_block(result.symbols, layout_),
              {{}, result.ok, result.corrected, result.positions, result.bits});
  expected_.pop_front();
}

void BlockStream::pause(internal::Input& input) {
  constexpr int kPatience = 200;  // milliseconds
  // Waiting on the input comes back here.
  if (std::exchange(is_pausing_, true)) return;
  if (!guard_.is_undecided() || !input.has_more_within(kPatience)) guard_.flush();
  is_pausing_ = false;
}

void BlockStream::deliver(const internal::StepGuard::Decoded& block) {
  constexpr std::size_t kSample = 32;
  const auto received = [&] {
    return internal::word_from(codec_, reinterpret_cast<const std::uint8_t*>(block.received.data()),
                               block.length);
  };
  if (!block.result.ok && failures_.size() < kSample && block.length == codec_.block_length())
    failures_.push_back(received());
  if (block.doubt.empty() && !block.lent_output.empty()) {
    if (lent_.data() + lent_.size() != block.lent_output.data()) write_lent();
    lent_ = {block.lent_output.data() - lent_.size(), lent_.size() + block.lent_output.size()};
    return log_.add(block.result);
  }
  write_lent();
  if (block.doubt.empty()) {
    output_.write(block.output);
    return log_.add(block.result);
  }
  output_.write(format_block(keeps_parity_ ? received() : codec_.message_of(received()), layout_));
  log_.add({{}, false, 0, {}}, log_.has_report() ? Json{{"doubt", block.doubt}} : Json());
}

void BlockStream::write_lent() {
  if (!lent_.empty()) output_.write(std::exchange(lent_, {}));
}

std::string BlockStream::summary() const {
  return is_faulty()
             ? guard_.findings()
             : better_presets(codec_, failures_, log_.failed(), log_.blocks() - log_.failed());
}

}  // namespace gfec::cli
