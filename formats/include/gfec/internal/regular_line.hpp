// Internal. A line of plain numbers with one kind of gap, as programs write it, read in one pass.
#pragma once

#include <string_view>

#include "gfec/block_files.hpp"

namespace gfec::internal {

/// All of a regular line but its numbers. A gap is its characters, the first lowest.
struct LineShape {
  bool operator==(const LineShape& other) const {
    return items == other.items && gap == other.gap && ends_in_a_gap == other.ends_in_a_gap &&
           is_in_brackets == other.is_in_brackets;
  }

  std::size_t items = 0;
  unsigned gap = 0;
  bool ends_in_a_gap = false;
  bool is_in_brackets = false;
};

/// Appends the symbols to `block`. For any other line, or if a number is no symbol, the shape has
/// no items, though some may have been appended.
LineShape read_regular_line(std::string_view line, const BlockLayout& layout, Block& block);

/// 16 or more for what is no hex digit.
unsigned digit_value(char c);

}  // namespace gfec::internal
