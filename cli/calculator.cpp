#include "calculator.hpp"

#include <algorithm>
#include <cctype>
#include <tuple>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::polynomial_text;

std::int64_t parse_exponent(std::string_view text) {
  const bool negative = text.substr(0, 1) == "-";
  const auto size = static_cast<std::int64_t>(
      internal::parse_number(text.substr(negative ? 1 : 0), "an exponent", INT64_MAX));
  return negative ? -size : size;
}

// An element is a polynomial of degree 0. In rising precedence: @, + -, * /, side by side, ^.
class Calculation {
 public:
  Calculation(const Field& field, std::string_view expression)
      : field_(field),
        expression_(expression),
        text_(internal::lower_case(internal::trimmed(expression))) {}

  Json result() {
    const Polynomial value = evaluation();
    if (peek() != 0) fail("an operator");
    if (has_x_) {
      Json json{{"result", polynomial_text(value)},
                {"powers", internal::power_text(field_, value)}};
      if (remainder_) json["remainder"] = polynomial_text(*remainder_);
      return json;
    }
    return {{"result", element_of(value)},
            {"powers", internal::power_text(field_, element_of(value))}};
  }

 private:
  static constexpr std::size_t kHighestPower = 65535;
  static constexpr unsigned kDeepest = 100;
  static constexpr std::size_t kMostProducts = 100000000;

  [[noreturn]] void fail(const char* wanted) const {
    internal::refuse(
        "--calc takes an expression like 3*7+1, a^11, (x^2+1)/(x+3) or (x^2+1)@5, but {} needs {} "
        "{}",
        internal::in_quotes(expression_), wanted,
        at_ < text_.size() ? "at " + internal::in_quotes(text_.substr(at_)) : "at its end");
  }

  char peek() {
    while (at_ < text_.size() && std::isspace(static_cast<unsigned char>(text_[at_])) != 0) ++at_;
    return at_ < text_.size() ? text_[at_] : '\0';
  }

  bool take(std::string_view token) {
    const bool is_next = peek() != 0 && text_.compare(at_, token.size(), token) == 0;
    at_ += is_next ? token.size() : 0;
    return is_next;
  }

  static Symbol element_of(const Polynomial& value) { return value.empty() ? Symbol{0} : value[0]; }
  static Polynomial constant(Symbol element) {
    return element == 0 ? Polynomial{} : Polynomial{element};
  }

  // Before a quotient goes into anything further.
  void require_exact() {
    if (remainder_ && !remainder_->empty())
      internal::refuse("in {}, a division leaves the remainder {}; only the last operation may",
                       internal::in_quotes(expression_), polynomial_text(*remainder_));
    remainder_.reset();
  }

  template <typename Parse>
  Polynomial operand(Parse parse) {
    require_exact();
    Polynomial value = (this->*parse)();
    require_exact();
    return value;
  }

  Polynomial evaluation() {
    if (++depth_ > kDeepest) fail("fewer brackets");
    const bool had_x = has_x_;
    Polynomial value = sum();
    while (take("@")) {
      const Polynomial point = operand(&Calculation::sum);
      if (point.size() > 1)
        internal::refuse("@ needs an element after it, not {}", polynomial_text(point));
      value = constant(poly::evaluate(field_, value, element_of(point)));
      has_x_ = had_x;
    }
    --depth_;
    return value;
  }

  Polynomial sum() {
    Polynomial value = peek() == '-' ? Polynomial{} : product();
    while (peek() == '+' || peek() == '-') {
      const bool adds = text_[at_++] == '+';
      const Polynomial term = operand(&Calculation::product);
      value = adds ? poly::add(field_, value, term) : poly::sub(field_, value, term);
    }
    return value;
  }

  Polynomial product() {
    Polynomial value = factors();
    while (peek() == '*' || peek() == '/') {
      const bool multiplies = text_[at_++] == '*';
      const Polynomial factor = operand(&Calculation::factors);
      if (multiplies) {
        value = times(value, factor);
      } else if (factor.size() <= 1 && !has_x_) {
        value = constant(field_.div(element_of(value), element_of(factor)));
      } else {
        spend((value.size() - std::min(value.size(), factor.size()) + 1) * factor.size());
        std::tie(value, remainder_) = poly::divide(field_, value, factor);
      }
    }
    return value;
  }

  Polynomial factors() {
    Polynomial value = power();
    while (peek() == 'a' || peek() == 'x' || peek() == '(')
      value = times(value, operand(&Calculation::power));
    return value;
  }

  Polynomial power() {
    Polynomial base = atom();
    if (!take("^") && !take("**")) return base;
    require_exact();
    const bool is_bracketed = take("(");
    const bool is_negative = take("-");
    const auto size =
        static_cast<std::int64_t>(internal::parse_number(digits(), "an exponent", INT64_MAX));
    if (is_bracketed && !take(")")) fail("a )");
    if (base.size() <= 1) return constant(field_.pow(element_of(base), is_negative ? -size : size));
    if (is_negative) internal::refuse("a polynomial has no negative powers");
    Polynomial value{1};
    for (std::int64_t rest = size; rest > 0; rest /= 2) {
      if (rest % 2 == 1) value = times(value, base);
      if (rest > 1) base = times(base, base);
    }
    return value;
  }

  Polynomial atom() {
    if (take("(")) {
      Polynomial value = evaluation();
      if (!take(")")) fail("a )");
      return value;
    }
    if (take("alpha") || take("a")) return {field_.alpha()};
    if (take("x")) {
      has_x_ = true;
      return {0, 1};
    }
    return constant(parse_element(field_, digits()));
  }

  // After 0x, an a is a digit.
  std::string digits() {
    if (std::isdigit(static_cast<unsigned char>(peek())) == 0) fail("a number");
    const std::string prefix = text_.substr(at_, 2);
    const bool is_prefixed = (prefix == "0x" || prefix == "0b" || prefix == "0o") &&
                             std::isxdigit(static_cast<unsigned char>(text_[at_ + 2])) != 0;
    const std::size_t start = at_;
    at_ = std::min(text_.size(),
                   text_.find_first_not_of(is_prefixed ? "0123456789abcdef" : "0123456789",
                                           at_ + (is_prefixed ? 2 : 0)));
    return text_.substr(start, at_ - start);
  }

  void spend(std::size_t products) {
    products_ += products;
    if (products_ > kMostProducts)
      internal::refuse("--calc takes up to {} products of coefficients, and this needs more",
                       kMostProducts);
  }

  Polynomial times(const Polynomial& a, const Polynomial& b) {
    if (a.size() + b.size() > kHighestPower + 2)
      internal::refuse("--calc goes up to x^{}", kHighestPower);
    spend(internal::weight_of(a) * b.size());
    return poly::mul(field_, a, b);
  }

  const Field& field_;
  std::string_view expression_;
  std::string text_;
  std::size_t at_ = 0;
  unsigned depth_ = 0;
  std::size_t products_ = 0;
  bool has_x_ = false;
  std::optional<Polynomial> remainder_;
};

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
  constexpr std::size_t kLongest = 2000;
  if (expression.size() > kLongest)
    internal::refuse("--calc takes at most {} characters", kLongest);
  return Calculation(field, expression).result();
}

}  // namespace gfec::cli
