#include "families/family.hpp"

#include <algorithm>

#include "code/algebraic_decoder.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

template <typename List>
Fact list_fact(const char* key, const List& list) {
  return {key, Fact::Numbers(list.begin(), list.end()),
          list.empty() ? std::nullopt : std::optional<std::string>("")};
}

// Its list has the highest power first.
Fact polynomial_fact(const char* key, const Polynomial& polynomial, bool is_shown) {
  return {key, Fact::Numbers(polynomial.rbegin(), polynomial.rend()),
          is_shown ? std::optional(polynomial_text(polynomial)) : std::nullopt};
}

}  // namespace

CodeView::CodeView(const Codec& codec)
    : plain(codec), field(&binary_field()), n(codec.block_length()), k(codec.message_length()) {}

FieldParams field_of(const CodeName& code, std::size_t n) {
  FieldParams field;
  field.p = code.number("p").value_or(2);
  field_size(field.p, 1);
  if (const auto poly = code.text("poly")) {
    field.poly = parse_polynomial_number(*poly, field.p, "poly");
  }
  if (const auto alpha = code.text("alpha")) {
    field.alpha = parse_polynomial_number(*alpha, field.p, "alpha");
  }
  if (n >= kMaxFieldSize) refuse("n must be below {}, not {}", kMaxFieldSize, n);
  const std::size_t digits =
      field.poly ? digits_of(*field.poly / field.p, field.p).size() : digits_of(n, field.p).size();
  field.m = code.number("m").value_or(std::max<std::size_t>(digits, 1));
  return field;
}

void use_generator(CodeView& view, const Polynomial& generator) {
  view.generator = generator;
  view.encode = [field = view.field, &generator](const Word& message) {
    Word word = message;
    for (const Symbol symbol : parity_of(*field, generator, message)) word.push_back(symbol);
    return word;
  };
}

Facts field_facts(const Field& field) {
  Facts facts{{"m", std::uint64_t{field.m()}}};
  if (field.p() != 2) facts.push_back({"p", std::uint64_t{field.p()}});
  facts.push_back({"poly", std::uint64_t{field.poly()}, field_polynomial_text(field)});
  facts.push_back({"alpha", std::uint64_t{field.alpha()}});
  return facts;
}

void add_root_facts(Facts& facts, const Field& field, const Word& roots) {
  Fact::Numbers exponents;
  for (const Symbol root : roots) exponents.push_back(field.log(root));
  facts.push_back({"roots", Fact::Numbers(roots.begin(), roots.end()), std::nullopt});
  facts.push_back({"root_exponents", exponents});
}

Facts working_facts(const Working& working, const Field& field, Symbol beta, std::size_t length) {
  Facts facts{list_fact("syndromes", working.syndromes),
              polynomial_fact("erasure_locator", working.erasure_locator,
                              working.erasure_locator.size() > 1)};
  Fact::Rows steps;
  for (const SolverStep& step : working.steps) {
    steps.push_back({{"syndrome", std::uint64_t{step.syndrome}},
                     {"discrepancy", std::uint64_t{step.discrepancy}},
                     {"length", std::uint64_t{step.length}},
                     polynomial_fact("locator", step.locator, false)});
    facts.push_back({fmt::format("step {}", step.syndrome),
                     {},
                     fmt::format("discrepancy {}, length {}, locator {}", step.discrepancy,
                                 step.length, polynomial_text(step.locator))});
  }
  Word roots;
  for (const std::size_t position : working.positions)
    roots.push_back(field.pow(beta, -static_cast<std::int64_t>(length - 1 - position)));
  facts.insert(facts.end(),
               {{"steps", steps, std::nullopt},
                polynomial_fact("locator", working.locator, !working.locator.empty()),
                polynomial_fact("evaluator", working.evaluator, !working.evaluator.empty()),
                list_fact("roots", roots),
                list_fact("positions", working.positions),
                list_fact("error_values", working.values),
                {"result", working.failure.empty() ? "decoded" : "failed: " + working.failure}});
  return facts;
}

}  // namespace gfec::internal
