// Equations up to the fourth degree in characteristic 2, by tables of y^2 + y and y^3 + y.
#include "fast/roots.hpp"

namespace gfec::internal {
namespace {

// Each takes the terms of a monic polynomial, highest first, and writes all its roots.
class ClosedForms {
 public:
  explicit ClosedForms(const LogTables& field) : f_(field) {}

  // With x = ay it becomes y^2 + y = b/a^2.
  bool quadratic(Symbol a, Symbol b, Symbol* roots) const {
    if (a == 0) return false;
    roots[0] = f_.mul(a, f_.quadratic_root(f_.div(f_.div(b, a), a)));
    roots[1] = roots[0] ^ a;
    return roots[0] != 0;
  }

  // With x = y + a the square term goes. One root leaves a quadratic.
  bool cubic(Symbol a, Symbol b, Symbol c, Symbol* roots) const {
    const Symbol p = f_.mul(a, a) ^ b;
    roots[2] = a_root_of_cubic(p, f_.mul(a, b) ^ c);
    if (!quadratic(roots[2], f_.mul(roots[2], roots[2]) ^ p, roots)) return false;
    for (std::size_t i = 0; i < 3; ++i) roots[i] ^= a;
    return true;
  }

  // With x = 1/z + e, where ae^2 = c, the cube term goes.
  bool quartic(Symbol a, Symbol b, Symbol c, Symbol d, Symbol* roots) const {
    if (a == 0) return affine_quartic(b, c, d, roots);
    const Symbol square = f_.div(c, a);
    const Symbol e = f_.square_root(square);
    const Symbol at_e = f_.mul(square, square ^ b) ^ d;
    if (at_e == 0 ||
        !affine_quartic(f_.div(f_.mul(a, e) ^ b, at_e), f_.div(a, at_e), f_.div(1, at_e), roots)) {
      return false;
    }
    for (std::size_t i = 0; i < 4; ++i) roots[i] = f_.div(1, roots[i]) ^ e;
    return true;
  }

 private:
  // Of y^3 + py + q. It gives 0 if there cannot be three distinct ones.
  [[nodiscard]] Symbol a_root_of_cubic(Symbol p, Symbol q) const {
    if (q == 0) return 0;
    if (p == 0) return f_.log(q) % 3 == 0 ? f_.exp(f_.log(q) / 3) : Symbol{0};
    const Symbol scale = f_.square_root(p);
    return f_.mul(scale, f_.cubic_root(f_.div(f_.div(q, p), scale)));
  }

  // z^4 + pz^2 + qz + r = (z^2 + sz + u)(z^2 + sz + v), where s^3 + ps + q = 0 and u + v = q/s.
  bool affine_quartic(Symbol p, Symbol q, Symbol r, Symbol* roots) const {
    const Symbol s = a_root_of_cubic(p, q);
    std::array<Symbol, 2> uv{};
    return s != 0 && quadratic(f_.div(q, s), r, uv.data()) && quadratic(s, uv[0], roots) &&
           quadratic(s, uv[1], roots + 2);
  }

  const LogTables& f_;
};

}  // namespace

bool add_closed_roots(const LogTables& field, const ShortPolynomial& polynomial,
                      ShortPolynomial& roots) {
  const std::size_t degree = polynomial.size - 1;
  const auto term = [&](std::size_t from_top) {
    return field.div(polynomial.terms[degree - from_top], polynomial.terms[degree]);
  };
  const ClosedForms forms(field);
  Symbol* const next = &roots.terms[roots.size];
  roots.size += degree;
  switch (degree) {
    case 0:
      return true;
    case 1:
      *next = term(1);
      return true;
    case 2:
      return forms.quadratic(term(1), term(2), next);
    case 3:
      return forms.cubic(term(1), term(2), term(3), next);
    default:
      return forms.quartic(term(1), term(2), term(3), term(4), next);
  }
}

}  // namespace gfec::internal
