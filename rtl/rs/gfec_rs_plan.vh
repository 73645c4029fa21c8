// Internal. Sizes in a Reed-Solomon decoder, from N-K and ERASURES.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// The most symbols that can be corrected, and so the locator's highest degree; never zero.
function integer rs_max_degree(input integer rs_parity, input integer rs_erasures);
  rs_max_degree = rs_erasures != 0 || rs_parity == 1 ? rs_parity : rs_parity / 2;
endfunction

// A step for each syndrome. At a fixed rate with nothing erased or punctured, the first needs no
// multiplier, and loading does it.
function integer rs_steps(input integer rs_parity, input integer rs_erasures,
                          input integer rs_flex);
  rs_steps = rs_erasures != 0 || rs_flex != 0 || rs_parity == 1 ? rs_parity : rs_parity - 1;
endfunction

// The solver's cells: the discrepancies to come, the evaluator if it is wanted, and the locator.
function integer rs_cells(input integer rs_step_count, input integer rs_degree,
                          input integer rs_evaluator);
  rs_cells = rs_step_count + 1 + (rs_evaluator != 0 ? rs_degree : 0);
endfunction

// The fewest gfec_rs_error_units that get through a block's roots in the time of a block.
function integer rs_error_units(input integer rs_degree, input integer rs_beats);
  rs_error_units = rs_beats > rs_degree ? (rs_degree - 1) / (rs_beats / (rs_degree + 1)) + 1 : 1;
endfunction

// From the start of a search to m_done of gfec_rs_shared_forney.
function integer rs_patch_clocks(input integer rs_degree, input integer rs_beats,
                                 input integer rs_inverse_clocks);
  integer rs_units;
  begin
    rs_units = rs_error_units(rs_degree, rs_beats);
    rs_patch_clocks = rs_beats + ((rs_degree - 1) / rs_units + 1) * (rs_degree + 1) + rs_units +
        rs_inverse_clocks + 11;
  end
endfunction

// The clocks from a beat's turn in the search to its roots.
function integer rs_to_roots(input integer rs_inverse_clocks, input integer rs_pipelined,
                             input integer rs_shared);
  rs_to_roots = rs_shared != 0 ? 2 : rs_inverse_clocks + rs_pipelined;
endfunction

// The width of a gfec_rs_erasure_list. It has one entry more than can be corrected, so that too
// many erasures are seen.
function integer rs_list_bits(input integer rs_parity, input integer rs_m, input integer rs_lanes);
  rs_list_bits = (rs_parity + 1) * (rs_m + rs_lanes) + rs_m;
endfunction

// verilator lint_restore
