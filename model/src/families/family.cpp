#include "gfec/internal/family.hpp"

#include <algorithm>
#include <array>
#include <mutex>

#include "code/algebraic_decoder.hpp"
#include "gfec/field_theory.hpp"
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

Fact elements_fact(const char* key, const Word& elements, const Field& field) {
  Fact fact = list_fact(key, elements);
  for (const Symbol element : elements)
    fact.in_powers += (fact.in_powers.empty() ? "" : " ") + power_text(field, element);
  return fact;
}

// Its list has the highest power first.
Fact polynomial_fact(const char* key, const Polynomial& polynomial, bool is_shown,
                     const Field& field) {
  return {key, Fact::Numbers(polynomial.rbegin(), polynomial.rend()),
          is_shown ? std::optional(polynomial_text(polynomial)) : std::nullopt,
          power_text(field, polynomial)};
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

namespace {

std::vector<FieldParams> list_fields(unsigned m) {
  const Field usual({m});
  std::vector<FieldParams> fields{{m, usual.poly()}};
  std::vector<FieldParams> others;
  for (const Polynomial& polynomial : irreducible_polynomials(2, m, m > 8)) {
    const std::uint32_t poly = as_number(reversed(polynomial));
    const ResidueRing ring(2, poly);
    if (m <= 8 && !ring.is_primitive(2)) {
      others.push_back({m, poly, ring.smallest_primitive()});
    } else if (poly != usual.poly()) {
      fields.push_back({m, poly});
    }
  }
  fields.insert(fields.end(), others.begin(), others.end());
  return fields;
}

}  // namespace

const std::vector<FieldParams>& likely_fields(unsigned m) {
  static std::array<std::once_flag, 17> listed;
  static std::array<std::vector<FieldParams>, 17> fields;
  std::call_once(listed.at(m), [m] { fields.at(m) = list_fields(m); });
  return fields.at(m);
}

std::uint64_t reciprocal_poly(const Field& field) { return as_number(digits_of(field.poly(), 2)); }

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
  Facts facts{elements_fact("syndromes", working.syndromes, field),
              polynomial_fact("erasure_locator", working.erasure_locator,
                              working.erasure_locator.size() > 1, field)};
  Fact::Rows steps;
  for (const SolverStep& step : working.steps) {
    steps.push_back({{"syndrome", std::uint64_t{step.syndrome}},
                     {"discrepancy", std::uint64_t{step.discrepancy}},
                     {"length", std::uint64_t{step.length}},
                     polynomial_fact("locator", step.locator, false, field)});
    facts.push_back(
        {fmt::format("step {}", step.syndrome),
         {},
         fmt::format("discrepancy {}, length {}, locator {}", step.discrepancy, step.length,
                     polynomial_text(step.locator)),
         fmt::format("discrepancy {}, length {}, locator {}", power_text(field, step.discrepancy),
                     step.length, power_text(field, step.locator))});
  }
  Word roots;
  for (const std::size_t position : working.positions)
    roots.push_back(field.pow(beta, -static_cast<std::int64_t>(length - 1 - position)));
  facts.insert(facts.end(),
               {{"steps", steps, std::nullopt},
                polynomial_fact("locator", working.locator, !working.locator.empty(), field),
                polynomial_fact("evaluator", working.evaluator, !working.evaluator.empty(), field),
                elements_fact("roots", roots, field),
                list_fact("positions", working.positions),
                elements_fact("error_values", working.values, field),
                {"result", working.failure.empty() ? "decoded" : "failed: " + working.failure}});
  return facts;
}

}  // namespace gfec::internal
