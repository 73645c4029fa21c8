// Flex cores and their companions at pin level: an encoder, a channel, and a decoder. It is a
// program of its own, as SystemC elaborates once in a process.
#include <gmock/gmock.h>

#include "gfec/codes.hpp"
#include "gfec/systemc/pin_companions.hpp"

namespace gfec::test {
namespace {

using Bit = sc_core::sc_signal<bool>;
using Number = sc_core::sc_signal<std::uint32_t>;

// Blocks of zeros with 1, 2, 3, 1 ... as their strength and their id. The channel sets the lowest
// bit of each one's first two symbols.
template <typename Encoder, typename Decoder, typename Data>
struct Link : sc_core::sc_module {
  Link(const sc_core::sc_module_name& name, sc_core::sc_clock& clock, const char* code,
       unsigned unit)
      : sc_module(name),
        encoder("encoder", *make_codec(code)),
        decoder("decoder", *make_codec(code)),
        step(unit) {
    clk(clock);
    encoder.clk(clk), encoder.rst(reset), encoder.s_axis_tdata(zero), encoder.s_axis_tkeep(high);
    encoder.s_axis_tvalid(high), encoder.s_axis_tready(taken), encoder.s_axis_tlast(high);
    encoder.m_axis_tdata(sent), encoder.m_axis_tkeep(spare[0]), encoder.m_axis_tvalid(valid);
    encoder.m_axis_tready(ready), encoder.m_axis_tlast(last);

    decoder.clk(clk), decoder.rst(reset), decoder.s_axis_tdata(received),
        decoder.s_axis_tkeep(high);
    decoder.s_axis_tvalid(core_valid), decoder.s_axis_tready(core_ready),
        decoder.s_axis_tlast(last);
    decoder.m_axis_tdata(decoded), decoder.m_axis_tkeep(spare[1]), decoder.m_axis_tvalid(done);
    decoder.m_axis_tready(high), decoder.m_axis_tlast(ends), decoder.m_axis_tuser(failed);
    decoder.m_corrected(corrected), decoder.m_bits_to_one(to_one), decoder.m_bits_to_zero(to_zero);

    sideband.clk(clk), sideband.rst(reset), sideband.s_axis_tid(rate), sideband.s_beats(none);
    sideband.s_axis_tvalid(valid), sideband.s_axis_tready(ready), sideband.s_axis_tlast(last);
    sideband.core_tvalid(core_valid), sideband.core_tready(core_ready),
        sideband.m_axis_tvalid(done);
    sideband.m_axis_tready(high), sideband.m_axis_tlast(ends), sideband.m_axis_tid(id);

    statistics.clk(clk), statistics.rst(reset), statistics.block_done(ends),
        statistics.block_failed(failed);
    statistics.block_corrected(corrected), statistics.counter_address(none);
    statistics.counter_clear(low), statistics.counter_value(blocks);

    SC_HAS_PROCESS(Link);
    SC_METHOD(on_clock);
    sensitive << clk.pos();
    dont_initialize();
    first_rate.write(step), rate.write(step), received.write(1);
  }

  void on_clock() {
    reset.write(false);
    if (taken.read()) first_rate.write(first_rate.read() % (3 * step) + step);
    if (valid.read() && ready.read()) {
      place = last.read() ? 0 : place + 1;
      received.write(place < 2 ? 1 : 0);
      if (last.read()) rate.write(rate.read() % (3 * step) + step);
    }
    if (ends.read()) results.push_back({id.read() / step, to_one.read(), to_zero.read()});
  }

  sc_core::sc_in<bool> clk;
  Encoder encoder;
  Decoder decoder;
  systemc::Sideband<4, 15> sideband{"sideband"};
  systemc::Statistics<8> statistics{"statistics"};
  Bit reset{"reset", true}, low, high{"high", true}, taken, valid, ready, last, core_valid,
      core_ready, done, ends, failed;
  std::array<Bit, 2> spare;
  sc_core::sc_signal<Data> zero, sent, received, decoded;
  Number none, first_rate, rate, id, corrected, to_one, to_zero, blocks;
  unsigned step;
  unsigned place = 0;
  std::vector<std::array<unsigned, 3>> results;
};

TEST(FlexLink, CorrectsAsMuchAsEachBlocksRateAllows) {
  sc_core::sc_clock clock("clock", 10, sc_core::SC_NS);
  Link<systemc::RsFlexEncoder<4>, systemc::RsFlexDecoder<4>, std::uint32_t> rs("rs", clock,
                                                                               "rs:n=15,k=9", 2);
  rs.encoder.s_parity(rs.first_rate), rs.encoder.s_punctured(rs.none);
  rs.decoder.s_parity(rs.rate), rs.decoder.s_punctured(rs.none), rs.decoder.s_axis_tuser(rs.low);
  Link<systemc::BchFlexEncoder<>, systemc::BchFlexDecoder<>, bool> bch("bch", clock, "bch:n=15,t=3",
                                                                       1);
  bch.encoder.s_t(bch.first_rate), bch.decoder.s_t(bch.rate);
  sc_core::sc_start(4, sc_core::SC_US);

  for (const auto* results : {&rs.results, &bch.results}) {
    ASSERT_GT(results->size(), 15);
    for (unsigned i = 0; i < 15; ++i) {
      const auto [strength, to_one, to_zero] = results->at(i);
      EXPECT_EQ(strength, i % 3 + 1);
      EXPECT_EQ(to_one == 0 && to_zero == 2, strength > 1) << i;
    }
  }
  EXPECT_NEAR(rs.blocks.read(), static_cast<double>(rs.results.size()), 1);
}

}  // namespace
}  // namespace gfec::test

int sc_main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  return RUN_ALL_TESTS();
}
