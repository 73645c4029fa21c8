#include "explain.hpp"

#include "gfec/internal/support.hpp"
#include "report.hpp"

namespace gfec::cli {

std::string explanation_text(const std::vector<internal::Facts>& codewords,
                             std::uint64_t block_number) {
  std::string text;
  for (std::size_t which = 0; which < codewords.size(); ++which) {
    text += fmt::format("block {}{}\n", block_number,
                        codewords.size() > 1 ? fmt::format(", codeword {}", which) : "");
    std::vector<TableRow> rows;
    for (const internal::Fact& fact : codewords[which]) {
      if (!fact.text) continue;
      rows.push_back(
          {label_of(fact.key), fact.text->empty() ? plain_text(json_of(fact.value)) : *fact.text});
    }
    text += table_text(rows, "", "  ");
  }
  return text;
}

}  // namespace gfec::cli
