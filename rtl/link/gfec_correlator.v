// Internal. Compares a marker with the stream at each bit of a beat. A beat leaves with flags for the
// markers that start in it, once enough of the stream has followed.
// verilator lint_off TIMESCALEMOD
module gfec_correlator #(
    parameter integer WIDTH = 8,
    parameter integer MARKER_BITS = 32,
    parameter [MARKER_BITS-1:0] MARKER = 'h1acffc1d,
    parameter integer POLARITY = 1,
    parameter integer SEARCH_ERRORS = 2,
    parameter integer LOCK_ERRORS = 8
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             enable,
    input  wire             s_valid,
    input  wire [WIDTH-1:0] s_data,
    output wire             m_valid,
    output wire [WIDTH-1:0] m_data,
    output reg  [WIDTH-1:0] m_clean,    // within SEARCH_ERRORS, in either polarity
    output reg  [WIDTH-1:0] m_near,     // within LOCK_ERRORS
    output reg  [WIDTH-1:0] m_inverted
);
  localparam integer BEATS = (MARKER_BITS + 2 * WIDTH - 2) / WIDTH;
  localparam integer COUNTING = LOCK_ERRORS == 0 ? 0 : 2;  // clocks
  localparam integer BITS = $clog2(MARKER_BITS + 1), COUNTS = 1 << BITS;

  function [MARKER_BITS-1:0] first_lowest(input [MARKER_BITS-1:0] written);
    integer i;
    for (i = 0; i < MARKER_BITS; i = i + 1) first_lowest[i] = written[MARKER_BITS-1-i];
  endfunction

  // Bit i says whether i wrong bits make a marker. A table needs no carry chain.
  function [COUNTS-1:0] counts_within(input integer most, input near_none, input near_all);
    integer i;
    for (i = 0; i < COUNTS; i = i + 1)
      counts_within[i] = near_none && i <= most || near_all && i >= MARKER_BITS - most;
  endfunction

  localparam [MARKER_BITS-1:0] SENT = first_lowest(MARKER);

  reg [BEATS*WIDTH-1:0] window;
  reg [BEATS-2:0] is_filled;
  reg is_fresh;
  wire [BEATS-1:0] filling = {is_filled, 1'b1};

  always @(posedge clk) begin
    if (enable && s_valid) window <= {s_data, window[BEATS*WIDTH-1:WIDTH]};
    if (enable && s_valid) is_filled <= filling[BEATS-2:0];
    if (enable) is_fresh <= s_valid && filling[BEATS-1];
    if (rst) {is_filled, is_fresh} <= 0;
  end

  gfec_pipe #(.CLOCKS(COUNTING + 1))
      valid_wait (.clk(clk), .rst(rst), .enable(enable), .d(is_fresh), .q(m_valid));
  gfec_pipe #(.WIDTH(WIDTH), .CLOCKS(COUNTING + 1))
      data_wait (.clk(clk), .rst(1'b0), .enable(enable), .d(window[WIDTH-1:0]), .q(m_data));

  genvar o;
  generate
    for (o = 0; o < WIDTH; o = o + 1) begin : g_offset
      wire [MARKER_BITS-1:0] wrong = window[o+:MARKER_BITS] ^ SENT;
      wire clean, near, inverted;

      if (LOCK_ERRORS == 0) begin : g_exact
        assign clean = wrong == 0 || POLARITY != 0 && &wrong;
        assign {near, inverted} = {clean, POLARITY != 0 && wrong[0]};
      end else begin : g_counted
        localparam [COUNTS-1:0] CLEAN = counts_within(SEARCH_ERRORS, 1'b1, POLARITY != 0);
        localparam [COUNTS-1:0] NEAR = counts_within(LOCK_ERRORS, 1'b1, POLARITY != 0);
        localparam [COUNTS-1:0] INVERTED = counts_within(MARKER_BITS / 2, 1'b0, POLARITY != 0);
        wire [BITS-1:0] errors;
        gfec_popcount #(.LANES(MARKER_BITS), .BITS(BITS), .CLOCKS(COUNTING))
            count (.clk(clk), .enable(enable), .flags(wrong), .ones(errors));
        assign {clean, near, inverted} = {CLEAN[errors], NEAR[errors], INVERTED[errors]};
      end

      always @(posedge clk)
        if (enable) {m_clean[o], m_near[o], m_inverted[o]} <= {clean, near, inverted};
    end
  endgenerate
endmodule
