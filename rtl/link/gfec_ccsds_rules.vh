// What the two ends of a CCSDS link share. The Reed-Solomon cores check the other parameters.
localparam integer CCSDS_POLY = 'h187, CCSDS_PRIM = 11, CCSDS_FCR = 128 - (N - K) / 2;
localparam integer BLOCK_BYTES = N * INTERLEAVE;
localparam LINK_OK = (N - K == 16 || N - K == 32) && K > 0 && N < 256 && LANES > 0 && LANES <= 16 &&
    INTERLEAVE > 0 && INTERLEAVE <= 16 && BLOCK_BYTES >= 4 * LANES;

generate
  if (N - K != 16 && N - K != 32 || K < 1 || N > 255) begin : g_bad_code
    gfec_error_N_minus_K_must_be_16_or_32_with_N_up_to_255 stop ();
  end else if (INTERLEAVE < 1 || INTERLEAVE > 16) begin : g_bad_depth
    gfec_error_INTERLEAVE_must_be_1_to_16 stop ();
  end else if (!LINK_OK) begin : g_bad_lanes
    gfec_error_LANES_must_be_1_to_16_and_at_most_a_quarter_of_a_codeblock stop ();
  end else if (RANDOMISER != 0 && RANDOMISER != 255 && RANDOMISER != 131071) begin : g_bad_sequence
    gfec_error_RANDOMISER_must_be_0_or_255_or_131071 stop ();
  end
endgenerate
