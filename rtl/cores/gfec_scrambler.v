// An additive scrambler: XORs a stream with a sequence that restarts after each tlast. It is its own
// inverse. See docs/link-parts.md.
// verilator lint_off TIMESCALEMOD
module gfec_scrambler #(
    parameter integer WIDTH = 8,
    parameter integer MSB_FIRST = 0,
    parameter integer DEGREE = 15,
    parameter [DEGREE:0] POLY = 'hc001,  // with x^j, bit i of the sequence depends on bit i-j
    parameter [DEGREE-1:0] SEED = 'h01fb,  // the sequence's first bits, the first on top
    parameter integer USER_BITS = 1
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [    WIDTH-1:0] s_axis_tdata,
    input  wire                 s_axis_tvalid,
    output wire                 s_axis_tready,
    input  wire                 s_axis_tlast,
    input  wire [USER_BITS-1:0] s_axis_tuser,
    input  wire                 s_skip,         // the beat stays as it is, and the sequence runs on
    output wire [    WIDTH-1:0] m_axis_tdata,
    output wire                 m_axis_tvalid,
    input  wire                 m_axis_tready,
    output wire                 m_axis_tlast,
    output wire [USER_BITS-1:0] m_axis_tuser
);
  `include "link/gfec_line_order.vh"

  function [DEGREE:0] reciprocal(input [DEGREE:0] polynomial);
    integer i;
    for (i = 0; i <= DEGREE; i = i + 1) reciprocal[i] = polynomial[DEGREE-i];
  endfunction

  // The sequence is the quotient of the starting state by the divisor, so that state is their product.
  function [DEGREE-1:0] state_before(input [DEGREE-1:0] first_bits);
    integer i;
    begin
      state_before = 0;
      for (i = 0; i < DEGREE; i = i + 1) if (POLY[i]) state_before = state_before ^ first_bits >> i;
    end
  endfunction

  wire step = s_axis_tvalid && s_axis_tready;
  wire [WIDTH-1:0] bits;

  generate
    if (DEGREE < 1 || DEGREE > 1024) begin : g_bad_degree
      gfec_error_DEGREE_must_be_1_to_1024 stop ();
    end else if (!POLY[0] || !POLY[DEGREE]) begin : g_bad_poly
      gfec_error_POLY_must_have_its_lowest_bit_and_bit_DEGREE stop ();
    end else if (SEED == 0) begin : g_bad_seed
      gfec_error_SEED_must_not_be_0 stop ();
    end else if (USER_BITS < 1) begin : g_bad_user
      gfec_error_USER_BITS_must_be_at_least_1 stop ();
    end else begin : g_sequence
      wire [WIDTH-1:0] unused_remainder;
      wire [DEGREE-1:0] unused_state;
      gfec_lfsr #(
          .DEGREE(DEGREE), .POLY(reciprocal(POLY)), .LANES(WIDTH), .START(state_before(SEED))
      ) lfsr (
          .clk(clk), .rst(rst || step && s_axis_tlast), .step(step), .first(1'b0),
          .feed({WIDTH{1'b1}}), .data({WIDTH{1'b0}}), .quotient(bits),
          .remainder(unused_remainder), .state(unused_state));
    end
  endgenerate

  wire [WIDTH-1:0] scrambled = s_axis_tdata ^ (s_skip ? {WIDTH{1'b0}} : line_order(bits));

  gfec_skid #(.WIDTH(WIDTH + USER_BITS + 1)) out (
      .clk(clk), .rst(rst), .s_valid(s_axis_tvalid), .s_ready(s_axis_tready),
      .s_data({s_axis_tuser, s_axis_tlast, scrambled}),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
      .m_data({m_axis_tuser, m_axis_tlast, m_axis_tdata}));
endmodule
