// Internal. From syndromes to the places and values of errors and erasures.
#pragma once

#include <optional>

#include "code/algebraic_decoder.hpp"
#include "fast/roots.hpp"
#include "fast/rows.hpp"

namespace gfec::internal {

using Syndromes = Aligned<Symbol, 2 * kMostTableErrors>;

/// Each has the power of its place in the codeword, and the logarithm of its locator X.
struct Errata {
  std::array<std::uint32_t, 2 * kMostTableErrors> powers;
  std::array<std::uint32_t, 2 * kMostTableErrors> logs;
  std::array<Symbol, 2 * kMostTableErrors> values;
  std::size_t size = 0;
};

/// Calls `add` with the position and value of each that changes a block of this length.
template <typename Add>
Decoding apply(const Errata& errata, std::size_t length, const Add& add) {
  Decoding decoding{true, Positions(errata.size)};
  std::size_t* const positions = decoding.positions.data();
  std::size_t changed = 0;
  // The powers ascend, so the positions do from the end.
  for (std::size_t i = errata.size; i-- > 0;) {
    const Symbol value = errata.values[i];
    const std::size_t position = length - 1 - errata.powers[i];
    positions[changed] = position;
    changed += value != 0 ? 1 : 0;
    add(position, value);
  }
  decoding.positions.resize(changed);
  return decoding;
}

class ErrataFinder {
 public:
  /// For codewords of up to `n` symbols.
  ErrataFinder(const Field& field, const RootRun& run, std::size_t n, const Kernel& kernel);

  [[nodiscard]] const LogTables& field() const { return field_; }

  /// Each gives false if the decoding rule finds no codeword of this length.
  bool find(const Syndromes& syndromes, const Positions& erasures, std::size_t length,
            Errata& errata) const;
  /// For a binary code without erasures.
  bool find_flips(const Syndromes& syndromes, std::size_t length, Errata& errata) const;
  /// The places alone, of a locator whose size is one more than the length of its register.
  bool locate(const ShortPolynomial& locator, std::size_t length, Errata& errata) const;
  /// Forney: z^(first root + shift) * evaluator(z) / (the locator's odd terms at z), where z = 1/X.
  void evaluate(const ShortPolynomial& locator, const Symbol* evaluator, std::uint32_t shift,
                Errata& errata) const;

 private:
  bool search(const ShortPolynomial& locator, std::size_t length, Errata& errata) const;

  LogTables field_;
  RootRun run_;
  Kernel::MarkZeros* mark_zeros_;
  std::vector<std::uint32_t> log_of_power_;
  std::vector<std::uint32_t> power_of_;  // each locator X
  std::optional<WideRows> chien_rows_;   // only where a search can be the faster way
};

}  // namespace gfec::internal
