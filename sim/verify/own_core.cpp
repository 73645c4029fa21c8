#include "verify/own_core.hpp"

#include <regex>
#include <set>
#include <sstream>

#include "io/output.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec::sim {
namespace {

namespace fs = std::filesystem;

// Each file gets a plain name of its own, and the includes that it can resolve are redirected.
std::string add_copy(RtlSources& sources, const fs::path& file,
                     std::map<fs::path, std::string>& copies) {
  static const std::regex include(R"re((\s*`include\s*")([^"]+)(".*\r?))re");
  const std::string original = internal::read_file(file);
  const auto [copy, is_new] = copies.emplace(fs::canonical(file), "");
  if (!is_new) return copy->second;
  copy->second =
      fmt::format("own/{}/{}", copies.size(),
                  std::regex_replace(file.filename().string(), std::regex(R"([^\w.])"), "_"));
  std::istringstream lines(original);
  std::string text;
  std::smatch match;
  for (std::string line; std::getline(lines, line); text += line + '\n') {
    if (line.size() > 1000 || !std::regex_match(line, match, include) ||
        !fs::exists(file.parent_path() / match.str(2)))
      continue;
    line =
        match.str(1) + add_copy(sources, file.parent_path() / match.str(2), copies) + match.str(3);
  }
  sources.files[copy->second] = text;
  return copy->second;
}

std::vector<std::string> tokens_of(const std::string& text) {
  const auto in_name = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_';
  };
  std::vector<std::string> tokens;
  for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
    const bool line_comment = text.compare(at, 2, "//") == 0;
    if (line_comment || text.compare(at, 2, "/*") == 0) {
      end = std::min(text.find(line_comment ? "\n" : "*/", at + 2), text.size()) +
            (line_comment ? 0 : 2);
      continue;
    }
    for (end = at + 1; in_name(text[at]) && end < text.size() && in_name(text[end]);) ++end;
    if (std::isspace(static_cast<unsigned char>(text[at])) == 0)
      tokens.push_back(text.substr(at, end - at));
  }
  return tokens;
}

std::set<std::string> parameters_of(const RtlSources& sources, const std::string& top) {
  for (const std::string& file : sources.listed) {
    const std::vector<std::string> tokens = tokens_of(sources.files.at(file));
    const std::vector<std::string> head{"module", top};
    auto token = std::search(tokens.begin(), tokens.end(), head.begin(), head.end());
    if (token == tokens.end()) continue;
    std::set<std::string> names;
    for (bool declaring = false; token + 1 != tokens.end() && *token != "endmodule"; ++token) {
      declaring = *token == "parameter" || (declaring && *token != ";" && *token != "localparam");
      if (declaring && token[1] == "=") names.insert(*token);
    }
    return names;
  }
  internal::refuse("no source file has a module {}", internal::in_quotes(top));
}

}  // namespace

void add_own_sources(RtlSources& sources, const std::vector<std::string>& files) {
  std::map<fs::path, std::string> copies;
  std::vector<std::string> names;
  names.reserve(files.size());
  for (const std::string& file : files) names.push_back(add_copy(sources, file, copies));
  sources.listed.insert(sources.listed.begin(), names.begin(), names.end());
}

internal::CoreDesign own_design(internal::CoreDesign ours, const RtlSources& sources,
                                const std::string& top) {
  const std::set<std::string> declared = parameters_of(sources, top);
  internal::Module module{top, {}};
  for (const auto& parameter : ours.module.parameters) {
    if (declared.count(parameter.first) != 0) module.parameters.push_back(parameter);
  }
  ours.module = std::move(module);
  ours.make_model = nullptr;
  return ours;
}

}  // namespace gfec::sim
