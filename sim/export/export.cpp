#include "export/export.hpp"

#include <regex>

#include "export/standalone.hpp"
#include "io/output.hpp"
#include "io/text.hpp"
#include "support.hpp"
#include "tools/cache.hpp"

namespace gfec::sim {
namespace {

namespace fs = std::filesystem;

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
                    "tb/{0}_tb.v && vvp tb.vvp\n",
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
      "# {}\n\nMade by gfec for `{}`.\nA block has {} symbols of {} bits, of which {} are the "
      "message.\n\n"
      "Add the `.v` files of this folder to your design; `{}.f` lists them, and the `.veo` files "
      "are\n"
      "instantiation templates. `rst` is synchronous and active high, and one clock of it is "
      "enough.\n"
      "Latency is from a block's first input to its first output, without stalls.\n\n{}",
      name, code, codec.block_length(), internal::bit_width(codec.alphabet_size() - 1),
      codec.message_length(), name, usage);
}

}  // namespace

Files export_files(const ExportJob& job, const std::string& name) {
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
  return files;
}

Files regression_files(const ExportJob& job, const VectorOptions& options) {
  Files files;
  for (const auto& [file, text] : job.sources.files) files["rtl/" + file] = text;
  for (const std::string& file : job.sources.listed) files["rtl.f"] += "rtl/" + file + '\n';
  files["run.sh"] =
      "#!/bin/sh\n# Runs the vectors through gfec's cores under Icarus Verilog.\nset -e\ncd "
      "\"$(dirname \"$0\")\"\n";
  for (const Role role : job.roles) {
    const CorePorts core(*job.codec, role, job.options);
    files.merge(vector_files(*job.codec, job.options, core, options));
    files["run.sh"] += fmt::format(
        "iverilog -g2005 -I rtl -s {0}_tb -o {0}.vvp -f rtl.f {0}_tb.v\nvvp -N {0}.vvp\n",
        core.role_name);
  }
  return files;
}

void write_files(const Files& files, const fs::path& directory) {
  std::error_code error;
  fs::create_directories(directory, error);
  if (error) internal::refuse("cannot make the folder {}: {}", directory.string(), error.message());
  const ScratchDirectory staging(directory);
  for (const auto& [name, text] : files) {
    fs::create_directories((staging.path() / name).parent_path());
    internal::write_file(staging.path() / name, text);
    if (text.substr(0, 2) == "#!")
      fs::permissions(staging.path() / name, fs::perms::owner_exec, fs::perm_options::add);
  }
  for (const auto& [name, text] : files) {
    fs::create_directories((directory / name).parent_path());
    fs::rename(staging.path() / name, directory / name);
  }
}

}  // namespace gfec::sim
