// Every word that could be received goes through the Verilog. The judge knows no algebra: it marks
// the words around each codeword.
#include "gfec/codes.hpp"
#include "gfec/internal/support.hpp"
#include "support/codebook.hpp"
#include "support/settings.hpp"
#include "verilated/block_pump.hpp"
#include "verilated/core.hpp"

namespace gfec::test {
namespace {

class Spheres {
 public:
  Spheres(const Codebook& book, unsigned symbol_bits, std::uint64_t erased)
      : bits_(symbol_bits),
        erased_(erased),
        n_(book.codewords()[0].size()),
        owner_(std::size_t{1} << (n_ * bits_)) {
    const std::size_t f = internal::count_ones(erased);
    if (f >= book.distance()) return;
    for (const Word& codeword : book.codewords())
      mark(codeword, 0, 0, (book.distance() - 1 - f) / 2);
  }

  /// Words are numbered as next_word counts.
  [[nodiscard]] const Word* owner(std::size_t number) const { return owner_[number]; }

 private:
  void mark(const Word& codeword, std::size_t place, std::size_t number, std::size_t errors_left) {
    if (place == n_) {
      owner_[number] = &codeword;
      return;
    }
    for (std::size_t symbol = 0; symbol < std::size_t{1} << bits_; ++symbol) {
      const std::size_t cost = symbol != codeword[place] && !internal::bit(erased_, place) ? 1 : 0;
      if (cost <= errors_left)
        mark(codeword, place + 1, number << bits_ | symbol, errors_left - cost);
    }
  }

  unsigned bits_;
  std::uint64_t erased_;
  std::size_t n_;
  std::vector<const Word*> owner_;
};

// Returns how many words were judged. The codec only lists its codewords.
std::size_t run_every_word(const Codec& codec, const internal::CoreDesign& design,
                           const Rate& rate = {}) {
  const std::size_t n = codec.block_length();
  const Codebook book(codec, n);
  const bool with_erasures = design.options.erasures;
  std::optional<Spheres> spheres;
  Word judged_word(n);
  std::size_t judged = 0;
  std::size_t wrong = 0;
  flow::BlockPump pump(std::make_unique<flow::RtlCore>(flow::RtlSources::load(), design), design,
                       [&](const internal::BlockOut& out) {
                         const Word* const owner =
                             spheres->owner(judged++ & internal::low_bits(n * design.symbol_bits));
                         const Word& expected = owner == nullptr ? judged_word : *owner;
                         if (out.failed != (owner == nullptr) || out.symbols != expected ||
                             out.corrected != differences(expected, judged_word).size()) {
                           if (wrong++ == 0)
                             ADD_FAILURE()
                                 << "the first wrong word: " << testing::PrintToString(judged_word);
                         }
                         next_word(judged_word, codec.alphabet_size());
                       });
  for (std::uint64_t erased = 0; erased <= (with_erasures ? internal::low_bits(n) : 0); ++erased) {
    spheres.emplace(book, design.symbol_bits, erased);
    Block block{Word(n), {}};
    for (std::size_t place = 0; place < n; ++place) {
      if (internal::bit(erased, place)) block.erasures.push_back(place);
    }
    do {
      pump.push(block, rate);
    } while (next_word(block.symbols, codec.alphabet_size()));
    pump.drain();
  }
  EXPECT_EQ(wrong, 0);
  return judged;
}

std::size_t run_every_word(const std::string& code, bool with_erasures) {
  const auto codec = make_codec(code);
  return run_every_word(
      *codec,
      internal::core_design(*codec, Role::decoder,
                            settings({{"ERASURES", with_erasures ? 1 : 0}, {"KEEP_PARITY", 1}})));
}

std::size_t run_every_rate(const std::string& code, std::map<std::string, unsigned> values) {
  values["KEEP_PARITY"] = 1;
  const auto design = internal::core_design(*make_codec(code), Role::decoder, settings(values));
  const internal::Flex flex = design.flex.value_or(internal::Flex{});
  std::size_t judged = 0;
  for (unsigned strength = 0; strength <= flex.most.parity + flex.most.t; ++strength) {
    for (unsigned punctured = 0; punctured <= (design.options.erasures ? strength : 0);
         ++punctured) {
      const Rate rate{strength, punctured, strength};
      SCOPED_TRACE(fmt::format("rate {}, {} punctured", strength, punctured));
      judged += run_every_word(*flex.codec_at(rate), design, rate);
    }
  }
  return judged;
}

TEST(Exhaustive, FlexRs) {
  EXPECT_EQ(run_every_rate("rs:n=5,k=1,m=3", {{"MAX_PARITY", 4}}), 5 << 15);
}
TEST(Exhaustive, FlexRsOfFullLength) {
  EXPECT_EQ(run_every_rate("rs:n=7,k=2,fcr=0", {{"MAX_PARITY", 5}, {"LANES", 3}}), 6 << 21);
}
TEST(Exhaustive, FlexRsWithEveryPuncturingAndErasurePattern) {
  // Each symbol has 8 values and is erased or not; 4, 3, 2 and 1 rates have 4, 3, 2 and 1 symbols.
  EXPECT_EQ(run_every_rate("rs:n=4,k=1,m=3", {{"MAX_PARITY", 3}, {"ERASURES", 1}}),
            4 * 65536 + 3 * 4096 + 2 * 256 + 16);
}
TEST(Exhaustive, FlexBch) { EXPECT_EQ(run_every_rate("qr-format-inner", {{"MAX_T", 3}}), 4 << 15); }
TEST(Exhaustive, Rs73) { EXPECT_EQ(run_every_word("rs:n=7,k=3,fcr=0", false), 1 << 21); }
TEST(Exhaustive, Rs74) { EXPECT_EQ(run_every_word("rs:n=7,k=4,fcr=0", false), 1 << 21); }
TEST(Exhaustive, ShortenedRsWithEveryErasurePattern) {
  EXPECT_EQ(run_every_word("rs:n=5,k=1,m=3,fcr=0", true), 1 << 20);
}
TEST(Exhaustive, Bch155) { EXPECT_EQ(run_every_word("qr-format-inner", false), 1 << 15); }
TEST(Exhaustive, Bch157) { EXPECT_EQ(run_every_word("bch:n=15,k=7", false), 1 << 15); }
TEST(Exhaustive, ExtendedCodes) {
  EXPECT_EQ(run_every_word("bch:n=16,k=7,m=4,extend=1,mask=0x5412", false), 1 << 16);
  EXPECT_EQ(run_every_word("hamming:n=8,k=4,extend=1", false), 1 << 8);
}
TEST(Exhaustive, PuncturedRs) {
  EXPECT_EQ(run_every_word("rs:n=5,k=1,m=3,puncture=2,bitorder=lsb", false), 1 << 15);
}
TEST(Exhaustive, Hamming74) { EXPECT_EQ(run_every_word("hamming:n=7", false), 1 << 7); }

}  // namespace
}  // namespace gfec::test
