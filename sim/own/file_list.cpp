#include "own/file_list.hpp"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <regex>
#include <sstream>
#include <system_error>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/word_file.hpp"

namespace gfec::flow {
namespace {

using internal::in_quotes;
using internal::refuse;

constexpr std::size_t kDeepestList = 16;
constexpr std::size_t kMostLists = 256;
constexpr std::size_t kMostEntries = 10000;

// `room` is what is left of the list's size, which the variables' values count towards.
std::string with_variables(const std::string& word, const std::string& list, std::size_t& room) {
  // The matcher recurses for each character of a name, so their length is bounded.
  static const std::regex variable(R"(\$(?:\{(\w{1,255})\}|\((\w{1,255})\)|(\w{1,255})))");
  std::string done;
  const auto add = [&](std::string_view text) {
    if (text.size() > room)
      refuse("{} is too large with its variables: it may have at most {} bytes", list,
             kLargestWordFile);
    room -= text.size();
    done += text;
  };
  auto rest = word.begin();
  for (std::smatch match; std::find(rest, word.end(), '$') != word.end() &&
                          std::regex_search(rest, word.end(), match, variable);
       rest = match[0].second) {
    const std::string name = match.str(1) + match.str(2) + match.str(3);
    const char* const value = std::getenv(name.c_str());
    if (value == nullptr) refuse("{}: the variable {} is not set", list, name);
    add(match.prefix().str() + value);
  }
  add(std::string(rest, word.end()));
  return done;
}

std::vector<std::string> after_pluses(const std::string& text) {
  std::vector<std::string> parts;
  std::istringstream stream(text);
  for (std::string part; std::getline(stream, part, '+');) {
    if (!part.empty()) parts.push_back(part);
  }
  return parts;
}

void check_nesting(const std::string& list, const std::vector<std::string>& within) {
  for (const std::string& outer : within) {
    std::error_code absent;
    if (std::filesystem::equivalent(list, outer, absent))
      refuse("{} names itself, through -f", list);
  }
  if (within.size() > kDeepestList)
    refuse("{}: file lists may be nested at most {} deep", list, kDeepestList);
}

// `within` has the lists that led to this one.
void read_list(const std::string& list, OwnFiles& into, std::vector<std::string> within) {
  check_nesting(list, within);
  if (into.lists.size() == kMostLists)
    refuse("{}: at most {} file lists may be read", list, kMostLists);
  within.push_back(list);
  into.lists.push_back(list);
  const auto located = [&](const std::string& name) {
    const std::filesystem::path beside = std::filesystem::path(list).parent_path() / name;
    std::error_code absent;
    return !std::filesystem::exists(beside, absent) && std::filesystem::exists(name, absent)
               ? name
               : beside.string();
  };
  std::vector<std::string> words;
  std::size_t room = kLargestWordFile;
  for (const FileWord& word : read_words(list))
    words.push_back(with_variables(word.text, list, room));
  for (std::size_t i = 0; i < words.size(); ++i) {
    const std::string& word = words[i];
    const auto rest = [&](std::string_view prefix) {
      return word.substr(0, prefix.size()) == prefix ? word.substr(prefix.size()) : "";
    };
    if (word == "-f" || word == "-F" || word == "-v") {
      if (++i == words.size()) refuse("{}: {} needs a file", list, word);
      word == "-v" ? into.files.push_back(located(words[i]))
                   : read_list(located(words[i]), into, within);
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
    if (into.files.size() + into.include_folders.size() + into.defines.size() > kMostEntries)
      refuse("{}: file lists may name at most {} files, folders and macros in all", list,
             kMostEntries);
  }
}

}  // namespace

void read_file_list(const std::string& list, OwnFiles& into) { read_list(list, into, {}); }

}  // namespace gfec::flow
