// Internal. The search stage of a Hamming decoder. An error at x^p has the syndrome x^p, so an LFSR
// counts through the powers of x until it matches. The root comes a clock after `searched`.
// verilator lint_off TIMESCALEMOD
module gfec_hamming_search_stage #(
    parameter integer M = 3,
    parameter [M-1:0] GENERATOR = 6  // highest power in the lowest bit, less the leading 1
) (
    input  wire         clk,
    input  wire [M-1:0] syndrome,  // highest power first
    input  wire         stepping,  // low: load it
    input  wire         searched,
    output reg          roots,
    output reg          errors
);
  localparam [M-1:0] ONE = {1'b1, {M - 1{1'b0}}};

  wire [M-1:0] power;
  wire [1:0] unused;
  reg [M-1:0] sought;

  gfec_gf_lfsr #(.M(1), .POLY(3), .DEGREE(M), .DIVISOR(GENERATOR), .START(ONE)) powers (
      .clk(clk), .rst(!stepping), .step(1'b1), .first(1'b0), .feed(1'b1), .data(1'b0),
      .quotient(unused[0]), .remainder(unused[1]), .state(power));

  always @(posedge clk) begin
    if (!stepping) sought <= syndrome;
    roots  <= searched && power == sought;
    errors <= roots;
  end
endmodule
