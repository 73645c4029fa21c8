// Internal. Integer helpers for widths and counts.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

function integer min_of(input integer size_a, input integer size_b);
  min_of = size_a < size_b ? size_a : size_b;
endfunction

function integer max_of(input integer size_a, input integer size_b);
  max_of = size_a > size_b ? size_a : size_b;
endfunction

function integer div_up(input integer size_a, input integer size_b);
  div_up = (size_a + size_b - 1) / size_b;
endfunction

// The width of a register that holds 0..size_a; never zero.
function integer bits_for(input integer size_a);
  bits_for = size_a < 2 ? 1 : $clog2(size_a + 1);
endfunction

// The width of the number of a beat, in a block of size_symbols.
function integer beat_index_bits(input integer size_symbols, input integer size_lanes);
  beat_index_bits = bits_for((size_symbols - 1) / size_lanes);
endfunction

// The width of a span, which is a number below size_symbols as {whole beats, odd lanes}.
function integer span_bits(input integer size_symbols, input integer size_lanes);
  span_bits = beat_index_bits(size_symbols, size_lanes) + bits_for(size_lanes - 1);
endfunction

// verilator lint_restore
