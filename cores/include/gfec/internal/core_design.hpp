// Internal. One configuration of a core: the Verilog to build and the model to hold it to.
#pragma once

#include "gfec/internal/core_description.hpp"
#include "gfec/internal/core_shape.hpp"
#include "gfec/internal/plan.hpp"
#include "gfec/internal/rates.hpp"

namespace gfec::internal {

/// Values are Verilog literals.
using Parameters = std::vector<std::pair<std::string, std::string>>;

struct Module {
  std::string name;
  Parameters parameters;
};

struct Port : PortDescription {
  std::size_t bits = 1;
  /// It is not the core's own.
  bool is_beside = false;
};

struct Companion {
  const CompanionDescription* description;
  Module module;
};

/// The rates that a flex core takes.
struct Flex {
  /// The most parity, with none of it punctured.
  [[nodiscard]] Rate strongest() const { return {most.parity, 0, most.t}; }

  Rate most;
  /// That of the code which it was asked for.
  Rate own;
  std::function<std::shared_ptr<const Codec>(const Rate&)> codec_at;
};

/// What comes out of a core. Ours give the block. A mask is what a decoder would add to it, and a
/// list is the same as places and values.
enum class OutputForm { block, parity, mask, list };

struct CoreDesign {
  const CoreDescription* description = nullptr;
  Shape shape = kStream;
  Module module;
  std::vector<Port> ports;
  Role role = Role::encoder;
  /// Settings that the core lacks are at their defaults.
  CoreOptions options;
  unsigned symbol_bits = 1;
  std::size_t interleave = 1;
  OutputForm output = OutputForm::block;
  CoreTiming timing;
  Plan plan;
  /// These need a top that holds them and the core.
  std::vector<Companion> companions;
  std::optional<Flex> flex;
  Rates rates;

  /// A shape with beats has the first. A word has the second, which a WordModel is made from.
  std::function<std::unique_ptr<StreamCore>()> make_model;
  std::shared_ptr<const WordCode> word_code;
  /// Throws if the core's results would differ from the codec's.
  std::function<void()> require_the_decoding_rule = [] {};
};

/// The symbols of a full block as it goes into a core.
inline std::size_t input_length(const Codec& codec, Role role) {
  return role == Role::encoder ? codec.message_length() : codec.block_length();
}

/// The usual one first. A setting chooses each of the others.
std::vector<const CoreDescription*> cores_of(const Codec& codec, Role role);
/// Throws if the code has no cores.
const CoreDescription& core_for(const Codec& codec, Role role, const CoreOptions& options = {});
bool has_setting(const CoreDescription& core, const Parameter::Setting& setting);

/// Throws, with the broken rule, wherever the Verilog would stop elaboration.
CoreDesign core_design(const Codec& codec, Role role, const CoreOptions& options);

/// The ports of a word-wide core of any code and size, for judging someone else's.
CoreDesign word_design(const std::shared_ptr<const Codec>& codec, Role role);

}  // namespace gfec::internal
