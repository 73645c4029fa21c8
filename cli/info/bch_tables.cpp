#include <algorithm>
#include <set>

#include "gfec/analysis.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/internal/layout.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/linear_codec.hpp"
#include "info/sections.hpp"

namespace gfec::cli {
namespace {

const Field& field_of_roots(const Codec& codec, const char* option) {
  const Field* const field = internal::view_of(codec).designed_in;
  if (field == nullptr) internal::refuse("{} needs a bch code", option);
  return *field;
}

// Each row's element in octal, side by side.
Json single_error_syndromes(const PowerMatrix& powers, std::size_t n, unsigned m) {
  Json syndromes = Json::array();
  for (std::size_t place = n; place-- > 0;) {
    std::string text;
    for (const PowerMatrix::Row& row : powers.rows)
      text += fmt::format("{}{:0{}o}", m > 3 && !text.empty() ? "." : "", row.elements[place],
                          internal::div_up(m, 3));
    syndromes.push_back(text);
  }
  return syndromes;
}

std::size_t distinct_syndromes_of_up_to_two_errors(const Matrix& checks) {
  const Matrix columns = matrix::transposed(checks);
  std::set<Word> seen(columns.begin(), columns.end());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      Word sum = columns[i];
      for (std::size_t row = 0; row < sum.size(); ++row) sum[row] ^= columns[j][row];
      seen.insert(sum);
    }
  }
  seen.erase(Word(checks.size()));
  return seen.size();
}

}  // namespace

void add_bch_family(Report& report, const Codec& codec) {
  Json rows = Json::array();
  for (const BchSize& size : bch_sizes(field_of_roots(codec, "--family").m(),
                                       internal::bare_codec(codec).block_length())) {
    rows.push_back({{"n", size.n}, {"k", size.k}, {"t", size.t}});
  }
  report.table("bch_codes", rows, "the BCH codes of this length");
}

void add_power_rows(Report& report, const Codec& codec, std::vector<unsigned> powers) {
  const Field& field = field_of_roots(codec, "--powers");
  if (powers.empty()) {
    for (unsigned power = 1; power < internal::bare_codec(codec).distance(); ++power)
      powers.push_back(power);
  }
  const std::size_t n = internal::bare_codec(codec).block_length();
  const PowerMatrix result = power_matrix(field, n, powers);
  Json rows = Json::array();
  Json kept = Json::array();
  for (const PowerMatrix::Row& row : result.rows) {
    rows.push_back({{"row", row.power},
                    {"conjugate_of", row.repeats ? Json(*row.repeats) : Json()},
                    {"elements", row.elements}});
    if (!row.repeats) kept.push_back(row.power);
  }
  report.table(
      "power_rows", rows,
      fmt::format(
          "the check matrix: row i is alpha^({}i) ... alpha^0; a conjugate row is redundant",
          n - 1));

  const std::size_t k = n - result.checks.size();
  Json code{{"rows_kept", kept},
            {"n", n},
            {"k", k},
            {"min_distance", nullptr},
            {"octal_syndromes", single_error_syndromes(result, n, field.m())}};
  if (k > 0 && std::min(k, n - k) <= internal::CodeView::kMostDimensions)
    code["min_distance"] = LinearCodec::from_check(result.checks).distance();
  std::vector<TableRow> lines{
      {"rows kept", plain_text(kept)},
      {"code", fmt::format("({},{}), distance {}", n, k,
                           code["min_distance"].is_null() ? "not worked out"
                                                          : plain_text(code["min_distance"]))},
      {fmt::format("octal syndromes of x^0..x^{}", n - 1), plain_text(code["octal_syndromes"])}};
  if (n <= 255) {
    code["distinct_syndromes"] = distinct_syndromes_of_up_to_two_errors(result.checks);
    lines.push_back(
        {"single and double errors", fmt::format("{} have {} different syndromes", n * (n + 1) / 2,
                                                 plain_text(code["distinct_syndromes"]))});
  }
  report.section("power_code", code, "what these rows give", table_text(lines, "", "  "));
}

}  // namespace gfec::cli
