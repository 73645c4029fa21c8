#include "gfec/internal/word_model.hpp"

#include <algorithm>
#include <map>

#include "code/binary_weights.hpp"
#include "gfec/internal/bits.hpp"

namespace gfec::internal {
namespace {

// Every pattern of up to t bits, lightest and smallest first, under its syndrome.
std::map<Word, Word> leaders_of(const Matrix& columns, std::size_t t) {
  std::map<Word, Word> leaders;
  for (std::size_t weight = 0; weight <= t; ++weight) {
    Word pattern(columns.size());
    std::fill_n(pattern.rbegin(), weight, 1);
    do {
      leaders.emplace(matrix::multiply(binary_field(), pattern, columns), pattern);
    } while (std::next_permutation(pattern.begin(), pattern.end()));
  }
  return leaders;
}

std::function<WordOutputs(const Word&)> encoder_logic(const LinearCodec& codec) {
  return [g = encoding_matrix(codec)](const Word& data) {
    WordOutputs outputs;
    outputs.codeword = matrix::multiply(binary_field(), data, g);
    return outputs;
  };
}

std::function<WordOutputs(const Word&)> decoder_logic(const LinearCodec& codec) {
  const Matrix columns = matrix::transposed(codec.check_matrix());
  return [columns, extract = extracting_matrix(codec),
          leaders = leaders_of(columns, heaviest_correction(codec))](const Word& received) {
    WordOutputs outputs;
    outputs.syndrome = matrix::multiply(binary_field(), received, columns);
    const auto leader = leaders.find(outputs.syndrome);
    outputs.uncorrectable = leader == leaders.end();
    outputs.codeword = received;
    for (std::size_t i = 0; i < received.size() && !outputs.uncorrectable; ++i)
      outputs.codeword[i] ^= leader->second[i];
    outputs.corrected = outputs.codeword != received;
    outputs.data = matrix::multiply(binary_field(), outputs.codeword, extract);
    return outputs;
  };
}

}  // namespace

Matrix encoding_matrix(const LinearCodec& codec) {
  return rows_of_encoder(binary_field(), codec.message_length(),
                         [&](const Word& message) { return codec.encode(message); });
}

Matrix extracting_matrix(const LinearCodec& codec) {
  return rows_of_encoder(binary_field(), codec.block_length(),
                         [&](const Word& word) { return codec.message_of(word); });
}

std::size_t heaviest_correction(const LinearCodec& codec) {
  return codec.options().complete ? codec.covering_radius() : (codec.distance() - 1) / 2;
}

WordModel::WordModel(const LinearCodec& codec, Role role, const CoreOptions& options)
    : logic_(role == Role::encoder ? encoder_logic(codec) : decoder_logic(codec)),
      stages_(latency(options)) {}

std::size_t WordModel::latency(const CoreOptions& options) {
  return (options.register_input ? 1 : 0) + (options.register_output ? 1 : 0);
}

WordOutputs WordModel::outputs(const WordInputs& inputs) const {
  const WordInputs& oldest = stages_.empty() ? inputs : stages_.front();
  WordOutputs outputs = oldest.word.empty() ? WordOutputs{} : logic_(oldest.word);
  outputs.valid = oldest.valid;
  return outputs;
}

void WordModel::clock(const WordInputs& inputs) {
  stages_.push_back(inputs);
  stages_.pop_front();
  for (WordInputs& stage : stages_) stage.valid = stage.valid && !inputs.rst;
}

}  // namespace gfec::internal
