#include "gfec/internal/core_design.hpp"

#include <algorithm>

#include "describing.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/links.hpp"

namespace gfec {
namespace internal {
namespace {

// One set of options serves an encoder and its decoder.
bool is_for_other_cores(const Parameter& parameter, const CoreDescription& core) {
  const std::vector<CoreDescription>& all = core_descriptions();
  return parameter.setting == core.implied ||
         std::none_of(all.begin(), all.end(), [&](const CoreDescription& other) {
           return other.role == core.role && has_setting(other, parameter.setting);
         });
}

CoreOptions own_settings(const CoreDescription& core, const CoreOptions& asked) {
  CoreOptions own;
  for (const Parameter* parameter : all_parameters()) {
    if (!parameter->is_setting()) continue;
    const std::uint64_t value = parameter->value_in(asked);
    if (has_setting(core, parameter->setting)) {
      parameter->set_in(own, value);
    } else if (value != parameter->value_in(own) && !is_for_other_cores(*parameter, core)) {
      const bool is_a_cut = parameter->setting == Parameter::Setting(&CoreOptions::stages) &&
                            core.chosen_by != Parameter::Setting(&CoreOptions::word);
      const std::string advice = is_a_cut ? "it goes with WORD=1" : core.advice;
      refuse("{} has no parameter {}{}{}", core.module, parameter->name, advice.empty() ? "" : "; ",
             advice);
    }
  }
  return own;
}

CoreDesign stream_design(const Codec& codec, Role role, CoreOptions options) {
  // These say that they are for word-wide cores only.
  options.register_input = options.register_output = true;
  CoreDesign design = core_design(codec, role, options);
  if (!design.shape.has_beats) refuse("{} has word-wide cores, not stream cores", codec.name());
  return design;
}

}  // namespace

std::vector<const CoreDescription*> cores_of(const Codec& codec, Role role) {
  std::vector<const CoreDescription*> cores;
  for (const CoreDescription& core : core_descriptions()) {
    const auto is_rival = [&](const CoreDescription* it) {
      return it->chosen_by == core.chosen_by;
    };
    if (core.role == role && core.is_of_a_link == (link_of(codec) != nullptr) &&
        std::none_of(cores.begin(), cores.end(), is_rival) && core.takes(codec))
      cores.push_back(&core);
  }
  return cores;
}

const CoreDescription& core_for(const Codec& codec, Role role, const CoreOptions& options) {
  const std::vector<const CoreDescription*> cores = cores_of(codec, role);
  if (cores.empty()) refuse("{} has no cores", codec.name());
  const auto chosen = std::find_if(cores.begin() + 1, cores.end(), [&](const auto* core) {
    return core->choices.front().value_in(options) != 0;
  });
  return chosen == cores.end() ? *cores.front() : **chosen;
}

bool has_setting(const CoreDescription& core, const Parameter::Setting& setting) {
  const auto is_it = [&](const Parameter& parameter) { return parameter.setting == setting; };
  return std::any_of(core.parameters.begin(), core.parameters.end(), is_it) ||
         std::any_of(core.choices.begin(), core.choices.end(), is_it);
}

CoreDesign core_design(const Codec& codec, Role role, const CoreOptions& options) {
  const CoreDescription& core = core_for(codec, role, options);
  check_layout(core, codec);
  CoreDesign design;
  design.description = &core;
  design.module.name = core.module;
  design.role = role;
  design.options = own_settings(core, options);
  design.symbol_bits = symbol_bits(codec.alphabet_size());
  for (const Parameter& choice : core.choices)
    check_range(choice.name, choice.value_in(design.options), choice.range.value_or(Range{}));
  const auto strongest = core.strongest == nullptr ? nullptr : core.strongest(codec, options);
  for (const Parameter& parameter : core.parameters) {
    if (parameter.is_setting()) {
      const std::uint64_t value = parameter.value_in(design.options);
      check_range(parameter.name, value, parameter.range.value_or(Range{}));
      if (parameter.is_optional && value == 0) continue;
      design.module.parameters.emplace_back(parameter.name, std::to_string(value));
    } else if (const std::optional<std::string> literal =
                   parameter.literal(strongest ? *strongest : codec)) {
      design.module.parameters.emplace_back(parameter.name, *literal);
    }
  }
  const PortSizes sizes{design.symbol_bits, codec.block_length(), codec.message_length(),
                        design.options};
  for (const PortDescription& port : core.ports)
    design.ports.push_back({port, port.width.bits(sizes)});
  core.complete(design, codec);
  return design;
}

}  // namespace internal

std::unique_ptr<StreamCore> make_core_model(const Codec& codec, Role role,
                                            const CoreOptions& options) {
  return internal::stream_design(codec, role, options).make_model();
}

CoreTiming core_timing(const Codec& codec, Role role, const CoreOptions& options) {
  return internal::stream_design(codec, role, options).timing;
}

}  // namespace gfec
