// A CCSDS transmitter: frames in, and CADUs out. It is the Reed-Solomon encoder, the randomiser and
// the sync marker. See docs/ccsds-link.md.
// verilator lint_off TIMESCALEMOD
module gfec_ccsds_transmitter #(
    parameter integer N = 255,
    parameter integer K = 223,
    parameter integer DUAL_BASIS = 1,
    parameter integer LANES = 1,
    parameter integer INTERLEAVE = 1,
    parameter integer RANDOMISER = 255
) (
    input  wire               clk,
    input  wire               rst,
    input  wire [8*LANES-1:0] s_axis_tdata,
    input  wire               s_axis_tvalid,
    output wire               s_axis_tready,
    input  wire               s_axis_tlast,
    output wire [8*LANES-1:0] m_axis_tdata,
    output wire               m_axis_tvalid,
    input  wire               m_axis_tready
);
  `include "link/gfec_ccsds_rules.vh"

  generate
    if (LINK_OK) begin : g_link
      wire [8*LANES-1:0] coded, randomised, marked;
      wire [LANES-1:0] unused_keep, marked_keep;
      wire coded_valid, coded_ready, coded_last;
      wire randomised_valid, randomised_ready, randomised_last, marked_valid, marked_ready;

      gfec_rs_encoder #(
          .POLY(CCSDS_POLY), .N(N), .K(K), .FCR(CCSDS_FCR), .PRIM(CCSDS_PRIM),
          .DUAL_BASIS(DUAL_BASIS), .LANES(LANES), .INTERLEAVE(INTERLEAVE), .FIXED_LENGTH(1)
      ) encoder (
          .clk(clk), .rst(rst), .s_axis_tdata(s_axis_tdata), .s_axis_tkeep({LANES{1'b1}}),
          .s_axis_tvalid(s_axis_tvalid), .s_axis_tready(s_axis_tready),
          .s_axis_tlast(s_axis_tlast), .m_axis_tdata(coded), .m_axis_tkeep(unused_keep),
          .m_axis_tvalid(coded_valid), .m_axis_tready(coded_ready), .m_axis_tlast(coded_last));

      if (RANDOMISER != 0) begin : g_randomiser
        gfec_ccsds_randomiser #(.PERIOD(RANDOMISER), .LANES(LANES)) randomiser (
            .clk(clk), .rst(rst), .s_axis_tdata(coded), .s_axis_tvalid(coded_valid),
            .s_axis_tready(coded_ready), .s_axis_tlast(coded_last), .m_axis_tdata(randomised),
            .m_axis_tvalid(randomised_valid), .m_axis_tready(randomised_ready),
            .m_axis_tlast(randomised_last));
      end else begin : g_clear
        assign {randomised, randomised_valid, randomised_last} = {coded, coded_valid, coded_last};
        assign coded_ready = randomised_ready;
      end

      gfec_marker_inserter #(.LANES(LANES), .BLOCK_BYTES(BLOCK_BYTES)) inserter (
          .clk(clk), .rst(rst), .s_data(randomised), .s_valid(randomised_valid),
          .s_ready(randomised_ready), .s_last(randomised_last), .m_data(marked),
          .m_keep(marked_keep), .m_valid(marked_valid), .m_ready(marked_ready));

      if (4 % LANES != 0 || BLOCK_BYTES % LANES != 0) begin : g_gearbox
        gfec_gearbox #(.IN(8 * LANES), .OUT(8 * LANES), .KEEP_BITS(LANES)) gearbox (
            .clk(clk), .rst(rst), .s_axis_tdata(marked), .s_axis_tkeep(marked_keep),
            .s_axis_tvalid(marked_valid), .s_axis_tready(marked_ready), .m_axis_tdata(m_axis_tdata),
            .m_axis_tvalid(m_axis_tvalid), .m_axis_tready(m_axis_tready));
      end else begin : g_whole_beats
        wire unused = |marked_keep;
        assign {m_axis_tdata, m_axis_tvalid, marked_ready} = {marked, marked_valid, m_axis_tready};
      end
    end
  endgenerate
endmodule
