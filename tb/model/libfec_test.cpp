// The model beside Phil Karn's libfec.
extern "C" {
#include <fec.h>
}

#include <array>

#include "gfec/codes.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/rs_codec.hpp"
#include "support/codebook.hpp"

namespace gfec::test {
namespace {

using internal::Random;

class Libfec {
 public:
  explicit Libfec(const RsCodec& codec) : code_(codec.params()) {
    const auto as_int = [](auto value) { return static_cast<int>(value); };
    handle_.reset(init_rs_int(as_int(code_.field.m), as_int(codec.field().poly()),
                              as_int(code_.fcr), as_int(code_.prim), as_int(code_.n - code_.k),
                              as_int(padding())));
  }

  [[nodiscard]] Word encode(const Word& message) const {
    std::vector<unsigned> word(message.begin(), message.end());
    word.resize(code_.n);
    encode_rs_int(handle_.get(), word.data(), &word[code_.k]);
    return {word.begin(), word.end()};
  }

  [[nodiscard]] std::optional<Word> decode(const Block& received) const {
    std::vector<unsigned> word(received.symbols.begin(), received.symbols.end());
    std::vector<int> erasures;
    for (const std::size_t at : received.erasures) erasures.push_back(static_cast<int>(at));
    const int count = static_cast<int>(erasures.size());
    erasures.resize(code_.n);
    if (decode_rs_int(handle_.get(), word.data(), erasures.data(), count) < 0) return std::nullopt;
    return Word(word.begin(), word.end());
  }

 private:
  [[nodiscard]] std::size_t padding() const { return (1U << code_.field.m) - 1 - code_.n; }

  RsParams code_;
  std::unique_ptr<void, void (*)(void*)> handle_{nullptr, free_rs_int};
};

RsParams random_code(Random& random) {
  RsParams code;
  code.field.m = static_cast<unsigned>(random.between(2, 12));
  const unsigned order = (1U << code.field.m) - 1;
  code.n = random.between(2, std::min(order, 300U));
  code.k = code.n - random.between(1, std::min<std::size_t>(code.n - 1, 40));
  code.fcr = static_cast<unsigned>(random.below(std::min(order, 200U)));
  do {
    code.prim = static_cast<unsigned>(random.between(1, std::min(order - 1, 30U)));
  } while (std::gcd(code.prim, order) != 1);
  return code;
}

// libfec accepts some words that the rule does not, so its answer is held to the rule.
bool is_within_the_rule(const Libfec& libfec, const RsParams& code, const Block& received,
                        const Word& word) {
  std::size_t cost = received.erasures.size();
  for (const std::size_t at : differences(word, received.symbols)) {
    cost += std::count(received.erasures.begin(), received.erasures.end(), at) == 0 ? 2 : 0;
  }
  return cost <= code.n - code.k && libfec.encode(word) == word;
}

TEST(Libfec, AgreesOnRandomCodes) {
  Random random(2024);
  std::array<int, 2> verdicts{};
  for (int round = 0; round < 300; ++round) {
    const RsCodec codec(random_code(random));
    const RsParams& code = codec.params();
    const Libfec libfec(codec);
    SCOPED_TRACE(codec.name());
    for (int trial = 0; trial < 12; ++trial) {
      const Word message = random.word(code.k, codec.alphabet_size());
      Block received{codec.encode(message),
                     random.sample(trial % 2 == 0 ? 0 : random.below(codec.distance()), code.n)};
      ASSERT_EQ(received.symbols, libfec.encode(message));
      Positions hit = random.sample(random.below(codec.distance() / 2 + 2), code.n);
      hit.insert(hit.end(), received.erasures.begin(), received.erasures.end());
      for (const std::size_t at : hit)
        received.symbols[at] = random.word(1, codec.alphabet_size())[0];

      const std::optional<Word> theirs = libfec.decode(received);
      const bool ok = theirs && is_within_the_rule(libfec, code, received, *theirs);
      Word ours = received.symbols;
      ASSERT_EQ(codec.decode(ours, received.erasures).ok, ok);
      ASSERT_EQ(ours, ok ? *theirs : received.symbols);
      ++verdicts.at(ok ? 1 : 0);
    }
  }
  EXPECT_THAT(verdicts, testing::Each(testing::Gt(500)));
}

TEST(Libfec, AgreesOnTheDualBasis) {
  const Word message = Random(1).word(223, 256);
  std::vector<unsigned char> block(message.begin(), message.end());
  block.resize(255);
  encode_rs_ccsds(block.data(), &block[223], 0);
  EXPECT_EQ(make_codec("ccsds")->encode(message), Word(block.begin(), block.end()));
}

}  // namespace
}  // namespace gfec::test
