// The tokens of a Verilog file, with its includes and macros expanded and its comments kept.
#pragma once

#include "gfec/error.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::flow::verilog {

/// Verilog that may be right, but that is beyond the subset which the cores are written in.
class Unsupported : public Error {
 public:
  using Error::Error;
};

struct Token {
  enum Kind { word, number, symbol, end };

  Kind kind = end;
  std::string text;
  /// The white space and comments before it; and a comment after it on its line.
  std::string lead;
  std::string trail;
  /// Those before it, each with its (* and *). Unlike comments, they must never be dropped.
  std::vector<std::string> attributes;
  bool is_from_macro = false;
  std::string place;  // file:line
};
using Tokens = std::vector<Token>;

/// The last is of the kind `end`.
Tokens tokens_of(const std::string& file, const std::string& text, const RtlSources& sources);

[[noreturn]] void unsupported(const Token& token, const std::string& what);

}  // namespace gfec::flow::verilog
