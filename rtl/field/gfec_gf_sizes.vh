// Internal. The sizes and delays of the field's modules.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// A wide sum is cut into slices of up to 64 bits, which is three LUTs deep; see gfec_gf_dot.
function integer slices_for(input integer size_bits);
  slices_for = (size_bits + 63) / 64;
endfunction

// The clocks that gfec_gf_inverse takes: a register at each end, and one for each multiplier.
function integer inverse_latency(input integer size_m);
  integer size_rest;
  begin
    inverse_latency = 2;
    if (size_m > 10)
      for (size_rest = size_m - 1; size_rest > 1; size_rest = size_rest >> 1)
        inverse_latency = inverse_latency + 1 + size_rest % 2;
  end
endfunction

// verilator lint_restore
