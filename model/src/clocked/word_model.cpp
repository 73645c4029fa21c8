#include "gfec/internal/word_model.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "code/binary_weights.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/layout.hpp"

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
  return [code, g = code.encoding()](const Word& data) {
    WordOutputs outputs;
    outputs.codeword = code.masked(matrix::multiply(binary_field(), data, g));
    return outputs;
  };
}

std::function<WordOutputs(const Word&)> decoder_logic(const WordCode& code) {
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

WordCode::WordCode(const Codec& codec)
    : bare_(std::make_shared<LinearCodec>(*bare_as<LinearCodec>(codec))),
      codec_(with_layout(bare_, layout_of(codec))),
      checks_(view_of(*codec_).check_matrix()),
      mask_(mask_of(codec)) {}

std::shared_ptr<const WordCode> WordCode::of_any(std::shared_ptr<const Codec> codec) {
  if (bare_as<LinearCodec>(*codec) != nullptr) return std::make_shared<WordCode>(*codec);
  WordCode code;
  code.codec_ = std::move(codec);
  return std::make_shared<WordCode>(code);
}

Word WordCode::bits_of(const Word& symbols) const {
  const unsigned m = symbol_bits(codec_->alphabet_size());
  Word bits(symbols.size() * m);
  for (std::size_t i = 0; i < bits.size(); ++i) bits[i] = symbols[i / m] >> (m - 1 - i % m) & 1U;
  return bits;
}

Word WordCode::symbols_of(const Word& bits) const {
  const unsigned m = symbol_bits(codec_->alphabet_size());
  Word symbols(bits.size() / m);
  for (std::size_t i = 0; i < bits.size(); ++i)
    symbols[i / m] = static_cast<Symbol>(symbols[i / m] << 1U | bits[i]);
  return symbols;
}

Matrix WordCode::encoding() const {
  return rows_of_encoder(binary_field(), codec_->message_length(),
                         [&](const Word& message) { return masked(codec_->encode(message)); });
}

Matrix WordCode::extracting() const {
  return rows_of_encoder(binary_field(), codec_->block_length(),
                         [&](const Word& word) { return codec_->message_of(masked(word)); });
}

std::size_t WordCode::heaviest_correction() const {
  return bare_->options().complete ? bare_->covering_radius() : (codec_->distance() - 1) / 2;
}

Word WordCode::masked(Word block) const {
  for (std::size_t i = 1; i <= std::min(block.size(), mask_.size()); ++i)
    block[block.size() - i] ^= mask_[mask_.size() - i];
  return block;
}

Word WordCode::syndrome(const Word& full) const {
  if (!bare_) return {};
  Word bare = masked(full);
  const auto overall = static_cast<Symbol>(std::count(bare.begin(), bare.end(), 1) % 2);
  bare.resize(bare_->block_length());
  Word bits = bare_->syndrome(bare);
  bits.resize(checks_.size(), overall);
  return bits;
}

Word WordCode::lengthened(const Word& block) const {
  return resized(block, codec_->block_length());
}

Word WordCode::shortened(const Word& full, std::size_t length) const {
  return resized(full, length);
}

Positions WordCode::dropped_places(std::size_t count) const {
  Word numbers(bare_->block_length());
  std::iota(numbers.begin(), numbers.end(), Symbol{0});
  Positions places;
  for (Word before = numbers; places.size() < count;) {
    Word after = bare_->shortened(numbers, before.size() - 1);
    const auto gone = std::mismatch(after.begin(), after.end(), before.begin()).first;
    places.push_back(static_cast<std::size_t>(gone - after.begin()));
    before = std::move(after);
  }
  return places;
}

Word WordCode::resized(const Word& block, std::size_t length) const {
  const std::size_t added = codec_->block_length() - bare_->block_length();
  const Word plain = masked(block);
  const auto bare_end = plain.end() - static_cast<std::ptrdiff_t>(added);
  Word word = bare_->shortened(bare_->lengthened({plain.begin(), bare_end}), length - added);
  word.insert(word.end(), bare_end, plain.end());
  return masked(word);
}

WordModel::WordModel(const WordCode& code, Role role, const CoreOptions& options)
    : logic_(role == Role::encoder ? encoder_logic(code) : decoder_logic(code)),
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
