#include "gfec/bch_codec.hpp"

#include <algorithm>

#include "code/algebraic_decoder.hpp"
#include "code/arrangement.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace {

using internal::refuse;

// The minimal polynomial of x^power is new unless a lower power is its conjugate.
std::size_t new_factor_degree(unsigned power, unsigned period) {
  const std::vector<unsigned> coset = cyclotomic_coset(power, 2, period);
  return *std::min_element(coset.begin(), coset.end()) == power % period ? coset.size() : 0;
}

Field bch_field(const BchParams& params) {
  const unsigned size = internal::field_size(2, params.m);
  if (params.poly && *params.poly / size == 1 &&
      !internal::ResidueRing(2, static_cast<std::uint32_t>(*params.poly)).is_primitive(2)) {
    refuse("poly must be primitive for a BCH code, but {:#x} is not", *params.poly);
  }
  return Field({params.m, params.poly});
}

std::string text_of(const BchSize& size) {
  return fmt::format("n={},k={},t={}", size.n, size.k, size.t);
}

std::string in_a_larger_field(const BchParams& code) {
  for (unsigned m = code.m + 1; m <= 16; ++m) {
    for (const BchSize& size : bch_sizes(m, code.n)) {
      if (size.k == code.k) return fmt::format("; with m={} there is one, of t={}", m, size.t);
    }
  }
  return "";
}

BchSize size_of(const BchParams& code) {
  if (!code.k && !code.t) refuse("a BCH code needs k or t");
  if (code.k && (*code.k < 1 || *code.k >= code.n))
    refuse("k must be 1 to n-1, but n={} and k={}", code.n, *code.k);
  if (code.t == 0U) refuse("t must be at least 1");
  const std::vector<BchSize> sizes = bch_sizes(code.m, code.n);
  if (sizes.empty()) refuse("n must be above m, but n={} and m={}", code.n, code.m);

  const auto by_t = std::find_if(sizes.begin(), sizes.end(),
                                 [&](const BchSize& size) { return size.t >= code.t; });
  const auto by_k = std::find_if(sizes.begin(), sizes.end(),
                                 [&](const BchSize& size) { return size.k <= code.k; });
  if (code.k && (by_k == sizes.end() || by_k->k != *code.k)) {
    std::vector<std::string> nearest;
    if (by_k != sizes.begin()) nearest.push_back(text_of(*(by_k - 1)));
    if (by_k != sizes.end()) nearest.push_back(text_of(*by_k));
    refuse("there is no BCH code with n={}, k={} and m={}; the nearest: {}{}", code.n, *code.k,
           code.m, fmt::join(nearest, " and "), in_a_larger_field(code));
  }
  if (!code.t) return *by_k;
  if (by_t == sizes.end()) {
    refuse("there is no BCH code with n={}, t={} and m={}; the nearest: {}", code.n, *code.t,
           code.m, text_of(sizes.back()));
  }
  if (code.k && by_k != by_t) {
    refuse("k={} and t={} do not go together; the nearest: {} and {}", *code.k, *code.t,
           text_of(*by_k), text_of(*by_t));
  }
  return {code.n, by_t->k, *code.t};
}

}  // namespace

std::vector<BchSize> bch_sizes(unsigned m, std::size_t n) {
  const unsigned period = internal::field_size(2, m) - 1;
  if (n > period) refuse("n must be below 2^m, but n={} and m={} allow at most {}", n, m, period);
  std::vector<BchSize> sizes;
  std::size_t parity = 0;
  for (unsigned t = 1; 2 * t < period; ++t) {
    const std::size_t added = new_factor_degree(2 * t - 1, period);
    parity += added;
    if (parity >= n) break;
    if (added == 0) sizes.pop_back();
    sizes.push_back({n, n - parity, t});
  }
  return sizes;
}

BchCodec::BchCodec(const BchParams& params)
    : field_(bch_field(params)), size_(size_of(params)), flash_(params.flash), generator_{1} {
  for (unsigned power = 1; power < 2 * size_.t; power += 2) {
    if (new_factor_degree(power, field_.size() - 1) == 0) continue;
    generator_ = poly::mul(field_, minimal_polynomial(field_, field_.exp(power)), generator_);
  }
}

std::string BchCodec::name() const {
  return fmt::format("bch:{},m={},poly={:#x}{}", text_of(size_), field_.m(), field_.poly(),
                     flash_ ? ",flash=1" : "");
}

Word BchCodec::encode_checked(const Word& message) const {
  return internal::flash_arrangement(*this).encode(message, [&](Word block) {
    const Word parity = internal::parity_of(field_, generator_, block);
    block.insert(block.end(), parity.begin(), parity.end());
    return block;
  });
}

// A BCH code is the binary words of a Reed-Solomon code with the same roots.
Working BchCodec::work_out(const Word& block, const Positions& erasures, bool keep_steps) const {
  Working working = internal::find_errors(field_, {field_.alpha(), 1, std::size_t{2} * size_.t},
                                          internal::flash_arrangement(*this).inner_word(block),
                                          erasures, keep_steps);
  if (std::any_of(working.values.begin(), working.values.end(),
                  [](Symbol value) { return value > 1; })) {
    working.failure = "the error values are not all 0 or 1";
  }
  return working;
}

Decoding BchCodec::decode_checked(Word& block, const Positions& erasures) const {
  const Working working = work_out(block, erasures, false);
  Decoding decoding{working.failure.empty(), {}};
  for (std::size_t i = 0; decoding.ok && i < working.values.size(); ++i) {
    if (working.values[i] == 0) continue;
    block[working.positions[i]] ^= 1U;
    decoding.positions.push_back(working.positions[i]);
  }
  return decoding;
}

Working BchCodec::explain(const Word& block, const Positions& erasures) const {
  const Positions sorted = check_block(block, erasures);
  if (block.size() > parity_length()) return work_out(block, sorted, true);
  Working working;
  working.failure = internal::kTooShort;
  return working;
}

}  // namespace gfec
