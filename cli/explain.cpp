#include "explain.hpp"

#include "gfec/internal/support.hpp"
#include "report.hpp"

namespace gfec::cli {

std::string explanation_text(const std::vector<internal::Facts>& codewords,
                             std::uint64_t block_number, bool in_powers) {
  std::string text;
  for (std::size_t which = 0; which < codewords.size(); ++which) {
    text += fmt::format("block {}{}\n", block_number,
                        codewords.size() > 1 ? fmt::format(", codeword {}", which) : "");
    std::vector<TableRow> rows;
    for (const internal::Fact& fact : codewords[which]) {
      if (!fact.text) continue;
      const std::string& line = in_powers && !fact.in_powers.empty() ? fact.in_powers : *fact.text;
      rows.push_back({label_of(fact.key), line.empty() ? plain_text(json_of(fact.value)) : line});
    }
    text += table_text(rows, "", "  ");
  }
  return text;
}

}  // namespace gfec::cli
