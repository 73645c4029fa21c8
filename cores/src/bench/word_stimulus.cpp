#include "gfec/internal/word_stimulus.hpp"

#include <utility>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

TestWord judged_word(const WordCode& code, Role role, Word in, Word sent) {
  const Codec& codec = code.codec();
  TestWord word{std::move(in), {}, "messages", std::move(sent)};
  WordOutputs& expected = word.expected;
  expected.valid = true;
  expected.codeword = role == Role::encoder ? codec.encode(word.in) : word.in;
  if (role == Role::encoder) return word;

  expected.syndrome = code.syndrome(word.in);
  const Decoding decoding = codec.decode(expected.codeword);
  expected.data = codec.message_of(expected.codeword);
  expected.corrected = !decoding.positions.empty();
  expected.uncorrectable = !decoding.ok;
  word.is_beyond = expected.codeword != word.sent;
  return word;
}

TestWord test_word(const WordCode& code, Role role, std::size_t number, Random& random,
                   bool is_within_t) {
  const Codec& codec = code.codec();
  const Word message = random.word(codec.message_length(), 2);
  if (role == Role::encoder) return judged_word(code, role, message);

  const std::size_t n = codec.block_length();
  const std::size_t most = codec.distance();
  Positions errors = number < n ? Positions{number}
                                : random.sample(random.between(0, random.one_in(8) ? n : most), n);
  if (is_within_t && errors.size() > (most - 1) / 2) errors.resize((most - 1) / 2);
  const Word sent = codec.encode(message);
  Word received = sent;
  for (const std::size_t place : errors) received[place] ^= 1U;
  TestWord word = judged_word(code, role, received, sent);
  word.kind =
      errors.size() > most ? "many errors" : fmt::format("errors of weight {}", errors.size());
  return word;
}

TestBlock as_block(const TestWord& word, Role role) {
  TestBlock block;
  block.in.symbols = word.in;
  block.expected = as_block(word.expected, role);
  block.sent = word.sent;
  block.is_beyond = word.is_beyond;
  return block;
}

BlockOut as_block(const WordOutputs& outputs, Role role) {
  return {role == Role::encoder ? outputs.codeword : outputs.data, outputs.uncorrectable,
          outputs.corrected ? 1U : 0U};
}

}  // namespace gfec::internal
