// Internal. The designs of gfec_parity_engine, and its latency in each. Include it after
// gfec_sizes.vh.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDPARAM

// For a rate that varies, each of the first two is a cascade of LFSRs.
localparam integer ENGINE_LFSR = 1;
localparam integer ENGINE_PIPELINED_LFSR = 2;  // one matrix in the loop, for wide beats
localparam integer ENGINE_INTERPOLATOR = 3;  // no LFSR, for beats at least as wide as the parity
localparam integer ENGINE_FOLDED_INTERPOLATOR = 4;  // for FIXED_LENGTH, spread over a block

// The symbols of parity that a folded interpolator makes in a clock.
function integer parity_a_clock(input integer engine_parity, input integer engine_beats);
  parity_a_clock = div_up(engine_parity, engine_beats);
endfunction

// In enabled clocks. A block that goes out has engine_beats.
function integer engine_clocks(input integer engine_design, input integer engine_sections,
                               input integer engine_parity, input integer engine_beats);
  engine_clocks =
      engine_design == ENGINE_PIPELINED_LFSR ? (engine_sections > 0 ? 2 * engine_sections + 1 : 3) :
      engine_design == ENGINE_INTERPOLATOR ? 9 :
      engine_design == ENGINE_FOLDED_INTERPOLATOR ?
          7 + div_up(engine_parity, parity_a_clock(engine_parity, engine_beats)) : 0;
endfunction

// verilator lint_restore
