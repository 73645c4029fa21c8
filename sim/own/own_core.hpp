// A user's core in the place of ours, with its own ports, protocol and timing.
#pragma once

#include "own/file_list.hpp"
#include "own/other_simulators.hpp"
#include "own/port_map.hpp"
#include "verify/verify.hpp"

namespace gfec::flow {

/// All that the user says of it.
struct OwnRequest {
  std::string top;
  OwnFiles files;
  internal::Parameters parameters;
  PortMap map;
  Protocol protocol;
  internal::OutputForm output = internal::OutputForm::block;
  SimulatorChoice simulator = {};
};

/// Built, and ready for any number of runs.
class OwnCore {
 public:
  /// `ours` is the core whose work it must do.
  OwnCore(const RtlSources& sources, internal::CoreDesign ours, const OwnRequest& request,
          const Probes& probes);

  /// With the user's module, and no clock-accurate model.
  [[nodiscard]] const internal::CoreDesign& design() const { return design_; }
  [[nodiscard]] const VerilatedBuild& build() const { return build_; }
  [[nodiscard]] const ModulePorts& ports() const { return ports_; }
  /// Throws if the request does not fit the module.
  [[nodiscard]] PortAdapter adapter(const Codec& codec, const OwnRequest& request) const;

 private:
  internal::CoreDesign design_;
  VerilatedBuild build_;
  ModulePorts ports_;
};

}  // namespace gfec::flow
