#include <algorithm>
#include <cmath>
#include <tuple>

#include "analysis/code_view.hpp"
#include "gfec/analysis.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "info/sections.hpp"
#include "io/text.hpp"
#include "linear/matrix_text.hpp"
#include "support.hpp"

namespace gfec::cli {
namespace {

using internal::CodeView;

// A list that would not fit a few lines is left to --json.
std::string short_text(const Json& list) {
  constexpr std::size_t kMost = 64;
  if (list.size() <= kMost) return plain_text(list);
  return fmt::format("{} ... ({} in all; see --json)",
                     plain_text(Json(list.begin(), list.begin() + 12)), list.size());
}

void add_field(Report& report, const Field& field) {
  report.fact("m", field.m());
  if (field.p() != 2) report.fact("p", field.p());
  report.fact("poly", field.poly(), internal::field_polynomial_text(field));
  report.fact("alpha", field.alpha());
}

void add_roots(Report& report, const Field& field, const Word& roots) {
  Json exponents = Json::array();
  for (const Symbol root : roots) exponents.push_back(field.log(root));
  report.data("roots", roots);
  report.fact("root_exponents", exponents, short_text(exponents));
}

void add_distance(Report& report, const Codec& codec, const CodeView& code) {
  const bool is_bch = dynamic_cast<const BchCodec*>(&codec) != nullptr;
  const bool known =
      code.is_rs || std::min(code.k, code.n - code.k) <= internal::BinaryWeights::kMostDimensions;
  if (known || is_bch) report.fact("t", code.t());
  if (is_bch) report.fact("designed_distance", codec.distance());
  if (known) {
    report.fact("min_distance", minimum_distance(codec));
  } else {
    report.note("min distance",
                is_bch ? "at least the designed one; too costly to find" : "too costly to find");
  }
  if (known || is_bch) report.fact("perfect", is_perfect(codec));
}

void add_weight_table(Report& report, const std::string& key, const std::string& title,
                      const std::vector<std::string>& weights) {
  std::vector<TableRow> rows{{"weight", "codewords"}};
  for (std::size_t w = 0; w < weights.size(); ++w) {
    if (weights[w] != "0") rows.push_back({std::to_string(w), weights[w]});
  }
  report.section(key, exact_numbers(weights), title, table_text(rows, "r", "  "));
}

}  // namespace

void add_summary(Report& report, const Codec& codec) {
  const CodeView code(codec);
  const std::string name = codec.name();
  report.fact("code", name, name.size() > 100 ? name.substr(0, 97) + "..." : name);
  report.data("family", name.substr(0, name.find(':')));
  report.fact("n", code.n);
  report.fact("k", code.k);
  report.fact("rate", static_cast<double>(code.k) / static_cast<double>(code.n));
  add_distance(report, codec, code);
  if (const auto* rs = dynamic_cast<const RsCodec*>(&codec)) {
    add_field(report, rs->field());
    report.fact("fcr", rs->params().fcr);
    report.fact("prim", rs->params().prim);
    report.fact("basis", rs->params().basis == Basis::dual ? "dual" : "conventional");
    report.fact("interleave", rs->params().interleave);
    add_roots(report, rs->field(), rs->roots());
  } else if (const auto* bch = dynamic_cast<const BchCodec*>(&codec)) {
    add_field(report, bch->field());
    report.fact("flash", bch->is_flash());
    Word roots;
    for (unsigned power = 1; power < bch->distance(); ++power)
      roots.push_back(bch->field().exp(power));
    add_roots(report, bch->field(), roots);
  }
  if (code.generator.empty()) return;
  const Word generator = internal::reversed(code.generator);
  std::string text = code.is_rs ? short_text(generator) : internal::hex_text(code.generator);
  if (!code.is_rs && generator.size() <= 25)
    text += " = " + internal::polynomial_text(code.generator);
  report.fact("generator", generator,
              text.size() > 400 ? text.substr(0, 64) + "... (see --json)" : text);
}

void add_weights(Report& report, const Codec& codec) {
  add_weight_table(report, "weight_distribution", "weight distribution",
                   weight_distribution(codec));
}

void add_cheap_weights(Report& report, const Codec& codec) {
  const CodeView code(codec);
  const bool is_short =
      code.n <= 1024 && static_cast<double>(code.k) * std::log10(codec.alphabet_size()) < 4000;
  if (!is_short ||
      (!code.is_rs && std::min(code.k, code.n - code.k) > internal::BinaryWeights::kMostDimensions))
    return;
  const std::vector<std::string> weights = weight_distribution(codec);
  report.data("weight_distribution", exact_numbers(weights));
  if (code.n <= 24 && !code.is_rs)
    report.note("weights", fmt::format("{}", fmt::join(weights, " ")));
}

void add_dual(Report& report, const Codec& codec) {
  const CodeView code(codec);
  const std::vector<std::string> weights = dual_weight_distribution(codec);
  const auto distance = std::find_if(weights.begin() + 1, weights.end(),
                                     [](const std::string& count) { return count != "0"; }) -
                        weights.begin();
  report.fact(
      "dual", {{"n", code.n}, {"k", code.n - code.k}, {"min_distance", distance}},
      fmt::format("({},{}), distance {}; H generates it", code.n, code.n - code.k, distance));
  add_weight_table(report, "dual_weight_distribution", "weight distribution of the dual", weights);
}

void add_chances(Report& report, const Codec& codec, double bit_error_probability) {
  const CodeView code(codec);
  const double p = bit_error_probability;
  if (p < 0 || p > 1) internal::refuse("--p must be from 0 to 1, not {}", p);
  const bool has_bits = code.field->p() == 2;
  const double symbol_error = has_bits ? -std::expm1(code.field->m() * std::log1p(-p)) : p;
  const ErrorChances chances = error_chances(codec, symbol_error);
  Json json{{"p", p}, {"symbol_error", symbol_error}};
  std::vector<TableRow> rows;
  if (code.is_rs) rows.push_back({"a wrong symbol", fmt::format("{:.3e}", symbol_error)});
  using Line = std::tuple<const char*, const char*, std::optional<double>>;
  for (const auto& [key, label, chance] :
       {Line{"wrong_block", "a wrong block", chances.wrong_block},
        Line{"failed", "  flagged as failed", chances.failed},
        Line{"miscorrected", "  miscorrected", chances.miscorrected},
        Line{"undetected", "an undetected error", chances.undetected}}) {
    json[key] = chance ? Json(*chance) : Json();
    rows.push_back({label, chance ? fmt::format("{:.3e}", *chance)
                                  : "too costly: it needs the weight distribution"});
  }
  report.section("chances", json,
                 fmt::format("for one codeword, with each {} wrong with probability {}",
                             has_bits ? "bit" : "symbol", p),
                 table_text(rows, "", "  "));
}

}  // namespace gfec::cli
