// Internal. The rules that the encoder and the decoder add to those of the code.

`include "code/gfec_rs_rules.vh"

function rs_interleave_ok(input integer rs_interleave, input integer rs_lanes);
  rs_interleave_ok = rs_interleave >= 1 && rs_interleave <= 16 && rs_lanes >= 1 &&
      (rs_interleave % rs_lanes == 0 || rs_lanes % rs_interleave == 0);
endfunction

generate
  if (DUAL_BASIS != 0 && DUAL_BASIS != 1) begin : g_bad_basis
    gfec_error_DUAL_BASIS_must_be_0_or_1 stop ();
  end else if (DUAL_BASIS == 1 && POLY != 'h187) begin : g_bad_dual_field
    gfec_error_DUAL_BASIS_needs_M_8_and_POLY_0x187 stop ();
  end else if (MIRROR != 0 && MIRROR != 1) begin : g_bad_mirror
    gfec_error_MIRROR_must_be_0_or_1 stop ();
  end else if (!rs_interleave_ok(INTERLEAVE, 1)) begin : g_bad_interleave
    gfec_error_INTERLEAVE_must_be_1_to_16 stop ();
  end else if (LANES > 1 && !rs_interleave_ok(INTERLEAVE, LANES)) begin : g_bad_interleaved_lanes
    gfec_error_one_of_INTERLEAVE_and_LANES_must_divide_the_other stop ();
  end
endgenerate
