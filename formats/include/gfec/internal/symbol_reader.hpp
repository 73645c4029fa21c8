// Internal. The symbols of a row of text, in each of the text formats.
#pragma once

#include "gfec/block_files.hpp"
#include "gfec/internal/row_reader.hpp"

namespace gfec::internal {

class SymbolReader {
 public:
  explicit SymbolReader(const BlockLayout& layout) : layout_(layout) {}

  /// Appends to `block`. Throws an Error with the cause, but not the place.
  void read(const Row& row, Block& block);

 private:
  void read_numbers(const Row& row, Block& block) const;
  void read_bits(const Row& row, Block& block) const;
  bool is_one_number(std::string_view digits, std::size_t line_number);
  void read_one_number(std::string_view digits, Block& block) const;
  void read_pairs(std::string_view digits, Block& block) const;
  [[nodiscard]] Symbol symbol_of(std::string_view item, unsigned base) const;

  BlockLayout layout_;
  /// The last line of unbroken hex that could only be one number, or only a symbol a byte.
  std::size_t line_of_a_number_ = 0;
  std::size_t line_of_pairs_ = 0;
};

/// As od prints numbers: in columns of one width, each with a blank at its left.
bool is_in_indented_columns(const Row& row);

}  // namespace gfec::internal
