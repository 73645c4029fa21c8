// Internal. The sizes in gfec_decoder_shell that follow from the latencies of a family's stages.
// Include it after gfec_decoder_plan.vh.

// A forward search starts at a fixed place. A flex decoder steps from there to a shorter block, and
// a fixed one fails it.
localparam integer FULL_BLOCKS_ONLY = FORWARD != 0 && FLEX == 0 ? 1 : FIXED_LENGTH;
localparam integer LEAD_IN = FORWARD != 0 && FLEX != 0 ? BEATS : 0;
// What the tag says of a full block.
localparam integer LAST_INDEX = BEATS - 1;
localparam [LANES-1:0] LAST_KEEP = {LANES{1'b1}} >> BEATS * LANES - WAYS * N;
// If a way has one solver, searches start at least so far apart.
localparam integer SPACING = SOLVER_CLOCKS <= BEATS ? SOLVER_CLOCKS : 1;
// The symbols at the end of every block that the buffer does not send.
localparam integer TRIM = KEEP_PARITY != 0 || DEPTH > 1 || FLEX != 0 ? 0 : WAYS * (N - K);

// A block's life. Its search starts WAIT_CLOCKS after its last word. From there, its first errors
// come after ERROR_CLOCKS, and all is known of it after DONE_CLOCKS.
localparam integer WAIT_CLOCKS = SYNDROME_CLOCKS + SOLVER_CLOCKS;
localparam integer ERROR_CLOCKS = ROOT_CLOCKS + 2;
localparam integer STATUS_LAG = status_lag(IS_SERIAL_AND_LEAN, WAYS);
localparam integer DONE_CLOCKS = max_of(ERROR_CLOCKS + BEATS - 1 + STATUS_LAG, VALUE_CLOCKS);
localparam integer ERROR_LIFE =
    DONE_CLOCKS + 1 + (CUT_THROUGH != 0 ? 1 : div_up(WAYS * N - TRIM, LANES));
localparam integer ERROR_BANKS = error_banks_for(ERROR_LIFE, BEATS);
localparam integer WORD_BANKS = word_banks_for(BEATS - 1 + WAIT_CLOCKS + ERROR_LIFE, BEATS);

// In a delay line, words pile up only while the search is idle: the blocks that are in when a
// solver takes the first of them, and what comes while that one is solved. With a lead-in, a short
// block keeps the search as long as a full one, so every stage may have a full block.
localparam integer BEHIND = LEAD_IN != 0 ? (1 + div_up(WAIT_CLOCKS, BEATS)) * BEATS : WAIT_CLOCKS;
localparam integer MOST_WORDS =
    (SYNDROME_CLOCKS != 0 ? 2 : 1) * BEATS + BEHIND + ERROR_CLOCKS + STATUS_LAG - 2;

localparam integer DEGREE_BITS = bits_for(MAX_DEGREE);
localparam integer COUNT_BITS = bits_for(WAYS * MAX_DEGREE);
localparam integer FLIP_BITS = FLEX != 0 ? bits_for(INTERLEAVE * MAX_DEGREE * SYMBOL_BITS) : 1;
localparam integer SPAN_BITS = span_bits(INTERLEAVE * N, LANES);
localparam integer TRIM_BITS = span_bits(WAYS * N, LANES);
localparam integer SIDE_BITS = beat_index_bits(INTERLEAVE * N, LANES) + 1;

generate
  if (BUFFER < 0 || BUFFER > 3) begin : g_bad_buffer
    gfec_error_BUFFER_must_be_0_to_3 stop ();
  end else if (BUFFER == BUFFER_DELAY_LINE && !MAY_USE_DELAY_LINE) begin : g_no_delay_line
    gfec_error_BUFFER_2_needs_CUT_THROUGH_1_BACK_PRESSURE_0_and_a_lane_for_each_codeword stop ();
  end
endgenerate
