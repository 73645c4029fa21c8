// verilog_syntax: parse-as-module-body
  wire [__SPAN_TOP__:0] last_place, unused_tail;
  wire [__ROOTS_TOP__:0] unused_roots, unused_punctured;
  wire unused_refused;
  gfec_rate #(
      .LANES(__BYTES__), .LENGTH(__LENGTH__), .MOST(__MOST__), .STEP(__STEP__), .IS_ENCODER(__IS_ENCODER__),
      .MAY_PUNCTURE(1)
  ) rate (
      .s_roots(s_axis_tuser[__FIRST__+:9]), .s_punctured(s_axis_tuser[__SECOND__+:9]),
      .last_place(last_place), .roots(unused_roots), .punctured(unused_punctured),
      .refused(unused_refused), .tail(unused_tail));
