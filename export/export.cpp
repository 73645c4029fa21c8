#include "export/export.hpp"

#include <algorithm>
#include <regex>

#include "export/data_sheet.hpp"
#include "export/strict_top.hpp"
#include "gfec/internal/code_name.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/process.hpp"
#include "tools/templates.hpp"
#include "tools/top.hpp"

namespace gfec::flow {
namespace {

using internal::name_of;

// The core as its user sees it: no parameters, and tdata in whole bytes.
CoreDesign fixed_top(CoreDesign core, const std::string& name) {
  core.module = {name + "_" + name_of(core.role), {}};
  for (Port& port : core.ports) {
    if (port.is_data()) port.bits = 8 * internal::div_up(port.bits, 8);
  }
  return core;
}

Top plain_top(const CoreDesign& core, const CoreDesign& padded) {
  Top top{{padded.module.name, top_text(core, padded)}, {}};
  for (std::size_t i = 0; i < core.ports.size(); ++i) {
    const Port& port = core.ports[i];
    top.pins.push_back({port.name, padded.ports[i].bits, port.is_input(), meaning_of(port, core)});
  }
  return top;
}

std::string template_of(const Top& top, Role role) {
  std::vector<std::string> ports;
  ports.reserve(top.pins.size());
  for (const TopPin& pin : top.pins) ports.push_back(pin.name);
  return fmt::format("{} {} {}", top.name, name_of(role), connections(ports, ""));
}

// By its preset, if it has one, so that the same data sheet comes out again.
std::string name_for(const ExportJob& job) {
  std::string full = job.codec->name();
  if (job.preset == nullptr) return full;
  const std::string preset(job.preset->name);
  const auto own = internal::CodeName::split(full).keys;
  const auto usual = internal::CodeName::split(make_codec(preset)->name()).keys;
  std::vector<std::string> changes;
  for (const auto& [key, value] : own) {
    if (usual.count(key) == 0 || usual.at(key) != value)
      changes.push_back(fmt::format("{}={}", key, value));
  }
  std::string name =
      changes.empty() ? preset : fmt::format("{}:{}", preset, fmt::join(changes, ","));
  try {
    if (make_codec(name)->name() == full) return name;
  } catch (const Error&) {
    // Its keys do not go with the preset's.
  }
  return full;
}

std::string command_for(const ExportJob& job, const std::string& name) {
  Command words{"gfec", "export", name_for(job), "--name", name};
  if (job.roles.size() == 1) words.insert(words.end(), {"--core", name_of(job.roles[0])});
  for (const internal::Parameter* parameter : internal::all_parameters()) {
    if (parameter->is_setting() && parameter->value_in(job.options) != parameter->value_in({}))
      words.insert(words.end(),
                   {"-P", fmt::format("{}={}", parameter->name, parameter->value_in(job.options))});
  }
  if (const auto& measure = job.measure) {
    const Target& target = *measure->target;
    words.insert(words.end(), {"--measure", target.name});
    if (target.router) words.insert(words.end(), {"--seeds", std::to_string(measure->seeds)});
    if (measure->yosys != target.usual_yosys)
      words.insert(words.end(), {"--yosys", measure->yosys == Yosys::current ? "current" : "path"});
  }
  return shell_text(words) + " -o .";
}

}  // namespace

FileSet export_files(const ExportJob& job, const std::string& name) {
  if (name.size() > 64 || !std::regex_match(name, std::regex(R"([A-Za-z]\w*)"))) {
    internal::refuse(
        "the name must be a Verilog identifier of up to 64 letters, digits and _, not {}",
        internal::in_quotes(name));
  }
  const Codec& codec = *job.codec;
  const std::string code =
      codec.name().size() > 80 ? codec.name().substr(0, 77) + "..." : codec.name();
  Package package{name, code, GFEC_VERSION, command_for(job, name)};
  if (const std::string named = name_for(job); named != codec.name()) {
    package.preset = job.preset;
    package.changes_the_preset = named != job.preset->name;
  }
  Files files;
  std::vector<TopModule> tops;
  for (const Role role : job.roles) {
    const CoreDesign core = internal::core_design(codec, role, job.options);
    const CoreDesign padded = fixed_top(core, name);
    const Top plain = plain_top(core, padded);
    // A link's plain top has whole bytes already, and no blocks to frame.
    const bool is_a_link = core.description->is_of_a_link;
    const std::optional<Top> strict = is_a_link ? std::nullopt : strict_top(codec, core, plain);
    package.cores.push_back({core, plain, strict});
    const std::string head =
        fmt::format("// The {} for\n// {}\n// See {}.md.\n", name_of(role), code, name);
    tops.push_back({plain.name, head + plain.text});
    if (strict) {
      tops.push_back({strict->name, head + strict->text});
      files[strict->name + ".veo"] = template_of(*strict, role);
    } else if (!is_a_link) {
      internal::show_warning(fmt::format(
          "there is no {}_axis: with BACK_PRESSURE=0, it needs LANES of 1, 2, 4 or a multiple of 8",
          plain.name));
    }
    files[plain.name + ".veo"] = template_of(plain, role);
    files.merge(vector_files(
        codec, padded,
        {1, std::clamp<std::size_t>(10000 / codec.block_length(), 6, 60), "tb/" + name + "_"}));
    std::string& testbench = files["tb/" + plain.name + "_tb.v"];
    testbench = with_timescale(testbench);
  }
  for (auto& [file, text] : standalone_files(job.sources, tops)) {
    package.sources.push_back(file);
    files[name + ".f"] += file + '\n';
    files[file] = std::move(text);
  }
  for (const auto write : {vhdl_files, catalogue_files, python_files, flow_files})
    files.merge(write(package));
  // Last, since it takes long, and all else may be refused.
  package.measure = job.measure;
  for (ExportedCore& core : package.cores) {
    if (job.measure) core.figures = figures_of(synthesise(job.sources, core.design, *job.measure));
  }
  files[name + ".md"] = data_sheet(codec, package);

  return {std::move(files), name + ".files"};
}

FileSet regression_files(const ExportJob& job, const VectorOptions& options) {
  Files files;
  RtlSources sources = job.sources;
  files["run.sh"] = template_text("vectors/run.sh");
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

  return {std::move(files), "vector-files"};
}

}  // namespace gfec::flow
