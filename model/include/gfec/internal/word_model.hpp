// Internal. The clock-accurate model of a word-wide core.
#pragma once

#include <deque>
#include <functional>

#include "gfec/core_model.hpp"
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
};

/// A binary linear code with its layout, as the word-wide cores see it.
class WordCode {
 public:
  explicit WordCode(const Codec& codec);
  /// Any code whose symbols are bits or made of them. Only a binary linear one has matrices and a
  /// syndrome.
  static std::shared_ptr<const WordCode> of_any(std::shared_ptr<const Codec> codec);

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
  /// A shortened block as the full one whose message starts with zeros, and back.
  [[nodiscard]] Word lengthened(const Word& block) const;
  [[nodiscard]] Word shortened(const Word& full, std::size_t length) const;
  /// For each of the first `count` message bits: its place in the block that lacks those before it.
  [[nodiscard]] Positions dropped_places(std::size_t count) const;

 private:
  WordCode() = default;
  [[nodiscard]] Word resized(const Word& block, std::size_t length) const;

  std::shared_ptr<const LinearCodec> bare_;
  std::shared_ptr<const Codec> codec_;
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
