// Internal. Each core, described once. The command's -P, the binding of pins, the comparison,
// vectors, exports, data sheets and gfec.core all follow from these descriptions.
#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <variant>

#include "gfec/core_model.hpp"
#include "gfec/internal/word_model.hpp"

namespace gfec::internal {

struct Range {
  std::uint64_t least = 0;
  std::uint64_t most = INT32_MAX;
};

/// A Verilog parameter: a setting of the core, or a part of the code.
struct Parameter {
  using Setting = std::variant<std::monostate, bool CoreOptions::*, unsigned CoreOptions::*>;
  /// The key of a code's name, and its text, that a value of this parameter stands for.
  using Key = std::pair<std::string, std::string>;

  [[nodiscard]] bool is_setting() const { return setting.index() != 0; }
  [[nodiscard]] std::uint64_t value_in(const CoreOptions& options) const;
  void set_in(CoreOptions& options, std::uint64_t value) const;

  std::string name;
  /// As a Verilog literal.
  std::string default_value;
  /// Absent for a matrix.
  std::optional<Range> range;
  std::string meaning;
  bool is_hex = false;

  Setting setting;
  /// For a part of the code: its literal, or nothing to leave it at its default.
  std::function<std::optional<std::string>(const Codec&)> literal;
  std::function<Key(std::string_view)> key;
  /// It is not passed at its default, so that a module without it still serves.
  bool is_optional = false;
};

/// The member of a struct of pins that a port stands for.
template <typename Pins>
using Slot = std::variant<bool& (*)(Pins&), unsigned& (*)(Pins&), std::uint64_t& (*)(Pins&),
                          std::array<Symbol, kMaxLanes>& (*)(Pins&), Word& (*)(Pins&)>;

using AnySlot = std::variant<std::monostate, Slot<CoreInputs>, Slot<CoreOutputs>, Slot<WordInputs>,
                             Slot<WordOutputs>>;

struct PortSizes {
  std::size_t symbol_bits = 1;
  std::size_t n = 0;
  std::size_t k = 0;
  CoreOptions options;
};

struct Width {
  const char* formula;
  std::size_t (*bits)(const PortSizes&);
};

struct PortDescription {
  /// A result may be anything where a cut-through decoder fails; other payload is always defined.
  /// The counters' ports, and a link's status, belong to no stream.
  enum Kind { clock, reset, valid, ready, payload, result, counter, status };

  [[nodiscard]] bool is_input() const {
    return !std::holds_alternative<Slot<CoreOutputs>>(slot) &&
           !std::holds_alternative<Slot<WordOutputs>>(slot);
  }
  [[nodiscard]] bool is_payload() const { return kind == payload || kind == result; }
  /// Symbols side by side.
  [[nodiscard]] bool is_data() const;

  std::string name;
  Width width;
  Kind kind;
  AnySlot slot;
  std::string meaning;
  /// Of a port with a bit for each lane: the member for those from Beat::kLowerLanes on.
  AnySlot upper_slot = {};
};

struct CoreDesign;

struct CoreDescription {
  std::string module;
  Role role = Role::encoder;
  std::string summary;
  /// Whether it is a core of this code. The first that says so is taken, unless another is chosen.
  bool (*takes)(const Codec&) = nullptr;
  /// In the module's order.
  std::vector<Parameter> parameters;
  /// In the order of exported tops and vector files.
  std::vector<PortDescription> ports;
  /// Checks the rules that ranges cannot express, and adds the timing and the model.
  void (*complete)(CoreDesign&, const Codec&) = nullptr;
  /// For a user who asks for a setting that it lacks.
  std::string advice = {};
  /// A setting that it lacks, but meets anyway.
  Parameter::Setting implied = {};
  /// What the names in its ports' widths mean, if they are not its parameters.
  std::string widths = {};
  /// The setting that chooses it in place of the usual core, unless 0. It is its first choice.
  Parameter::Setting chosen_by = {};
  /// For a flex core: the code that its parameters describe.
  std::shared_ptr<const Codec> (*strongest)(const Codec&, const CoreOptions&) = nullptr;
  /// Settings that are not its parameters: they choose a flex core, put a module beside it, or
  /// shape its strict top.
  std::vector<Parameter> choices = {};
  /// Then `takes` is asked only about links, and otherwise only about codes.
  bool is_of_a_link = false;
};

/// A module that stands beside a stream core, where its first parameter is not 0.
struct CompanionDescription {
  std::string module;
  std::string instance;
  bool is_for_encoders;
  std::vector<Parameter> settings;
  /// Those that it adds to the core's.
  std::vector<PortDescription> ports;
};

const std::vector<CompanionDescription>& companion_descriptions();

const std::vector<CoreDescription>& core_descriptions();
/// The parameters of all cores, each name once.
std::vector<const Parameter*> all_parameters();

std::string name_of(Role role);

}  // namespace gfec::internal
