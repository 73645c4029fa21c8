// Internal. Chien's search with Forney's formula in every lane, for one codeword.
// roots and changes come PIPELINED + inverse_latency(M) clocks after `searched`, and errors one
// later.
// verilator lint_off TIMESCALEMOD
module gfec_rs_lane_search #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer PARITY = 2,
    parameter [M-1:0] BETA = 2,
    parameter integer FIRST_POWER = 0,
    parameter integer LANES = 1,
    parameter integer ERASURES = 0,
    parameter integer MAX_DEGREE = 1,
    parameter integer START_BEAT = 0,  // 0 runs backwards; else forwards, from so far back
    parameter integer ORIGIN = 0,
    parameter integer PIPELINED = 0
) (
    input  wire                        clk,
    input  wire                        stepping,  // low: load the polynomials
    input  wire [(MAX_DEGREE+1)*M-1:0] locator,
    input  wire [    MAX_DEGREE*M-1:0] evaluator,
    input  wire [           LANES-1:0] searched,
    output wire [           LANES-1:0] roots,
    output wire [           LANES-1:0] changes,
    output wire [         LANES*M-1:0] errors
);
  localparam integer EVENS = MAX_DEGREE / 2 + 1;
  localparam integer ODDS = (MAX_DEGREE + 1) / 2;
  // A power of z that is common to all sums cancels. This one keeps the locator's constants sparse.
  localparam integer SHIFT = -(MAX_DEGREE / 2);

  wire [EVENS*M-1:0] even_terms;
  wire [ODDS*M-1:0] odd_terms;
  wire [LANES*M-1:0] even, odd, numerator;
  wire [LANES-1:0] summed;

  gfec_delay #(.WIDTH(LANES), .CLOCKS(PIPELINED))
      late_searched (.clk(clk), .rst(1'b0), .d(searched), .q(summed));

  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .START_BEAT(START_BEAT), .ORIGIN(ORIGIN),
      .PIPELINED(PIPELINED), .COUNT(EVENS), .FIRST(SHIFT), .STRIDE(2)
  ) even_sum (.clk(clk), .stepping(stepping), .c(even_terms), .sums(even));
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .START_BEAT(START_BEAT), .ORIGIN(ORIGIN),
      .PIPELINED(PIPELINED), .COUNT(ODDS), .FIRST(SHIFT + 1), .STRIDE(2)
  ) odd_sum (.clk(clk), .stepping(stepping), .c(odd_terms), .sums(odd));
  // The solver's evaluator is the part of locator * S above x^(N-K); Forney adds z^FIRST_POWER.
  gfec_chien_terms #(
      .M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .START_BEAT(START_BEAT), .ORIGIN(ORIGIN),
      .PIPELINED(PIPELINED), .COUNT(MAX_DEGREE), .FIRST(SHIFT + PARITY + FIRST_POWER), .STRIDE(1)
  ) evaluator_sum (.clk(clk), .stepping(stepping), .c(evaluator), .sums(numerator));

  genvar i;
  generate
    for (i = 0; i <= MAX_DEGREE; i = i + 1) begin : g_term
      if (i % 2 == 0) begin : g_even
        assign even_terms[i/2*M+:M] = locator[i*M+:M];
      end else begin : g_odd
        assign odd_terms[i/2*M+:M] = locator[i*M+:M];
      end
    end
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      gfec_rs_forney #(.M(M), .POLY(POLY), .ALPHA(ALPHA), .ERASURES(ERASURES)) forney (
          .clk(clk), .searched(summed[i]),
          .even(even[i*M+:M]), .odd(odd[i*M+:M]), .evaluator(numerator[i*M+:M]),
          .root(roots[i]), .changes(changes[i]), .error(errors[i*M+:M]));
    end
  endgenerate
endmodule
