// A file of words, as they would stand on a command line.
#pragma once

#include <string>
#include <vector>

namespace gfec::flow {

inline constexpr std::size_t kLargestWordFile = std::size_t{1} << 20U;

struct FileWord {
  std::string text;
  std::size_t line = 0;
};

/// Quotes keep spaces in a word. A word that starts with # or // starts a comment, /* one that */
/// ends, and a backslash at a line's end is passed over.
std::vector<FileWord> read_words(const std::string& file);

}  // namespace gfec::flow
