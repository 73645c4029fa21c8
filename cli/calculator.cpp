#include "calculator.hpp"

#include <regex>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::parse_polynomial;
using internal::polynomial_text;

std::int64_t parse_exponent(std::string_view text) {
  const bool negative = text.substr(0, 1) == "-";
  const auto size = static_cast<std::int64_t>(
      internal::parse_number(text.substr(negative ? 1 : 0), "an exponent", INT64_MAX));
  return negative ? -size : size;
}

Symbol on_elements(const Field& field, Symbol a, char operation, const std::string& right) {
  if (operation == '^') return field.pow(a, parse_exponent(right));
  const Symbol b = parse_element(field, right);
  return operation == '+'   ? field.add(a, b)
         : operation == '-' ? field.sub(a, b)
         : operation == '*' ? field.mul(a, b)
                            : field.div(a, b);
}

Json on_polynomials(const Field& field, const Polynomial& a, char operation, const Polynomial& b) {
  if (operation == '/') {
    const auto [quotient, remainder] = poly::divide(field, a, b);
    return {{"result", polynomial_text(quotient)}, {"remainder", polynomial_text(remainder)}};
  }
  return {{"result", polynomial_text(operation == '+'   ? poly::add(field, a, b)
                                     : operation == '-' ? poly::sub(field, a, b)
                                                        : poly::mul(field, a, b))}};
}

}  // namespace

Symbol parse_element(const Field& field, std::string_view text) {
  const std::string lower = internal::lower_case(internal::trimmed(text));
  if (lower == "a" || lower.substr(0, 2) == "a^")
    return field.exp(lower == "a" ? 1 : parse_exponent(lower.substr(2)));
  const std::uint64_t value = internal::parse_polynomial_number(text, field.p(), "an element");
  if (value >= field.size())
    internal::refuse("an element must be below {}, not {}", field.size(), value);
  return static_cast<Symbol>(value);
}

Json calculate(const Field& field, std::string_view expression) {
  static const std::regex element(
      R"(([aA](?:\^-?\d+)?|\d\w*)(?:([-+*/^])([aA](?:\^-?\d+)?|-?\d\w*))?)");
  static const std::regex polynomials(R"(\(([^()]*)\)([-+*/])\(([^()]*)\))");
  static const std::regex evaluation(R"(\(([^()]*)\)@(.+))");
  constexpr std::size_t kLongest = 2000;
  const std::string text = std::regex_replace(std::string(expression.substr(0, kLongest)),
                                              std::regex(R"(\s*([-+*/^@()])\s*|^\s+|\s+$)"), "$1");
  std::smatch match;
  const auto polynomial = [&](std::size_t group) {
    return parse_polynomial(match.str(group), field.size(), "an operand");
  };
  if (expression.size() > kLongest)
    internal::refuse("--calc takes at most {} characters", kLongest);
  if (std::regex_match(text, match, polynomials))
    return on_polynomials(field, polynomial(1), match.str(2)[0], polynomial(3));
  if (std::regex_match(text, match, evaluation))
    return {{"result", poly::evaluate(field, polynomial(1), parse_element(field, match.str(2)))}};
  if (std::regex_match(text, match, element)) {
    const Symbol a = parse_element(field, match.str(1));
    return {
        {"result", match[2].matched ? on_elements(field, a, match.str(2)[0], match.str(3)) : a}};
  }
  internal::refuse("--calc takes one operation, like 3*7, a^11, (x^2+1)/(x+3) or (x^2+1)@5; not {}",
                   internal::in_quotes(expression));
}

}  // namespace gfec::cli
