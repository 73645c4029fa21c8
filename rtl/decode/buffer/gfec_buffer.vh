// Internal. The buffer's designs, and the banks that it needs. Include it after gfec_sizes.vh.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN
// verilator lint_off UNUSEDPARAM

localparam integer BUFFER_BANKS = 1;  // a bank for each block; it can wait for its sink
localparam integer BUFFER_DELAY_LINE = 2;  // for cut-through, where nothing waits
localparam integer BUFFER_REGISTERED_BANKS = 3;  // with a register right at each memory's output

// Enough banks that none is waited for at full rate, if a block holds its bank for so many clocks.
// A power of two of them needs no adder.
function integer error_banks_for(input integer buffer_clocks, input integer buffer_beats);
  error_banks_for = 1 << $clog2(div_up(buffer_clocks, buffer_beats));
endfunction

// Words live longer, so above four banks the adder costs less than the spare memory.
function integer word_banks_for(input integer buffer_clocks, input integer buffer_beats);
  word_banks_for = buffer_clocks > 4 * buffer_beats ?
      div_up(buffer_clocks, buffer_beats) : error_banks_for(buffer_clocks, buffer_beats);
endfunction

// verilator lint_restore
