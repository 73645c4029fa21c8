// Internal. One configuration of a core: the Verilog to build and the model to hold it to.
#pragma once

#include <functional>
#include <string>
#include <utility>

#include "gfec/core_model.hpp"

namespace gfec::internal {

/// Values are Verilog literals.
using Parameters = std::vector<std::pair<std::string, std::string>>;

struct Module {
  std::string name;
  Parameters parameters;
};

struct CoreDesign {
  Module module;
  Role role = Role::encoder;
  CoreOptions options;
  unsigned symbol_bits = 1;
  std::size_t interleave = 1;
  CoreTiming timing;
  std::function<std::unique_ptr<StreamCore>()> make_model;
};

/// The other codes have word-wide cores; see word_design.hpp.
bool has_stream_core(const Codec& codec);

/// Throws, with the broken rule, wherever the Verilog would stop elaboration.
CoreDesign core_design(const Codec& codec, Role role, const CoreOptions& options);

/// Throws if the stream core's results would differ from the codec's.
void require_the_decoding_rule(const Codec& codec, Role role);

}  // namespace gfec::internal
