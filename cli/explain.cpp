#include "explain.hpp"

#include <algorithm>

#include "gfec/bch_codec.hpp"
#include "gfec/linear_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "io/text.hpp"
#include "linear/matrix_text.hpp"
#include "report.hpp"
#include "support.hpp"

namespace gfec::cli {
namespace {

using internal::bit_text;
using internal::reversed;

std::string polynomial_text(const Json& coefficients) {
  return internal::polynomial_text(reversed(coefficients.get<Word>()));
}

Json algebraic(const Working& working, const Field& field, Symbol beta, std::size_t length) {
  Json steps = Json::array();
  for (const SolverStep& step : working.steps) {
    steps.push_back({{"syndrome", step.syndrome},
                     {"discrepancy", step.discrepancy},
                     {"length", step.length},
                     {"locator", reversed(step.locator)}});
  }
  Word roots;
  for (const std::size_t position : working.positions)
    roots.push_back(field.pow(beta, -static_cast<std::int64_t>(length - 1 - position)));
  return {{"syndromes", working.syndromes},
          {"erasure_locator", reversed(working.erasure_locator)},
          {"steps", steps},
          {"locator", reversed(working.locator)},
          {"evaluator", reversed(working.evaluator)},
          {"roots", roots},
          {"positions", working.positions},
          {"error_values", working.values},
          {"result", working.failure.empty() ? "decoded" : "failed: " + working.failure}};
}

Json by_table(const LinearCodec& codec, const internal::Block& block) {
  Word codeword = block.symbols;
  const Decoding decoding = codec.decode(codeword, block.erasures);
  if (codeword.size() <= codec.parity_length())
    return {{"result", "failed: too short to hold a message"}};
  Word leader(codeword.size());
  for (const std::size_t position : decoding.positions) leader[position] = 1;
  Json json{{"syndrome", bit_text(codec.syndrome(block.symbols))}};
  if (decoding.ok)
    json.update({{block.erasures.empty() ? "coset_leader" : "error_pattern", bit_text(leader)},
                 {"codeword", bit_text(codeword)}});
  json["result"] = decoding.ok
                       ? "decoded"
                       : fmt::format("failed: no codeword has 2e + f < {}", codec.distance());
  return json;
}

}  // namespace

Json explain(const Codec& codec, const internal::Block& block) {
  Json codewords = Json::array();
  const std::size_t length = block.symbols.size();
  if (const auto* rs = dynamic_cast<const RsCodec*>(&codec)) {
    const std::size_t depth = rs->params().interleave;
    for (const Working& working : rs->explain(block.symbols, block.erasures)) {
      codewords.push_back(algebraic(working, rs->field(), rs->field().exp(rs->params().prim),
                                    (length + depth - 1 - codewords.size()) / depth));
    }
  } else if (const auto* bch = dynamic_cast<const BchCodec*>(&codec)) {
    codewords.push_back(algebraic(bch->explain(block.symbols, block.erasures), bch->field(),
                                  bch->field().alpha(), length));
  } else {
    codewords.push_back(by_table(dynamic_cast<const LinearCodec&>(codec), block));
  }
  return codewords;
}

std::string explanation_text(const Json& codewords, std::uint64_t block_number) {
  std::string text;
  for (std::size_t which = 0; which < codewords.size(); ++which) {
    text += fmt::format("block {}{}\n", block_number,
                        codewords.size() > 1 ? fmt::format(", codeword {}", which) : "");
    std::vector<TableRow> rows;
    for (const auto& [key, value] : codewords[which].items()) {
      std::string label = key;
      std::replace(label.begin(), label.end(), '_', ' ');
      if (key == "steps") {
        for (const Json& step : value) {
          rows.push_back(
              {"step " + step["syndrome"].dump(),
               fmt::format("discrepancy {}, length {}, locator {}", step["discrepancy"].dump(),
                           step["length"].dump(), polynomial_text(step["locator"]))});
        }
      } else if (!value.empty() && (key != "erasure_locator" || value.size() > 1)) {
        rows.push_back({label, key == "evaluator" || key.find("locator") != std::string::npos
                                   ? polynomial_text(value)
                                   : plain_text(value)});
      }
    }
    text += table_text(rows, "", "  ");
  }
  return text;
}

}  // namespace gfec::cli
