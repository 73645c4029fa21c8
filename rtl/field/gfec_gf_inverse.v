// Internal. y = 1/a in GF(2^M), and 0 for 0; one result a clock, inverse_latency(M) clocks late.
// Small fields use a ROM. Larger ones use the Itoh-Tsujii chain of multipliers.
module gfec_gf_inverse #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2
) (
    input  wire         clk,
    input  wire [M-1:0] a,
    output wire [M-1:0] y
);
  `include "gfec_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer LATENCY = inverse_latency(M);
  localparam integer ENTRIES = LATENCY == 1 ? 1 << M : 1;

  // alpha^i and alpha^-i are each other's inverse.
  function [ENTRIES*M-1:0] inverses(input [M-1:0] alpha);
    integer i;
    reg [M-1:0] up, down, alpha_inverse;
    begin
      inverses = 0;
      up = 1;
      down = 1;
      alpha_inverse = gf_pow(alpha, -1);
      for (i = 0; i < ENTRIES / 2; i = i + 1) begin
        inverses[up*M+:M] = down;
        inverses[down*M+:M] = up;
        up = gf_mul(up, alpha);
        down = gf_mul(down, alpha_inverse);
      end
    end
  endfunction

  // After a stage the chain holds a^(2^ones - 1). Going back from M-1: odd drops one, even halves.
  function integer ones_after(input integer stage);
    integer later;
    begin
      ones_after = M - 1;
      for (later = LATENCY; later > stage; later = later - 1)
        ones_after = ones_after % 2 == 1 ? ones_after - 1 : ones_after / 2;
    end
  endfunction

  genvar s;
  generate
    if (LATENCY == 1) begin : g_table
      localparam [ENTRIES*M-1:0] INVERSES = inverses(ALPHA[M-1:0]);
      reg [M-1:0] rom[0:ENTRIES-1];
      reg [M-1:0] entry;
      integer address;
      initial
        for (address = 0; address < ENTRIES; address = address + 1)
          rom[address] = INVERSES[address*M+:M];
      always @(posedge clk) entry <= rom[a];
      assign y = entry;
    end else begin : g_chain
      wire [(LATENCY+1)*M-1:0] chain;
      assign chain[M-1:0] = a;
      for (s = 0; s < LATENCY; s = s + 1) begin : g_stage
        localparam integer ADDED = ones_after(s + 1) - ones_after(s);
        wire [M-1:0] raised, other, product;
        reg  [M-1:0] result;
        gfec_gf_frobenius #(.M(M), .POLY(POLY), .SQUARINGS(ADDED))
            raise (.x(chain[s*M+:M]), .y(raised));
        if (ADDED == ones_after(s)) begin : g_double
          assign other = chain[s*M+:M];
        end else begin : g_add_one
          gfec_delay #(.WIDTH(M), .CLOCKS(s)) late_a (.clk(clk), .rst(1'b0), .d(a), .q(other));
        end
        gfec_gf_multiply #(.M(M)) multiply (.a_matrix(gf_matrix(other)), .b(raised), .y(product));
        always @(posedge clk) result <= product;
        assign chain[(s+1)*M+:M] = result;
      end
      gfec_gf_frobenius #(.M(M), .POLY(POLY), .SQUARINGS(1))
          square (.x(chain[LATENCY*M+:M]), .y(y));
    end
  endgenerate
endmodule
