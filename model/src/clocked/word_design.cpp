#include "clocked/word_design.hpp"

#include <algorithm>
#include <map>

#include "analysis/binary_weights.hpp"
#include "linear/linear_code.hpp"
#include "linear/matrix_text.hpp"
#include "support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kLongestWord = 512;

std::string literal(const Matrix& rows) {
  std::string digits = inline_matrix(rows);
  std::replace(digits.begin(), digits.end(), '/', '_');
  return fmt::format("{}'b{}", rows.size() * rows[0].size(), digits);
}

void check_table_size(std::size_t n, std::size_t checks, std::size_t t) {
  constexpr std::size_t kMostPatterns = 4096;
  std::size_t patterns = 1;
  for (std::size_t w = 1, ways = 1; w <= t && patterns <= kMostPatterns; ++w)
    patterns += ways = ways * (n - w + 1) / w;
  if (t > 1 && (checks > 12 || n > 64 || patterns > kMostPatterns)) {
    refuse(
        "a table decoder for more than one error allows n-k up to 12, n up to 64 and {} error "
        "patterns, "
        "but n-k={}, n={} and it corrects {} errors",
        kMostPatterns, checks, n, t);
  }
}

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

void design_encoder(WordDesign& design, const LinearCodec& codec) {
  const Matrix g = rows_of_encoder(binary_field(), codec.message_length(),
                                   [&](const Word& message) { return codec.encode(message); });
  if (codec.family() != "secded") design.module.parameters.emplace_back("G", literal(g));
  design.logic = [g](const Word& data) {
    WordOutputs outputs;
    outputs.codeword = matrix::multiply(binary_field(), data, g);
    return outputs;
  };
}

void design_decoder(WordDesign& design, const LinearCodec& codec) {
  const std::size_t n = codec.block_length();
  const std::size_t t =
      codec.options().complete ? codec.covering_radius() : (codec.distance() - 1) / 2;
  check_table_size(n, codec.parity_length(), t);
  const Matrix extract =
      rows_of_encoder(binary_field(), n, [&](const Word& word) { return codec.message_of(word); });
  const bool secded = codec.family() == "secded";
  if (!secded) {
    design.module.parameters.emplace_back("H", literal(codec.check_matrix()));
    design.module.parameters.emplace_back("T", std::to_string(t));
    Matrix first_bits(n, Word(codec.message_length()));
    for (std::size_t i = 0; i < codec.message_length(); ++i) first_bits[i][i] = 1;
    if (extract != first_bits)
      design.module.parameters.emplace_back("EXTRACT", literal(matrix::transposed(extract)));
  }
  const Matrix columns = matrix::transposed(codec.check_matrix());
  design.logic = [=, leaders = leaders_of(columns, t)](const Word& received) {
    WordOutputs outputs;
    outputs.syndrome = matrix::multiply(binary_field(), received, columns);
    const auto leader = leaders.find(outputs.syndrome);
    outputs.uncorrectable = leader == leaders.end();
    outputs.codeword = received;
    for (std::size_t i = 0; i < n && !outputs.uncorrectable; ++i)
      outputs.codeword[i] ^= leader->second[i];
    outputs.corrected = outputs.codeword != received;
    outputs.data = matrix::multiply(binary_field(), outputs.codeword, extract);
    if (secded) outputs.codeword.clear();
    return outputs;
  };
}

}  // namespace

WordDesign word_design(const LinearCodec& codec, Role role, const CoreOptions& options) {
  if (options.erasures) refuse("the word-wide cores take no erasures; only the model does");
  if (options.lanes != 1 || options.cut_through || options.solver_cycles != 0) {
    refuse("the word-wide cores have only the parameters REGISTER_INPUT and REGISTER_OUTPUT");
  }
  if (codec.block_length() > kLongestWord)
    refuse("in the word-wide cores n must be at most {}, not {}", kLongestWord,
           codec.block_length());
  const bool secded = codec.family() == "secded";
  WordDesign design;
  design.role = role;
  design.latency = (options.register_input ? 1 : 0) + (options.register_output ? 1 : 0);
  design.module.name = fmt::format("gfec_{}_{}", secded ? "secded" : "linear",
                                   role == Role::encoder ? "encoder" : "decoder");
  Parameters& parameters = design.module.parameters;
  if (!secded) parameters.emplace_back("N", std::to_string(codec.block_length()));
  parameters.emplace_back("K", std::to_string(codec.message_length()));
  (role == Role::encoder ? design_encoder : design_decoder)(design, codec);
  parameters.emplace_back("REGISTER_INPUT", options.register_input ? "1" : "0");
  parameters.emplace_back("REGISTER_OUTPUT", options.register_output ? "1" : "0");
  return design;
}

WordOutputs WordModel::outputs(bool valid, const Word& word) const {
  const Word& oldest = stages_.empty() ? word : stages_.front().second;
  WordOutputs outputs = oldest.empty() ? WordOutputs{} : logic_(oldest);
  outputs.valid = stages_.empty() ? valid : stages_.front().first;
  return outputs;
}

void WordModel::clock(bool rst, bool valid, const Word& word) {
  stages_.emplace_back(valid, word);
  stages_.pop_front();
  for (auto& stage : stages_) stage.first = stage.first && !rst;
}

AnyDesign any_design(const Codec& codec, Role role, const CoreOptions& options) {
  if (has_stream_core(codec)) {
    CoreDesign design = core_design(codec, role, options);
    return {std::move(design.module), design.timing};
  }
  WordDesign design = word_design(dynamic_cast<const LinearCodec&>(codec), role, options);
  return {std::move(design.module), {1, design.latency}};
}

}  // namespace gfec::internal
