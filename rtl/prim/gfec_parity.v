// Internal. The XOR of the bits that MASK picks. They are gathered first: a tool builds ^(x & MASK)
// as a tree over all places, which is deep and wasteful for a sparse mask.
// verilator lint_off TIMESCALEMOD
module gfec_parity #(
    parameter integer WIDTH = 1,
    parameter [WIDTH-1:0] MASK = 1
) (
    input  wire [WIDTH-1:0] x,
    output wire             y
);
  localparam integer PLACE_BITS = 16;

  // The places of its ones, and then their number in the lowest field.
  function [(WIDTH+1)*PLACE_BITS-1:0] ones_of(input [WIDTH+15:0] parity_mask);
    integer parity_start, parity_place, parity_count;
    begin
      ones_of = 0;
      parity_count = 0;
      for (parity_start = 0; parity_start < WIDTH; parity_start = parity_start + 16)
        for (parity_place = parity_start;
             parity_mask[parity_start+:16] >> parity_place - parity_start != 0;
             parity_place = parity_place + 1)
          if (parity_mask[parity_place]) begin
            parity_count = parity_count + 1;
            ones_of[parity_count*PLACE_BITS+:PLACE_BITS] = parity_place[PLACE_BITS-1:0];
          end
      ones_of[PLACE_BITS-1:0] = parity_count[PLACE_BITS-1:0];
    end
  endfunction

  localparam [(WIDTH+1)*PLACE_BITS-1:0] ONES = ones_of({16'd0, MASK});
  localparam integer COUNT = {16'd0, ONES[PLACE_BITS-1:0]};

  genvar i;
  generate
    if (COUNT == 0) begin : g_none
      assign y = 1'b0;
    end else begin : g_some
      wire [COUNT-1:0] picked;
      for (i = 0; i < COUNT; i = i + 1) begin : g_bit
        localparam integer PLACE = {16'd0, ONES[(i+1)*PLACE_BITS+:PLACE_BITS]};
        assign picked[i] = x[PLACE];
      end
      assign y = ^picked;
    end
  endgenerate

  wire unused = |x;
endmodule
