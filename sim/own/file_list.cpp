#include "own/file_list.hpp"

#include <cstdlib>
#include <filesystem>
#include <regex>
#include <sstream>
#include <system_error>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/word_file.hpp"

namespace gfec::sim {
namespace {

using internal::in_quotes;
using internal::refuse;

constexpr std::size_t kDeepestList = 16;

std::string with_variables(std::string word, const std::string& list) {
  static const std::regex variable(R"(\$(?:\{(\w+)\}|\((\w+)\)|(\w+)))");
  std::string done;
  for (std::smatch match; std::regex_search(word, match, variable); word = match.suffix()) {
    const std::string name = match.str(1) + match.str(2) + match.str(3);
    const char* const value = std::getenv(name.c_str());
    if (value == nullptr) refuse("{}: the variable {} is not set", list, name);
    done += match.prefix().str() + value;
  }
  return done + word;
}

std::vector<std::string> after_pluses(const std::string& text) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, '+');) {
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

void read_list(const std::string& list, OwnFiles& into, std::size_t depth) {
  if (depth > kDeepestList) refuse("{} names itself, through -f", list);
  into.lists.push_back(list);
  const auto located = [&](const std::string& name) {
    const std::filesystem::path beside = std::filesystem::path(list).parent_path() / name;
    std::error_code absent;
    return !std::filesystem::exists(beside, absent) && std::filesystem::exists(name, absent)
               ? name
               : beside.string();
  };
  std::vector<std::string> words;
  for (const FileWord& word : read_words(list)) words.push_back(with_variables(word.text, list));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const auto rest = [&](std::string_view prefix) {
      return word.substr(0, prefix.size()) == prefix ? word.substr(prefix.size()) : "";
    };
    if (word == "-f" || word == "-F" || word == "-v") {
      if (++i == words.size()) refuse("{}: {} needs a file", list, word);
      word == "-v" ? into.files.push_back(located(words[i]))
                   : read_list(located(words[i]), into, depth + 1);
    } else if (const std::string folders = rest("+incdir+"); !folders.empty()) {
      for (const std::string& folder : after_pluses(folders))
        into.include_folders.push_back(located(folder));
    } else if (const std::string names = rest("+define+"); !names.empty()) {
      for (const std::string& define : after_pluses(names)) into.defines.push_back(define);
    } else if (!rest("-I").empty()) {
      into.include_folders.push_back(located(rest("-I")));
    } else if (!rest("-D").empty()) {
      into.defines.push_back(rest("-D"));
    } else if (word[0] == '-' || word[0] == '+') {
      if (word != "-sv" && word != "-sverilog")
        refuse("{}: {} is not a file, +incdir+, +define+, -I, -D, -f, -F or -v", list,
               in_quotes(word));
    } else {
      into.files.push_back(located(word));
    }
  }
}

}  // namespace

void read_file_list(const std::string& list, OwnFiles& into) { read_list(list, into, 0); }

}  // namespace gfec::sim
