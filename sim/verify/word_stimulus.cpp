#include "verify/word_stimulus.hpp"

#include "gfec/internal/support.hpp"

namespace gfec::sim {

TestWord test_word(const internal::WordCode& code, Role role, std::size_t number,
                   internal::Random& random) {
  const Codec& codec = code.codec();
  TestWord word{random.word(codec.message_length(), 2), {}, "messages"};
  internal::WordOutputs& expected = word.expected;
  expected.valid = true;
  expected.codeword = codec.encode(word.in);
  if (role == Role::encoder) return word;

  const std::size_t n = codec.block_length();
  const std::size_t most = codec.distance();
  const Positions errors = number < n
                               ? Positions{number}
                               : random.sample(random.between(0, random.one_in(8) ? n : most), n);
  for (const std::size_t place : errors) expected.codeword[place] ^= 1U;
  word.kind =
      errors.size() > most ? "many errors" : fmt::format("errors of weight {}", errors.size());
  word.in = expected.codeword;
  expected.syndrome = code.syndrome(word.in);
  const Decoding decoding = codec.decode(expected.codeword);
  expected.data = codec.message_of(expected.codeword);
  expected.corrected = !decoding.positions.empty();
  expected.uncorrectable = !decoding.ok;
  return word;
}

}  // namespace gfec::sim
