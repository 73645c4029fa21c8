#include "verify/own_core.hpp"

#include <system_error>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/cache.hpp"
#include "tools/elaboration.hpp"
#include "tools/verilator.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kOwnFile = "own/preprocessed.sv";

void warn_unless_own(RtlSources sources, const std::string& top) {
  if (top.substr(0, 5) != "gfec_" || sources.listed.front() != kOwnFile) return;
  sources.listed.resize(1);
  if (has_module(sources, top)) return;
  internal::show_warning(
      fmt::format("no --source file has a module {}, so gfec's own is checked", top));
}

}  // namespace

void add_own_sources(RtlSources& sources, const std::vector<std::string>& files) {
  namespace fs = std::filesystem;
  if (files.empty()) return;
  const ScratchDirectory work;
  RtlSources includes = sources;
  Command arguments{"--relative-includes", "-Irtl"};
  for (std::size_t i = 0; i < files.size(); ++i) {
    // Verilator loses its place in a path with a space, so it gets a link to the folder.
    const fs::path link = fmt::format("source{}", i + 1);
    const fs::path file = fs::absolute(files[i]);
    const internal::FileInput is_readable(files[i]);
    fs::create_directory_symlink(file.parent_path(), work.path() / link);
    arguments.push_back(link / file.filename());
    // Verilator looks beside a file last, and the user's own header must win.
    for (const auto& [name, text] : sources.files) {
      if (std::error_code unreadable; fs::exists(file.parent_path() / name, unreadable) &&
                                      internal::read_file(file.parent_path() / name) != text)
        includes.files.erase(name);
    }
  }
  includes.copy_to(work.path() / "rtl");
  sources.files[kOwnFile] = preprocess(arguments, work.path()).text;
  sources.listed.insert(sources.listed.begin(), kOwnFile);
}

internal::CoreDesign own_design(internal::CoreDesign ours, const RtlSources& sources,
                                const std::string& top) {
  ours.module = with_declared_parameters(sources, {top, ours.module.parameters});
  warn_unless_own(sources, top);
  ours.companions.clear();
  ours.make_model = nullptr;
  ours.require_the_decoding_rule = [] {};
  return ours;
}

}  // namespace gfec::sim
