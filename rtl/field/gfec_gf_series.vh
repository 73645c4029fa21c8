// Internal. For a module that divides by a polynomial, LANES symbols a step.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// The power series of 1 / (1 + gf_taps[1] x + ...). It gives every lane's feedback at once, not one
// after another.
function [LANES*M-1:0] gf_reciprocal(input [LANES*M-1:0] gf_taps);
  integer gf_term, gf_tap;
  begin
    gf_reciprocal = 1;
    for (gf_term = 1; gf_term < LANES; gf_term = gf_term + 1)
      for (gf_tap = 1; gf_tap <= gf_term; gf_tap = gf_tap + 1)
        gf_reciprocal[gf_term*M+:M] = gf_reciprocal[gf_term*M+:M] ^
            gf_mul(gf_taps[gf_tap*M+:M], gf_reciprocal[(gf_term-gf_tap)*M+:M]);
  end
endfunction

// verilator lint_restore
