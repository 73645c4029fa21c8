#include "linear/matrix_text.hpp"

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <system_error>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/row_doubts.hpp"
#include "gfec/internal/support.hpp"
#include "linear/linear_code.hpp"

namespace gfec::internal {
namespace {

class StreamInput final : public Input {
 public:
  StreamInput(std::istream& stream, const std::string& name) : Input(name), stream_(stream) {}

 private:
  std::size_t read(char* bytes, std::size_t room) override {
    stream_.read(bytes, static_cast<std::streamsize>(room));
    if (stream_.bad() || (stream_.fail() && !stream_.eof()))
      refuse("cannot read {}: {}", name(), std::strerror(errno));
    return static_cast<std::size_t>(stream_.gcount());
  }

  std::istream& stream_;
};

std::string fault_of_row(const std::string& bits, const Matrix& above) {
  constexpr std::size_t kLongest = LinearCode::kLongestMatrix;
  if (bits.find('?') != std::string::npos) return "a matrix cannot have erased bits";
  if (bits.size() > kLongest || above.size() == kLongest)
    return fmt::format("a matrix may have at most {} rows and columns", kLongest);
  if (above.empty() || bits.size() == above[0].size()) return "";
  return fmt::format("the rows must be equally long, but this has {} bits and the first has {}",
                     bits.size(), above[0].size());
}

}  // namespace

Matrix read_matrix(Input& input) {
  RowReader reader(input, true);
  RowDoubts doubts(RowRules{});
  Matrix rows;
  for (Row row; reader.next(row);) {
    std::optional<Doubt> doubt = doubts.about_items(row);
    const std::string bits = reader.bits_of(row);
    if (!doubt) doubt = doubts.about_length(row, bits.size());
    if (doubt) reader.fail(doubt->line_number, doubt->cause);
    if (const std::string fault = fault_of_row(bits, rows); !fault.empty())
      reader.fail(row.line_number, fault);
    Word& added = rows.emplace_back();
    for (const char bit : bits) added.push_back(bit == '1' ? 1 : 0);
  }
  if (doubts.all_rows_are_open()) {
    show_warning(input.name() +
                 ": every row ends in a separator; if that is an empty column, the matrix has "
                 "lost it");
  }
  return rows;
}

Matrix load_matrix(const std::string& value) {
  std::error_code absent;
  if (value.find_first_not_of("01/") != std::string::npos ||
      std::filesystem::exists(value, absent)) {
    std::ifstream file;
    if (value != "-") file.open(value, std::ios::binary);
    StreamInput input(value == "-" ? std::cin : file, value == "-" ? "standard input" : value);
    return read_matrix(input);
  }
  std::string lines = value;
  std::replace(lines.begin(), lines.end(), '/', '\n');
  Input text(Input::Memory{lines});
  return read_matrix(text);
}

}  // namespace gfec::internal
