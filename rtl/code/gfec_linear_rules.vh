// Internal. Stops elaboration unless N and K fit a word-wide linear code.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// Widths and loops make sense only if this holds.
function linear_sizes_ok(input integer linear_n, input integer linear_k);
  linear_sizes_ok = linear_k >= 1 && linear_k < linear_n && linear_n <= 512;
endfunction

// verilator lint_restore

generate
  if (!linear_sizes_ok(N, K)) begin : g_bad_size
    if (N > 512) begin : g_n
      gfec_error_N_must_be_at_most_512 stop ();
    end else begin : g_k
      gfec_error_K_must_be_1_to_N_minus_1 stop ();
    end
  end
endgenerate
