// The modules that stand beside a stream core.
#include "describing.hpp"

namespace gfec::internal {
namespace {

constexpr Width kId{"ID_BITS",
                    [](const PortSizes& it) -> std::size_t { return it.options.id_bits; }};
constexpr Width kCounter{
    "COUNTER_BITS", [](const PortSizes& it) -> std::size_t { return it.options.counter_bits; }};

CompanionDescription sideband() {
  return {"gfec_sideband",
          "sideband",
          true,
          {setting("ID_BITS", &CoreOptions::id_bits, {0, 64},
                   "Carries so many bits of tid beside the core")},
          {{"s_axis_tid", kId, Port::payload, slot<CoreInputs, &CoreInputs::s_beat, &Beat::id>(),
            "Your own bits; read with a block's first beat"},
           {"m_axis_tid", kId, Port::payload, slot<CoreOutputs, &CoreOutputs::m_beat, &Beat::id>(),
            "The same, with each of that block's beats"}}};
}

CompanionDescription statistics() {
  return {
      "gfec_statistics",
      "statistics",
      false,
      {setting("COUNTER_BITS", &CoreOptions::counter_bits, {0, 64},
               "Puts error counters of so many bits beside the decoder"),
       setting("HISTOGRAM_BINS", &CoreOptions::histogram_bins, {0, 508},
               "With COUNTER_BITS: the bins of corrections a block")},
      {{"counter_address", bits_wide<9>("9"), Port::counter,
        slot<CoreInputs, &CoreInputs::counter_address>(),
        "0: blocks; 1: corrected blocks; 2: failed blocks; 3: corrected symbols; 4+i: good "
        "blocks with i corrections, or in the last bin, more"},
       {"counter_clear", kOneBit, Port::counter, slot<CoreInputs, &CoreInputs::counter_clear>(),
        "Clears that counter as it is read"},
       {"counter_value", kCounter, Port::counter, slot<CoreOutputs, &CoreOutputs::counter_value>(),
        "Its value, a clock later; all ones if it has saturated"}}};
}

}  // namespace

const std::vector<CompanionDescription>& companion_descriptions() {
  static const std::vector<CompanionDescription> all{sideband(), statistics()};
  return all;
}

void offer_companions(CoreDescription& core) {
  for (const CompanionDescription& companion : companion_descriptions()) {
    if (core.role == Role::decoder || companion.is_for_encoders)
      core.choices.insert(core.choices.end(), companion.settings.begin(), companion.settings.end());
  }
}

void add_companions(CoreDesign& design, const StreamModel& model) {
  for (const CompanionDescription& companion : companion_descriptions()) {
    if (companion.settings.front().value_in(design.options) == 0) continue;
    Module module{companion.module, {}};
    for (const Parameter& parameter : companion.settings)
      module.parameters.emplace_back(parameter.name,
                                     std::to_string(parameter.value_in(design.options)));
    if (companion.instance == "sideband") {
      const std::size_t beats = div_up(model.rates.of({}).longest, design.options.lanes);
      module.parameters.emplace_back("BEATS", std::to_string(beats));
      module.parameters.emplace_back("BLOCKS", std::to_string(model.most_blocks));
    }
    design.companions.push_back({&companion, module});
    for (const PortDescription& port : companion.ports)
      design.ports.push_back({port, port.width.bits({1, 0, 0, design.options}), true});
  }
}

}  // namespace gfec::internal
