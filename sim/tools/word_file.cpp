#include "tools/word_file.hpp"

#include <algorithm>
#include <cctype>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::sim {
namespace {

bool is_blank(char letter) { return std::isspace(static_cast<unsigned char>(letter)) != 0; }

}  // namespace

std::vector<FileWord> read_words(const std::string& file) {
  std::string text = internal::read_file(file);
  if (text.substr(0, 3) == "\xef\xbb\xbf") text.erase(0, 3);
  if (text.find('\0') != std::string::npos)
    internal::refuse("{} is not plain text; save it as UTF-8", file);
  std::vector<FileWord> words;
  std::size_t at = 0;
  std::size_t line = 1;
  const auto move_to = [&](std::size_t end) {
    for (end = std::min(end, text.size()); at < end; ++at) line += text[at] == '\n' ? 1 : 0;
  };
  const auto find_closing = [&](std::string_view mark, std::size_t limit) {
    const std::size_t end = text.find(mark, at + mark.size());
    if (end >= limit) internal::refuse("{}, line {}: the closing {} is missing", file, line, mark);
    return end;
  };
  while (at < text.size()) {
    if (is_blank(text[at])) {
      move_to(at + 1);
    } else if (text[at] == '#' || text.compare(at, 2, "//") == 0) {
      move_to(text.find_first_of("\r\n", at));
    } else if (text.compare(at, 2, "/*") == 0) {
      move_to(find_closing("*/", text.size()) + 2);
    } else {
      FileWord word{"", line};
      for (const std::size_t start = at; at < text.size() && !is_blank(text[at]); ++at) {
        // The quote in 8'hff opens nothing.
        const bool opens =
            text[at] == '"' || (text[at] == '\'' && (at == start || text[at - 1] == '='));
        const std::size_t end =
            opens ? find_closing(text.substr(at, 1), std::min(text.find('\n', at), text.size()))
                  : at;
        word.text += opens ? text.substr(at + 1, end - at - 1) : text.substr(at, 1);
        at = end;
      }
      if (word.text != "\\") words.push_back(word);
    }
  }
  return words;
}

}  // namespace gfec::sim
