#include "block_stream.hpp"

#include <algorithm>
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
  for (const std::size_t place : positions) {
    const bool is_binary = codec.alphabet_size() == 2;
    const unsigned mask =
        is_binary ? (codec.is_low_bit_first() ? 1U << place % 8 : 0x80U >> place % 8) : 0xffU;
    const std::size_t first = is_binary ? place / 8 : place * width;
    for (std::size_t i = first; i < first + width; ++i)
      errors.changes.add(in[i] & mask, out[i] & mask);
  }
  errors.wrong_bits = errors.changes.to_one + errors.changes.to_zero;
  errors.symbols = codec.block_length();
  return errors;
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
  // Each block comes out twice: as it was received, and decoded.
  stream_whole_blocks(
      input, {bytes, 2 * bytes},
      [&](const std::uint8_t* in, std::uint8_t* both) {
        std::uint8_t* const out = std::copy_n(in, bytes, both);
        std::copy_n(in, bytes, out);
        Decoding decoding = codec_.decode_raw(out, length);
        const internal::BitErrors bits = raw_bit_errors(codec_, in, out, decoding.positions);
        if (!keeps_parity_) codec_.message_of_raw(out, length);
        return internal::Result{
            {}, decoding.ok, decoding.positions.size(), std::move(decoding.positions), bits};
      },
      [&](std::string_view coded, std::vector<internal::Result>& results) {
        for (internal::Result& result : results) {
          guard_.push(coded.substr(0, bytes), length, coded.substr(bytes, kept), std::move(result));
          coded.remove_prefix(2 * bytes);
        }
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
  if (block.doubt.empty()) {
    output_.write(block.output);
    return log_.add(block.result);
  }
  output_.write(format_block(keeps_parity_ ? received() : codec_.message_of(received()), layout_));
  log_.add({{}, false, 0, {}}, log_.has_report() ? Json{{"doubt", block.doubt}} : Json());
}

std::string BlockStream::summary() const {
  return is_faulty()
             ? guard_.findings()
             : better_presets(codec_, failures_, log_.failed(), log_.blocks() - log_.failed());
}

}  // namespace gfec::cli
