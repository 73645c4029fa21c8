// Internal. The syndrome stage of a Reed-Solomon decoder: the syndromes and the erasure lists of
// WAYS codewords. They stand 1 + SYNDROME_CLOCKS clocks after a block's last beat.
// Here and in the stages after this, a port holds way 0 in its lowest bits, then way 1, and so on.
// verilator lint_off TIMESCALEMOD
module gfec_rs_syndrome_stage #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,  // syndrome i is the block's value at BETA^(FIRST_POWER + i)
    parameter integer FIRST_POWER = 0,
    parameter integer PARITY = 16,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer ERASURES = 0,
    parameter integer ORIGIN = 0,  // powers count from so many symbols before the block's end
    parameter integer SYNDROME_CLOCKS = 0,  // 1 slices the sums; 2 pairs them, but has no erasures
    parameter integer TAG_BITS = 1
) (
    input  wire                                                clk,
    input  wire                                                rst,
    input  wire                                                s_valid,
    output wire                                                s_ready,
    input  wire [                                 LANES*M-1:0] s_data,
    input  wire [                                   LANES-1:0] s_erased,
    input  wire                                                s_last,
    input  wire [                                TAG_BITS-1:0] s_tag,
    output wire                                                m_valid,
    input  wire                                                m_ready,
    output wire [                           WAYS*PARITY*M-1:0] m_syndromes,
    output wire [WAYS*rs_list_bits(PARITY, M, LANES/WAYS)-1:0] m_erasures,
    output wire [                                TAG_BITS-1:0] m_tag
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_sizes.vh"

  localparam integer WAY_LANES = LANES / WAYS;
  localparam integer LIST_BITS = rs_list_bits(PARITY, M, WAY_LANES);

  wire step, first, closing;

  gfec_syndrome_control #(.TAG_BITS(TAG_BITS), .SYNDROME_CLOCKS(SYNDROME_CLOCKS)) control (
      .clk(clk), .rst(rst), .s_valid(s_valid), .s_ready(s_ready), .s_last(s_last), .s_tag(s_tag),
      .step(step), .first(first), .closing(closing),
      .m_valid(m_valid), .m_ready(m_ready), .m_tag(m_tag));

  genvar w;
  generate
    for (w = 0; w < WAYS; w = w + 1) begin : g_way
      wire [WAY_LANES-1:0] marks = s_erased[w*WAY_LANES+:WAY_LANES];

      gfec_gf_horner #(
          .M(M), .POLY(POLY), .LANES(WAY_LANES), .COUNT(PARITY), .ORIGIN(ORIGIN),
          .CLOCKS(SYNDROME_CLOCKS), .FIRST_ROOT(gf_pow(BETA, FIRST_POWER)), .RATIO(BETA)
      ) horner (
          .clk(clk), .enable(1'b1), .step(step), .first(first), .closing(closing),
          .data(s_data[w*WAY_LANES*M+:WAY_LANES*M]), .sums(m_syndromes[w*PARITY*M+:PARITY*M]));

      if (ERASURES != 0) begin : g_erasures
        wire [LIST_BITS-1:0] noted;
        gfec_rs_erasure_list #(.M(M), .POLY(POLY), .BETA(BETA), .LANES(WAY_LANES), .PARITY(PARITY))
            list (.clk(clk), .step(step), .first(first), .erased(marks), .erasures(noted));
        gfec_pipe #(.WIDTH(LIST_BITS), .CLOCKS(SYNDROME_CLOCKS)) buffer (
            .clk(clk), .rst(1'b0), .enable(closing), .d(noted),
            .q(m_erasures[w*LIST_BITS+:LIST_BITS]));
      end else begin : g_no_erasures
        // The list has no room, and only says that there was a mark. Nothing but the marks can set
        // this flip-flop, so synthesis drops it if they are tied low.
        reg marked;
        wire late_marked;
        always @(posedge clk) begin
          if (step && first) marked <= 1'b0;
          if (step && |marks) marked <= 1'b1;
        end
        gfec_delay #(.CLOCKS(SYNDROME_CLOCKS / 2))
            late (.clk(clk), .rst(1'b0), .d(marked), .q(late_marked));
        gfec_pipe #(.CLOCKS(SYNDROME_CLOCKS != 0 ? 1 : 0)) buffer (
            .clk(clk), .rst(1'b0), .enable(closing), .d(late_marked), .q(m_erasures[w*LIST_BITS]));
        assign m_erasures[w*LIST_BITS+1+:LIST_BITS-1] = 0;
      end
    end
  endgenerate
endmodule
