#include "own/own_core.hpp"

#include <utility>

#include "own/habits.hpp"
#include "own/sources.hpp"

namespace gfec::sim {

OwnCore::OwnCore(const RtlSources& sources, internal::CoreDesign ours, const OwnRequest& request,
                 const Probes& probes)
    : design_(std::move(ours)) {
  const OwnModule own = own_module(sources, request.files, request.top, design_.module.parameters,
                                   request.parameters);
  design_.module = {own.module.name, own.parameters};
  design_.companions.clear();
  design_.make_model = nullptr;
  build_ = verilate(own.sources, own.module, probes);
  ports_ = Simulation(build_, {std::nullopt, {}, true}).ports();
}

Fit OwnCore::fit(const Codec& codec, const OwnRequest& request) const {
  return with_habits(wire_up(design_, ports_, request.map), request.habits, codec, design_);
}

}  // namespace gfec::sim
