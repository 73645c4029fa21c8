#include "export/export.hpp"

#include <algorithm>
#include <iterator>
#include <regex>
#include <sstream>

#include "export/data_sheet.hpp"
#include "export/standalone.hpp"
#include "export/top.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::sim {
namespace {

using internal::name_of;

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

std::set<std::string> words_of(const std::string& text) {
  std::istringstream words(text);
  return {std::istream_iterator<std::string>(words), {}};
}

void add_test_names(std::set<std::string>& names, const std::string& stem) {
  for (const char* const suffix : {"_in.hex", "_out.hex", "_tb.v"}) names.insert(stem + suffix);
}

std::set<std::string> first_release_export(const std::string& name, const TextAt& text_at) {
  if (text_at(name + ".md").find(kSheetMark) == std::string::npos) return {};
  std::set<std::string> names = words_of(text_at(name + ".f"));
  for (const std::string& top : {name + "_encoder", name + "_decoder"}) {
    if (names.count(top + ".v") == 0) continue;
    names.insert(top + ".veo");
    add_test_names(names, "tb/" + top);
  }
  names.insert({name + ".md", name + ".f"});
  return names;
}

std::set<std::string> first_release_vectors(const RtlSources& sources, const TextAt& text_at) {
  const std::string script = text_at("run.sh");
  if (script.find(kScriptMark) == std::string::npos) return {};
  std::set<std::string> names = words_of(text_at("rtl.f"));
  for (const auto& [file, text] : sources.files) {
    if (std::filesystem::path(file).extension() == ".vh") names.insert("rtl/" + file);
  }
  for (const std::string role : {"encoder", "decoder"}) {
    if (script.find(" " + role) != std::string::npos) add_test_names(names, role);
  }
  names.insert({"run.sh", "rtl.f"});
  return names;
}

// The core as its user sees it: no parameters, and tdata in whole bytes.
CoreDesign fixed_top(CoreDesign core, const std::string& name) {
  core.module = {name + "_" + name_of(core.role), {}};
  for (Port& port : core.ports) {
    if (port.is_data()) port.bits = 8 * internal::div_up(port.bits, 8);
  }
  return core;
}

// The top's own name may start as ours do, so only what it holds is renamed.
std::string renamed_top(CoreDesign core, const CoreDesign& top, const std::string& name) {
  core.module.name = renamed(core.module.name, name);
  for (internal::Companion& companion : core.companions)
    companion.module.name = renamed(companion.module.name, name);
  return top_text(core, top);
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
  Files files;
  Files design;
  for (const Role role : job.roles) {
    const CoreDesign core = internal::core_design(codec, role, job.options);
    const CoreDesign top = fixed_top(core, name);
    design.merge(standalone_modules(job.sources, core.module, name));
    for (const internal::Companion& companion : core.companions)
      design.merge(standalone_modules(job.sources, companion.module, name));
    design[top.module.name + ".v"] = fmt::format("// The {} for {}. See {}.md.\n{}", name_of(role),
                                                 code, name, renamed_top(core, top, name));
    files[top.module.name + ".veo"] =
        fmt::format("{} {} {}", top.module.name, name_of(core.role), connections(top, ""));
    files.merge(vector_files(
        codec, top,
        {1, std::clamp<std::size_t>(10000 / codec.block_length(), 6, 60), "tb/" + name + "_"}));
    if (files[sheet].empty()) files[sheet] = sheet_head(codec, core, name, code);
    files[sheet] += sheet_section(codec, core, top);
  }
  for (const auto& [file, text] : design) files[name + ".f"] += file + '\n';
  files.merge(design);

  return {std::move(files), name + ".files",
          [name](const TextAt& text_at) { return first_release_export(name, text_at); }};
}

Delivery regression_files(const ExportJob& job, const VectorOptions& options) {
  Files files;
  RtlSources sources = job.sources;
  files["run.sh"] = fmt::format("#!/bin/sh{}{}", kScriptMark, kScriptBody);
  for (const Role role : job.roles) {
    CoreDesign core = internal::core_design(*job.codec, role, job.options);
    const Buildable built = buildable(sources, core);
    sources = built.sources;
    core.module = built.module;
    files.merge(vector_files(*job.codec, core, options));
    files["run.sh"] += "run " + name_of(core.role) + '\n';
  }
  for (const auto& [file, text] : sources.files) files["rtl/" + file] = text;
  for (const std::string& file : sources.listed) files["rtl.f"] += "rtl/" + file + '\n';

  return {std::move(files), "vector-files", [library = job.sources](const TextAt& text_at) {
            return first_release_vectors(library, text_at);
          }};
}

}  // namespace gfec::sim
