// Internal. Stops elaboration unless N and K fit a word-wide linear code.

localparam SIZES_OK = K >= 1 && K < N && N <= 512;

generate
  if (!SIZES_OK) begin : g_bad_size
    if (N > 512) begin : g_n
      gfec_error_N_must_be_at_most_512 stop ();
    end else begin : g_k
      gfec_error_K_must_be_1_to_N_minus_1 stop ();
    end
  end
endgenerate
