#include "export/export.hpp"

#include <algorithm>
#include <regex>

#include "export/standalone.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kSheetMark = "\n\nMade by gfec for `";
constexpr const char* kScriptMark =
    "\n# Runs the vectors through gfec's cores under Icarus Verilog.\n";

// A DUT that calls $finish ends the simulation well, so only the verdict counts.
constexpr const char* kScriptBody = R"sh(set -e
cd "$(dirname "$0")"
run() {
  iverilog -g2005 -I rtl -s "$1_tb" -o "$1.vvp" -f rtl.f "$1_tb.v"
  printed=$(vvp -N "$1.vvp") || { echo "$printed"; exit 1; }
  echo "$printed"
  case $printed in
    *"PASS: $1"*) ;;
    *) echo "FAIL: $1, which ended without a verdict"; exit 1 ;;
  esac
}
)sh";

void add_test_names(std::set<std::string>& names, const std::string& prefix) {
  for (const char* const role : {"encoder", "decoder"}) {
    for (const char* const suffix : {"_in.hex", "_out.hex", "_tb.v"})
      names.insert(prefix + role + suffix);
  }
}

// The core as its user sees it: no parameters, and tdata in whole bytes.
CorePorts fixed_top(CorePorts core, const std::string& name) {
  core.module = {name + "_" + core.role_name, {}};
  for (Port& port : core.ports) {
    if (port.name.find("tdata") != std::string::npos)
      port.width = 8 * internal::div_up(port.width, 8);
  }
  return core;
}

std::string top_text(const CorePorts& core, const CorePorts& top, const std::string& name,
                     const std::string& code) {
  std::vector<std::string> declarations;
  std::map<std::string, std::string> narrowed;
  std::string padding;
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    const Port& port = top.ports[i];
    declarations.push_back(fmt::format("    {} wire {:9}{}", port.is_input() ? "input " : "output",
                                       port.range(), port.name));
    const std::size_t used = core.ports[i].width;
    if (used == port.width) continue;
    narrowed[port.name] = fmt::format("{}[{}:0]", port.name, used - 1);
    const std::string spare = fmt::format("{}[{}:{}]", port.name, port.width - 1, used);
    padding += port.is_input() ? fmt::format("\n  wire unused = |{};\n", spare)
                               : fmt::format("  assign {} = 0;\n", spare);
  }
  return fmt::format("// The {} for {}. See {}.md.\nmodule {} (\n{}\n);\n  {} core {}{}endmodule\n",
                     core.role_name, code, name, top.module.name, fmt::join(declarations, ",\n"),
                     renamed(core.with_parameters("  "), name), core.connections("  ", narrowed),
                     padding);
}

std::string sheet_section(const CorePorts& core, const CorePorts& top, const Codec& codec) {
  const double bits =
      static_cast<double>(codec.message_length() * internal::bit_width(codec.alphabet_size() - 1));
  std::string text = fmt::format(
      "\n## `{}`\n\n| Clocks a block | Latency in clocks | Message bits a clock "
      "|\n|---|---|---|\n| {} | {} | {:.2f} |\n\n"
      "| Port | Direction | Bits | In use |\n|---|---|---|---|\n",
      top.module.name, core.timing.clocks_per_block, core.timing.latency,
      bits / static_cast<double>(core.timing.clocks_per_block));
  for (std::size_t i = 0; i < top.ports.size(); ++i) {
    text += fmt::format("| `{}` | {} | {} | {} |\n", top.ports[i].name,
                        top.ports[i].is_input() ? "in" : "out", top.ports[i].width,
                        core.ports[i].width);
  }
  return text + fmt::format(
                    "\nTo test it, from this folder:\n\n    iverilog -o tb.vvp -s {0}_tb *.v "
                    "tb/{0}_tb.v && vvp tb.vvp\n\nIt has passed only if it prints `PASS`.\n",
                    top.module.name);
}

std::string sheet_head(const Codec& codec, const std::string& name, const std::string& code) {
  const char* const usage = internal::has_stream_core(codec)
                                ? "Both sides are AXI4-Stream. The first symbol is in the lowest "
                                  "bits of `tdata`, and `tkeep` has a bit\n"
                                  "for each symbol. A block ends at `tlast` or at its full length; "
                                  "an early end shortens it.\n"
                                  "`s_axis_tuser` marks erasures. With `m_axis_tlast`, "
                                  "`m_axis_tuser` says that the block failed and\n"
                                  "`m_corrected` counts the symbols changed.\n"
                                : "The cores take a word on every clock. The first bit of a word "
                                  "is the top bit of its port.\n";
  return fmt::format(
      "# {}{}{}`.\nA block has {} symbols of {} bits, of which {} are the "
      "message.\n\n"
      "Add the `.v` files of this folder to your design; `{}.f` lists them, and the `.veo` files "
      "are\n"
      "instantiation templates. `rst` is synchronous and active high, and one clock of it is "
      "enough.\n"
      "Latency is from a block's first input to its first output, without stalls.\n\n{}",
      name, kSheetMark, code, codec.block_length(), internal::bit_width(codec.alphabet_size() - 1),
      codec.message_length(), name, usage);
}

}  // namespace

Delivery export_files(const ExportJob& job, const std::string& name) {
  if (name.size() > 64 || !std::regex_match(name, std::regex(R"([A-Za-z]\w*)"))) {
    internal::refuse(
        "the name must be a Verilog identifier of up to 64 letters, digits and _, not {}",
        internal::in_quotes(name));
  }
  const Codec& codec = *job.codec;
  const std::string code =
      codec.name().size() > 80 ? codec.name().substr(0, 77) + "..." : codec.name();
  const std::string sheet = name + ".md";
  Files files{{sheet, sheet_head(codec, name, code)}};
  Files design;
  for (const Role role : job.roles) {
    const CorePorts core(codec, role, job.options);
    const CorePorts top = fixed_top(core, name);
    design.merge(standalone_modules(job.sources, core.module, name));
    design[top.module.name + ".v"] = top_text(core, top, name, code);
    files[top.module.name + ".veo"] =
        fmt::format("{} {} {}", top.module.name, core.role_name, top.connections(""));
    files.merge(vector_files(
        codec, job.options, top,
        {1, std::clamp<std::size_t>(10000 / codec.block_length(), 6, 60), "tb/" + name + "_"}));
    files[sheet] += sheet_section(core, top, codec);
  }
  for (const auto& [file, text] : design) files[name + ".f"] += file + '\n';
  files.merge(design);

  Delivery delivery{std::move(files), name + ".files", {sheet, kSheetMark, {sheet, name + ".f"}}};
  std::set<std::string>& unlisted = delivery.before_lists.names;
  add_test_names(unlisted, "tb/" + name + "_");
  for (const char* const top : {"_encoder.v", "_encoder.veo", "_decoder.v", "_decoder.veo"})
    unlisted.insert(name + top);
  for (const std::filesystem::path file : job.sources.listed)
    unlisted.insert(renamed(file.filename(), name));
  return delivery;
}

Delivery regression_files(const ExportJob& job, const VectorOptions& options) {
  Files files;
  for (const auto& [file, text] : job.sources.files) files["rtl/" + file] = text;
  for (const std::string& file : job.sources.listed) files["rtl.f"] += "rtl/" + file + '\n';
  files["run.sh"] = fmt::format("#!/bin/sh{}{}", kScriptMark, kScriptBody);
  for (const Role role : job.roles) {
    const CorePorts core(*job.codec, role, job.options);
    files.merge(vector_files(*job.codec, job.options, core, options));
    files["run.sh"] += "run " + core.role_name + '\n';
  }

  Delivery delivery{std::move(files), "vector-files", {"run.sh", kScriptMark, {"run.sh", "rtl.f"}}};
  add_test_names(delivery.before_lists.names, options.prefix);
  for (const auto& [file, text] : job.sources.files)
    delivery.before_lists.names.insert("rtl/" + file);
  return delivery;
}

}  // namespace gfec::sim
