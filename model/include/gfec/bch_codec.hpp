#pragma once

#include "gfec/codec.hpp"
#include "gfec/working.hpp"

namespace gfec {

/// A narrow-sense binary BCH code. Give k or t or both; k alone takes the largest t.
struct BchParams {
  /// Bits in a block, below 2^m.
  std::size_t n = 15;
  std::optional<std::size_t> k = std::nullopt;
  std::optional<unsigned> t = std::nullopt;
  unsigned m = 4;
  /// The primitive polynomial of GF(2^m), with its top bit. Default: see docs/codes.md.
  std::optional<std::uint64_t> poly = std::nullopt;
  /// Masks the parity so that all ones, an erased flash page, is a codeword.
  bool flash = false;
};

struct BchSize {
  std::size_t n;
  std::size_t k;
  unsigned t;  // the largest for this k
};

/// The BCH codes of length n over GF(2^m), weakest first.
std::vector<BchSize> bch_sizes(unsigned m, std::size_t n);

/// The reference binary BCH codec, for errors and erasures.
class BchCodec final : public Codec {
 public:
  /// Throws an Error that names the broken rule.
  explicit BchCodec(const BchParams& params);

  [[nodiscard]] const Field& field() const { return field_; }
  [[nodiscard]] unsigned t() const { return size_.t; }
  [[nodiscard]] bool is_flash() const { return flash_; }
  [[nodiscard]] const Polynomial& generator() const { return generator_; }
  /// The arguments are those of decode().
  [[nodiscard]] Working explain(const Word& block, const Positions& erasures = {}) const;

  [[nodiscard]] std::string name() const override;
  [[nodiscard]] std::size_t block_length() const override { return size_.n; }
  [[nodiscard]] std::size_t message_length() const override { return size_.k; }
  [[nodiscard]] unsigned alphabet_size() const override { return 2; }
  [[nodiscard]] unsigned distance() const override { return 2 * size_.t + 1; }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override;
  Decoding decode_checked(Word& block, const Positions& erasures) const override;
  [[nodiscard]] Working work_out(const Word& block, const Positions& erasures,
                                 bool keep_steps) const;

  Field field_;
  BchSize size_;
  bool flash_;
  Polynomial generator_;
};

}  // namespace gfec
