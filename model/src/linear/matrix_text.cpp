#include "linear/matrix_text.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "io/block_format.hpp"
#include "linear/linear_code.hpp"
#include "support.hpp"

namespace gfec::internal {

Matrix read_matrix(Input& input) {
  const auto reader =
      make_text_reader(input, {Format::bits, 2, LinearCode::kLongestMatrix, false, true});
  Matrix rows;
  while (std::optional<Block> row = reader->next()) {
    if (!row->erasures.empty()) reader->fail("a matrix cannot have erased bits");
    if (!rows.empty() && row->symbols.size() != rows[0].size()) {
      reader->fail(
          fmt::format("the rows must be equally long, but this has {} bits and the first has {}",
                      row->symbols.size(), rows[0].size()));
    }
    if (rows.size() == LinearCode::kLongestMatrix)
      reader->fail(fmt::format("a matrix may have at most {} rows", rows.size()));
    rows.push_back(std::move(row->symbols));
  }
  return rows;
}

Matrix load_matrix(const std::string& value) {
  std::error_code absent;
  if (value.find_first_not_of("01/") != std::string::npos ||
      std::filesystem::exists(value, absent)) {
    Input file(value);
    return read_matrix(file);
  }
  std::string lines = value;
  std::replace(lines.begin(), lines.end(), '/', '\n');
  Input text(Input::Memory{lines});
  return read_matrix(text);
}

std::string bit_text(const Word& bits) { return fmt::format("{}", fmt::join(bits, "")); }

std::string inline_matrix(const Matrix& rows) {
  std::string text;
  for (const Word& row : rows) text += (text.empty() ? "" : "/") + bit_text(row);
  return text;
}

}  // namespace gfec::internal
