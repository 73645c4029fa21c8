// Internal. Cuts a frame into pieces of up to a beat: those of the marker, if it is dropped, and
// then those of the payload. Only the last piece of each can be short.
// verilator lint_off TIMESCALEMOD
module gfec_frame_walk #(
    parameter integer WIDTH = 8,
    parameter integer DROPPED = 32,
    parameter integer PERIOD = 2072,
    parameter integer SIZE_BITS = 3
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire                 step,
    input  wire                 restart,
    output reg                  is_first,
    output reg                  is_last,
    output wire                 is_payload,
    output wire [SIZE_BITS-1:0] lacking     // the bits by which the piece is short
);
  localparam integer MARKER_PIECES = (DROPPED + WIDTH - 1) / WIDTH;
  localparam integer PIECES = MARKER_PIECES + (PERIOD - DROPPED + WIDTH - 1) / WIDTH;
  localparam integer MARKER_LACKS = MARKER_PIECES * WIDTH - DROPPED;
  localparam integer LAST_LACKS = PIECES * WIDTH - MARKER_LACKS - PERIOD;
  localparam integer BITS = $clog2(PIECES);
  localparam integer LAST_BUT_ONE = PIECES - 2, MARKER_END = MARKER_PIECES - 1;
  localparam [BITS-1:0] SECOND = 1;

  reg [BITS-1:0] piece;  // not kept up at the first
  reg is_past_marker;

  wire ends_marker = DROPPED != 0 &&
      (is_first ? MARKER_END == 0 : MARKER_END > 0 && piece == MARKER_END[BITS-1:0]);

  assign is_payload = DROPPED == 0 || !is_first && is_past_marker;
  assign lacking =
      is_last ? LAST_LACKS[SIZE_BITS-1:0] : ends_marker ? MARKER_LACKS[SIZE_BITS-1:0] : 0;

  always @(posedge clk) begin
    if (step) begin
      piece <= is_first ? SECOND : piece + 1'b1;
      is_past_marker <= ends_marker || is_payload;
      is_first <= restart || is_last;
      is_last <= !restart && (is_first ? PIECES == 2 : piece == LAST_BUT_ONE[BITS-1:0]);
    end
    if (rst) {is_first, is_last} <= 2'b10;
  end
endmodule
