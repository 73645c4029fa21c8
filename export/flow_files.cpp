#include "export/package.hpp"
#include "gfec/internal/support.hpp"
#include "synth/nextpnr.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

std::string core_file(const Package& package) {
  std::string benches;
  std::string targets;
  for (const ExportedCore& core : package.cores) {
    const std::string role = internal::name_of(core.design.role);
    benches += filled("export/fusesoc_fileset.yml", fmt::arg("role", role),
                      fmt::arg("top", core.plain.name));
    targets += filled("export/fusesoc_target.yml", fmt::arg("role", role),
                      fmt::arg("top", core.plain.name));
  }
  return filled("export/fusesoc_core.yml", fmt::arg("name", package.name),
                fmt::arg("version", package.version), fmt::arg("code", package.code),
                fmt::arg("files", fmt::to_string(fmt::join(package.sources, "\n      - "))),
                fmt::arg("benches", benches), fmt::arg("targets", targets));
}

}  // namespace

Files flow_files(const Package& package) {
  Files files{{package.name + ".core", core_file(package)}};
  for (const auto& [target, name] :
       {std::pair{Target::ice40, "ice40"}, {Target::ecp5, "ecp5"}, {Target::xc7, "xc7"}}) {
    std::string& script = files[fmt::format("synth/{}_{}.sh", package.name, name)];
    script = filled("export/synth.sh", fmt::arg("name", package.name), fmt::arg("target", name),
                    fmt::arg("top", package.cores.back().plain.name),
                    fmt::arg("synth", synth_command(target, "$top")));
    if (target != Target::xc7)
      script += filled("export/route.sh", fmt::arg("target", name),
                       fmt::arg("device", fmt::join(device_options(target), " ")));
  }
  return files;
}

}  // namespace gfec::flow
