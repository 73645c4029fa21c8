#include "export/verilog/constants.hpp"

#include <algorithm>
#include <cstdlib>

#include "gfec/internal/text.hpp"

namespace gfec::flow::verilog {
namespace {

constexpr Type kOneBit{1, false};
constexpr std::size_t kMostBits = std::size_t{1} << 26U;

mpz_class cut(mpz_class bits, std::size_t width) {
  mpz_fdiv_r_2exp(bits.get_mpz_t(), bits.get_mpz_t(), width);
  return bits;
}

mpz_class with_sign(mpz_class bits, const Type& type) {
  if (type.is_signed && mpz_tstbit(bits.get_mpz_t(), type.width - 1) != 0)
    bits -= mpz_class(1) << type.width;
  return bits;
}

Type joined(const Type& a, const Type& b) {
  return {std::max(a.width, b.width), a.is_signed && b.is_signed};
}

bool is_comparison(const std::string& it) {
  return it == "<" || it == ">" || (it.size() == 2 && it[1] == '=');
}
bool is_logical(const std::string& it) { return it == "&&" || it == "||"; }
bool is_shift(const std::string& it) { return it == "<<" || it == ">>"; }

Value parsed(const Token& token) {
  std::string text = internal::lower_case(token.text);
  text.erase(std::remove(text.begin(), text.end(), '_'), text.end());
  Value value;
  int base = 10;
  if (const std::size_t mark = text.find('\''); mark != std::string::npos) {
    value.type = {internal::parse_digits(text.substr(0, mark), 10).value_or(32),
                  text[mark + 1] == 's'};
    text.erase(0, mark + (value.type.is_signed ? 2 : 1));
    base = text[0] == 'h' ? 16 : text[0] == 'b' ? 2 : text[0] == 'o' ? 8 : 10;
    text.erase(0, 1);
  }
  if (value.bits.set_str(text, base) != 0) unsupported(token, "the number " + token.text);
  value.bits = cut(value.bits, value.type.width);
  return value;
}

// A short part is taken a bit at a time, since the whole may be very long.
mpz_class part_of(const mpz_class& whole, std::int64_t start, std::size_t width) {
  if (start >= 0 && width > 64) return cut(whole >> static_cast<std::size_t>(start), width);
  mpz_class part;
  for (std::size_t i = 0; i < width; ++i) {
    const std::int64_t place = start + static_cast<std::int64_t>(i);
    if (place >= 0 && mpz_tstbit(whole.get_mpz_t(), static_cast<std::size_t>(place)) != 0)
      mpz_setbit(part.get_mpz_t(), i);
  }
  return part;
}

}  // namespace

mpz_class Value::number() const { return with_sign(bits, type); }

Value converted(const Value& value, const Type& type) {
  return {type, cut(value.number(), type.width)};
}

Value* Scope::find(const std::string& name) {
  const auto found = values.find(name);
  return found != values.end() ? &found->second : outer == nullptr ? nullptr : outer->find(name);
}

Constants::Constants(const ModuleSyntax& syntax, Scope& module)
    : tokens_(syntax.tokens), module_(module) {
  for (const Item& item : syntax.items) {
    if (item.kind == Item::function) functions_[tokens_[item.declarations[0].name].text] = {&item};
  }
}

Value Constants::value(const Expression& expression, Scope& scope) {
  const Type type = type_of(expression, scope);
  return {{type.width, type.is_signed}, bits(expression, type, scope)};
}

std::int64_t Constants::integer(const Expression& expression, Scope& scope) {
  return value(expression, scope).number().get_si();
}

std::optional<Type> Constants::declared_type(const Declaration& declaration, Scope& scope) {
  if (declaration.range.empty())
    return declaration.is_integer ? std::optional(Type{}) : std::nullopt;
  const std::int64_t lowest = integer(declaration.range[1], scope);
  const auto width =
      static_cast<std::size_t>(std::abs(integer(declaration.range[0], scope) - lowest)) + 1;
  if (width > kMostBits) unsupported(tokens_[declaration.name], "too many bits");
  return Type{width, false, lowest};
}

Value Constants::assigned(const Expression& expression, const std::optional<Type>& to,
                          Scope& scope) {
  if (!to) return value(expression, scope);
  const Type own = type_of(expression, scope);
  return {*to,
          cut(bits(expression, {std::max(own.width, to->width), own.is_signed}, scope), to->width)};
}

Value& Constants::variable(const Expression& name, Scope& scope) const {
  Value* const found = name.kind == Expression::name ? scope.find(name.text) : nullptr;
  if (found == nullptr)
    unsupported(tokens_[name.first], tokens_[name.first].text + " for a constant");
  return *found;
}

Constants::Function& Constants::function(const Expression& call) {
  const auto found = functions_.find(call.text);
  if (found == functions_.end() || found->second.item->arguments != call.parts.size())
    unsupported(tokens_[call.first], "a call of " + call.text);
  Function& it = found->second;
  for (std::size_t i = it.types.size(); i < it.item->declarations.size(); ++i)
    it.types.push_back(declared_type(it.item->declarations[i], module_).value_or(kOneBit));
  return it;
}

Type Constants::type_of(const Expression& expression, Scope& scope) {
  if (depth_ == 0) return work_out_type(expression, scope);
  const auto known = types_.find(&expression);
  if (known != types_.end()) return known->second;
  const Type type = work_out_type(expression, scope);
  return types_[&expression] = type;
}

Type Constants::work_out_type(const Expression& expression, Scope& scope) {
  const auto of = [&](std::size_t part) { return type_of(expression.parts[part], scope); };
  const auto count = [&](std::size_t part) { return integer(expression.parts[part], scope); };
  const auto so_wide = [&](std::int64_t width) {
    if (static_cast<std::size_t>(width) > kMostBits)
      unsupported(tokens_[expression.first], "too many bits");
    return Type{static_cast<std::size_t>(width), false};
  };
  const std::string& text = expression.text;
  std::size_t sum = 0;
  switch (expression.kind) {
    case Expression::number:
      return (numbers_[&expression] = parsed(tokens_[expression.first])).type;
    case Expression::name:
      return variable(expression, scope).type;
    case Expression::call:
      return text == "$clog2" ? Type{} : function(expression).types[0];
    case Expression::select:
      return so_wide(text.empty() ? 1 : text == ":" ? count(1) - count(2) + 1 : count(2));
    case Expression::concatenation:
      for (const Expression& part : expression.parts) sum += type_of(part, scope).width;
      return {sum, false};
    case Expression::repeat:
      return so_wide(count(0) * static_cast<std::int64_t>(of(1).width));
    case Expression::unary:
      return text == "~" || text == "-" ? of(0) : kOneBit;
    case Expression::binary:
      return is_comparison(text) || is_logical(text) ? kOneBit
             : is_shift(text)                        ? of(0)
                                                     : joined(of(0), of(1));
    case Expression::choice:
      return joined(of(1), of(2));
    default:
      return of(0);
  }
}

std::int64_t Constants::start_of(const Expression& select, Scope& scope) {
  const std::int64_t index = integer(select.parts[select.text == ":" ? 2 : 1], scope);
  const auto below =
      select.text == "-:" ? static_cast<std::int64_t>(type_of(select, scope).width) - 1 : 0;
  return index - below - variable(select.parts[0], scope).type.lowest;
}

// One whose own width does not depend on its context.
mpz_class Constants::operand(const Expression& expression, Scope& scope) {
  const Expressions& parts = expression.parts;
  mpz_class all;
  switch (expression.kind) {
    case Expression::number:
      if (numbers_.count(&expression) == 0) work_out_type(expression, scope);
      return numbers_[&expression].bits;
    case Expression::name:
      return variable(expression, scope).bits;
    case Expression::call:
      return call(expression, scope);
    case Expression::select:
      return part_of(variable(parts[0], scope).bits, start_of(expression, scope),
                     type_of(expression, scope).width);
    case Expression::concatenation:
      for (const Expression& part : parts) {
        const Value next = value(part, scope);
        all = all << next.type.width | next.bits;
      }
      return all;
    default:
      const Value each = value(parts[1], scope);
      const auto ones = [](std::size_t width) -> mpz_class { return (mpz_class(1) << width) - 1; };
      return each.bits == 0
                 ? all
                 : ones(type_of(expression, scope).width) / ones(each.type.width) * each.bits;
  }
}

mpz_class Constants::unary(const Expression& expression, const Type& context, Scope& scope) {
  const char sign = expression.text[0];
  if (sign == '~') return cut(~bits(expression.parts[0], context, scope), context.width);
  if (sign == '-') return cut(-bits(expression.parts[0], context, scope), context.width);
  const Value of = value(expression.parts[0], scope);
  const std::size_t ones = mpz_popcount(of.bits.get_mpz_t());
  const bool holds = sign == '!'   ? ones == 0
                     : sign == '|' ? ones > 0
                     : sign == '&' ? ones == of.type.width
                                   : ones % 2 == 1;
  return holds ? 1 : 0;
}

bool Constants::compare(const Expression& expression, Scope& scope) {
  const Expressions& parts = expression.parts;
  const std::string& text = expression.text;
  if (is_logical(text)) {
    const bool first = value(parts[0], scope).bits != 0;
    return first == (text == "||") ? first : value(parts[1], scope).bits != 0;
  }
  const Type both = joined(type_of(parts[0], scope), type_of(parts[1], scope));
  const int order = cmp(with_sign(bits(parts[0], both, scope), both),
                        with_sign(bits(parts[1], both, scope), both));
  if (text == "!=") return order != 0;
  return order == 0 ? text.back() == '=' : text[0] == (order < 0 ? '<' : '>');
}

mpz_class Constants::binary(const Expression& expression, const Type& context, Scope& scope) {
  const std::string& text = expression.text;
  if (is_comparison(text) || is_logical(text)) return compare(expression, scope) ? 1 : 0;
  const mpz_class left = bits(expression.parts[0], context, scope);
  if (is_shift(text)) {
    const mpz_class places = value(expression.parts[1], scope).bits;
    if (places >= context.width) return 0;
    return text == ">>" ? mpz_class(left >> places.get_ui())
                        : cut(left << places.get_ui(), context.width);
  }
  const mpz_class right = bits(expression.parts[1], context, scope);
  switch (text[0]) {
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
    case '+':
      return cut(left + right, context.width);
    case '-':
      return cut(left - right, context.width);
    case '*':
      return cut(left * right, context.width);
    default:
      if (right == 0) return 0;
      const mpz_class a = with_sign(left, context);
      const mpz_class b = with_sign(right, context);
      return cut(text == "/" ? mpz_class(a / b) : mpz_class(a % b), context.width);
  }
}

mpz_class Constants::bits(const Expression& expression, const Type& context, Scope& scope) {
  const Expressions& parts = expression.parts;
  switch (expression.kind) {
    case Expression::unary:
      return unary(expression, context, scope);
    case Expression::binary:
      return binary(expression, context, scope);
    case Expression::choice:
      return bits(parts[value(parts[0], scope).bits != 0 ? 1 : 2], context, scope);
    case Expression::brackets:
      return bits(parts[0], context, scope);
    default:
      mpz_class own = operand(expression, scope);
      if (!context.is_signed) return own;
      const Type type = type_of(expression, scope);
      return type.width == context.width ? own : cut(with_sign(own, type), context.width);
  }
}

mpz_class Constants::call(const Expression& expression, Scope& scope) {
  constexpr unsigned kMostDepth = 64;
  if (expression.text == "$clog2") {
    const mpz_class below = value(expression.parts[0], scope).bits - 1;
    return below <= 0 ? 0 : mpz_sizeinbase(below.get_mpz_t(), 2);
  }
  const Function& called = function(expression);
  Scope frame{&module_};
  for (std::size_t i = 0; i < called.types.size(); ++i) {
    const bool is_argument = i >= 1 && i <= expression.parts.size();
    frame.values[tokens_[called.item->declarations[i].name].text] =
        is_argument ? assigned(expression.parts[i - 1], called.types[i], scope)
                    : Value{called.types[i], 0};
  }
  if (++depth_ > kMostDepth) unsupported(tokens_[expression.first], "recursion");
  run(called.item->statement, frame);
  --depth_;
  return frame.values[expression.text].bits;
}

void Constants::store(const Expression& target, const mpz_class& bits, Scope& scope) {
  if (target.kind != Expression::select) {
    variable(target, scope).bits = bits;
    return;
  }
  Value& whole = variable(target.parts[0], scope);
  auto place = static_cast<std::size_t>(start_of(target, scope));
  const std::size_t width = type_of(target, scope).width;
  for (std::size_t i = 0; i < width; ++i, ++place) {
    if (place < whole.type.width)
      (mpz_tstbit(bits.get_mpz_t(), i) != 0 ? mpz_setbit : mpz_clrbit)(whole.bits.get_mpz_t(),
                                                                       place);
  }
}

void Constants::run(const Statement& statement, Scope& scope) {
  const Expressions& parts = statement.expressions;
  const auto holds = [&] { return value(parts[0], scope).bits != 0; };
  const auto run_all = [&] {
    for (const Statement& inner : statement.body) run(inner, scope);
  };
  switch (statement.kind) {
    case Statement::block:
    case Statement::for_loop:
      return run_all();
    case Statement::assignment:
      return store(parts[0], assigned(parts[1], type_of(parts[0], scope), scope).bits, scope);
    case Statement::branch:
      if (const std::size_t taken = holds() ? 0 : 1; taken < statement.body.size())
        run(statement.body[taken], scope);
      return;
    case Statement::loop:
      while (holds()) run_all();
      return;
    default:
      unsupported(tokens_[parts[0].first], "a case in a constant function");
  }
}

}  // namespace gfec::flow::verilog
