// Verilog's constant expressions and functions, with its rules for widths and signs.
// Bits that would be x are 0.
#pragma once

#include <gmpxx.h>

#include <cstdint>
#include <unordered_map>

#include "export/verilog/syntax.hpp"

namespace gfec::flow::verilog {

struct Type {
  std::size_t width = 32;
  bool is_signed = true;
  std::int64_t lowest = 0;  // the index of its last bit
};

struct Value {
  /// With its sign, if it has one.
  [[nodiscard]] mpz_class number() const;

  Type type;
  mpz_class bits;  // never negative
};

/// As an assignment converts it.
Value converted(const Value& value, const Type& type);

struct Scope {
  /// Null if neither this nor a scope round it has such a constant.
  [[nodiscard]] Value* find(const std::string& name);

  Scope* outer = nullptr;
  std::unordered_map<std::string, Value> values = {};
};

/// Of one instance of a module, whose functions see the scope `module`.
class Constants {
 public:
  Constants(const ModuleSyntax& syntax, Scope& module);

  /// On its own, and as an operand of this type.
  Value value(const Expression& expression, Scope& scope);
  mpz_class bits(const Expression& expression, const Type& context, Scope& scope);
  std::int64_t integer(const Expression& expression, Scope& scope);
  /// A parameter's type is that of its declaration, or else of what it is given.
  std::optional<Type> declared_type(const Declaration& declaration, Scope& scope);
  Value assigned(const Expression& expression, const std::optional<Type>& to, Scope& scope);

 private:
  struct Function {
    const Item* item;
    std::vector<Type> types = {};  // of its declarations, once it has been called
  };

  Type type_of(const Expression& expression, Scope& scope);
  Type work_out_type(const Expression& expression, Scope& scope);
  Value& variable(const Expression& name, Scope& scope) const;
  Function& function(const Expression& call);
  /// The place of a select's lowest bit.
  std::int64_t start_of(const Expression& select, Scope& scope);
  mpz_class operand(const Expression& expression, Scope& scope);
  mpz_class unary(const Expression& expression, const Type& context, Scope& scope);
  mpz_class binary(const Expression& expression, const Type& context, Scope& scope);
  bool compare(const Expression& expression, Scope& scope);
  mpz_class call(const Expression& expression, Scope& scope);
  void store(const Expression& target, const mpz_class& bits, Scope& scope);
  void run(const Statement& statement, Scope& scope);

  const Tokens& tokens_;
  Scope& module_;
  std::unordered_map<std::string, Function> functions_;
  unsigned depth_ = 0;
  std::unordered_map<const Expression*, Type> types_;  // in functions, where they never change
  std::unordered_map<const Expression*, Value> numbers_;
};

}  // namespace gfec::flow::verilog
