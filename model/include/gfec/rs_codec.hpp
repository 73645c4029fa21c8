#pragma once

#include "gfec/codec.hpp"
#include "gfec/working.hpp"

namespace gfec {

enum class Basis { conventional, dual };

/// The generator's roots are alpha^(prim * (fcr + i)), i = 0..n-k-1.
struct RsParams {
  /// Symbols in one codeword, below the field's size; and in its message.
  std::size_t n = 255;
  std::size_t k = 223;
  FieldParams field = {};
  unsigned fcr = 1;
  unsigned prim = 1;
  /// The dual basis is that of CCSDS, and needs its field.
  Basis basis = Basis::conventional;
  /// Symbol j of a block belongs to codeword j mod interleave.
  std::size_t interleave = 1;
};

/// The reference Reed-Solomon codec: the textbook algorithms, written to be read.
class RsCodec final : public Codec {
 public:
  /// Throws an Error that names the broken rule.
  explicit RsCodec(const RsParams& params);

  [[nodiscard]] const RsParams& params() const { return params_; }
  [[nodiscard]] const Field& field() const { return field_; }
  [[nodiscard]] const Word& roots() const { return roots_; }
  [[nodiscard]] const Polynomial& generator() const { return generator_; }

  /// The working of each of a block's interleaved codewords. The arguments are those of decode().
  [[nodiscard]] std::vector<Working> explain(const Word& block,
                                             const Positions& erasures = {}) const;

  [[nodiscard]] std::string name() const override;
  [[nodiscard]] std::size_t block_length() const override { return params_.n * params_.interleave; }
  [[nodiscard]] std::size_t message_length() const override {
    return params_.k * params_.interleave;
  }
  [[nodiscard]] unsigned alphabet_size() const override { return field_.size(); }
  [[nodiscard]] unsigned distance() const override {
    return static_cast<unsigned>(params_.n - params_.k + 1);
  }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override;
  Decoding decode_checked(Word& block, const Positions& erasures) const override;
  [[nodiscard]] Word codeword_of(const Word& block, std::size_t which) const;
  [[nodiscard]] Working work_out(const Word& block, const Positions& erasures, std::size_t which,
                                 bool keep_steps) const;

  RsParams params_;
  Field field_;
  Word roots_;
  Polynomial generator_;
  Word to_link_;
  Word from_link_;
};

}  // namespace gfec
