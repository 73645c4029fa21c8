// Internal. Stops elaboration unless K fits a SECDED code.

// Widths and loops make sense only if this holds.
function secded_sizes_ok(input integer secded_k);
  secded_sizes_ok = secded_k >= 4 && secded_k <= 1024;
endfunction

// A Hamming code's checks, and one more. The ports spell this out, as they may call no function.
function integer secded_checks(input integer secded_k);
  secded_checks = $clog2(secded_k + $clog2(secded_k + 1) + 1) + 1;
endfunction

generate
  if (!secded_sizes_ok(K)) begin : g_bad_size
    gfec_error_K_must_be_4_to_1024 stop ();
  end
endgenerate
