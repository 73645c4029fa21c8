#include "gfec/polynomial.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::poly {
namespace {

Polynomial trimmed(Polynomial a) {
  while (!a.empty() && a.back() == 0) a.pop_back();
  return a;
}

}  // namespace

int degree(const Polynomial& a) {
  const auto top = std::find_if(a.rbegin(), a.rend(), [](Symbol term) { return term != 0; });
  return static_cast<int>(a.rend() - top) - 1;
}

Polynomial add(const Field& field, Polynomial a, const Polynomial& b) {
  a.resize(std::max(a.size(), b.size()));
  for (std::size_t i = 0; i < b.size(); ++i) a[i] = field.add(a[i], b[i]);
  return trimmed(std::move(a));
}

Polynomial sub(const Field& field, Polynomial a, const Polynomial& b) {
  return add(field, std::move(a), mul(field, b, {field.sub(0, 1)}));
}

Polynomial mul(const Field& field, const Polynomial& a, const Polynomial& b) {
  Polynomial product(a.size() + b.size());
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] == 0) continue;
    for (std::size_t j = 0; j < b.size(); ++j) {
      product[i + j] = field.add(product[i + j], field.mul(a[i], b[j]));
    }
  }
  return trimmed(std::move(product));
}

std::pair<Polynomial, Polynomial> divide(const Field& field, Polynomial a, const Polynomial& b) {
  if (degree(b) < 0) internal::refuse("a polynomial cannot be divided by 0");
  const auto top = static_cast<std::size_t>(degree(b));
  const Symbol scale = field.inverse(b[top]);
  Polynomial quotient(a.size() > top ? a.size() - top : 0);
  for (std::size_t i = quotient.size(); i-- > 0;) {
    const Symbol term = quotient[i] = field.mul(a[i + top], scale);
    if (term == 0) continue;
    for (std::size_t j = 0; j <= top; ++j) a[i + j] = field.sub(a[i + j], field.mul(term, b[j]));
  }
  return {trimmed(std::move(quotient)), trimmed(std::move(a))};
}

Polynomial derivative(const Field& field, const Polynomial& a) {
  Polynomial slope;
  for (std::size_t i = 1; i < a.size(); ++i) {
    slope.push_back(field.mul(a[i], static_cast<Symbol>(i % field.p())));
  }
  return trimmed(std::move(slope));
}

Symbol evaluate(const Field& field, const Polynomial& a, Symbol x) {
  // Horner's rule on the even and on the odd terms, so that neither waits for the other.
  const Symbol square = field.mul(x, x);
  Symbol even = a.size() % 2 == 1 ? a.back() : Symbol{0};
  Symbol odd = 0;
  for (std::size_t pair = a.size() / 2; pair-- > 0;) {
    even = field.add(field.mul(even, square), a[2 * pair]);
    odd = field.add(field.mul(odd, square), a[2 * pair + 1]);
  }
  return field.add(even, field.mul(odd, x));
}

Polynomial from_roots(const Field& field, const Word& roots) {
  Polynomial product{1};
  for (const Symbol root : roots) product = mul(field, {field.sub(0, root), 1}, product);
  return product;
}

}  // namespace gfec::poly
