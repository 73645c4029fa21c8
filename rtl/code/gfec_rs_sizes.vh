// Internal. Sizes in a Reed-Solomon decoder.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// The most symbols that can be corrected, and so the locator's highest degree; never zero.
function integer rs_max_degree(input integer rs_parity, input integer rs_erasures);
  rs_max_degree = rs_erasures != 0 || rs_parity == 1 ? rs_parity : rs_parity / 2;
endfunction

// The width of a gfec_rs_erasure_list. It has one entry more than can be corrected, so that too
// many erasures are seen.
function integer rs_list_bits(input integer rs_parity, input integer rs_m, input integer rs_lanes);
  rs_list_bits = (rs_parity + 1) * (rs_m + rs_lanes) + rs_m;
endfunction

// verilator lint_restore
