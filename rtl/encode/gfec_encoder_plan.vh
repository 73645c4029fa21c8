// Internal. The plan of a stream encoder: which design its parity engine has, and what follows from
// that. `gfec plan` prints the same.

`include "prim/gfec_sizes.vh"
`include "encode/gfec_engine.vh"

// Interleaved codewords lie side by side in the lanes, as far as those go: lane l belongs to way
// l % WAYS. Beyond that, DEPTH codewords share each way, and its engine.
localparam integer WAYS = min_of(INTERLEAVE, LANES);
localparam integer WAY_LANES = LANES / WAYS;
localparam integer DEPTH = INTERLEAVE / WAYS;

// An LFSR's loop is slow above 16 bits a beat, and from 16 lanes too dense to route.
localparam MAY_INTERPOLATE = FIRST_ROOT != 0 && PARITY % 2 == 0 && WAY_LANES >= max_of(PARITY, 4);
localparam integer ENGINE_DESIGN =
    SECTIONS > 0 ? (WAY_LANES > 1 ? ENGINE_PIPELINED_CASCADE : ENGINE_CASCADE) :
    ENGINE == ENGINE_LFSR || WAY_LANES == 1 ? ENGINE_LFSR :
    MAY_INTERPOLATE && (ENGINE == 0 ? WAY_LANES >= 16 : ENGINE == 3) ? ENGINE_INTERPOLATOR :
    ENGINE != 0 || WAY_LANES * M > 16 ? ENGINE_PIPELINED_LFSR : ENGINE_LFSR;
localparam integer ENGINE_CLOCKS = engine_clocks(ENGINE_DESIGN, SECTIONS);

localparam integer LONGEST = INTERLEAVE * (SECTIONS > 0 ? K + PARITY : K);  // that comes in
localparam integer SENT = INTERLEAVE * (PARITY - PUNCTURE);
localparam integer INDEX_BITS = beat_index_bits(LONGEST, LANES);
localparam integer SPAN_BITS = span_bits(LONGEST, LANES);
localparam integer TAIL_BITS = span_bits(SENT + 1, LANES);
localparam integer RATE_BITS = bits_for(SECTIONS);

generate
  if (FIRST_ROOT == 0 && (ENGINE < 0 || ENGINE > 2)) begin : g_bad_binary_engine
    gfec_error_ENGINE_must_be_0_to_2 stop ();
  end else if (ENGINE < 0 || ENGINE > 3) begin : g_bad_engine
    gfec_error_ENGINE_must_be_0_to_3 stop ();
  end else if (ENGINE == ENGINE_PIPELINED_LFSR && WAY_LANES == 1) begin : g_one_lane
    gfec_error_ENGINE_2_needs_2_lanes_for_each_codeword stop ();
  end else if (ENGINE == ENGINE_INTERPOLATOR && !MAY_INTERPOLATE) begin : g_cannot_interpolate
    gfec_error_ENGINE_3_needs_an_even_number_of_roots_and_a_lane_for_each_and_at_least_4 stop ();
  end
endgenerate
