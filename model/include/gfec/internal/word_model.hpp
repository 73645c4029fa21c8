// Internal. The clock-accurate model of a word-wide core.
#pragma once

#include <deque>
#include <functional>

#include "gfec/core_model.hpp"
#include "gfec/internal/layout.hpp"
#include "gfec/linear_codec.hpp"

namespace gfec::internal {

/// Words have their first bit first.
struct WordInputs {
  bool rst = false;
  bool valid = false;
  Word word;
};

struct WordOutputs {
  bool valid = false;
  Word data;
  Word codeword;
  Word syndrome;
  bool corrected = false;
  bool uncorrectable = false;
  unsigned count = 0;
};

/// A symbol that is sent, or what a frame leaves of it.
struct WordSymbol {
  std::size_t codeword = 0;
  /// Its places in a word, the top bit first.
  Positions bits;
};

/// The error patterns of each weight up to `most`. They stop growing at 2^40.
std::vector<std::uint64_t> pattern_counts(const std::vector<WordSymbol>& symbols, std::size_t most);

class ClosedForm;

/// A code with its layout, as the word-wide cores see it.
class WordCode {
 public:
  /// Of a binary linear code.
  explicit WordCode(const Codec& codec);
  /// Any code whose symbols are bits or made of them. Only a binary linear one has matrices and a
  /// syndrome.
  static std::shared_ptr<const WordCode> of_any(std::shared_ptr<const Codec> codec);
  /// Of a code that the word-wide Reed-Solomon or BCH cores take. It has a syndrome too.
  static std::shared_ptr<const WordCode> in_closed_form(const Codec& codec);

  [[nodiscard]] const ClosedForm* closed_form() const { return closed_form_.get(); }
  [[nodiscard]] const SentBits& wires() const { return wires_; }
  /// In the order that they are sent.
  [[nodiscard]] const std::vector<WordSymbol>& symbols() const { return symbols_; }
  /// For each codeword: the symbols in which two words differ.
  [[nodiscard]] Positions distances(const Word& a, const Word& b) const;
  [[nodiscard]] const Codec& codec() const { return *codec_; }
  /// A word's bits, each symbol's top one first; and back.
  [[nodiscard]] Word bits_of(const Word& symbols) const;
  [[nodiscard]] Word symbols_of(const Word& bits) const;
  /// Without its mask, a codeword is a message times the first, and its message is that codeword
  /// times the second.
  [[nodiscard]] Matrix encoding() const;
  [[nodiscard]] Matrix extracting() const;
  [[nodiscard]] const Matrix& checks() const { return checks_; }
  /// The weight of the heaviest error pattern that the decoder corrects.
  [[nodiscard]] std::size_t heaviest_correction() const;

  /// Puts the mask on a block, or takes it off.
  [[nodiscard]] Word masked(Word block) const;
  [[nodiscard]] Word syndrome(const Word& full) const;
  [[nodiscard]] std::size_t syndrome_bits() const;
  /// Only for a binary linear code. A shortened block as the full one whose message starts with
  /// zeros, and back.
  [[nodiscard]] Word lengthened(const Word& block) const;
  [[nodiscard]] Word shortened(const Word& full, std::size_t length) const;
  /// For each of the first `count` message bits: its place in the block that lacks those before it.
  [[nodiscard]] Positions dropped_places(std::size_t count) const;

 private:
  explicit WordCode(std::shared_ptr<const Codec> codec);
  [[nodiscard]] Word resized(const Word& block, std::size_t length) const;

  std::shared_ptr<const Codec> codec_;
  std::shared_ptr<const LinearCodec> bare_;
  SentBits wires_;
  std::vector<WordSymbol> symbols_;
  std::shared_ptr<const ClosedForm> closed_form_;
  Matrix checks_;
  Word mask_;
};

class WordModel {
 public:
  WordModel(const WordCode& code, Role role, const CoreOptions& options);

  [[nodiscard]] static std::size_t latency(const CoreOptions& options);
  /// The outputs while these inputs stand. Only `valid` is set until the registers have filled.
  [[nodiscard]] WordOutputs outputs(const WordInputs& inputs) const;
  void clock(const WordInputs& inputs);

 private:
  std::function<WordOutputs(const Word&)> logic_;  // between the registers
  std::deque<WordInputs> stages_;                  // oldest first
};

}  // namespace gfec::internal
