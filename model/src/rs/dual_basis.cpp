#include "gfec/internal/dual_basis.hpp"

#include <numeric>

namespace gfec::internal {
namespace {

Symbol trace(const Field& field, Symbol z) {
  Symbol sum = 0;
  for (unsigned i = 0; i < field.m(); ++i, z = field.mul(z, z)) sum = field.add(sum, z);
  return sum;
}

// CCSDS: bit 7-j is Tr(z * x^(117 j)).
Symbol to_dual(const Field& field, Symbol z) {
  unsigned dual = 0;
  for (std::int64_t j = 0; j < 8; ++j) {
    dual = dual << 1U | trace(field, field.mul(z, field.pow(2, 117 * j)));
  }
  return static_cast<Symbol>(dual);
}

}  // namespace

Word link_table(const Field& field, Basis basis) {
  Word table(field.size());
  std::iota(table.begin(), table.end(), Symbol{0});
  if (basis == Basis::dual) {
    for (Symbol& symbol : table) symbol = to_dual(field, symbol);
  }
  return table;
}

Word inverse_table(const Word& table) {
  Word inverse(table.size());
  for (std::size_t i = 0; i < table.size(); ++i) inverse[table[i]] = static_cast<Symbol>(i);
  return inverse;
}

}  // namespace gfec::internal
