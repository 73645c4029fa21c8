// Internal. y = 1/a in GF(2^M), and 0 for 0; one result a clock, inverse_latency(M) clocks late.
// Small fields use a ROM. Larger ones use a chain of multipliers, from Itoh and Tsujii, "A fast
// algorithm for computing multiplicative inverses in GF(2^m) using normal bases", 1988.
// verilator lint_off TIMESCALEMOD
module gfec_gf_inverse #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter integer CLOCKS = 1  // of each step of the chain; 0 makes it combinational
) (
    input  wire         clk,
    input  wire [M-1:0] a,
    output wire [M-1:0] y
);
  `include "field/gfec_gf_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer MULTIPLIERS = inverse_latency(M) - 2;
  localparam integer ENTRIES = MULTIPLIERS == 0 ? 1 << M : 1;

  // alpha^i and alpha^-i are each other's inverse.
  function [ENTRIES*M-1:0] inverses(input [M-1:0] alpha);
    integer exponent;
    reg [M-1:0] up, down, alpha_inverse;
    begin
      inverses = 0;
      up = 1;
      down = 1;
      alpha_inverse = gf_pow(alpha, -1);
      for (exponent = 0; exponent < ENTRIES / 2; exponent = exponent + 1) begin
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
      for (later = MULTIPLIERS; later > stage; later = later - 1)
        ones_after = ones_after % 2 == 1 ? ones_after - 1 : ones_after / 2;
    end
  endfunction

  genvar s;
  generate
    if (MULTIPLIERS == 0) begin : g_table
      wire [M-1:0] entry;
      reg  [M-1:0] held;
      gfec_rom #(.ADDRESS_BITS(M), .WIDTH(M), .WORDS(inverses(ALPHA[M-1:0])))
          table_of_inverses (.clk(clk), .address(a), .word(entry));
      always @(posedge clk) held <= entry;
      assign y = held;
      wire unused = CLOCKS != 0;
    end else begin : g_chain
      wire [M-1:0] first_power, inverse;
      gfec_delay #(.WIDTH(M), .CLOCKS(CLOCKS))
          first (.clk(clk), .rst(1'b0), .d(a), .q(first_power));
      for (s = 0; s < MULTIPLIERS; s = s + 1) begin : g_stage
        localparam integer ADDED = ones_after(s + 1) - ones_after(s);
        wire [M-1:0] power, raised, other, result;
        if (s == 0) begin : g_first
          assign power = first_power;
        end else begin : g_next
          assign power = g_stage[s-1].result;
        end
        gfec_gf_frobenius #(.M(M), .POLY(POLY), .SQUARINGS(ADDED))
            raise (.x(power), .y(raised));
        if (ADDED == ones_after(s)) begin : g_double
          assign other = power;
        end else begin : g_add_one
          gfec_delay #(.WIDTH(M), .CLOCKS((s + 1) * CLOCKS))
              late_a (.clk(clk), .rst(1'b0), .d(a), .q(other));
        end
        gfec_delay #(.WIDTH(M), .CLOCKS(CLOCKS))
            step (.clk(clk), .rst(1'b0), .d(gf_apply(gf_matrix(other), raised)), .q(result));
      end
      gfec_gf_frobenius #(.M(M), .POLY(POLY), .SQUARINGS(1))
          square (.x(g_stage[MULTIPLIERS-1].result), .y(inverse));
      gfec_delay #(.WIDTH(M), .CLOCKS(CLOCKS)) last (.clk(clk), .rst(1'b0), .d(inverse), .q(y));
    end
  endgenerate
endmodule
