// Every public name of release 0.1, used as a program of that time would. This file is not edited.
#include <gtest/gtest.h>

#include "gfec/analysis.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/channel.hpp"
#include "gfec/codes.hpp"
#include "gfec/core_model.hpp"
#include "gfec/error.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/gfec.h"
#include "gfec/linear_codec.hpp"
#include "gfec/rs_codec.hpp"

namespace released {
namespace {

using namespace gfec;

// A user's own code: it overrides only what the release asked for.
class Twice final : public Codec {
 public:
  [[nodiscard]] std::string name() const override { return "twice"; }
  [[nodiscard]] std::size_t block_length() const override { return 2; }
  [[nodiscard]] std::size_t message_length() const override { return 1; }
  [[nodiscard]] unsigned alphabet_size() const override { return 2; }
  [[nodiscard]] unsigned distance() const override { return 2; }

 private:
  [[nodiscard]] Word encode_checked(const Word& message) const override {
    return {message[0], message[0]};
  }
  Decoding decode_checked(Word& block, const Positions& erasures) const override {
    return {check_block(block, erasures).empty() && block[0] == block[1], {}};
  }
};

class Idle final : public StreamCore {
 public:
  [[nodiscard]] CoreOutputs outputs() const override { return {true, false, Beat{}, 0}; }
  void clock(const CoreInputs& /*inputs*/) override {}
};

TEST(Released, ClassesCanStillBeDerivedFrom) {
  const FastCodec fast(std::make_shared<Twice>());
  EXPECT_FALSE(fast.is_accelerated());
  EXPECT_EQ(fast.encode({1}), (Word{1, 1}));
  EXPECT_THROW(minimum_distance(fast.plain()), Error);
  EXPECT_THROW(core_timing(fast, Role::encoder), Error);
  EXPECT_TRUE(Idle().outputs().s_ready);
}

TEST(Released, Fields) {
  const Field f(FieldParams{3, 0xb, 2, 2});
  EXPECT_EQ((std::vector<unsigned>{f.p(), f.m(), f.size(), f.poly(), f.log(3), f.order(2)}),
            (std::vector<unsigned>{2, 3, 8, 11, 3, 7}));
  EXPECT_EQ((Word{f.alpha(), f.add(3, 1), f.sub(3, 1), f.mul(2, 4), f.div(3, 2), f.inverse(2),
                  f.pow(2, 4), f.exp(5)}),
            (Word{2, 2, 2, 3, 4, 5, 6, 7}));
  const Polynomial p = poly::from_roots(f, {1, 2});
  EXPECT_EQ(p, poly::mul(f, {1, 1}, {2, 1}));
  EXPECT_EQ(poly::degree(poly::sub(f, poly::add(f, p, {1}), p)), 0);
  EXPECT_EQ(poly::divide(f, p, {1, 1}).first, (Polynomial{2, 1}));
  EXPECT_EQ(poly::evaluate(f, poly::derivative(f, p), 5), 3);
  EXPECT_EQ(cyclotomic_coset(1, 2, 7), cyclotomic_cosets(2, 7).at(1));
  EXPECT_EQ(conjugates(f, 2), (Word{2, 4, 6}));
  EXPECT_EQ(minimal_polynomial(f, 2), irreducible_polynomials(2, 3, true).at(0));
  EXPECT_EQ(primitive_elements(f).size() + 1, lfsr_states(f, true).size());
  EXPECT_TRUE(is_irreducible(f, {2, 1}) && is_primitive(f, {2, 1}));
  EXPECT_EQ(factors_of_x_n_plus_1(2, 7).size(), 3);
  const matrix::Echelon echelon = matrix::reduce(f, {{2, 2}}, false);
  EXPECT_EQ(echelon.pivots, Positions{0});
  EXPECT_EQ(matrix::multiply(f, matrix::null_space(f, echelon, 2).at(0),
                             matrix::transposed(echelon.rows)),
            Word{0});
}

TEST(Released, ReedSolomon) {
  const auto rs =
      std::make_shared<RsCodec>(RsParams{7, 3, FieldParams{3}, 0, 1, Basis::conventional, 1});

  EXPECT_EQ(rs->generator(), poly::from_roots(rs->field(), rs->roots()));
  EXPECT_EQ(rs->params().n - rs->params().k, rs->parity_length());
  Word block{0, 2, 3, 7, 6, 4, 4};
  const Working working = rs->explain(block).at(0);
  EXPECT_EQ(working.values, (Word{1, 1}));
  EXPECT_EQ(working.steps.back().locator, working.locator);
  const auto [ok, positions] = rs->decode(block, {});
  EXPECT_TRUE(ok && working.failure.empty() && rs->can_shorten());
  EXPECT_EQ(positions, working.positions);
  EXPECT_EQ(rs->message_of(block), (Word{1, 2, 3}));

  const FastCodec fast(make_codec(rs->name()), FastCodec::instruction_sets().back());
  std::vector<std::uint8_t> bytes{1, 2, 3, 0, 0, 0, 0};
  fast.encode_raw(bytes.data(), 3, bytes.data());
  EXPECT_EQ(Word(bytes.begin(), bytes.end()), block);
  EXPECT_TRUE(fast.decode_raw(bytes.data(), 7).ok);
  const Preset& preset = presets().at(0);
  EXPECT_EQ(make_codec(preset.name)->name(), make_codec(preset.code)->name());
}

TEST(Released, BinaryCodes) {
  const BchCodec bch(BchParams{15, 7, 2, 4, 0x13, true});
  EXPECT_TRUE(bch.is_flash() && bch.t() == 2 && bch.field().m() == 4);
  EXPECT_EQ(bch.encode(Word(7, 1)), Word(15, 1));
  EXPECT_EQ(bch.explain(Word(15, 1)).syndromes, Word(4));
  EXPECT_EQ(bch.generator().size(), 15 - bch_sizes(4, 15).at(1).k + 1);

  const LinearCodec hamming = LinearCodec::hamming(7, 4, 0xb, LinearOptions{true, false});
  const Matrix g = generator_matrix(hamming);
  for (const LinearCodec& same :
       {LinearCodec::cyclic(7, hamming.generator_polynomial()),
        LinearCodec::from_generator(g, ParityPlace::last, true),
        LinearCodec::from_check(hamming.check_matrix(), ParityPlace::as_given)})
    EXPECT_EQ(same.encode({0, 0, 0, 1}), (Word{0, 0, 0, 1, 0, 1, 1}));
  const Word error{0, 1, 0, 0, 0, 0, 0};
  EXPECT_EQ(hamming.coset_leader(hamming.syndrome(error)), error);
  EXPECT_EQ(hamming.lengthened(hamming.shortened(error, 6)), error);
  EXPECT_TRUE(hamming.covering_radius() == 1 && hamming.options().systematic);
  EXPECT_EQ(LinearCodec::secded(8).family(), "secded");

  EXPECT_EQ(systematic_generator_matrix(hamming), g);
  EXPECT_EQ(systematic_check_matrix(hamming), check_matrix(hamming));
  EXPECT_EQ(shifted_generator_matrix(hamming).back(), g.back());
  EXPECT_TRUE(minimum_distance(hamming) == 3 && is_perfect(hamming));
  EXPECT_EQ(weight_distribution(hamming).at(3), dual_weight_distribution(hamming).at(4));
  const auto [wrong, undetected, miscorrected, failed] = error_chances(hamming, 0.01);
  EXPECT_NEAR(wrong, 2.031e-3, 1e-6);
  EXPECT_NEAR(theory_rates(hamming, Channel::binary_symmetric(0.01)).block, wrong, 1e-9);
  EXPECT_GT(Channel::awgn(3, 0.5).good_error, Channel::burst(0.01, 4).good_error);
  EXPECT_GT(coding_gain_db(hamming, 1e-9), 0);
  EXPECT_EQ(power_matrix(Field({3}), 7, {1, 2}).rows.at(1).repeats, 1U);
}

TEST(Released, CoreModels) {
  const auto codec = make_codec("rs:n=7,k=3,fcr=0");
  const CoreOptions options{8, false, false, false, 0, true, true};
  const auto [clocks_per_block, latency] = core_timing(*codec, Role::encoder, options);
  const std::unique_ptr<StreamCore> core = make_core_model(*codec, Role::encoder, options);
  core->clock(CoreInputs{false, true, Beat{{1, 2, 3}, 7, 0, true}, true});
  for (std::size_t clock = 1; clock < latency; ++clock) core->clock({false, false, {}, true});
  const CoreOutputs out = core->outputs();
  EXPECT_TRUE(out.m_valid && out.m_beat.last && out.m_beat.keep == 0x7f && out.m_corrected == 0);
  EXPECT_EQ(out.m_beat.data, (std::array<Symbol, kMaxLanes>{1, 2, 3, 7, 6, 4, 5}));
  EXPECT_EQ(clocks_per_block, 1);
}

TEST(Released, TheCInterface) {
  EXPECT_EQ(gfec_open("rs:n=7,k=9"), nullptr);
  EXPECT_STRNE(gfec_last_error(), "");
  gfec_codec* const codec = gfec_open("rs:n=7,k=3,fcr=0");
  EXPECT_EQ(gfec_block_length(codec) + gfec_message_length(codec) + gfec_alphabet_size(codec), 18);
  Word message{1, 2, 3};
  Word block(7);
  EXPECT_EQ(gfec_encode(codec, message.data(), 3, block.data()), 7);
  block[0] = 0;
  int corrected = 0;
  EXPECT_EQ(gfec_decode(codec, block.data(), 7, nullptr, &corrected), GFEC_OK);
  EXPECT_EQ(gfec_message_of(codec, block.data(), 7, message.data()), 3);
  EXPECT_EQ(message, (Word{1, 2, 3}));
  EXPECT_EQ((std::array<int, 3>{corrected, GFEC_UNCORRECTABLE, GFEC_ERROR}),
            (std::array<int, 3>{1, 1, -1}));
  gfec_close(codec);
}

}  // namespace
}  // namespace released
