#include "gfec/internal/word_model.hpp"

#include <algorithm>
#include <map>

#include "clocked/closed_form.hpp"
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

std::function<WordOutputs(const Word&)> encoder_logic(const WordCode& code) {
  if (code.closed_form() != nullptr) {
    return [code](const Word& data) {
      WordOutputs outputs;
      outputs.codeword = code.closed_form()->encode(data);
      return outputs;
    };
  }
  return [code, g = code.encoding()](const Word& data) {
    WordOutputs outputs;
    outputs.codeword = code.masked(matrix::multiply(binary_field(), data, g));
    return outputs;
  };
}

std::function<WordOutputs(const Word&)> decoder_logic(const WordCode& code) {
  if (code.closed_form() != nullptr)
    return [code](const Word& received) { return code.closed_form()->decode(received); };
  const Matrix columns = matrix::transposed(code.checks());
  return [code, columns, extract = code.extracting(),
          leaders = leaders_of(columns, code.heaviest_correction())](const Word& received) {
    WordOutputs outputs;
    outputs.syndrome = matrix::multiply(binary_field(), code.masked(received), columns);
    const auto leader = leaders.find(outputs.syndrome);
    outputs.uncorrectable = leader == leaders.end();
    outputs.codeword = received;
    for (std::size_t i = 0; i < received.size() && !outputs.uncorrectable; ++i)
      outputs.codeword[i] ^= leader->second[i];
    outputs.corrected = outputs.codeword != received;
    outputs.data = matrix::multiply(binary_field(), code.masked(outputs.codeword), extract);
    return outputs;
  };
}

}  // namespace

WordModel::WordModel(const WordCode& code, Role role, const CoreOptions& options)
    : logic_(role == Role::encoder ? encoder_logic(code) : decoder_logic(code)),
      stages_(latency(options)) {}

std::size_t WordModel::latency(const CoreOptions& options) {
  return (options.register_input ? 1 : 0) + options.stages + (options.register_output ? 1 : 0);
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
