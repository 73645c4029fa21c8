// One link at three levels, for a Reed-Solomon and for a BCH code. Each prints its blocks.
#include <Vbch_decoder.h>
#include <Vbch_encoder.h>
#include <Vrs_decoder.h>
#include <Vrs_encoder.h>

#include <gfec/codes.hpp>

#include "link.hpp"

int sc_main(int /*argc*/, char** /*argv*/) {
  using example::PinLink;
  sc_core::sc_clock clock("clock", example::period());

  const auto rs = gfec::make_codec("cd-c1");
  const example::Traffic rs_traffic(*rs);
  Vrs_encoder rs_rtl_encoder("rs_rtl_encoder");
  Vrs_decoder rs_rtl_decoder("rs_rtl_decoder");
  PinLink<8, 1> rs_rtl("rs_rtl", rs_traffic, clock, rs_rtl_encoder, rs_rtl_decoder);
  gfec::systemc::Encoder<8> rs_encoder("rs_encoder", *rs);
  gfec::systemc::RsDecoder<8> rs_decoder("rs_decoder", *rs);
  PinLink<8, 1> rs_pins("rs_pins", rs_traffic, clock, rs_encoder, rs_decoder);
  example::TlmLink rs_tlm("rs_tlm", rs_traffic, rs, {});

  const auto bch = gfec::make_codec("pocsag-inner");
  const example::Traffic bch_traffic(*bch);
  Vbch_encoder bch_rtl_encoder("bch_rtl_encoder");
  Vbch_decoder bch_rtl_decoder("bch_rtl_decoder");
  PinLink<1, 4> bch_rtl("bch_rtl", bch_traffic, clock, bch_rtl_encoder, bch_rtl_decoder);
  gfec::systemc::Encoder<1, 4> bch_encoder("bch_encoder", *bch);
  gfec::systemc::BchDecoder<4> bch_decoder("bch_decoder", *bch);
  PinLink<1, 4> bch_pins("bch_pins", bch_traffic, clock, bch_encoder, bch_decoder);
  example::TlmLink bch_tlm("bch_tlm", bch_traffic, bch, {4});

  sc_core::sc_start(1000 * example::period());
  return 0;
}
