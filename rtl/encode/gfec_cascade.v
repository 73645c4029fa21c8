// Internal. An encoder's LFSR that can be cut short: a section for each factor of the generator, a
// symbol a step (after Fettweis and Hassner).
//
// Section i holds the codeword divided by the factors up to its own. A division subtracts what the
// section carries, so that is the codeword's symbol plus all that is carried so far. The last
// quotient is zero after the message, so there the sum of all is the parity.
// verilator lint_off TIMESCALEMOD
module gfec_cascade #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer SECTIONS = 2,
    parameter integer DEGREE = 1,
    parameter [SECTIONS*DEGREE*M-1:0] FACTORS = 0  // each highest power first, less its 1
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          step,
    input  wire                          last,      // of the block, parity included
    input  wire [$clog2(SECTIONS+1)-1:0] sections,  // the first so many are used
    input  wire                          feed,
    input  wire [                 M-1:0] data,
    output wire [                 M-1:0] parity
);
  localparam integer RATES = 1 << $clog2(SECTIONS + 1);

  wire [SECTIONS*M-1:0] carried, so_far, unused_products;
  wire [M-1:0] symbol = feed ? data : parity;

  gfec_prefix_sum #(.M(M), .COUNT(SECTIONS)) add_up (.x(carried), .y(so_far));
  assign parity = so_far[(SECTIONS-1)*M+:M];

  genvar i;
  generate
    for (i = 0; i < SECTIONS; i = i + 1) begin : g_section
      localparam [RATES-1:0] IS_USED = {RATES{1'b1}} << i + 1;
      gfec_gf_filter #(.M(M), .POLY(POLY), .DEGREE(DEGREE), .FACTOR(FACTORS[i*DEGREE*M+:DEGREE*M]))
          filter (.clk(clk), .step(step || rst), .clear(rst || last || !IS_USED[sections]),
                  .x(symbol ^ so_far[i*M+:M]), .carried(carried[i*M+:M]),
                  .product(unused_products[i*M+:M]));
    end
  endgenerate
endmodule
