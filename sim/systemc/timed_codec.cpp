#include "gfec/systemc/timed_codec.hpp"

#include <algorithm>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/layout.hpp"
#include "gfec/internal/marks.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {

TimedCodec::TimedCodec(const std::shared_ptr<const Codec>& codec, Role role,
                       const sc_core::sc_time& clock_period, const CoreOptions& options)
    : codec_(codec),
      role_(role),
      options_(options),
      timing_(core_timing(*codec, role, options)),
      period_(clock_period) {}

std::size_t TimedCodec::raw_bytes(std::size_t symbols) const {
  return internal::raw_bytes(symbols, codec_.alphabet_size());
}

std::size_t TimedCodec::longest_input() const { return internal::input_length(codec_, role_); }

std::size_t TimedCodec::symbols_in(std::size_t bytes) const {
  if (codec_.alphabet_size() != 2) return bytes / raw_bytes(1);
  return 8 * bytes - std::min(8 * bytes, 8 * raw_bytes(longest_input()) - longest_input());
}

std::size_t TimedCodec::codeword_length(std::size_t length) const {
  if (length == 0 || length > longest_input())
    refuse("the length must be 1 to {}, not {}", longest_input(), length);
  if (options_.fixed_length && length != longest_input())
    refuse("with fixed_length, the length must be {}, not {}", longest_input(), length);
  return length + codec_.block_length() - longest_input();
}

Decoding TimedCodec::transform(std::uint8_t* data, std::size_t length,
                               const Positions& erasures) const {
  if (role_ == Role::encoder) {
    codec_.encode_raw(data, length, data);
    return {true, {}};
  }
  if (options_.cut_through && !is_flex() && length < longest_input()) return {};
  if (erasures.empty()) return codec_.decode_raw(data, length);
  Word word = word_from(codec_, data, length);
  Decoding decoding = options_.erasures ? codec_.decode(word, erasures)
                                        : decode_without_erasures(
                                              codec_, view_of(codec_).interleave(), word, erasures);
  bytes_from(codec_, word, data);
  return decoding;
}

TimedBlock TimedCodec::code(const std::uint8_t* data, std::size_t length, const Positions& erasures,
                            const sc_core::sc_time& offered) {
  const std::size_t whole = codeword_length(length);
  TimedBlock block;
  block.bytes.assign(data, data + raw_bytes(length));
  block.bytes.resize(raw_bytes(whole));
  const Decoding decoding = transform(block.bytes.data(), length, erasures);
  const bool trims =
      role_ == Role::decoder && !options_.keep_parity && whole > codec_.parity_length();
  block.length = trims ? whole - codec_.parity_length() : whole;
  block.sent = block.bytes;
  if (trims) codec_.message_of_raw(block.sent.data(), whole);
  block.sent.resize(raw_bytes(block.length));
  if (mask_of(codec_).size() > codec_.parity_length())
    std::copy(block.sent.begin(), block.sent.end(), block.bytes.begin());
  block.failed = !decoding.ok;
  block.corrected = decoding.positions.size();

  const auto clocks = [&](std::size_t count) { return period_ * static_cast<double>(count); };
  block.taken = std::max(offered, free_at_);
  free_at_ = block.taken + clocks(timing_.clocks_per_block);
  block.first_beat = block.taken + clocks(timing_.latency);
  // In cut-through the last beat waits for the parity to be searched, and in a flex core, read.
  // Behind an interleaver, the block is whole before it leaves.
  const std::size_t beats = div_up(block.length, options_.lanes);
  const bool waits = role_ == Role::decoder && (options_.cut_through || is_flex()) && beats > 1 &&
                     view_of(codec_).interleave() <= options_.lanes;
  block.last_beat = block.first_beat + clocks((waits ? timing_.clocks_per_block : beats) - 1);
  return block;
}

}  // namespace gfec::internal
