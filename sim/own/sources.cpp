#include "own/sources.hpp"

#include <algorithm>
#include <iterator>
#include <system_error>
#include <utility>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "own/vhdl.hpp"
#include "tools/cache.hpp"
#include "tools/elaboration.hpp"
#include "tools/verilator.hpp"

namespace gfec::flow {
namespace {

constexpr const char* kOwnFile = "own/preprocessed.sv";

void warn_unless_own(RtlSources sources, const std::string& top) {
  if (top.substr(0, 5) != "gfec_" || sources.listed.front() != kOwnFile) return;
  sources.listed.resize(1);
  if (has_module(sources, top)) return;
  internal::show_warning(
      fmt::format("no --source file has a module {}, so gfec's own is checked", top));
}

// Verilog-2005 may use words that SystemVerilog reserves, such as `bit` and `do`.
internal::Module read_in_either_language(RtlSources& sources, const internal::Module& module) {
  try {
    return with_declared_parameters(sources, module);
  } catch (const Error& as_systemverilog) {
    if (sources.files.count(kOwnFile) == 0) throw;
    std::string& text = sources.files[kOwnFile];
    text = "`begin_keywords \"1364-2005\"\n" + text + "`end_keywords\n";
    try {
      return with_declared_parameters(sources, module);
    } catch (const Error&) {
      throw as_systemverilog;
    }
  }
}

bool has_parameter(const internal::Parameters& all, const std::string& name) {
  return std::any_of(all.begin(), all.end(), [&](const auto& it) { return it.first == name; });
}

}  // namespace

void add_own_sources(RtlSources& sources, const OwnFiles& own) {
  namespace fs = std::filesystem;
  if (own.files.empty()) return;
  const ScratchDirectory work;
  RtlSources includes = sources;
  // Verilator loses its place in a path with a space, so it gets a link to each folder.
  std::size_t links = 0;
  const auto linked = [&](const fs::path& folder) {
    fs::path link = fmt::format("source{}", ++links);
    fs::create_directory_symlink(folder, work.path() / link);
    // Verilator looks beside a file last, and the user's own header must win.
    for (const auto& [name, text] : sources.files) {
      if (std::error_code unreadable;
          fs::exists(folder / name, unreadable) && internal::read_file(folder / name) != text)
        includes.files.erase(name);
    }
    return link;
  };
  Command files;
  for (const std::string& name : own.files) {
    const internal::FileInput is_readable(name);
    const fs::path file = fs::absolute(name);
    files.push_back(linked(file.parent_path()) / file.filename());
  }
  Command arguments{"--relative-includes"};
  for (const std::string& folder : own.include_folders) {
    if (std::error_code absent; !fs::is_directory(folder, absent))
      internal::refuse("the include folder {} is not a folder", internal::in_quotes(folder));
    arguments.push_back("-I" + linked(fs::absolute(folder)).string());
  }
  arguments.emplace_back("-Irtl");
  arguments.insert(arguments.end(), sources.flags.begin(), sources.flags.end());
  for (const std::string& define : own.defines) {
    if (define.empty() || define[0] == '=') internal::refuse("a define needs a name");
    arguments.push_back("-D" + define);
  }
  arguments.insert(arguments.end(), files.begin(), files.end());
  includes.copy_to(work.path() / "rtl");
  sources.files[kOwnFile] = preprocess(arguments, work.path()).text;
  sources.listed.insert(sources.listed.begin(), kOwnFile);
}

OwnModule own_module(RtlSources sources, const OwnFiles& own, const std::string& top,
                     const internal::Parameters& ours, const internal::Parameters& given) {
  internal::Module module{top, {}};
  std::copy_if(given.begin(), given.end(), std::back_inserter(module.parameters),
               [](const auto& parameter) { return !parameter.second.empty(); });
  if (std::any_of(own.files.begin(), own.files.end(), is_vhdl)) {
    if (const auto other = std::find_if_not(own.files.begin(), own.files.end(), is_vhdl);
        other != own.files.end())
      internal::refuse("a core is all VHDL or all Verilog, but {} is not VHDL", *other);
    const Translation translation = translate_vhdl(own, module, std::exchange(sources.flags, {}));
    sources.files[kOwnFile] = translation.verilog;
    sources.listed = {kOwnFile};
    const internal::Module built = read_in_either_language(sources, {translation.module, {}});
    return {sources, built, module.parameters};
  }

  if (!own.libraries.empty()) internal::refuse("--library is for a core in VHDL");
  std::copy_if(ours.begin(), ours.end(), std::back_inserter(module.parameters),
               [&](const auto& parameter) { return !has_parameter(given, parameter.first); });
  add_own_sources(sources, own);
  module = read_in_either_language(sources, module);
  for (const auto& [name, value] : given) {
    if (!value.empty() && !has_parameter(module.parameters, name))
      internal::refuse("{} has no parameter {}", top, internal::in_quotes(name));
  }
  warn_unless_own(sources, top);
  return {sources, module, module.parameters};
}

}  // namespace gfec::flow
