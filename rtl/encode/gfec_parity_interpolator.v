// Internal. A Reed-Solomon encoder's parity without an LFSR, for an even number of roots that is at
// most LANES. It comes nine enabled clocks late, in the lanes after the message, and wraps round.
//
// An LFSR this wide has a dense matrix in its loop, which cannot be routed. But the parity has the
// message's values at the roots, and the only loop in finding those is one multiplier for each:
//
//   data -> Horner (3 clocks) -> times a factor (1) -> Lagrange (3) -> rotate (2) -> parity
//
// The factor makes up for the empty lanes of the last beat, and has Lagrange's divisor in it.
// verilator lint_off TIMESCALEMOD
module gfec_parity_interpolator #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer LANES = 16,
    parameter integer PARITY = 2,
    parameter [M-1:0] FIRST_ROOT = 1,
    parameter [M-1:0] BETA = 2,
    parameter [PARITY*M-1:0] GENERATOR = 1  // highest power in the lowest bits, less the leading 1
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               enable,  // low: nothing moves
    input  wire               step,    // a beat of the message comes
    input  wire               last,
    input  wire [  LANES-1:0] feed,    // ones in the lowest lanes
    input  wire [LANES*M-1:0] data,    // zero in the others
    output reg  [LANES*M-1:0] parity
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"

  localparam integer LANE_BITS = bits_for(LANES - 1);
  localparam integer FINE_BITS = LANE_BITS / 2;
  localparam integer ENTRIES = 1 << LANE_BITS;
  localparam integer ORIGIN = LANES / 2;  // where the paired sums need no scaling

  // Row r has bit r of root^(PARITY + ORIGIN - empty lanes) / g'(root), for each last lane.
  function [M*ENTRIES-1:0] factors_for(input [M-1:0] root);
    integer j, r;
    reg [M-1:0] value, slope, factor;
    begin
      value = 1;
      slope = 0;
      for (j = 0; j < PARITY; j = j + 1) begin
        slope = gf_mul(slope, root) ^ value;
        value = gf_mul(value, root) ^ GENERATOR[j*M+:M];
      end
      factor = gf_mul(gf_pow(root, PARITY + ORIGIN - (LANES - 1)), gf_pow(slope, -1));
      for (j = 0; j < ENTRIES; j = j + 1) begin
        for (r = 0; r < M; r = r + 1) factors_for[r*ENTRIES+j] = factor[r];
        factor = gf_mul(factor, root);
      end
    end
  endfunction

  reg first;
  always @(posedge clk) if (rst || step) first <= rst || last;

  wire [LANES-1:0] is_last_lane = feed & ~(feed >> 1);
  reg [LANE_BITS-1:0] last_lane;

  integer lane;
  always @* begin
    last_lane = 0;
    for (lane = 0; lane < LANES; lane = lane + 1)
      if (is_last_lane[lane]) last_lane = last_lane | lane[LANE_BITS-1:0];
  end

  wire [LANE_BITS-1:0] factor_lane, rotation;
  wire rotates;

  // Beside other codewords, this one may have no symbol in the last beat. Then it ended before.
  wire may_end = step && (feed[0] || first);

  gfec_pipe #(.WIDTH(LANE_BITS)) to_factors (
      .clk(clk), .rst(1'b0), .enable(enable), .d(last_lane), .q(factor_lane));
  gfec_pipe #(.WIDTH(LANE_BITS), .CLOCKS(6)) to_rotation (
      .clk(clk), .rst(1'b0), .enable(enable), .d(factor_lane), .q(rotation));
  gfec_pipe #(.CLOCKS(8)) to_rotates (
      .clk(clk), .rst(1'b0), .enable(enable), .d(may_end), .q(rotates));

  wire [PARITY*M-1:0] values, weighted, terms;

  gfec_gf_horner #(
      .M(M), .POLY(POLY), .LANES(LANES), .COUNT(PARITY), .ORIGIN(ORIGIN), .CLOCKS(2),
      .FIRST_ROOT(FIRST_ROOT), .RATIO(BETA)
  ) horner (
      .clk(clk), .enable(enable), .step(step), .first(first), .closing(enable), .data(data),
      .sums(values));

  genvar i, r;
  generate
    for (i = 0; i < PARITY; i = i + 1) begin : g_root
      localparam [M*ENTRIES-1:0] FACTORS = factors_for(gf_mul(FIRST_ROOT, gf_pow(BETA, i)));
      wire [M-1:0] next_factor;
      reg [M-1:0] factor, product;
      reg [M*M-1:0] matrix;

      for (r = 0; r < M; r = r + 1) begin : g_bit
        localparam [ENTRIES-1:0] ROW = FACTORS[r*ENTRIES+:ENTRIES];
        assign next_factor[r] = ROW[factor_lane];
      end
      always @(posedge clk)
        if (enable) begin
          factor <= next_factor;
          matrix <= gf_matrix(factor);
          product <= gf_apply(matrix, values[i*M+:M]);
        end
      assign weighted[i*M+:M] = product;
    end
  endgenerate

  gfec_gf_interpolate #(
      .M(M), .POLY(POLY), .COUNT(PARITY), .FIRST_ROOT(FIRST_ROOT), .RATIO(BETA),
      .DIVISOR(GENERATOR)
  ) lagrange (.clk(clk), .enable(enable), .u(weighted), .y(terms));

  // The parity starts a lane after the message's last. It stays while its rest goes out.
  wire [(LANES+PARITY+1)*M-1:0] padded = {{LANES * M{1'b0}}, terms, {M{1'b0}}};
  wire [LANES*M-1:0] nearly, placed;
  reg [LANES*M-1:0] from_lane_1, held;
  reg [LANE_BITS-1:FINE_BITS] coarse;

  gfec_rotator #(.M(M), .LANES(LANES), .BITS(FINE_BITS))
      fine (.amount(rotation[FINE_BITS-1:0]), .x(from_lane_1), .y(nearly));
  gfec_rotator #(.M(M), .LANES(LANES), .LOWEST_BIT(FINE_BITS), .BITS(LANE_BITS - FINE_BITS))
      rest (.amount(coarse), .x(held), .y(placed));

  always @(posedge clk)
    if (enable) begin
      from_lane_1 <= {padded[LANES*M-1:M], padded[LANES*M+:M]};
      {coarse, held} <= {rotation[LANE_BITS-1:FINE_BITS], nearly};
      if (rotates) parity <= placed;
    end

  wire unused = |padded;
endmodule
