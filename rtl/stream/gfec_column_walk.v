// Internal. The places of an interleaved block in codeword order: c, c+DEPTH, ... for each c.
//
// Two codewords of three symbols, a step a clock:
//
//   clock          0   1   2   3   4   5   6
//   place          0   2   4   1   3   5   0
//   steps          0   1   2   3   4   5   0
//   ends_codeword  ________####________####____
//   ends_block     ____________________####____
// verilator lint_off TIMESCALEMOD
module gfec_column_walk #(
    parameter integer DEPTH = 2,
    parameter integer BITS  = 9
) (
    input  wire            clk,
    input  wire            rst,
    input  wire            step,
    input  wire            ends_codeword,
    input  wire            ends_block,
    output reg  [BITS-1:0] place,
    output reg  [BITS-1:0] steps  // so far in this block
);
  localparam integer COLUMN_BITS = $clog2(DEPTH + 1);

  reg [BITS-1:0] next_column;
  wire afresh = rst || step && ends_block;

  always @(posedge clk)
    if (afresh) begin
      place <= 0;
      steps <= 0;
      next_column <= 1;
    end else if (step) begin
      place <= ends_codeword ? next_column : place + DEPTH[BITS-1:0];
      steps <= steps + 1'b1;
      if (ends_codeword) next_column[COLUMN_BITS-1:0] <= next_column[COLUMN_BITS-1:0] + 1'b1;
    end
endmodule
