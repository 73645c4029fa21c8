// Forney's convolutional interleaver, or its inverse, in one memory. Symbols take the branches in
// turn, and branch b holds b * DELAY of them. See docs/link-parts.md.
//
// The branches lie end to end in a ring, which turns back by one word in each round. So a branch's
// oldest symbol is where the next branch's newest goes, and one address serves them all.
// verilator lint_off TIMESCALEMOD
module gfec_convolutional_interleaver #(
    parameter integer WIDTH = 8,
    parameter integer BRANCHES = 12,
    parameter integer DELAY = 17,
    parameter integer INVERSE = 0,
    parameter integer USER_BITS = 1
) (
    input  wire                 clk,
    input  wire                 rst,
    input  wire [    WIDTH-1:0] s_axis_tdata,
    input  wire                 s_axis_tvalid,
    output wire                 s_axis_tready,
    input  wire [USER_BITS-1:0] s_axis_tuser,   // keeps its place in the stream
    output wire [    WIDTH-1:0] m_axis_tdata,
    output wire                 m_axis_tvalid,
    input  wire                 m_axis_tready,
    output wire [USER_BITS-1:0] m_axis_tuser
);
  generate
    if (WIDTH < 1 || WIDTH > 1024) begin : g_bad_width
      gfec_error_WIDTH_must_be_1_to_1024 stop ();
    end else if (BRANCHES < 2 || BRANCHES > 4096 || DELAY < 1 ||
                 DELAY > (1 << 25) / BRANCHES / BRANCHES) begin : g_bad_size
      gfec_error_BRANCHES_must_be_2_to_4096_and_DELAY_1_to_what_fits_16M_words stop ();
    end else if (INVERSE != 0 && INVERSE != 1) begin : g_bad_switch
      gfec_error_INVERSE_must_be_0_or_1 stop ();
    end else if (USER_BITS < 1) begin : g_bad_user
      gfec_error_USER_BITS_must_be_at_least_1 stop ();
    end else begin : g_core
      localparam integer LONGEST = (BRANCHES - 1) * DELAY, WORDS = LONGEST * BRANCHES / 2;
      localparam integer BITS = $clog2(WORDS + 1), LENGTH_BITS = $clog2(LONGEST + 1);
      localparam integer FIRST = INVERSE != 0 ? LONGEST : 0, GROWTH = INVERSE != 0 ? -DELAY : DELAY;
      localparam integer LAST_BUT_ONE = LONGEST - FIRST - GROWTH;
      localparam integer BACK = LONGEST - FIRST - WORDS - 1;

      reg [BITS-1:0] newest, wide_length;
      reg [LENGTH_BITS-1:0] length, rounds;
      reg [WIDTH-1:0] passing;
      reg [USER_BITS-1:0] user;
      reg is_first, is_last, is_valid, is_direct, is_filled;
      wire [WIDTH-1:0] stored;

      wire step = s_axis_tvalid && s_axis_tready;
      wire has_no_delay = INVERSE != 0 ? is_last : is_first;

      always @* begin
        wide_length = 0;
        wide_length[LENGTH_BITS-1:0] = length;
      end
      wire [BITS-1:0] oldest = newest + wide_length;

      always @(posedge clk) begin
        if (step) begin
          newest <= is_last ? newest + BACK[BITS-1:0] : oldest;
          length <= is_last ? FIRST[LENGTH_BITS-1:0] : length + GROWTH[LENGTH_BITS-1:0];
          {is_first, is_last} <= {is_last, length == LAST_BUT_ONE[LENGTH_BITS-1:0]};
          if (is_last && rounds != LONGEST[LENGTH_BITS-1:0]) rounds <= rounds + 1'b1;
        end
        if (s_axis_tready) begin
          {is_valid, passing, user} <= {s_axis_tvalid, s_axis_tdata, s_axis_tuser};
          {is_direct, is_filled} <= {has_no_delay, rounds >= length};
        end
        if (rst) {newest, rounds, is_last, is_valid} <= 0;
        if (rst) {length, is_first} <= {FIRST[LENGTH_BITS-1:0], 1'b1};
      end

      gfec_ram #(.WIDTH(WIDTH), .DEPTH(1 << BITS)) ring (
          .clk(clk), .write(step && !has_no_delay), .write_address(newest),
          .write_data(s_axis_tdata), .read(s_axis_tready), .read_address(oldest),
          .read_data(stored));

      // A branch gives zeros until it has filled, so the memory needs no clearing.
      gfec_skid #(.WIDTH(WIDTH + USER_BITS)) out (
          .clk(clk), .rst(rst), .s_valid(is_valid), .s_ready(s_axis_tready),
          .s_data({user, is_direct ? passing : is_filled ? stored : {WIDTH{1'b0}}}),
          .m_valid(m_axis_tvalid), .m_ready(m_axis_tready), .m_data({m_axis_tuser, m_axis_tdata}));
    end
  endgenerate
endmodule
