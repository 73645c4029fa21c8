#include "code/algebraic_decoder.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

// The first symbol sent is the highest power.
std::int64_t power_at(const Word& word, std::size_t position) {
  return static_cast<std::int64_t>(word.size() - 1 - position);
}

// Extends the erasure locator to the shortest register that generates the syndromes.
// Returns its length.
std::size_t berlekamp_massey(const Field& field, std::size_t erased, bool keep_steps,
                             Working& working) {
  const Word& syndromes = working.syndromes;
  Polynomial locator = working.erasure_locator;
  Polynomial correction = locator;
  std::size_t length = erased;
  for (std::size_t r = erased; r < syndromes.size(); ++r) {
    Symbol discrepancy = 0;
    for (std::size_t i = 0; i < locator.size() && i <= r; ++i) {
      discrepancy = field.add(discrepancy, field.mul(locator[i], syndromes[r - i]));
    }
    correction.insert(correction.begin(), 0);
    if (discrepancy != 0) {
      Polynomial next = poly::sub(field, locator, poly::mul(field, {discrepancy}, correction));
      if (2 * length <= r + erased) {
        correction = poly::mul(field, {field.inverse(discrepancy)}, locator);
        length = r + 1 + erased - length;
      }
      locator = std::move(next);
    }
    if (keep_steps) working.steps.push_back({r, discrepancy, length, locator});
  }
  working.locator = std::move(locator);
  return length;
}

// The error at X is -X^(1-first) * evaluator(1/X) / locator'(1/X).
void forney(const Field& field, const RootRun& run, const Word& received, Working& working) {
  const Polynomial slope = poly::derivative(field, working.locator);
  for (const std::size_t position : working.positions) {
    const Symbol z = field.pow(run.beta, -power_at(received, position));
    const Symbol ratio =
        field.div(poly::evaluate(field, working.evaluator, z), poly::evaluate(field, slope, z));
    working.values.push_back(
        field.sub(0, field.mul(field.pow(z, std::int64_t{run.first} - 1), ratio)));
  }
}

}  // namespace

Word roots_of(const Field& field, const RootRun& run) {
  Word roots(run.count);
  for (std::size_t i = 0; i < run.count; ++i) {
    roots[i] = field.pow(run.beta, static_cast<std::int64_t>(run.first + i));
  }
  return roots;
}

// The q-binomial theorem gives each term from the one above; multiplying out would take count^2
// steps.
Polynomial generator_of(const Field& field, const RootRun& run) {
  const auto power = [&](std::size_t exponent) {
    return field.pow(run.beta, static_cast<std::int64_t>(exponent));
  };
  Polynomial generator(run.count + 1, 1);
  for (std::size_t i = 1; i <= run.count; ++i) {
    const Symbol ratio = field.div(field.sub(power(run.count + 1 - i), 1), field.sub(1, power(i)));
    generator[run.count - i] =
        field.mul(generator[run.count + 1 - i], field.mul(ratio, power(run.first + i - 1)));
  }
  return generator;
}

Working find_errors(const Field& field, const RootRun& run, const Word& received,
                    const Positions& erasures, bool keep_steps) {
  Working working;
  const Polynomial as_polynomial = reversed(received);
  for (const Symbol root : roots_of(field, run)) {
    working.syndromes.push_back(poly::evaluate(field, as_polynomial, root));
  }
  if (erasures.size() > run.count) {
    working.failure =
        fmt::format("{} erasures, but at most {} can be filled", erasures.size(), run.count);
    return working;
  }

  working.erasure_locator = {1};
  for (const std::size_t position : erasures) {
    const Symbol place = field.pow(run.beta, power_at(received, position));
    working.erasure_locator = poly::mul(field, {1, field.sub(0, place)}, working.erasure_locator);
  }
  const std::size_t length = berlekamp_massey(field, erasures.size(), keep_steps, working);
  const std::size_t errors = length - erasures.size();
  if (2 * errors + erasures.size() > run.count) {
    working.failure = fmt::format("the locator needs e={} errors beside f={} erasures: 2e + f > {}",
                                  errors, erasures.size(), run.count);
    return working;
  }

  working.evaluator = poly::mul(field, working.locator, working.syndromes);
  working.evaluator.resize(std::min(working.evaluator.size(), length));
  for (std::size_t position = 0; position < received.size() && length > 0; ++position) {
    const Symbol z = field.pow(run.beta, -power_at(received, position));
    if (poly::evaluate(field, working.locator, z) == 0) working.positions.push_back(position);
  }
  if (working.positions.size() != length) {
    working.failure = fmt::format("the locator should have {} roots in the block, but has {}",
                                  length, working.positions.size());
    return working;
  }
  forney(field, run, received, working);
  return working;
}

Word parity_of(const Field& field, const Polynomial& generator, const Word& message) {
  const std::size_t count = generator.size() - 1;
  Polynomial shifted(count);
  shifted.insert(shifted.end(), message.rbegin(), message.rend());
  Polynomial parity = poly::sub(field, {}, poly::divide(field, shifted, generator).second);
  parity.resize(count);
  return reversed(parity);
}

}  // namespace gfec::internal
