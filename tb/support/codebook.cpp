#include "support/codebook.hpp"

#include "gfec/internal/random.hpp"

namespace gfec::test {

bool next_word(Word& word, unsigned alphabet_size) {
  for (auto symbol = word.rbegin(); symbol != word.rend(); ++symbol) {
    if (++*symbol < alphabet_size) return true;
    *symbol = 0;
  }
  return false;
}

Positions differences(const Word& a, const Word& b) {
  Positions positions;
  for (std::size_t i = 0; i < a.size(); ++i) {
    if (a[i] != b.at(i)) positions.push_back(i);
  }
  return positions;
}

Codebook::Codebook(const Codec& codec, std::size_t length) {
  Word message(length - codec.parity_length());
  codewords_.push_back(codec.encode(message));
  while (next_word(message, codec.alphabet_size())) {
    codewords_.push_back(codec.encode(message));
    distance_ = std::min(distance_, differences(codewords_.back(), codewords_.front()).size());
  }
}

std::optional<Word> Codebook::decode(const Block& received, std::size_t d) const {
  std::vector<std::size_t> cost(received.symbols.size(), 2);
  for (const std::size_t position : received.erasures) cost[position] = 0;
  for (const Word& codeword : codewords_) {
    std::size_t total = received.erasures.size();
    for (std::size_t i = 0; i < cost.size() && total < d; ++i) {
      if (codeword[i] != received.symbols[i]) total += cost[i];
    }
    if (total < d) return codeword;
  }
  return std::nullopt;
}

void expect_follows_the_rule(const Codec& codec, std::size_t length, int trials) {
  const Codebook book(codec, length);
  ASSERT_GE(book.distance(), codec.distance());
  internal::Random random(length);
  int decoded = 0;
  for (int trial = 0; trial < trials; ++trial) {
    Block received{book.codewords()[random.below(book.codewords().size())],
                   random.sample(random.below(codec.distance() + 1), length)};
    for (const std::size_t at : random.sample(random.below(codec.distance() + 2), length)) {
      received.symbols[at] = static_cast<Symbol>(random.below(codec.alphabet_size()));
    }
    const std::optional<Word> expected = book.decode(received, codec.distance());
    Word word = received.symbols;
    const Decoding decoding = codec.decode(word, received.erasures);
    ASSERT_EQ(decoding.ok, expected.has_value()) << testing::PrintToString(received.symbols);
    ASSERT_EQ(word, expected.value_or(received.symbols));
    ASSERT_EQ(decoding.positions, differences(word, received.symbols));
    decoded += decoding.ok ? 1 : 0;
  }
  EXPECT_GT(decoded, 0);
  EXPECT_LT(decoded, trials);
}

}  // namespace gfec::test
