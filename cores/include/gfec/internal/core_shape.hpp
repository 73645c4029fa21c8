// Internal. The shapes that a core can have, and what the tools need to know of each.
#pragma once

#include <string_view>

namespace gfec::internal {

struct Shape {
  std::string_view name;
  /// A block is a run of beats with a handshake, on CoreInputs and CoreOutputs. Otherwise it is one
  /// word, on WordInputs and WordOutputs, and nothing waits.
  bool has_beats;
  /// The ports that mark a block, and that give its status.
  const char* in_valid;
  const char* out_valid;
  const char* failed;
  const char* corrected;
  /// Whether the first symbol is in a port's top bits.
  bool first_is_high;
  /// What a run shows of someone else's core, beside its results.
  const char* rules;
  /// For a data sheet: how the waveform is drawn, and what a strict top makes of packets.
  const char* waveform;
  const char* packets;
  const char* many_blocks;
  const char* packed;
};

inline constexpr Shape kStream{
    "stream",
    true,
    "s_axis_tvalid",
    "m_axis_tvalid",
    "m_axis_tuser",
    "m_corrected",
    false,
    "the stream rules hold",
    "The sink is always ready. Values are in hex, data is that of lane 0, and `~` skips some "
    "clocks.",
    "a block to each packet that leaves",
    "A block may start at any byte, and leaves as a packet of its own",
    "Blocks must come packed: each starts on a new beat, and has no null byte before its end.\n"
    "The cases above hold here too.\n"};

inline constexpr Shape kWord{"word",
                             false,
                             "in_valid",
                             "out_valid",
                             "out_uncorrectable",
                             "out_corrected",
                             true,
                             "each word gives one result",
                             "Values are the lowest 16 bits, in hex.",
                             "a word to a beat and with back-pressure",
                             "A word may start at any byte, and leaves in a beat of its own",
                             "Each beat must be one whole word.\n"};

/// Stream cores, one after another. At its pins it is a stream.
inline constexpr Shape kChain = [] {
  Shape chain = kStream;
  chain.name = "chain";
  return chain;
}();

/// A transmitter or a receiver. It has a stream's pins, but its line has no blocks.
inline constexpr Shape kLink = [] {
  Shape link = kStream;
  link.name = "link";
  return link;
}();

}  // namespace gfec::internal
