// Internal. The designs of gfec_parity_engine, and its latency in each.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDPARAM

localparam integer ENGINE_LFSR = 1;
localparam integer ENGINE_PIPELINED_LFSR = 2;  // one matrix in the loop, for wide beats
localparam integer ENGINE_INTERPOLATOR = 3;  // no LFSR, for beats at least as wide as the parity
localparam integer ENGINE_CASCADE = 4;  // these two are for a rate that varies
localparam integer ENGINE_PIPELINED_CASCADE = 5;

// In enabled clocks.
function integer engine_clocks(input integer engine_design, input integer engine_sections);
  engine_clocks = engine_design == ENGINE_PIPELINED_LFSR ? 3 :
      engine_design == ENGINE_INTERPOLATOR ? 9 :
      engine_design == ENGINE_PIPELINED_CASCADE ? 2 * engine_sections + 1 : 0;
endfunction

// verilator lint_restore
