#include "tools/word_file.hpp"

#include <algorithm>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/line_reader.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

std::string text_of_words(const std::string& file) {
  internal::FileInput input(file);
  std::string text;
  for (internal::LineReader lines(input); const auto line = lines.next();) {
    if (text.size() + line->size() > kLargestWordFile)
      internal::refuse("{} is too large: it may have at most {} bytes", file, kLargestWordFile);
    (text += *line) += '\n';
  }
  return text;
}

}  // namespace

std::vector<FileWord> read_words(const std::string& file) {
  const std::string text = text_of_words(file);
  const auto gap_at = [&](std::size_t at) {
    return text[at] == '\n' ? 1 : internal::blank_at(std::string_view(text).substr(at));
  };
  std::vector<FileWord> words;
  std::size_t at = 0;
  std::size_t line = 1;
  const auto move_to = [&](std::size_t end) {
    for (end = std::min(end, text.size()); at < end; ++at) line += text[at] == '\n' ? 1 : 0;
  };
  const auto find_closing = [&](std::string_view mark, bool on_this_line) {
    const std::size_t end = text.find(mark, at + mark.size());
    if (end == std::string::npos ||
        (on_this_line && std::string_view(text).substr(at, end - at).find('\n') < end))
      internal::refuse("{}, line {}: the closing {} is missing", file, line, mark);
    return end;
  };
  while (at < text.size()) {
    if (gap_at(at) != 0) {
      move_to(at + gap_at(at));
    } else if (text[at] == '#' || text.compare(at, 2, "//") == 0) {
      move_to(text.find('\n', at));
    } else if (text.compare(at, 2, "/*") == 0) {
      move_to(find_closing("*/", false) + 2);
    } else {
      FileWord word{"", line};
      for (const std::size_t start = at; at < text.size() && gap_at(at) == 0; ++at) {
        // The quote in 8'hff opens nothing.
        const bool opens =
            text[at] == '"' || (text[at] == '\'' && (at == start || text[at - 1] == '='));
        const std::size_t end = opens ? find_closing(text.substr(at, 1), true) : at;
        word.text += opens ? text.substr(at + 1, end - at - 1) : text.substr(at, 1);
        at = end;
      }
      if (word.text != "\\") words.push_back(word);
    }
  }
  return words;
}

}  // namespace gfec::flow
