#include <algorithm>

#include "calculator.hpp"
#include "commands.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::parse_number;
using internal::polynomial_text;
using internal::refuse;

FieldParams field_of_order(std::string_view text) {
  FieldParams params;
  text = internal::trimmed(text);
  if (internal::lower_case(text.substr(0, 3)) == "gf(" && text.back() == ')')
    text = text.substr(3, text.size() - 4);
  const std::size_t caret = text.find('^');
  std::uint64_t order = parse_number(text.substr(0, caret), "the order", internal::kMaxFieldSize);
  const std::vector<std::uint64_t> primes = internal::prime_factors(order);
  if (primes.size() != 1) refuse("a field's order must be a power of a prime, not {}", order);
  params.p = static_cast<unsigned>(primes[0]);
  for (params.m = 0; order > 1; order /= params.p) ++params.m;
  if (caret != std::string_view::npos)
    params.m *= static_cast<unsigned>(parse_number(text.substr(caret + 1), "the exponent", 16));
  return params;
}

Json element_row(const Field& field, Symbol a) {
  Polynomial digits = internal::digits_of(a, field.p());
  const std::string polynomial = polynomial_text(digits);
  digits.resize(field.m());
  return {{"power", a == 0 ? Json() : Json(field.log(a))},
          {"polynomial", polynomial},
          {"vector",
           fmt::format("{}", fmt::join(digits.rbegin(), digits.rend(), field.p() > 10 ? " " : ""))},
          {"integer", a}};
}

Json element_facts(const Field& field, Symbol a) {
  Json row = element_row(field, a);
  row["inverse"] = a == 0 ? Json() : Json(field.inverse(a));
  row["order"] = a == 0 ? Json() : Json(field.order(a));
  row["conjugates"] = conjugates(field, a);
  row["minimal_polynomial"] = polynomial_text(minimal_polynomial(field, a));
  return row;
}

Json polynomial_rows(const std::vector<Polynomial>& polynomials, unsigned p) {
  Json rows = Json::array();
  for (const Polynomial& polynomial : polynomials) {
    rows.push_back({{"polynomial", polynomial_text(polynomial)}});
    if (p == 2) rows.back()["hex"] = internal::hex_text(polynomial);
  }
  return rows;
}

class FieldCommand final : public Command {
  void declare(Arguments& arguments) override {
    arguments.required("ORDER", order_, "",
                       "The number of elements, up to 65536: 256, 2^8, GF(16) or 929");
    arguments.text("--poly", poly_, "POLY",
                   "The field's polynomial: 0x11d, 285, 0b1011 or x^3+x+1");
    arguments.text("--alpha", alpha_, "A", "The primitive element that powers and logarithms use");
    arguments.flag("--table", table_, "Every element; shown by default up to order 256");
    arguments.repeated("--element", elements_, "A",
                       "Its forms, inverse, order, logarithm and conjugates");
    arguments.repeated("--calc", expressions_, "EXPR",
                       "3*7+1, a^11, (x^2+a^3x+a)*(x+a^2), (x^2+1)/(x+3), (x^2+1)@5");
    arguments.flag("--primitive-elements", primitive_elements_,
                   "The elements that generate the field");
    arguments.flag("--conjugates", conjugates_,
                   "Each set of conjugates, and its minimal polynomial");
    arguments.flag("--irreducible", irreducible_,
                   "The irreducible polynomials of degree m over GF(p)");
    arguments.flag("--primitive", primitive_, "The primitive ones");
    arguments.repeated("--test", tested_, "POLY",
                       "Whether it is irreducible, and primitive, over GF(p)");
    arguments.number("--factor", factored_, 1, UINT32_MAX, "The factors of x^N+1 over GF(p)");
    arguments.flag("--lfsr", lfsr_, "The states of the LFSR on the polynomial, both ways");
    arguments.flag("--json", json_, kJsonHelp);
  }

  [[nodiscard]] Field make_field() const {
    FieldParams params = field_of_order(order_);
    const unsigned size = internal::field_size(params.p, params.m);
    if (!poly_.empty()) params.poly = internal::parse_polynomial_number(poly_, params.p, "--poly");
    if (!alpha_.empty())
      params.alpha = internal::parse_polynomial_number(alpha_, params.p, "--alpha");
    if (params.poly && !params.alpha && *params.poly / size == 1) {
      const internal::ResidueRing ring(params.p, static_cast<std::uint32_t>(*params.poly));
      if (ring.is_field() && !ring.is_primitive(ring.x())) params.alpha = ring.smallest_primitive();
    }
    return Field(params);
  }

  void add_elements(Report& report, const Field& field) const {
    Json rows = Json::array();
    for (const std::string& element : elements_)
      rows.push_back(element_facts(field, parse_element(field, element)));
    if (!rows.empty())
      report.table("chosen_elements", rows, "elements; the power is the logarithm to base alpha");

    rows = Json::array();
    std::string text;
    for (const std::string& expression : expressions_) {
      const Json result = calculate(field, expression);
      const bool has_powers =
          expression.find("a^") != std::string::npos && !result.contains("remainder");
      text += fmt::format(
          "  {} = {}{}{}\n", expression, plain_text(result["result"]),
          has_powers && result["powers"] != plain_text(result["result"]) &&
                  result["powers"] != expression
              ? " = " + plain_text(result["powers"])
              : "",
          result.contains("remainder") ? ", remainder " + plain_text(result["remainder"]) : "");
      rows.push_back({{"expression", expression}});
      rows.back().update(result);
    }
    if (!rows.empty()) report.section("results", rows, "results", text);

    if (primitive_elements_) report.fact("primitive_elements", primitive_elements(field));
    if (lfsr_) {
      report.fact("lfsr_period", lfsr_states(field).size());
      report.fact("lfsr_states", lfsr_states(field));
      report.fact("lfsr_backwards", lfsr_states(field, true));
    }
  }

  void add_polynomials(Report& report, const Field& field) const {
    const unsigned p = field.p();
    if (conjugates_) {
      Json rows = Json::array();
      for (std::vector<unsigned> coset : cyclotomic_cosets(p, field.size() - 1)) {
        std::sort(coset.begin(), coset.end());
        rows.push_back({{"exponents", coset},
                        {"minimal_polynomial",
                         polynomial_text(minimal_polynomial(field, field.exp(coset[0])))}});
      }
      report.table("conjugates", rows,
                   fmt::format("conjugates; the product of these polynomials is x^{}{}1",
                               field.size() - 1, p == 2 ? '+' : '-'));
    }
    if (irreducible_)
      report.table("irreducible", polynomial_rows(irreducible_polynomials(p, field.m(), false), p),
                   "irreducible polynomials");
    if (primitive_)
      report.table("primitive", polynomial_rows(irreducible_polynomials(p, field.m(), true), p),
                   "primitive polynomials");
    if (factored_ != 0) {
      report.table("factors",
                   polynomial_rows(factors_of_x_n_plus_1(p, static_cast<unsigned>(factored_)), p),
                   fmt::format("the factors of x^{}+1", factored_));
    }
    Json rows = Json::array();
    for (const std::string& text : tested_) {
      const Field prime({1, std::nullopt, std::nullopt, p});
      const Polynomial tested = internal::parse_polynomial(text, p, "--test");
      rows.push_back({{"polynomial", polynomial_text(tested)},
                      {"irreducible", is_irreducible(prime, tested)},
                      {"primitive", is_primitive(prime, tested)}});
    }
    if (!rows.empty()) report.table("tested", rows, fmt::format("over GF({})", p));
  }

  Status run() override {
    const Field field = make_field();
    Report report;
    report.fact("order", field.size());
    report.fact("p", field.p());
    report.fact("m", field.m());
    report.fact("poly", field.poly(), internal::field_polynomial_text(field));
    report.fact("alpha", field.alpha());
    add_elements(report, field);
    add_polynomials(report, field);

    const bool asked = !elements_.empty() || !expressions_.empty() || !tested_.empty() ||
                       factored_ != 0 || primitive_elements_ || conjugates_ || irreducible_ ||
                       primitive_ || lfsr_;
    if (table_ || (!asked && field.size() <= 256)) {
      Json rows = Json::array({element_row(field, 0)});
      for (unsigned power = 0; power + 1 < field.size(); ++power)
        rows.push_back(element_row(field, field.exp(power)));
      report.table("elements", rows, "elements, by their power of alpha");
    } else if (!asked) {
      report.note("elements", "--table lists them");
    }
    report.print(json_);
    return Status::ok;
  }

  std::string order_, poly_, alpha_;
  std::vector<std::string> elements_, expressions_, tested_;
  std::uint64_t factored_ = 0;
  bool table_ = false, primitive_elements_ = false, conjugates_ = false, irreducible_ = false;
  bool primitive_ = false, lfsr_ = false, json_ = false;
};

}  // namespace

std::shared_ptr<Command> field_command() { return std::make_shared<FieldCommand>(); }

}  // namespace gfec::cli
