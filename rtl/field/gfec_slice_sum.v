// Internal. Registers the partial sums of COUNT sliced gfec_gf_dots, and adds up each one's.
// A slice's gates then lie together around its inputs, and only its sums travel.
// verilator lint_off TIMESCALEMOD
module gfec_slice_sum #(
    parameter integer M = 8,
    parameter integer COUNT = 1,
    parameter integer SLICES = 1
) (
    input  wire                      clk,
    input  wire                      enable,
    input  wire [COUNT*SLICES*M-1:0] parts,
    output reg  [       COUNT*M-1:0] sums
);
  reg [COUNT*SLICES*M-1:0] held;
  always @(posedge clk) if (enable) held <= parts;

  integer i, s;
  always @*
    for (i = 0; i < COUNT; i = i + 1) begin
      sums[i*M+:M] = 0;
      for (s = 0; s < SLICES; s = s + 1) sums[i*M+:M] = sums[i*M+:M] ^ held[(i*SLICES+s)*M+:M];
    end
endmodule
