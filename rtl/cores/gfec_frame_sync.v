// Finds the frames of a raw bit stream by their marker, at any bit and in either polarity. Each frame
// leaves aligned, and its last beat says whether both its markers were there. See docs/link-parts.md.
// verilator lint_off TIMESCALEMOD
module gfec_frame_sync #(
    parameter integer WIDTH = 8,
    parameter integer MSB_FIRST = 0,
    parameter integer MARKER_BITS = 32,
    parameter [MARKER_BITS-1:0] MARKER = 'h1acffc1d,  // the top bit is sent first
    parameter integer PERIOD = 2072,  // bits, with the marker
    parameter integer KEEP_MARKER = 0,
    parameter integer POLARITY = 1,  // 0: upright only; 1: either, made upright; 2: either
    parameter integer SEARCH_ERRORS = 0,
    parameter integer LOCK_ERRORS = 0,
    parameter integer CHECKS = 1,
    parameter integer FLYWHEEL = 2,
    parameter integer RIVALS = 1  // 1: a damaged marker yields to a clean one inside the frame
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] s_axis_tdata,
    input  wire             s_axis_tvalid,
    output wire             s_axis_tready,
    output wire [WIDTH-1:0] m_axis_tdata,
    output wire             m_axis_tvalid,
    input  wire             m_axis_tready,
    output wire             m_axis_tlast,
    output wire             m_axis_tuser,
    output wire             m_damaged,
    output wire             m_new,
    output wire             m_rival,
    output wire             locked,
    output reg              inverted,
    output wire             slipped
);
  `include "link/gfec_line_order.vh"

  localparam integer BITS = WIDTH > 1 ? $clog2(WIDTH) : 1;
  localparam integer DROPPED = KEEP_MARKER != 0 ? 0 : MARKER_BITS;
  localparam integer LAST_SIZE = (PERIOD - DROPPED - 1) % WIDTH + 1;
  localparam [WIDTH-1:0] FIRST_BIT = 1, ALL_BITS = {WIDTH{1'b1}};
  localparam [WIDTH-1:0] LAST_BITS = ALL_BITS >> WIDTH - LAST_SIZE;

  generate
    if (MARKER_BITS < 2 || MARKER_BITS > 512) begin : g_bad_marker
      gfec_error_MARKER_BITS_must_be_2_to_512 stop ();
    end else if (PERIOD < MARKER_BITS + WIDTH) begin : g_bad_period
      gfec_error_PERIOD_must_be_at_least_MARKER_BITS_plus_WIDTH stop ();
    end else if (LOCK_ERRORS < 0 || LOCK_ERRORS > (MARKER_BITS - 1) / 2) begin : g_bad_lock
      gfec_error_LOCK_ERRORS_must_be_below_half_of_MARKER_BITS stop ();
    end else if (SEARCH_ERRORS < 0 || SEARCH_ERRORS > LOCK_ERRORS) begin : g_bad_search
      gfec_error_SEARCH_ERRORS_must_be_0_to_LOCK_ERRORS stop ();
    end else if (CHECKS < 1 || CHECKS > 255 || FLYWHEEL < 0 || FLYWHEEL > 255) begin : g_bad_counts
      gfec_error_CHECKS_must_be_1_to_255_and_FLYWHEEL_0_to_255 stop ();
    end else if (POLARITY < 0 || POLARITY > 2) begin : g_bad_polarity
      gfec_error_POLARITY_must_be_0_to_2 stop ();
    end else if (KEEP_MARKER != 0 && KEEP_MARKER != 1 ||
                 RIVALS != 0 && RIVALS != 1) begin : g_bad_switch
      gfec_error_KEEP_MARKER_and_RIVALS_must_be_0_or_1 stop ();
    end
  endgenerate

  // A piece of a frame starts at bit `at` of one beat, and may end in the next.
  reg [WIDTH-1:0] data, clean, near, upside_down;
  wire [WIDTH-1:0] next_data, next_clean, next_near, next_upside_down;
  reg [BITS-1:0] at, first_clean;
  wire [BITS-1:0] lacking;
  wire has_next, has_room, is_first, is_last, is_payload, needs_marker;

  // The piece before waits here, so that a frame's last one can leave with the next marker's verdict.
  reg [WIDTH-1:0] held, held_rivals;
  reg is_held, held_is_last, is_searching, comes_from_search, is_new, lacks_marker;
  reg has_rival, marker_has_rival;

  // Of the marker that is due after the last piece, and of the one that the search has found.
  reg is_clean, is_near, due_is_upside_down, first_is_upside_down;

  wire is_upside_down = comes_from_search ? first_is_upside_down : due_is_upside_down;
  wire is_rivalled = has_rival || |held_rivals;
  wire is_found =
      comes_from_search || is_clean || LOCK_ERRORS != 0 && is_near && !(RIVALS != 0 && is_rivalled);
  wire searches = is_searching || is_first && !is_found && needs_marker;

  wire step = has_next && has_room;
  wire [BITS:0] moved = {1'b0, at} - {1'b0, lacking};
  wire advances = searches || !moved[BITS];
  assign s_axis_tready = !has_next || has_room && advances;

  gfec_correlator #(
      .WIDTH(WIDTH), .MARKER_BITS(MARKER_BITS), .MARKER(MARKER), .POLARITY(POLARITY),
      .SEARCH_ERRORS(SEARCH_ERRORS), .LOCK_ERRORS(LOCK_ERRORS)
  ) correlator (
      .clk(clk), .rst(rst), .enable(s_axis_tready), .s_valid(s_axis_tvalid),
      .s_data(line_order(s_axis_tdata)), .m_valid(has_next), .m_data(next_data),
      .m_clean(next_clean), .m_near(next_near), .m_inverted(next_upside_down));
  gfec_frame_walk #(.WIDTH(WIDTH), .DROPPED(DROPPED), .PERIOD(PERIOD), .SIZE_BITS(BITS)) walk (
      .clk(clk), .rst(rst), .step(step), .restart(searches), .is_first(is_first), .is_last(is_last),
      .is_payload(is_payload), .lacking(lacking));
  gfec_lock #(.CHECKS(CHECKS), .FLYWHEEL(FLYWHEEL)) lock (
      .clk(clk), .rst(rst), .is_due(step && is_first && !comes_from_search), .is_found(is_found),
      .needs_it(needs_marker), .locked(locked), .slipped(slipped));

  reg first_polarity;
  integer place;
  always @* begin
    {first_clean, first_polarity} = 0;
    for (place = WIDTH - 1; place >= 0; place = place - 1)
      if (next_clean[place])
        {first_clean, first_polarity} = {place[BITS-1:0], next_upside_down[place]};
  end

  wire [2*WIDTH-1:0] piece = {next_data, data} >> at;
  wire [2*WIDTH-1:0] starts = {next_clean, clean} >> at;
  wire [2*WIDTH-1:0] nears = {next_near, near} >> at;
  wire [2*WIDTH-1:0] polarities = {next_upside_down, upside_down} >> at;
  wire unused = |{piece, starts, nears, polarities};

  always @(posedge clk) begin
    if (step && advances)
      {data, clean, near, upside_down} <= {next_data, next_clean, next_near, next_upside_down};
    if (step) begin
      at <= searches ? first_clean : moved[BITS-1:0] + (moved[BITS] ? WIDTH[BITS-1:0] : 0);
      is_searching <= searches && next_clean == 0;
      comes_from_search <= searches;
      first_is_upside_down <= first_polarity;
      {is_clean, is_near} <= {starts[LAST_SIZE], nears[LAST_SIZE]};
      due_is_upside_down <= polarities[LAST_SIZE];
      held <= piece[WIDTH-1:0];
      held_rivals <= starts[WIDTH-1:0] & ALL_BITS >> lacking & ~(is_first ? FIRST_BIT : 0);
      {is_held, held_is_last} <= {is_payload && !searches, is_last};
      has_rival <= !is_first && is_rivalled;
      marker_has_rival <= !is_first && !is_held && is_rivalled;
      if (is_first) {is_new, lacks_marker} <= {comes_from_search, !is_found};
      if (is_first && !is_searching && is_found) inverted <= is_upside_down;
    end
    if (rst) {is_searching, comes_from_search, is_held, inverted} <= 4'b1100;
  end

  wire turns = POLARITY == 1 && is_upside_down != inverted;
  wire is_in_doubt = held_is_last && (lacks_marker || !is_found || turns);
  wire [WIDTH-1:0] upright = (held ^ (POLARITY == 1 && inverted ? ALL_BITS : 0)) &
      (held_is_last ? LAST_BITS : ALL_BITS);

  gfec_skid #(.WIDTH(WIDTH + 5)) out (
      .clk(clk), .rst(rst), .s_valid(has_next && is_held), .s_ready(has_room),
      .s_data({line_order(upright), held_is_last, is_in_doubt, held_is_last && !is_clean, is_new,
               marker_has_rival || |held_rivals}),
      .m_valid(m_axis_tvalid), .m_ready(m_axis_tready),
      .m_data({m_axis_tdata, m_axis_tlast, m_axis_tuser, m_damaged, m_new, m_rival}));
endmodule
