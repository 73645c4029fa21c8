// Internal. The error values of a block, worked out for its roots alone, after the search.
//
// The roots wait in a list until a full block's time after `start`. They then go to the UNITS
// gfec_rs_error_units, one a clock, in rounds of DEGREE+1 clocks. Each unit works a clock behind
// the one before, so they share one stream of terms, and one divider. A value is put in its lane of
// m_errors, which is then to be stored; the other lanes with roots in that beat are still there.
// verilator lint_off TIMESCALEMOD
module gfec_rs_shared_forney #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer ALPHA = 2,
    parameter [M-1:0] BETA = 2,
    parameter integer FIRST_POWER = 0,  // syndrome i was taken at BETA^(FIRST_POWER + i)
    parameter integer MAX_DEGREE = 8,
    parameter integer LANES = 8,
    parameter integer BEATS = 26,
    parameter integer ORIGIN = 0,
    parameter integer INDEX_BITS = 5
) (
    input  wire                    clk,
    input  wire                    rst,
    output reg                     ready,
    input  wire                    start,
    input  wire [MAX_DEGREE*M-1:0] locator,      // but for its top term
    input  wire [MAX_DEGREE*M-1:0] syndromes,
    input  wire [       LANES-1:0] early_roots,  // a clock before s_roots
    input  wire                    s_valid,      // from four clocks after `start`
    input  wire                    s_last,
    input  wire                    s_is_ours,    // low: the block is another set's
    input  wire [       LANES-1:0] s_roots,
    output reg                     m_valid,
    output reg  [  INDEX_BITS-1:0] m_index,      // beats from the block's end
    output reg  [     LANES*M-1:0] m_errors,
    output wire                    m_done        // with or after a block's last m_valid
);
  `include "prim/gfec_sizes.vh"
  `include "field/gfec_gf.vh"
  `include "field/gfec_gf_sizes.vh"
  `include "decode/search/gfec_search.vh"

  localparam integer DEGREE = MAX_DEGREE;
  localparam integer UNITS = rs_error_units(DEGREE, BEATS);
  localparam integer ROUNDS = div_up(DEGREE, UNITS);
  localparam integer ROUND_BITS = bits_for(ROUNDS - 1);
  localparam integer COUNT_BITS = bits_for(DEGREE);
  localparam integer SIDE_BITS = INDEX_BITS + 2 * M;
  localparam integer LANE_BITS = bits_for(LANES - 1);
  // The ages of a round at which its first root is picked, goes into a unit, and comes out.
  localparam integer PICKED = 5;
  localparam integer TAKEN = PICKED + 3;
  localparam integer SOLVED = TAKEN + DEGREE + 1;
  localparam integer TO_VALUE = SOLVED - PICKED + inverse_latency(M) + 1;  // from the list

  // Time. age[i] says that a round began i clocks ago.
  localparam integer LAST_WAIT = BEATS - 2;
  localparam integer LAST_ROUND = ROUNDS - 1;

  reg [INDEX_BITS-1:0] waited;
  reg [ROUND_BITS-1:0] round;
  reg [SOLVED+UNITS-1:0] age;
  reg begins, slot;
  wire opens;

  wire wait_ends = !ready && waited == LAST_WAIT[INDEX_BITS-1:0];
  wire in_last_round = round == LAST_ROUND[ROUND_BITS-1:0];
  wire round_follows = age[DEGREE] && !in_last_round;

  always @(posedge clk) begin
    waited <= ready ? 0 : waited + 1'b1;
    if (begins || round_follows) round <= begins ? 0 : round + 1'b1;
    ready <= rst || (ready ? !start : wait_ends);
    begins <= !rst && wait_ends;
    age <= rst ? 0 : {age[SOLVED+UNITS-2:0], begins || round_follows};
    slot <= |age[PICKED-1+:UNITS];
  end

  gfec_delay #(.CLOCKS(PICKED)) to_opens (.clk(clk), .rst(rst), .d(begins), .q(opens));
  gfec_delay #(.CLOCKS(PICKED + UNITS + TO_VALUE + 1))
      to_done (.clk(clk), .rst(rst), .d(age[0] && in_last_round), .q(m_done));

  // The terms: one copy waits out the search, and the other is read.
  reg [2*DEGREE*M-1:0] waiting, held;
  reg [M-1:0] chosen_term, chosen_syndrome;
  wire [M-1:0] late_syndrome;
  wire [(UNITS+1)*M-1:0] terms;
  wire [(UNITS+1)*M*M-1:0] syndrome_matrices;

  integer j;
  always @* begin
    {chosen_term, chosen_syndrome} = 0;
    for (j = 0; j < DEGREE; j = j + 1) begin
      chosen_term = chosen_term | held[j*M+:M] & {M{age[j]}};
      chosen_syndrome = chosen_syndrome | held[(2*DEGREE-1-j)*M+:M] & {M{age[j]}};
    end
  end

  always @(posedge clk) begin
    if (ready) waiting <= {syndromes, locator};
    if (begins) held <= waiting;
  end

  gfec_delay #(.WIDTH(M), .CLOCKS(TAKEN - 1))
      to_terms (.clk(clk), .rst(1'b0), .d(chosen_term), .q(terms[M-1:0]));
  gfec_delay #(.WIDTH(M), .CLOCKS(TAKEN))
      to_syndromes (.clk(clk), .rst(1'b0), .d(chosen_syndrome), .q(late_syndrome));
  assign syndrome_matrices[M*M-1:0] = gf_matrix(late_syndrome);

  // The roots.
  wire stepping = s_valid && !s_last;
  wire root_valid;
  wire [COUNT_BITS-1:0] count;
  wire [LANES-1:0] root_lane;
  wire [INDEX_BITS-1:0] root_index;
  wire [M-1:0] beat_factor, beat_scale, root_factor, root_scale, root, scale;
  reg found;
  reg [INDEX_BITS-1:0] index;
  reg [LANE_BITS-1:0] lane_number;

  always @(posedge clk) begin
    index <= stepping ? index + 1'b1 : 0;
    found <= |early_roots;
  end

  gfec_popcount #(.LANES(LANES), .BITS(COUNT_BITS))
      count_roots (.clk(clk), .enable(1'b1), .flags(early_roots), .ones(count));
  gfec_root_list #(.LANES(LANES), .MAX_DEGREE(MAX_DEGREE), .SIDE_BITS(SIDE_BITS)) list (
      .clk(clk), .rst(rst), .s_valid(s_valid && s_is_ours), .s_last(s_last && s_is_ours),
      .s_roots(s_roots), .s_found(found),
      .s_count(count), .s_side({index, beat_scale, beat_factor}), .opens(opens), .slot(slot),
      .m_valid(root_valid), .m_lane(root_lane), .m_side({root_index, root_scale, root_factor}));
  gfec_rs_place #(.M(M), .POLY(POLY), .BETA(BETA), .LANES(LANES), .ORIGIN(ORIGIN)) of_root (
      .clk(clk), .stepping(stepping), .beat_factor(beat_factor), .root_factor(root_factor),
      .root_lane(root_lane), .power(root));

  integer l;
  always @* begin
    lane_number = 0;
    for (l = 0; l < LANES; l = l + 1)
      lane_number = lane_number | l[LANE_BITS-1:0] & {LANE_BITS{root_lane[l]}};
  end

  // The units.
  wire [M*M-1:0] place_matrix = gf_matrix(root);
  wire [UNITS*2*M-1:0] fractions;
  wire [M-1:0] reciprocal;
  wire [M*M-1:0] dividend;
  reg [2*M-1:0] chosen_fraction;
  reg [M-1:0] numerator, denominator, value;

  genvar u;
  generate
    for (u = 0; u < UNITS; u = u + 1) begin : g_unit
      gfec_delay #(.WIDTH(M * M + M)) pass_on (
          .clk(clk), .rst(1'b0), .d({syndrome_matrices[u*M*M+:M*M], terms[u*M+:M]}),
          .q({syndrome_matrices[(u+1)*M*M+:M*M], terms[(u+1)*M+:M]}));
      gfec_rs_error_unit #(.M(M), .POLY(POLY)) unit (
          .clk(clk), .clear(age[TAKEN+u-1]), .first(age[TAKEN+u]), .place(place_matrix),
          .term(terms[(u+1)*M+:M]), .syndrome(syndrome_matrices[(u+1)*M*M+:M*M]),
          .numerator(fractions[(2*u+1)*M+:M]), .denominator(fractions[2*u*M+:M]));
    end

    // The divider. While the denominator is inverted, the numerator loses its factor X^FIRST_POWER.
    if (FIRST_POWER != 0) begin : g_scaled
      wire [M-1:0] late_scale;
      reg [M*M-1:0] scale_matrix;
      reg [M-1:0] scaled;
      gfec_rs_place #(
          .M(M), .POLY(POLY), .BETA(gf_pow(BETA, -FIRST_POWER)), .LANES(LANES), .ORIGIN(ORIGIN)
      ) of_scale (
          .clk(clk), .stepping(stepping), .beat_factor(beat_scale), .root_factor(root_scale),
          .root_lane(root_lane), .power(scale));
      gfec_delay #(.WIDTH(M), .CLOCKS(SOLVED - TAKEN))
          to_scale (.clk(clk), .rst(1'b0), .d(scale), .q(late_scale));
      always @(posedge clk)
        {scale_matrix, scaled} <= {gf_matrix(late_scale), gf_apply(scale_matrix, numerator)};
      gfec_delay #(.WIDTH(M * M), .CLOCKS(inverse_latency(M) - 1))
          to_dividend (.clk(clk), .rst(1'b0), .d(gf_matrix(scaled)), .q(dividend));
    end else begin : g_unscaled
      gfec_delay #(.WIDTH(M * M), .CLOCKS(inverse_latency(M)))
          to_dividend (.clk(clk), .rst(1'b0), .d(gf_matrix(numerator)), .q(dividend));
      assign {beat_scale, scale} = 0;
      wire unused = |{root_scale, scale};
    end
  endgenerate

  integer k;
  always @* begin
    chosen_fraction = 0;
    for (k = 0; k < UNITS; k = k + 1)
      chosen_fraction = chosen_fraction | fractions[2*k*M+:2*M] & {2 * M{age[SOLVED+k]}};
  end

  gfec_gf_inverse #(.M(M), .POLY(POLY), .ALPHA(ALPHA))
      invert (.clk(clk), .a(denominator), .y(reciprocal));

  // Out. What is still under way at a reset is stored before anything that counts, and is harmless.
  wire value_valid;
  wire [INDEX_BITS-1:0] value_index;
  wire [LANE_BITS-1:0] value_lane;

  gfec_delay #(.WIDTH(1 + INDEX_BITS + LANE_BITS), .CLOCKS(TO_VALUE)) to_value (
      .clk(clk), .rst(1'b0), .d({root_valid, root_index, lane_number}),
      .q({value_valid, value_index, value_lane}));

  integer i;
  always @(posedge clk) begin
    {numerator, denominator} <= chosen_fraction;
    value <= gf_apply(dividend, reciprocal);
    for (i = 0; i < LANES; i = i + 1)
      if (value_valid && value_lane == i[LANE_BITS-1:0]) m_errors[i*M+:M] <= value;
    {m_valid, m_index} <= {value_valid, value_index};
  end
endmodule
