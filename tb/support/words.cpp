#include "support/words.hpp"

#include <regex>
#include <sstream>

namespace gfec::test {

Block hex_block(const std::string& text) {
  Block block;
  std::istringstream items(text);
  for (std::string item; items >> item;) {
    if (item.back() == '?') block.erasures.push_back(block.symbols.size());
    block.symbols.push_back(static_cast<Symbol>(std::stoul(item, nullptr, 16)));
  }
  return block;
}

Block bit_block(const std::string& text) {
  Block block;
  for (const char c : text) {
    if (c == '?') block.erasures.push_back(block.symbols.size());
    if (c != ' ') block.symbols.push_back(c == '1' ? 1 : 0);
  }
  return block;
}

std::string test_name(const std::string& text) {
  return std::regex_replace(text, std::regex("( -P |[^A-Za-z0-9])+"), "_");
}

}  // namespace gfec::test
