// Internal. A register for one symbol, and its products with COUNT constants.
// It holds every sum within each third of the symbol's bits. A bit of a product is then the sum of
// three flip-flops, which leaves a four-input LUT room to add it to something.
// verilator lint_off TIMESCALEMOD
module gfec_gf_multiples #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer COUNT = 1,
    parameter [COUNT*M-1:0] WEIGHTS = 1
) (
    input  wire               clk,
    input  wire               enable,
    input  wire               clear,   // with enable
    input  wire [      M-1:0] x,
    output wire [COUNT*M-1:0] y
);
  `include "field/gfec_gf.vh"

  localparam integer GROUPS = M > 12 ? 4 : 3;
  localparam integer SUMS = 16 * GROUPS;  // bit i of x is in group i % GROUPS

  // The sums that make up ^(row & x).
  function [SUMS-1:0] sums_for(input [M-1:0] row);
    integer group, member;
    reg [3:0] subset;
    begin
      sums_for = 0;
      for (group = 0; group < GROUPS; group = group + 1) begin
        subset = 0;
        for (member = group; member < M; member = member + GROUPS)
          subset[member/GROUPS] = row[member];
        sums_for[16*group+:16] = {15'd0, subset != 0} << subset;
      end
    end
  endfunction

  function [M-1:0] bits_of(input integer sum);
    integer member;
    for (member = 0; member < M; member = member + 1)
      bits_of[member] = member % GROUPS == sum / 16 && (sum % 16 >> member / GROUPS) % 2 == 1;
  endfunction

  wire [SUMS-1:0] next_sums;
  reg [SUMS-1:0] sums;

  always @(posedge clk) if (enable) sums <= clear ? 0 : next_sums;

  genvar s, block, j, r;
  generate
    for (s = 0; s < SUMS; s = s + 1) begin : g_sum
      localparam [M-1:0] BITS = bits_of(s);
      assign next_sums[s] = ^(x & BITS);
    end
    // Two loops, because tools limit the length of one.
    for (block = 0; block < COUNT; block = block + 256) begin : g_block
      for (j = block; j < block + 256 && j < COUNT; j = j + 1) begin : g_product
        if (WEIGHTS[j*M+:M] == 0) begin : g_zero
          assign y[j*M+:M] = 0;
        end else begin : g_nonzero
          localparam [M*M-1:0] ROWS = gf_matrix(WEIGHTS[j*M+:M]);
          for (r = 0; r < M; r = r + 1) begin : g_bit
            localparam [SUMS-1:0] TAKEN = sums_for(ROWS[r*M+:M]);
            assign y[j*M+r] = ^(sums & TAKEN);
          end
        end
      end
    end
  endgenerate

  wire unused = |sums;
endmodule
