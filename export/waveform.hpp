// One block through a core's clock-accurate model, drawn in text.
#pragma once

#include "tools/verilog_text.hpp"

namespace gfec::flow {

/// A sentence that says what goes in, and the picture.
std::string waveform(const Codec& codec, const CoreDesign& core);

}  // namespace gfec::flow
