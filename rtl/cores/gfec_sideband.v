// Carries a user's bits beside a stream core, from a block's first beat in to all its beats out.
// It sits in the input's handshake, and only watches the output's. See docs/sideband.md.
// verilator lint_off TIMESCALEMOD
module gfec_sideband #(
    parameter integer ID_BITS = 8,
    parameter integer BEATS = 255,  // in a full block, as it goes in
    parameter integer BLOCKS = 16
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire [        ID_BITS-1:0] s_axis_tid,
    input  wire                       s_axis_tvalid,
    output wire                       s_axis_tready,
    input  wire                       s_axis_tlast,
    input  wire [$clog2(BEATS+1)-1:0] s_beats,      // for this block, fewer than BEATS; or 0
    output wire                       core_tvalid,
    input  wire                       core_tready,
    input  wire                       m_axis_tvalid,
    input  wire                       m_axis_tready,
    input  wire                       m_axis_tlast,
    output wire [        ID_BITS-1:0] m_axis_tid
);
  localparam integer COUNT_BITS = $clog2(BEATS + 1);
  localparam integer PLACE_BITS = BLOCKS > 2 ? $clog2(BLOCKS) : 1;

  generate
    if (ID_BITS < 1) begin : g_bad_width
      gfec_error_ID_BITS_must_be_at_least_1 stop ();
    end else if (BEATS < 1) begin : g_bad_beats
      gfec_error_BEATS_must_be_at_least_1 stop ();
    end else if (BLOCKS < 1 || BLOCKS > 1024) begin : g_bad_blocks
      gfec_error_BLOCKS_must_be_1_to_1024 stop ();
    end else begin : g_core
      reg [PLACE_BITS-1:0] write_place, read_place;
      reg [COUNT_BITS-1:0] counted;
      reg first, full;
      wire [ID_BITS-1:0] oldest;

      wire has_room = !(first && full);
      assign s_axis_tready = core_tready && has_room;
      assign core_tvalid = s_axis_tvalid && has_room;
      assign m_axis_tid = m_axis_tvalid ? oldest : 0;

      wire step = s_axis_tvalid && s_axis_tready;
      wire enters = step && first;
      wire leaves = m_axis_tvalid && m_axis_tready && m_axis_tlast;
      wire [COUNT_BITS-1:0] block_beats = s_beats == 0 ? BEATS[COUNT_BITS-1:0] : s_beats;
      wire [COUNT_BITS-1:0] beats_left = first ? block_beats : counted;  // with this one
      wire [PLACE_BITS-1:0] next_write = write_place + 1'b1;
      wire [PLACE_BITS-1:0] next_read = leaves ? read_place + 1'b1 : read_place;
      wire fills = enters && next_write == read_place;

      gfec_ram #(.WIDTH(ID_BITS), .DEPTH(1 << PLACE_BITS)) ids (
          .clk(clk), .write(enters), .write_address(write_place), .write_data(s_axis_tid),
          .read(1'b1), .read_address(next_read), .read_data(oldest));

      always @(posedge clk) begin
        if (step) {first, counted} <= {s_axis_tlast || beats_left == 1, beats_left - 1'b1};
        if (enters) write_place <= next_write;
        read_place <= next_read;
        full <= (full || fills) && !leaves;
        if (rst) begin
          {first, full} <= 2'b10;
          {write_place, read_place} <= 0;
        end
      end
    end
  endgenerate
endmodule
