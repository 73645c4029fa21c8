#include "tools/rtl_sources.hpp"

#include <algorithm>
#include <regex>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/cache.hpp"
#include "tools/verilator.hpp"

namespace gfec::flow {
namespace {

namespace fs = std::filesystem;
using internal::refuse;

// A search of all the text by the expression would take longer than a short simulation.
std::vector<std::smatch> includes_in(const std::string& text, const std::regex& form) {
  std::vector<std::smatch> found;
  for (auto at = text.find("`include"); at != std::string::npos;
       at = text.find("`include", at + 1)) {
    std::smatch match;
    if (std::regex_search(text.begin() + static_cast<std::ptrdiff_t>(at), text.end(), match, form,
                          std::regex_constants::match_continuous)) {
      found.push_back(match);
    }
  }
  return found;
}

void add_file(RtlSources& sources, const fs::path& directory, const std::string& name) {
  static const std::regex plain_name(R"(\w[\w.-]*(/\w[\w.-]*)*)");
  static const std::regex include(R"re(`include\s*"([^"\n]+)")re");
  if (sources.files.count(name) != 0) return;
  if (name.size() > 200 || !std::regex_match(name, plain_name)) {
    refuse(
        "the RTL's file names must be relative to {} and made of letters, digits, _, - and ., "
        "not {}",
        directory.string(), internal::in_quotes(name));
  }
  const std::string& text = sources.files[name] = internal::read_file(directory / name);
  for (const std::smatch& match : includes_in(text, include)) {
    const auto at = static_cast<std::size_t>(match[0].first - text.begin());
    const std::size_t before = at == 0 ? std::string::npos : text.find_last_not_of(" \t", at - 1);
    if (before == std::string::npos || text[before] == '\n') add_file(sources, directory, match[1]);
  }
}

// A macro may name an include, and only a preprocessor can tell which file that is.
void add_files_behind_macros(RtlSources& sources, const fs::path& directory) {
  static const std::regex by_macro(R"(`include\s*`)");
  if (std::none_of(sources.files.begin(), sources.files.end(),
                   [](const auto& file) { return !includes_in(file.second, by_macro).empty(); }))
    return;
  Command arguments = sources.listed;
  arguments.emplace_back("-I.");
  for (const std::string& name : preprocess(arguments, directory).files) {
    const fs::path file = name;
    if (file.is_absolute()) {
      sources.outside += fmt::format("{}\n{}", file.string(), internal::read_file(file));
    } else {
      add_file(sources, directory, file.lexically_normal());
    }
  }
}

}  // namespace

RtlSources RtlSources::load(const fs::path& directory) {
  const fs::path root = directory.empty() ? program_prefix() / "share/gfec/rtl" : directory;
  RtlSources sources;
  std::istringstream list(internal::read_file(root / "gfec.f"));
  for (std::string line; std::getline(list, line);) {
    const std::string name(internal::trimmed(line));
    if (name.empty() || name[0] == '#' || name.substr(0, 2) == "//") continue;
    sources.listed.push_back(name);
    add_file(sources, root, name);
  }
  add_files_behind_macros(sources, root);
  return sources;
}

void RtlSources::copy_to(const fs::path& directory) const {
  for (const auto& [name, text] : files) {
    fs::create_directories((directory / name).parent_path());
    internal::write_file(directory / name, text);
  }
}

std::string RtlSources::content() const {
  std::string all = fmt::format("{}\n", fmt::join(listed, " "));
  for (const auto& [name, text] : files) all += fmt::format("{} {}\n{}", name, text.size(), text);
  return all + outside;
}

}  // namespace gfec::flow
