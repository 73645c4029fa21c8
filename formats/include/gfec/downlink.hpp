// CCSDS downlinks, as `gfec encode --cadu` and `gfec decode --cadu` treat them. docs/ccsds.md has
// the rules. Link with gfec::formats.
#pragma once

#include <memory>
#include <optional>

#include "gfec/codec.hpp"

namespace gfec {

/// The sequences of 255 and of 131071 bits.
enum class Randomiser { none, short_period, long_period };

/// The marker, and the randomised codeblock of a full-length message. The code is Reed-Solomon,
/// with m=8.
std::string make_cadu(const Codec& codec, const Word& message, Randomiser randomiser);

/// Where a frame was found, and what its markers say of it.
struct Framing {
  /// Of its marker, in the input.
  std::uint64_t bit_offset = 0;
  bool inverted = false;
  /// How many bits late the next marker is; absent if none is within half a frame.
  std::optional<std::int64_t> slip;
  /// It was joined across the slip.
  bool recovered = false;
  /// Why it fails whatever the decoder says; usually empty.
  std::string doubt;
  /// Between the last frame and this one. Where they could hold a frame, one may be lost.
  std::uint64_t skipped_bits = 0;
};

struct Frame {
  /// The codeblock without the random sequence: corrected, or else as it was received.
  Word block;
  Decoding decoding;
  Framing framing;
};

class DownlinkReader {
 public:
  /// The file may be a pipe; "-" is standard input. Throws an Error unless the code is
  /// Reed-Solomon with m=8.
  DownlinkReader(const std::string& path, std::shared_ptr<const Codec> codec,
                 Randomiser randomiser);
  DownlinkReader(const DownlinkReader&) = delete;
  DownlinkReader& operator=(const DownlinkReader&) = delete;
  ~DownlinkReader();

  /// Nothing at the end. A frame waits for the marker after it, so its status is final.
  std::optional<Frame> next();

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace gfec
