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

/// The matrices that the cores apply: a message times the first is its codeword, and a codeword
/// times the second its message.
Matrix encoding_matrix(const LinearCodec& codec);
Matrix extracting_matrix(const LinearCodec& codec);
/// The weight of the heaviest error pattern that the decoder corrects.
std::size_t heaviest_correction(const LinearCodec& codec);

class WordModel {
 public:
  WordModel(const LinearCodec& codec, Role role, const CoreOptions& options);

  [[nodiscard]] static std::size_t latency(const CoreOptions& options);
  /// The outputs while these inputs stand. Only `valid` is set until the registers have filled.
  [[nodiscard]] WordOutputs outputs(const WordInputs& inputs) const;
  void clock(const WordInputs& inputs);

 private:
  std::function<WordOutputs(const Word&)> logic_;  // between the registers
  std::deque<WordInputs> stages_;                  // oldest first
};

}  // namespace gfec::internal
