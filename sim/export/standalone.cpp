#include "export/standalone.hpp"

#include <algorithm>
#include <regex>
#include <set>
#include <sstream>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "tools/elaboration.hpp"

namespace gfec::sim {
namespace {

using Lines = std::vector<std::string>;

bool is_comment(const std::string& line) {
  const std::size_t start = line.find_first_not_of(' ');
  return start != std::string::npos && line.compare(start, 2, "//") == 0 &&
         line.find("// verilator") == std::string::npos;
}

void expand(const RtlSources& sources, const std::string& file, const std::string& indent,
            Lines& lines) {
  static const std::regex include(R"re(\s*`include "([^"]+)")re");
  static const std::regex internal_notes(
      R"(Internal\. | ?See docs/\S+| ?Include it after [\w. ]+\.vh\.| docs/\S+ explains.*)");
  std::istringstream text(sources.files.at(file));
  std::smatch match;
  for (std::string line; std::getline(text, line);) {
    if (std::regex_match(line, match, include)) {
      expand(sources, match[1], "  ", lines);
    } else if (is_comment(line)) {
      line = std::regex_replace(line, internal_notes, "");
      if (line != "//") lines.push_back(indent + line);
    } else {
      lines.push_back(line.empty() ? line : indent + line);
    }
  }
}

// How often each name stands in the code, comments aside.
std::map<std::string, int> names_in(Lines::const_iterator begin, Lines::const_iterator end) {
  static const std::regex name(R"([A-Za-z_]\w*)");
  std::map<std::string, int> counts;
  for (; begin != end; ++begin) {
    const std::string code = begin->substr(0, begin->find("//"));
    for (std::sregex_iterator match(code.begin(), code.end(), name), none; match != none; ++match)
      ++counts[match->str()];
  }
  return counts;
}

bool drop_an_unused_function(Lines& lines) {
  static const std::regex start(R"(\s*function .*?(\w+)\(input.*)");
  const std::map<std::string, int> everywhere = names_in(lines.begin(), lines.end());
  std::smatch match;
  for (auto first = lines.begin(); first != lines.end(); ++first) {
    if (!std::regex_match(*first, match, start)) continue;
    auto last = std::find_if(first, lines.end(), [](const std::string& line) {
      return line.find("endfunction") != std::string::npos;
    });
    if (last == lines.end() || names_in(first, last)[match[1]] < everywhere.at(match[1])) continue;
    while (first != lines.begin() && is_comment(*(first - 1))) --first;
    lines.erase(first != lines.begin() && (first - 1)->empty() ? first - 1 : first, last + 1);
    return true;
  }
  return false;
}

// Some tools elaborate every module that they read, with its defaults, before they look for the
// top.
std::set<std::string> modules_needed(const RtlSources& sources, const internal::Module& top) {
  std::set<std::string> needed;
  for (std::vector<internal::Module> added{top}; !added.empty();) {
    const std::set<std::string> built = modules_built(sources, added);
    added.clear();
    for (const std::string& name : built) {
      if (needed.insert(name).second) added.push_back({name, {}});
    }
  }
  return needed;
}

}  // namespace

std::string renamed(const std::string& text, const std::string& name) {
  static const std::regex prefix(R"(\bgfec_(?!error_))");
  return std::regex_replace(text, prefix, name + "_");
}

Files standalone_modules(const RtlSources& sources, const internal::Module& top,
                         const std::string& name) {
  std::map<std::string, std::string> file_of;
  for (const std::string& file : sources.listed) file_of[std::filesystem::path(file).stem()] = file;
  if (file_of.count(top.name) == 0) internal::refuse("gfec.f lists no file {}.v", top.name);
  std::optional<std::set<std::string>> needed;
  try {
    needed = modules_needed(sources, top);
  } catch (const Unavailable& missing) {
    internal::show_warning(
        fmt::format("{}. So the export holds every module, and not only those of {}",
                    missing.what(), top.name));
  }

  Files files;
  for (const auto& [module, file] : file_of) {
    if (needed && needed->count(module) == 0) continue;
    Lines lines;
    expand(sources, file, "", lines);
    while (drop_an_unused_function(lines)) {
    }
    files[renamed(module, name) + ".v"] =
        renamed(fmt::format("{}\n", fmt::join(lines, "\n")), name);
  }
  return files;
}

}  // namespace gfec::sim
