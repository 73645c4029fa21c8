// Internal. Forney's formula for one lane: at a root, the error is evaluator / odd, where odd is
// the sum of the locator's odd terms. root and changes come inverse_latency(M) clocks after the
// sums, and the error one clock later.
// It is from Forney, "On decoding BCH codes", IEEE Transactions on Information Theory 11(4), 1965.
//
// In GF(8), where the inverse takes two clocks:
//
//   clock          0   1   2   3
//   searched       ####____________
//   even           2
//   odd            2
//   evaluator      6
//   locator_value      0
//   root           ________####____
//   reciprocal             5
//   error          0   0   0   3
// verilator lint_off TIMESCALEMOD
module gfec_rs_forney #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer ERASURES = 0
) (
    input  wire         clk,
    input  wire         searched,
    input  wire [M-1:0] even,
    input  wire [M-1:0] odd,
    input  wire [M-1:0] evaluator,
    output wire         root,
    output wire         changes,
    output reg  [M-1:0] error
);
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  reg was_searched;
  reg [M-1:0] locator_value, evaluator_value;
  always @(posedge clk)
    {was_searched, locator_value, evaluator_value} <= {searched, even ^ odd, evaluator};

  wire is_root = was_searched && locator_value == 0;
  // Only an erased symbol can be a root and still be right.
  wire is_change = is_root && (ERASURES == 0 || evaluator_value != 0);

  wire [M-1:0] reciprocal;
  wire [M*M-1:0] numerator;

  gfec_gf_inverse #(.M(M), .POLY(POLY), .ALPHA(ALPHA)) invert (.clk(clk), .a(odd), .y(reciprocal));
  gfec_delay #(.WIDTH(M * M + 2), .CLOCKS(inverse_latency(M) - 1)) wait_for_inverse (
      .clk(clk), .rst(1'b0),
      .d({is_root, is_change, gf_matrix(evaluator_value)}), .q({root, changes, numerator}));

  always @(posedge clk) error <= root ? gf_apply(numerator, reciprocal) : 0;
endmodule
