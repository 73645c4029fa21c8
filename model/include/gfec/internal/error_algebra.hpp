// Internal. From syndromes to errors that have them, and back, for RS, BCH and Hamming codes.
//
// The syndromes are numbered from 0. Those of a punctured code are Forney's, which the missing
// symbols do not enter. All that a decoder does follows from the errors, whatever the message.
#pragma once

#include <bitset>
#include <map>
#include <optional>

#include "gfec/working.hpp"

namespace gfec::internal {

/// What is added to a block of the same length, and what is marked as erased in it.
struct Damage {
  Word errors;
  Positions erasures = {};
};

/// The errors of one codeword, in the conventional basis, by their distance from its end.
using Pattern = std::map<std::size_t, Symbol>;

/// Berlekamp-Massey, fed a syndrome at a time, so that the caller can choose each discrepancy.
class ShiftRegister {
 public:
  explicit ShiftRegister(const Field& field) : field_(&field) {}

  /// The next syndrome that would leave no discrepancy.
  [[nodiscard]] Symbol predicted() const;
  /// Returns the discrepancy.
  Symbol take(Symbol syndrome);
  void clear();

  [[nodiscard]] const Word& syndromes() const { return syndromes_; }
  [[nodiscard]] const Polynomial& locator() const { return locator_; }
  [[nodiscard]] std::size_t length() const { return length_; }

 private:
  const Field* field_;
  Word syndromes_;
  Polynomial locator_{1};
  Polynomial correction_{1};
  Polynomial spare_;
  std::size_t length_ = 0;
  std::size_t shift_ = 1;
  Symbol last_discrepancy_ = 1;
};

class ErrorAlgebra {
 public:
  /// Nothing for another family, in odd characteristic, or with a layout that moves symbols.
  static std::optional<ErrorAlgebra> of(const Codec& codec);

  /// The place of an error, and the locator of several.
  [[nodiscard]] Symbol x_of(std::size_t place) const;
  [[nodiscard]] Polynomial locator_of(const Positions& places) const;
  [[nodiscard]] bool is_root(const Polynomial& locator, std::size_t place) const;
  [[nodiscard]] Positions roots_of(const Polynomial& locator, std::size_t length) const;

  [[nodiscard]] Word syndromes_of(const Pattern& pattern) const;
  /// For RS: the values at these places that give these first syndromes, one for each place.
  [[nodiscard]] Pattern solve(const Word& syndromes, const Positions& places) const;
  /// For a binary code: errors in the parity. Nothing if no word has these syndromes.
  [[nodiscard]] std::optional<Pattern> solve(const Word& syndromes) const;
  /// For a binary code: syndrome j, if it is a power of an earlier one.
  [[nodiscard]] std::optional<Symbol> implied(const Word& earlier) const;
  /// The nearest thing to `value` that syndrome j can be; some lie in a subfield.
  [[nodiscard]] Symbol allowed(std::size_t j, Symbol value) const;

  /// For a block in which each codeword has `length` symbols.
  [[nodiscard]] Damage damage_of(const Pattern& pattern, std::size_t length,
                                 std::size_t which) const;
  /// One codeword's part of a damage, in the conventional basis and without an overall parity bit.
  [[nodiscard]] Damage part_of(const Damage& damage, std::size_t which) const;
  /// The plain codec's, of such a part. Its syndromes are those of this class, and its steps,
  /// lengths and locators leave the punctured symbols out.
  [[nodiscard]] Working working_of(const Damage& part) const;

  [[nodiscard]] std::size_t t() const { return checks / 2; }

  Field field;
  bool is_binary = false;
  bool is_extended = false;
  /// Of one codeword as it is sent, without an overall parity bit.
  std::size_t n = 0;
  std::size_t parity = 0;
  std::size_t checks = 0;
  std::size_t depth = 1;
  /// The places that the field has room for. Those from n on are the shortened part.
  std::size_t places = 0;

 private:
  static constexpr std::size_t kMostBits = 1024;
  using Bits = std::bitset<kMostBits>;

  explicit ErrorAlgebra(Field of) : field(std::move(of)) {}
  [[nodiscard]] Symbol weight_of(std::size_t place) const;
  [[nodiscard]] Bits bits_of(const Word& syndromes) const;
  void find_the_basis();

  Symbol beta_ = 0;
  unsigned first_ = 1;
  std::size_t punctured_ = 0;
  Polynomial puncture_locator_{1};
  Word to_link_;
  Word from_link_;
  /// By their lowest bit: the odd syndromes of some parity bits, and which those are.
  std::map<std::size_t, std::pair<Bits, Bits>> basis_;
};

}  // namespace gfec::internal
