#include <string>

#include "export/package.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "synth/yosys.hpp"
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

std::string routing_script(const Target& target, const Router& router) {
  std::string constraints;
  if (!router.constraints.empty()) {
    const std::string text = template_text("nextpnr/" + router.constraints);
    constraints = filled("export/constraints.sh", fmt::arg("file", router.constraints),
                         fmt::arg("text", shell_text({std::string(internal::trimmed(text))})));
  }
  return filled("export/route.sh", fmt::arg("target", target.name),
                fmt::arg("router", router.program), fmt::arg("constraints", constraints),
                fmt::arg("device", fmt::join(router.options, " ")));
}

}  // namespace

Files flow_files(const Package& package) {
  Files files{{package.name + ".core", core_file(package)}};
  for (const Target& target : targets()) {
    files[fmt::format("synth/{}_{}.sh", package.name, target.name)] =
        filled("export/synth.sh", fmt::arg("name", package.name), fmt::arg("target", target.name),
               fmt::arg("top", package.cores.back().plain.name),
               fmt::arg("synth", synth_command(target, target.usual_yosys, "$top"))) +
        (target.router ? routing_script(target, *target.router) : "");
  }
  return files;
}

}  // namespace gfec::flow
