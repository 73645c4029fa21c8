#include "export/verilog/unfolding.hpp"

#include <algorithm>
#include <set>

#include "export/verilog/layout.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow::verilog {
namespace {

// A generate block. Its names move to the module, and take a suffix where they would clash.
struct Block {
  Block* outer = nullptr;
  Scope constants = {};
  std::string suffix = {};  // the rounds of the loops that it is in
  bool is_a_later_round = false;
  std::map<std::string, std::string> new_names = {};
  /// Those of the rounds of its loops, by like `label[3].name`.
  std::map<std::string, std::string> members = {};

  [[nodiscard]] const Block* home_of(const std::string& name) const {
    return new_names.count(name) != 0 ? this : outer == nullptr ? nullptr : outer->home_of(name);
  }
};

struct Piece {
  std::string text;
  bool follows_a_gap = false;
  /// A constant or a function is left out unless something uses this name.
  std::string defines = {};
  std::set<std::string> uses = {};
};

// What stands in place of the tokens from one up to an end.
using Changes = std::map<std::size_t, std::pair<std::size_t, std::string>>;

// Where an expression stands: in a larger one, on its own, or in braces.
enum class Place { operand, alone, element };

class Unfolding {
 public:
  Unfolding(const ModuleSyntax& syntax, const NameOfVariant& name_of)
      : syntax_(syntax),
        tokens_(syntax.tokens),
        name_of_(name_of),
        constants_(syntax, module_.constants) {}

  std::string text(const Settings& settings) {
    for (const auto* items : {&syntax_.parameters, &syntax_.ports, &syntax_.items}) {
      for (const Item& item : *items) declare(item, module_);
    }
    for (const Item& parameter : syntax_.parameters) add_constants(parameter, module_, settings);
    for (const auto& [name, value] : settings) {
      if (module_.constants.find(name) == nullptr) unsupported(tokens_[1], "no parameter " + name);
    }
    has_gap_ = true;
    for (const Item& item : syntax_.items) add(item, module_);
    return wrapped(fmt::format(" (\n{});\n{}endmodule\n", ports(), body()));
  }

 private:
  [[nodiscard]] const std::string& name_in(const Declaration& it) const {
    return tokens_[it.name].text;
  }

  void declare(const std::string& name, Block& block) {
    std::string own = name + block.suffix;
    for (int count = 2; !taken_.insert(own).second; ++count)
      own = fmt::format("{}{}_{}", name, block.suffix, count);
    block.new_names[name] = own;
  }

  void declare(const Item& item, Block& block) {
    for (const Declaration& it : item.declarations) {
      const bool is_own = item.kind == Item::instance   ? &it == &item.declarations.back()
                          : item.kind == Item::function ? &it == &item.declarations.front()
                                                        : true;
      if (is_own) declare(name_in(it), block);
    }
    if (item.kind == Item::function && &block != &module_)
      unsupported(tokens_[item.first], "a function in a block");
  }

  [[nodiscard]] bool is_constant(const Expression& it, const Block& block) const {
    if (it.kind == Expression::name) {
      const Block* const home = block.home_of(it.text);
      return locals_.count(it.text) == 0 && home != nullptr &&
             home->constants.values.count(it.text) != 0;
    }
    return std::all_of(it.parts.begin(), it.parts.end(),
                       [&](const Expression& part) { return is_constant(part, block); });
  }

  // Constants keep their names, unless they change with a loop or need a function.
  [[nodiscard]] bool needs_work(const Expression& it, const Block& block) const {
    if (it.kind == Expression::call || tokens_[it.first].is_from_macro) return true;
    if (it.kind == Expression::name) return !block.home_of(it.text)->suffix.empty();
    return std::any_of(it.parts.begin(), it.parts.end(),
                       [&](const Expression& part) { return needs_work(part, block); });
  }

  // A wider neighbour could change its value, as by keeping a carry.
  bool is_the_same_anywhere(const Expression& it, const Value& value, Block& block) {
    const Type wider{value.type.width + 32, value.type.is_signed};
    return constants_.bits(it, {wider.width, false}, block.constants) == value.bits &&
           constants_.bits(it, wider, block.constants) == converted(value, wider).bits;
  }

  std::string name_of_member(const Expression& it, Block& block) {
    const Expressions& round = it.parts[0].parts;
    const std::string path = fmt::format("{}[{}].{}", round[0].text,
                                         constants_.integer(round[1], block.constants), it.text);
    for (const Block* home = &block; home != nullptr; home = home->outer) {
      if (home->members.count(path) != 0) return home->members.at(path);
    }
    unsupported(tokens_[it.first], path + " before its declaration");
  }

  void fold(const Expression& it, Place place, Block& block, Changes& changes) {
    if (it.kind == Expression::member) {
      changes[it.first] = {it.end, name_of_member(it, block)};
      return;
    }
    if (is_constant(it, block)) {
      if (it.kind == Expression::number || !needs_work(it, block)) return;
      const Value value = constants_.value(it, block.constants);
      if (value.type.width > 0 &&
          (place != Place::operand || is_the_same_anywhere(it, value, block))) {
        changes[it.first] = {it.end, literal(value, place == Place::element)};
        return;
      }
    }
    for (const Expression& part : it.parts) {
      const bool is_first = &part == &it.parts.front();
      if (is_first ? it.kind == Expression::select : it.kind == Expression::repeat) {
        for (const Expression& inner : part.parts) {
          if (part.kind == Expression::concatenation || &inner != &part.parts.front())
            fold(inner, is_first ? Place::alone : Place::element, block, changes);
        }
        continue;
      }
      const bool is_alone = it.kind == Expression::select || it.kind == Expression::repeat ||
                            (it.kind == Expression::choice && is_first);
      fold(part,
           it.kind == Expression::concatenation ? Place::element
           : is_alone                           ? Place::alone
                                                : Place::operand,
           block, changes);
    }
  }

  void fold(const Statement& it, Block& block, Changes& changes) {
    for (const Expression& expression : it.expressions) {
      fold(expression, Place::operand, block, changes);
      const bool is_a_label =
          it.kind == Statement::choice && &expression != &it.expressions.front();
      if (is_a_label && tokens_[expression.first].is_from_macro) new_lines_[expression.first] = 4;
    }
    if (it.kind == Statement::choice && !it.body.empty())
      new_lines_[it.body.back().expressions.back().end + 1] = 2;
    for (const Statement& inner : it.body) fold(inner, block, changes);
  }

  bool is_false(const Expression& it, Block& block) {
    if (it.kind == Expression::binary && it.text == "&&")
      return is_false(it.parts[0], block) || is_false(it.parts[1], block);
    return is_constant(it, block) && constants_.value(it, block.constants).bits == 0;
  }

  bool never_runs(const Statement& loop, Block& outer) {
    const Expressions& start = loop.body[0].expressions;
    if (!is_constant(start[1], outer)) return false;
    Block round{&outer, {&outer.constants}, "", false, {{start[0].text, start[0].text}}};
    round.constants.values[start[0].text] = constants_.assigned(start[1], Type{}, outer.constants);
    return is_false(loop.body[1].expressions[0], round);
  }

  // Verilator forgives a loop of no rounds only in a module with parameters. Without the loop, its
  // signals could be unused. Older versions know UNUSEDLOOP only as a part of UNUSED.
  void waive_idle_loops(const Statement& it, Block& block, Changes& changes) {
    if (it.kind == Statement::for_loop && never_runs(it, block)) {
      const auto [first, end] = it.span;
      changes[first] = {first + 1,
                        "/* verilator lint_save */ /* verilator lint_off UNUSED */\n    for"};
      changes[end - 1] = {end, tokens_[end - 1].text + "\n    /* verilator lint_restore */"};
      return;
    }
    for (const Statement& inner : it.body) waive_idle_loops(inner, block, changes);
  }

  Changes folded(const Item& item, Block& block) {
    Changes changes;
    for (const Declaration& it : item.declarations) {
      if (item.kind == Item::instance) break;
      for (const Expression& bound : it.range) fold(bound, Place::alone, block, changes);
      for (const Expression& value : it.rest) fold(value, Place::operand, block, changes);
    }
    for (const Expression& it : item.expressions) fold(it, Place::operand, block, changes);
    fold(item.statement, block, changes);
    waive_idle_loops(item.statement, block, changes);
    return changes;
  }

  void add_piece(const Item& item, const Block& block, Piece piece) {
    const std::string& lead = tokens_[item.first].lead;
    const std::string comments = block.is_a_later_round ? "" : comments_in(lead, "  ");
    piece.text =
        fmt::format("{}{}  {}\n", piece.defines.empty() ? std::exchange(comments_, "") : "",
                    comments, piece.text);
    piece.follows_a_gap = std::exchange(has_gap_, false) || has_blank_line(lead);
    pieces_.push_back(std::move(piece));
  }

  void copy(const Item& item, const Block& block, const Changes& changes, Piece piece = {}) {
    const std::size_t column = column_after(tokens_[item.first].lead);
    for (std::size_t at = item.first; at < item.end; ++at) {
      const Token& token = tokens_[at];
      const auto line = new_lines_.find(at);
      if (at > item.first)
        piece.text += line != new_lines_.end() ? '\n' + std::string(2 + line->second, ' ')
                                               : moved(token.lead, column, 2);
      piece.text += attributes_of(token, at == item.first ? "  " : "      ");
      const bool is_a_name = token.kind == Token::word && tokens_[at - 1].text != "." &&
                             locals_.count(token.text) == 0;
      if (const auto change = changes.find(at); change != changes.end()) {
        piece.text += change->second.second;
        at = change->second.first - 1;
      } else if (const Block* const home = is_a_name ? block.home_of(token.text) : nullptr) {
        piece.text += *piece.uses.insert(home->new_names.at(token.text)).first;
      } else {
        piece.text += token.text;
      }
      if (!block.is_a_later_round) piece.text += tokens_[at].trail;
    }
    add_piece(item, block, std::move(piece));
  }

  void add_constants(const Item& item, Block& block, const Settings& settings = {}) {
    for (const Declaration& it : item.declarations) {
      if (it.rest.size() != 1) unsupported(tokens_[it.name], "a parameter without a value");
      const std::optional<Type> type = constants_.declared_type(it, block.constants);
      const auto given = settings.find(name_in(it));
      const Value value = given == settings.end()
                              ? constants_.assigned(it.rest[0], type, block.constants)
                              : converted(given->second, type.value_or(given->second.type));
      block.constants.values[name_in(it)] = value;
      const std::string& name = block.new_names.at(name_in(it));
      const bool is_polynomial = name == "POLY";
      const std::string text = is_polynomial ? "'h" + value.bits.get_str(16) : literal(value);
      const std::string& trail =
          tokens_[tokens_[item.end].text == "," ? item.end : item.end - 1].trail;
      add_piece(item, block,
                {fmt::format("localparam {}{} = {};{}", type_text(value.type), name, text, trail),
                 false, name});
    }
  }

  // Such a wire keeps a linter quiet, which it need not do for constants that are left out.
  bool quiets_only_signals(const Item& item, Block& block, Changes& changes) {
    const Declaration& it = item.declarations[0];
    if (name_in(it).rfind("unused", 0) != 0 || it.rest.size() != 1 ||
        it.rest[0].kind != Expression::unary)
      return true;
    const Expression& list = it.rest[0].parts[0];
    if (is_constant(list, block)) return false;
    for (const Expression& part : list.parts) {
      if (list.kind == Expression::concatenation && is_constant(part, block))
        changes[part.first] = {part.end, "1'b0"};
    }
    return true;
  }

  void add_instance(const Item& item, Block& block) {
    Settings settings;
    for (const Declaration& it : item.declarations) {
      if (!it.rest.empty()) settings[name_in(it)] = constants_.value(it.rest[0], block.constants);
    }
    Changes changes = folded(item, block);
    const Declaration& instance = item.declarations.back();
    changes[item.first] = {instance.name + 1, name_of_(tokens_[item.first], settings) + ' ' +
                                                  block.new_names.at(name_in(instance))};
    copy(item, block, changes);
  }

  void add_function(const Item& item, Block& block) {
    Block inside{&block, {&block.constants}};
    for (const Declaration& it : item.declarations) inside.new_names[name_in(it)] = name_in(it);
    Changes changes;
    waive_idle_loops(item.statement, inside, changes);
    for (const Declaration& it : item.declarations) locals_.insert(name_in(it));
    const std::string& name = name_in(item.declarations[0]);
    copy(item, block, changes, {"", false, name});
    locals_.clear();
  }

  // Returns its new names.
  auto add_block(const Item& body, Block& outer, std::string suffix, bool is_later = false)
      -> std::map<std::string, std::string> {
    Block block{&outer, {&outer.constants}, std::move(suffix), is_later || outer.is_a_later_round};
    const std::size_t before = pieces_.size();
    if (body.kind == Item::group) {
      for (const Item& item : body.items) declare(item, block);
      for (const Item& item : body.items) add(item, block);
    } else {
      declare(body, block);
      add(body, block);
    }
    if (body.label.empty()) outer.members.merge(block.members);  // `generate` opens no scope
    has_gap_ = has_gap_ || (!block.suffix.empty() && pieces_.size() > before + 3);
    return block.new_names;
  }

  void add_loop(const Item& item, Block& outer) {
    const std::string& name = item.expressions[0].text;
    Block round{&outer, {&outer.constants}, "_", outer.is_a_later_round, {{name, name}}};
    Value& counter = round.constants.values[name];
    counter = constants_.assigned(item.expressions[1], Type{}, outer.constants);
    for (bool is_later = false; constants_.integer(item.expressions[2], round.constants) != 0;
         is_later = true) {
      const std::string index = counter.bits.get_str();
      for (const auto& [old, own] :
           add_block(item.items[0], round, outer.suffix + '_' + index, is_later))
        outer.members[fmt::format("{}[{}].{}", item.items[0].label, index, old)] = own;
      counter = constants_.assigned(item.expressions[3], Type{}, round.constants);
    }
  }

  void add_generated(const Item& item, Block& block) {
    const auto number = [&](std::size_t which) {
      return constants_.value(item.expressions[which], block.constants).number();
    };
    if (item.kind == Item::loop) return add_loop(item, block);
    if (item.kind == Item::group) return static_cast<void>(add_block(item, block, block.suffix));
    std::size_t taken = item.kind == Item::branch && number(0) == 0 ? 1 : 0;
    while (item.kind == Item::choice && taken < item.items.size() && number(0) != number(taken + 1))
      ++taken;
    if (taken < item.items.size()) add_block(item.items[taken], block, block.suffix);
  }

  void add(const Item& item, Block& block) {
    if (item.kind == Item::parameters) return add_constants(item, block);
    if (item.kind == Item::instance) return add_instance(item, block);
    if (item.kind == Item::function) return add_function(item, block);
    if (item.kind == Item::logic || item.kind == Item::variables) {
      Changes changes = folded(item, block);
      if (item.kind == Item::logic || quiets_only_signals(item, block, changes))
        copy(item, block, changes);
      return;
    }
    const std::string& lead = tokens_[item.first].lead;
    has_gap_ = has_gap_ || has_blank_line(lead);
    const std::string waiting = comments_;
    // That of a loop is about the loop, which is gone.
    if (!block.is_a_later_round && item.kind != Item::loop) comments_ += comments_in(lead, "  ");
    add_generated(item, block);
    if (!comments_.empty()) comments_ = waiting;
  }

  std::string ports() {
    std::vector<std::string> ranges;
    std::size_t widest = 0;
    for (const Item& port : syntax_.ports) {
      const std::optional<Type> type =
          constants_.declared_type(port.declarations[0], module_.constants);
      widest = std::max(widest, ranges.emplace_back(type ? type_text(*type) : "").size());
    }
    std::string text;
    auto range = ranges.begin();
    for (const Item& port : syntax_.ports) {
      const bool is_last = &port == &syntax_.ports.back();
      text += fmt::format("{}    {}{:6} {:4} {:>{}}{}{}{}\n",
                          comments_in(tokens_[port.first].lead, "    "),
                          attributes_of(tokens_[port.first], "    "), tokens_[port.first].text,
                          tokens_[port.first + 1].text == "reg" ? "reg" : "wire", *range++, widest,
                          name_in(port.declarations[0]), is_last ? "" : ",",
                          tokens_[port.end - (is_last ? 1 : 0)].trail);
    }
    return text;
  }

  [[nodiscard]] std::string body() const {
    std::set<std::string> used{""};
    for (std::size_t known = 0; known != used.size();) {
      known = used.size();
      for (const Piece& piece : pieces_) {
        if (used.count(piece.defines) != 0) used.insert(piece.uses.begin(), piece.uses.end());
      }
    }
    std::string text;
    bool has_gap = false;
    for (const Piece& piece : pieces_) {
      has_gap = has_gap || piece.follows_a_gap;
      if (used.count(piece.defines) == 0) continue;
      text += (std::exchange(has_gap, false) && !text.empty() ? "\n" : "") + piece.text;
    }
    return text;
  }

  const ModuleSyntax& syntax_;
  const Tokens& tokens_;
  const NameOfVariant& name_of_;
  Block module_;
  Constants constants_;
  std::set<std::string> taken_;
  std::set<std::string> locals_;                  // of the function that is being copied
  std::map<std::size_t, std::size_t> new_lines_;  // the indents of tokens that macros put in a row
  std::vector<Piece> pieces_;
  std::string comments_;  // of generate blocks, for their first piece
  bool has_gap_ = false;
};

}  // namespace

std::string unfolded(const ModuleSyntax& syntax, const Settings& settings,
                     const NameOfVariant& name_of) {
  return Unfolding(syntax, name_of).text(settings);
}

}  // namespace gfec::flow::verilog
