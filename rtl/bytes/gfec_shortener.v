// Internal. Drops the places that a block lacks when it is `cut` bytes short, or with LENGTHENS,
// puts zeros there. A block starts at the top bit. PLACES has 11 bits for each place, the first to
// be dropped lowest: how many bits are above it, once those before it are gone.
// verilator lint_off TIMESCALEMOD
module gfec_shortener #(
    parameter integer N = 16,
    parameter integer MOST_CUT = 1,
    parameter integer CUT_BITS = 1,
    parameter [88*MOST_CUT-1:0] PLACES = 0,
    parameter integer LENGTHENS = 0
) (
    input  wire [CUT_BITS-1:0] cut,
    input  wire [       N-1:0] x,
    output reg  [       N-1:0] y
);
  localparam [N-1:0] ONES = {N{1'b1}};

  generate
    if (PLACES == {8 * MOST_CUT{PLACES[10:0]}}) begin : g_in_a_row
      localparam [N-1:0] MOVING = ONES >> PLACES[10:0];
      wire [CUT_BITS+2:0] bits = {cut, 3'd0};
      always @* y = x & ~MOVING | (LENGTHENS != 0 ? (x & MOVING) >> bits : x << bits & MOVING);
    end else begin : g_scattered
      reg [N-1:0] moving;
      integer i, place;
      always @* begin
        y = x;
        for (i = 0; i < 8 * MOST_CUT; i = i + 1) begin
          place = LENGTHENS != 0 ? 8 * MOST_CUT - 1 - i : i;
          moving = ONES >> PLACES[11*place+:11];
          if (place[3+:CUT_BITS] < cut)
            y = y & ~moving | (LENGTHENS != 0 ? (y & moving) >> 1 : y << 1 & moving);
        end
      end
    end
  endgenerate
endmodule
