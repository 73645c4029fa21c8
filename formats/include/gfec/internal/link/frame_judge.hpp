// Internal. Whether a frame that decodes is the one that was sent.
//
// At n=255 a codeblock stays one when it is rotated or complemented, at most depths with the
// randomiser too. So after a slip near either end a frame decodes well, to data that nobody sent.
// The decoder cannot tell; only the bytes round the markers can, and the headers of other frames.
#pragma once

#include "gfec/internal/link/frame_finder.hpp"
#include "gfec/internal/link/link_code.hpp"

namespace gfec::internal {

struct JudgedFrame {
  /// For the decoder, still randomised: as received, or put together from both sides of a slip.
  std::string block;
  /// What `block` decodes to; empty if it does not, or if there is a doubt.
  std::string sent;
  /// Why the frame must fail, whatever the decoder says.
  std::string doubt;
  bool is_recovered = false;
};

JudgedFrame judge(const FoundFrame& frame, const LinkCode& code, const Neighbours& neighbours);
Framing framing_of(const FoundFrame& found, const JudgedFrame& judged);

}  // namespace gfec::internal
