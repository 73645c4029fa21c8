// Internal. The rule that every stream core has.

generate
  if (BACK_PRESSURE != 0 && BACK_PRESSURE != 1) begin : g_bad_back_pressure
    gfec_error_BACK_PRESSURE_must_be_0_or_1 stop ();
  end
endgenerate
