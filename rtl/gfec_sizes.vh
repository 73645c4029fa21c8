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

// What gfec_binary_shell has its algebra carry along.
function integer binary_tag_bits(input integer size_n, input integer size_lanes);
  binary_tag_bits =
      span_bits(size_n, size_lanes) + 3 + size_lanes + beat_index_bits(size_n, size_lanes);
endfunction

// A wide sum is cut into slices of up to 64 bits, which is three LUTs deep; see gfec_gf_dot.
function integer slices_for(input integer size_bits);
  slices_for = div_up(size_bits, 64);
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

// The clocks from a block's last error word to its verdict. One lane of a lean decoder is counted
// at once; more are added up a beat at a time, and then over the codewords that lie side by side.
function integer verdict_lag(input size_is_lean, input integer size_lanes, input integer size_ways);
  verdict_lag = size_is_lean && size_lanes == 1 ? 0 : 2 + $clog2(size_ways);
endfunction

// The middle lane of the beat where a search starts, in symbols before the block's end.
function integer search_origin(input integer size_lanes, input integer size_beats,
                               input integer size_is_forward);
  search_origin = (size_is_forward != 0 ? (size_beats - 1) * size_lanes : 0) + size_lanes / 2;
endfunction

// verilator lint_restore
