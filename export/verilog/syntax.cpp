#include "export/verilog/syntax.hpp"

#include "gfec/internal/text.hpp"

namespace gfec::flow::verilog {
namespace {

// 0 if it is no binary operator.
int precedence_of(const std::string& text) {
  static const std::map<std::string, int> all{{"||", 1}, {"&&", 2}, {"|", 3},  {"^", 4},  {"&", 5},
                                              {"==", 6}, {"!=", 6}, {"<", 7},  {"<=", 7}, {">", 7},
                                              {">=", 7}, {"<<", 8}, {">>", 8}, {"+", 9},  {"-", 9},
                                              {"*", 10}, {"/", 10}, {"%", 10}};
  const auto found = all.find(text);
  return found == all.end() ? 0 : found->second;
}

class Parser {
 public:
  explicit Parser(Tokens tokens) { module_.tokens = std::move(tokens); }

  ModuleSyntax module() {
    expect("module");
    name();
    if (take("#")) list([&] { module_.parameters.push_back(declared(Item::parameters, false)); });
    list([&] { module_.ports.push_back(declared(Item::variables, false)); });
    expect(";");
    module_.items = items_until("endmodule");
    if (next().kind != Token::end) fail();
    return std::move(module_);
  }

 private:
  [[nodiscard]] const Token& next() const { return module_.tokens[at_]; }
  [[nodiscard]] bool is(std::string_view text) const { return next().text == text; }
  [[noreturn]] void fail() const { unsupported(next(), internal::in_quotes(next().text)); }

  bool take(std::string_view text) {
    if (!is(text)) return false;
    ++at_;
    return true;
  }
  void expect(std::string_view text) {
    if (!take(text)) fail();
  }
  std::size_t name() {
    if (next().kind != Token::word || is("signed")) fail();
    return at_++;
  }
  template <typename Each>
  void list(const Each& each, std::string_view open = "(", std::string_view close = ")") {
    expect(open);
    do {
      each();
    } while (take(","));
    expect(close);
  }

  [[nodiscard]] Expression node(Expression::Kind kind, std::size_t first, std::string text,
                                Expressions parts) const {
    return {{first, at_}, kind, std::move(text), std::move(parts)};
  }

  Expression braces() {
    const std::size_t first = at_++;
    Expressions parts{expression()};
    const bool repeats = is("{");
    if (repeats) parts.push_back(braces());
    while (!repeats && take(",")) parts.push_back(expression());
    expect("}");
    return node(repeats ? Expression::repeat : Expression::concatenation, first, "",
                std::move(parts));
  }

  Expression primary() {
    const std::size_t first = at_;
    const std::string text = next().text;
    if (is("{")) return braces();
    Expressions parts;
    if (is("(")) {
      parts.push_back(condition());
      return node(Expression::brackets, first, "", std::move(parts));
    }
    if (take("!") || take("~") || take("-") || take("&") || take("|") || take("^")) {
      parts.push_back(primary());
      return node(Expression::unary, first, text, std::move(parts));
    }
    if (next().kind == Token::number) {
      ++at_;
      return node(Expression::number, first, text, {});
    }
    name();
    if (is("(")) list([&] { parts.push_back(expression()); });
    const Expression::Kind kind = parts.empty() ? Expression::name : Expression::call;
    Expression whole = node(kind, first, text, std::move(parts));
    while (take("[")) {
      parts = {std::move(whole), expression()};
      const std::string between = is("]") ? "" : next().text;
      if (take(":") || take("+:") || take("-:")) parts.push_back(expression());
      expect("]");
      whole = node(Expression::select, first, between, std::move(parts));
      if (!between.empty() || !take(".")) continue;
      const std::string& member = module_.tokens[name()].text;
      whole = node(Expression::member, first, member, {whole});
    }
    return whole;
  }

  Expression binary(int least) {
    const std::size_t first = at_;
    Expression left = primary();
    while (precedence_of(next().text) >= least) {
      const std::string text = module_.tokens[at_++].text;
      Expressions parts{std::move(left), binary(precedence_of(text) + 1)};
      left = node(Expression::binary, first, text, std::move(parts));
    }
    return left;
  }

  Expression expression() {
    const std::size_t first = at_;
    Expressions parts{binary(1)};
    if (!take("?")) return std::move(parts[0]);
    parts.push_back(expression());
    expect(":");
    parts.push_back(expression());
    return node(Expression::choice, first, "", std::move(parts));
  }

  Expression condition() {
    expect("(");
    Expression inside = expression();
    expect(")");
    return inside;
  }

  Statement assignment() {
    Statement it{Statement::assignment, {primary()}, {}};
    if (!take("<=")) expect("=");
    it.expressions.push_back(expression());
    return it;
  }

  Statement for_statement() {
    const std::size_t first = at_++;
    expect("(");
    Statement start = assignment();
    expect(";");
    Expression goes_on = expression();
    expect(";");
    Statement step = assignment();
    expect(")");
    Statement loop{Statement::loop, {std::move(goes_on)}, {statement(), std::move(step)}};
    return {Statement::for_loop, {}, {std::move(start), std::move(loop)}, {first, at_}};
  }

  Statement statement() {
    Statement it;
    if (is("for")) return for_statement();
    if (take("while")) return {Statement::loop, {condition()}, {statement()}};
    if (take("begin")) {
      while (!take("end")) it.body.push_back(statement());
    } else if (take("if")) {
      it = {Statement::branch, {condition()}, {statement()}};
      if (take("else")) it.body.push_back(statement());
    } else if (take("case")) {
      it = {Statement::choice, {condition()}, {}};
      while (!take("endcase")) {
        it.expressions.push_back(expression());
        expect(":");
        it.body.push_back(statement());
      }
    } else {
      it = assignment();
      expect(";");
    }
    return it;
  }

  Expressions range() {
    if (!take("[")) return {};
    Expressions bounds{expression()};
    expect(":");
    bounds.push_back(expression());
    expect("]");
    return bounds;
  }

  Declaration declaration(Declaration like) {
    like.name = name();
    like.rest = take("=") ? Expressions{expression()} : range();
    return like;
  }

  Declaration type() {
    while (take("input") || take("output") || take("wire") || take("reg") || take("parameter") ||
           take("localparam") || take("genvar")) {
    }
    return {0, take("integer"), range(), {}};
  }

  Item declared(Item::Kind kind, bool is_statement) {
    Item item;
    item.kind = kind;
    item.first = at_;
    const Declaration like = type();
    do {
      item.declarations.push_back(declaration(like));
    } while (is_statement && take(","));
    if (is_statement) expect(";");
    item.end = at_;
    return item;
  }

  void function(Item& item) {
    item.kind = Item::function;
    item.declarations = {declaration(type())};
    list([&] { item.declarations.push_back(declaration(type())); });
    item.arguments = item.declarations.size() - 1;
    expect(";");
    while (is("integer") || is("reg")) {
      for (Declaration& local : declared(Item::variables, true).declarations)
        item.declarations.push_back(std::move(local));
    }
    item.statement = statement();
    expect("endfunction");
  }

  void instance(Item& item) {
    item.kind = Item::instance;
    name();
    const auto named = [&] {
      expect(".");
      return Declaration{name(), false, {}, {condition()}};
    };
    if (take("#")) list([&] { item.declarations.push_back(named()); });
    item.declarations.push_back({name(), false, {}, {}});
    if (is("(") && module_.tokens[at_ + 1].text == ")") {
      at_ += 2;
    } else {
      list([&] { item.expressions.push_back(named().rest[0]); });
    }
    expect(";");
  }

  void always(Item& item) {
    item.kind = Item::logic;
    expect("@");
    if (!take("*")) {
      expect("(");
      expect("posedge");
      item.expressions = {primary()};
      expect(")");
    }
    item.statement = statement();
  }

  void generate_loop(Item& item) {
    item.kind = Item::loop;
    expect("(");
    item.expressions = assignment().expressions;
    expect(";");
    item.expressions.push_back(expression());
    expect(";");
    item.expressions.push_back(assignment().expressions[1]);
    expect(")");
    item.items = {this->item()};
  }

  void generate_choice(Item& item) {
    item.kind = Item::choice;
    item.expressions = {condition()};
    while (!take("endcase")) {
      item.expressions.push_back(expression());
      expect(":");
      item.items.push_back(this->item());
    }
  }

  Item item() {
    if (is("localparam")) return declared(Item::parameters, true);
    if (is("wire") || is("reg") || is("integer")) return declared(Item::variables, true);
    Item it;
    it.first = at_;
    if (is("genvar")) {
      declared(Item::variables, true);
    } else if (take("generate")) {
      it.items = items_until("endgenerate");
    } else if (take("begin")) {
      if (take(":")) it.label = module_.tokens[name()].text;
      it.items = items_until("end");
    } else if (take("if")) {
      it.kind = Item::branch;
      it.expressions = {condition()};
      it.items = {item()};
      if (take("else")) it.items.push_back(item());
    } else if (take("for")) {
      generate_loop(it);
    } else if (take("case")) {
      generate_choice(it);
    } else if (take("assign")) {
      it.kind = Item::logic;
      it.statement = statement();
    } else if (take("always")) {
      always(it);
    } else {
      take("function") ? function(it) : instance(it);
    }
    it.end = at_;
    return it;
  }

  std::vector<Item> items_until(std::string_view closer) {
    std::vector<Item> items;
    while (!take(closer)) items.push_back(item());
    return items;
  }

  ModuleSyntax module_;
  std::size_t at_ = 0;
};

}  // namespace

ModuleSyntax parse_module(Tokens tokens) { return Parser(std::move(tokens)).module(); }

}  // namespace gfec::flow::verilog
