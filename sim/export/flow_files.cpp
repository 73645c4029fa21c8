#include "export/package.hpp"
#include "gfec/internal/support.hpp"
#include "synth/nextpnr.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kCore = R"(CAPI=2:
name: ::{name}:{version}
description: "{code}"

filesets:
  rtl:
    file_type: verilogSource-2005
    files:
      - {files}
{benches}
targets:
  default:
    filesets: [rtl]
{targets})";

constexpr const char* kBench = R"(  {role}_tb:
    files:
      - tb/{top}_tb.v: {{file_type: verilogSource-2005}}
      - tb/{top}_in.hex: {{file_type: user, copyto: tb/{top}_in.hex}}
      - tb/{top}_out.hex: {{file_type: user, copyto: tb/{top}_out.hex}}
)";

constexpr const char* kTarget = R"(  sim_{role}:
    filesets: [rtl, {role}_tb]
    toplevel: {top}_tb
    default_tool: icarus
    tools:
      icarus: {{vvp_options: [-N]}}
)";

constexpr const char* kScript = R"sh(#!/bin/sh
# Usage: {name}_{target}.sh [TOP]. It writes TOP.{target}.json and its logs into the current folder.
set -eu
top=${{1:-{top}}}
netlist=$top.{target}.json
here=$(cd "$(dirname "$0")/.." && pwd)
set --
while read -r file; do set -- "$@" "$here/$file"; done <"$here/{name}.f"
yosys -q -l "$top.{target}.log" -p "{synth}; stat; write_json $netlist" "$@"
echo "wrote $netlist; its area is at the end of $top.{target}.log"
)sh";

constexpr const char* kRouting = R"sh(
# For your own board, change the device and add its pin constraints.
router=${{NEXTPNR:-nextpnr-{target}}}
"$router" {device} \
  --json "$netlist" --timing-allow-fail -q -l "$top.{target}.route.log"
grep 'Max frequency' "$top.{target}.route.log" | tail -n 1
)sh";

std::string core_file(const Package& package) {
  std::string benches;
  std::string targets;
  for (const ExportedCore& core : package.cores) {
    const std::string role = internal::name_of(core.design.role);
    benches += fmt::format(kBench, fmt::arg("role", role), fmt::arg("top", core.plain.name));
    targets += fmt::format(kTarget, fmt::arg("role", role), fmt::arg("top", core.plain.name));
  }
  return fmt::format(kCore, fmt::arg("name", package.name), fmt::arg("version", package.version),
                     fmt::arg("code", package.code),
                     fmt::arg("files", fmt::join(package.sources, "\n      - ")),
                     fmt::arg("benches", benches), fmt::arg("targets", targets));
}

}  // namespace

Files flow_files(const Package& package) {
  Files files{{package.name + ".core", core_file(package)}};
  for (const auto& [target, name] :
       {std::pair{Target::ice40, "ice40"}, {Target::ecp5, "ecp5"}, {Target::xc7, "xc7"}}) {
    std::string& script = files[fmt::format("synth/{}_{}.sh", package.name, name)];
    script = fmt::format(kScript, fmt::arg("name", package.name), fmt::arg("target", name),
                         fmt::arg("top", package.cores.back().plain.name),
                         fmt::arg("synth", synth_command(target, "$top")));
    if (target != Target::xc7)
      script += fmt::format(kRouting, fmt::arg("target", name),
                            fmt::arg("device", fmt::join(device_options(target), " ")));
  }
  return files;
}

}  // namespace gfec::sim
