#include "options_file.hpp"

#include <filesystem>
#include <set>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "tools/word_file.hpp"

namespace gfec::cli {
namespace {

constexpr std::size_t kMostOptionsFiles = 64;
constexpr std::size_t kMostWordsOfOptions = 10000;  // in all of them

struct Setting {
  std::string option;
  std::optional<std::string> value;
  OptionKind kind;

  // Two settings with the same key contradict each other; without one, they add up.
  [[nodiscard]] std::optional<std::string> key() const {
    if (!kind.is_repeated) return option;
    if (!value || kind.is_a_path || value->find('=') == std::string::npos) return std::nullopt;
    return option + ' ' + value->substr(0, value->find('='));
  }
};

// Reads the option at `at`, and moves past its value.
Setting next_setting(const std::vector<std::string>& words, std::size_t& at,
                     const OptionKinds& kind_of) {
  const std::string& word = words[at++];
  const std::size_t end = word.substr(0, 2) == "--" ? word.find('=') : 2;
  Setting setting{word.substr(0, end), std::nullopt, kind_of(word.substr(0, end))};
  if (end < word.size()) {
    setting.value = word.substr(word[end] == '=' ? end + 1 : end);
  } else if (setting.kind.takes_a_value && at < words.size() && words[at].substr(0, 2) != "--") {
    setting.value = words[at++];
  }
  return setting;
}

std::vector<Setting> settings_in(const std::string& file, const OptionKinds& kind_of,
                                 std::size_t& words_so_far) {
  const std::vector<flow::FileWord> found = flow::read_words(file);
  words_so_far += found.size();
  if (words_so_far > kMostWordsOfOptions)
    internal::refuse("{}: options files may have at most {} words in all", file,
                     kMostWordsOfOptions);
  std::vector<std::string> words;
  words.reserve(found.size());
  for (const flow::FileWord& word : found) words.push_back(word.text);
  std::vector<Setting> settings;
  for (std::size_t at = 0; at < words.size();) {
    const std::size_t line = found[at].line;
    try {
      if (words[at].substr(0, 1) != "-")
        internal::refuse("{} is not an option; each value needs its own",
                         internal::in_quotes(words[at]));
      Setting& setting = settings.emplace_back(next_setting(words, at, kind_of));
      if (setting.option == kOptionsFile) internal::refuse("one options file cannot name another");
      if (setting.kind.takes_a_value && !setting.value)
        internal::refuse("{} needs a value", setting.option);
      if (setting.kind.is_a_path && setting.value) {
        const std::size_t start = setting.kind.has_a_name ? setting.value->find('=') + 1 : 0;
        setting.value =
            setting.value->substr(0, start) +
            (std::filesystem::path(file).parent_path() / setting.value->substr(start)).string();
      }
    } catch (const Error& error) {
      internal::refuse("{}, line {}: {}", file, line, error.what());
    }
  }
  return settings;
}

}  // namespace

std::vector<std::string> options_from_files(const std::vector<std::string>& typed,
                                            const OptionKinds& kind_of) {
  std::vector<Setting> winning;
  std::vector<std::string> files;
  for (std::size_t at = 0; at < typed.size() && typed[at] != "--";) {
    if (typed[at].substr(0, 1) != "-") {
      ++at;
      continue;
    }
    try {
      const Setting& setting = winning.emplace_back(next_setting(typed, at, kind_of));
      if (setting.option == kOptionsFile && setting.value) files.push_back(*setting.value);
    } catch (const Error&) {
      // The parser reports it.
    }
  }
  if (files.size() > kMostOptionsFiles)
    internal::refuse("at most {} options files may be given, not {}", kMostOptionsFiles,
                     files.size());
  std::size_t words_read = 0;
  std::vector<std::string> words;
  std::set<std::optional<std::string>> taken;
  for (const std::string& file : internal::reversed(files)) {
    for (const Setting& setting : winning) taken.insert(setting.key());
    winning = settings_in(file, kind_of, words_read);
    std::vector<std::string> more;
    for (const Setting& setting : winning) {
      if (setting.key() && taken.count(setting.key()) != 0) continue;
      if (setting.kind.takes_a_value || !setting.value) more.push_back(setting.option);
      if (setting.value)
        more.push_back(setting.kind.takes_a_value ? *setting.value
                                                  : setting.option + '=' + *setting.value);
    }
    words.insert(words.begin(), more.begin(), more.end());
  }
  return words;
}

}  // namespace gfec::cli
