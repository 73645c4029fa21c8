// A module as a tree. Each node knows its tokens, so that it can be written as its author did.
#pragma once

#include <optional>

#include "export/verilog/tokens.hpp"

namespace gfec::flow::verilog {

/// Places among a module's tokens.
struct Span {
  std::size_t first = 0;
  std::size_t end = 0;
};

struct Expression : Span {
  /// A select's first part is what it selects from, and a repeat's is its count. A member is a
  /// signal of one round of a loop, which its part selects.
  enum Kind {
    number,
    name,
    call,
    select,
    concatenation,
    repeat,
    unary,
    binary,
    choice,
    brackets,
    member
  };

  Kind kind = number;
  /// The number, the name or the operator; of a select, what stands between its two bounds.
  std::string text;
  std::vector<Expression> parts;
};
using Expressions = std::vector<Expression>;

/// A `for` is like a block of its first assignment and a loop.
struct Statement {
  enum Kind { block, for_loop, assignment, branch, loop, choice };

  Kind kind = block;
  /// The two sides; the condition; or what is chosen by, and then the labels.
  Expressions expressions;
  std::vector<Statement> body;
  Span span = {};  // of a `for`
};

struct Declaration {
  std::size_t name = 0;  // its token
  bool is_integer = false;
  Expressions range;  // none, or the two bounds
  Expressions rest;   // a memory's bounds, or a value
};

struct Item : Span {
  /// Logic is an `assign` or an `always`. A group is a generate region or a block in one.
  enum Kind { parameters, variables, logic, instance, function, group, branch, loop, choice };

  Kind kind = group;
  /// Of an instance: its parameters, and then itself. Of a function: itself, its arguments and then
  /// its variables.
  std::vector<Declaration> declarations;
  std::size_t arguments = 0;
  std::string label;  // of a group
  /// An instance's connections; a branch's condition; a loop's variable, start, condition and next
  /// value; or what is chosen by, and then the labels.
  Expressions expressions;
  Statement statement;
  std::vector<Item> items;
};

struct ModuleSyntax {
  Tokens tokens;
  std::vector<Item> parameters;
  std::vector<Item> ports;
  std::vector<Item> items;
};

/// Throws Unsupported.
ModuleSyntax parse_module(Tokens tokens);

}  // namespace gfec::flow::verilog
