#include "support/random_codes.hpp"

#include "gfec/codes.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::test {
namespace {

using internal::Random;

unsigned random_poly(Random& random, unsigned m) {
  const std::vector<Polynomial> all = irreducible_polynomials(2, m, true);
  return internal::as_number(internal::reversed(all[random.below(all.size())]));
}

}  // namespace

std::string random_rs_name(Random& random, const CodeRange& range) {
  const auto m = static_cast<unsigned>(random.between(range.least_m, range.most_m));
  const std::size_t period = (std::size_t{1} << m) - 1;
  const std::size_t parity = random.between(range.least_parity, range.most_parity);
  const std::size_t k = random.between(1, std::min(range.most_k, period));
  const bool is_dual = m == 8 && random.one_in(4);
  std::string name =
      fmt::format("rs:n={},k={},poly={}", k + parity, k, is_dual ? 0x187 : random_poly(random, m));
  name += fmt::format(",fcr={}", random.below(random.one_in(2) ? 2 : period));
  if (is_dual) name += ",basis=dual";
  if (random.one_in(4)) name += fmt::format(",interleave={}", random.between(2, 4));
  if (random.one_in(4)) return name + fmt::format(",puncture={}", random.between(1, 4));
  return random.one_in(2) ? name : name + fmt::format(",prim={}", random.between(1, period - 1));
}

std::string random_bch_name(Random& random, const CodeRange& range) {
  const auto m = static_cast<unsigned>(random.between(range.least_m, range.most_m));
  std::string name = fmt::format("bch:poly={}", random_poly(random, m));
  name += fmt::format(",k={}", random.between(range.most_k / 2, range.most_k));
  name += fmt::format(",t={}", random.between(range.least_parity / 2, range.most_parity / 2));
  return name + (random.one_in(4) ? ",flash=1" : "");
}

std::string random_layout(Random& random, std::size_t parity_bits) {
  std::string keys;
  for (const char* key :
       {"extend=1", "parity=first", "order=ascending", "fill=after", "bitorder=lsb"})
    keys += random.one_in(4) ? fmt::format(",{}", key) : "";
  if (random.one_in(2)) return keys;
  if (random.one_in(3)) return keys + ",mask=ones";
  return keys + fmt::format(",mask={}", random.bits() & internal::low_bits(parity_bits));
}

std::shared_ptr<const Codec> accepted(const std::function<std::string()>& draw) {
  for (int attempt = 0;; ++attempt) {
    try {
      return make_codec(draw());
    } catch (const Error&) {
      if (attempt == 1000) throw;
    }
  }
}

}  // namespace gfec::test
