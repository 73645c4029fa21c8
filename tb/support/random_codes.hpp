// Names of random codes with random layouts. A few break a rule.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "gfec/internal/random.hpp"

namespace gfec::test {

struct CodeRange {
  unsigned least_m;
  unsigned most_m;
  std::size_t most_k;
  std::size_t least_parity;  // of a Reed-Solomon code; half as many errors for BCH
  std::size_t most_parity;
};

std::string random_rs_name(internal::Random& random, const CodeRange& range);
std::string random_bch_name(internal::Random& random, const CodeRange& range);
/// Keys to append, for a code with so many bits of parity or more.
std::string random_layout(internal::Random& random, std::size_t parity_bits);
/// Draws until a name is accepted.
std::shared_ptr<const Codec> accepted(const std::function<std::string()>& draw);

}  // namespace gfec::test
