// Internal. Adds to a stored word the errors of its wrong lanes, in one enabled clock. Of SETS
// words of errors, at most one has wrong lanes.
//
// The inputs come from memories, whose outputs are slow. So a narrow beat has its register after
// the sum, and a wide one, whose memories lie far apart, before it. If the inputs are REGISTERED
// already, there is time to drop the other errors by that register's reset, which takes no gates.
// verilator lint_off TIMESCALEMOD
module gfec_correction_adder #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer SETS = 1,
    parameter integer REGISTERED = 0
) (
    input  wire                              clk,
    input  wire                              enable,
    input  wire [     LANES*SYMBOL_BITS-1:0] word,
    input  wire [                 LANES-1:0] keep,
    input  wire [SETS*LANES*SYMBOL_BITS-1:0] errors,
    input  wire [            SETS*LANES-1:0] wrong,
    input  wire [                  WAYS-1:0] repairs,  // low: this way stays as it is
    output wire [     LANES*SYMBOL_BITS-1:0] sum,      // zero in the lanes that are not kept
    output wire [     LANES*SYMBOL_BITS-1:0] to_one,
    output wire [     LANES*SYMBOL_BITS-1:0] to_zero
);
  localparam integer BEAT = LANES * SYMBOL_BITS;
  localparam integer BEFORE_SUM = BEAT > 32 ? 1 : REGISTERED;

  wire [BEAT-1:0] word_term, repaired;
  wire [LANES-1:0] kept;
  wire [SETS*BEAT-1:0] error_terms;

  gfec_pipe #(.WIDTH(BEAT + LANES), .CLOCKS(BEFORE_SUM))
      late_word (.clk(clk), .rst(1'b0), .enable(enable), .d({word, keep}), .q({word_term, kept}));

  genvar l;
  generate
    if (REGISTERED != 0) begin : g_dropped_by_reset
      for (l = 0; l < SETS * LANES; l = l + 1) begin : g_lane
        reg [SYMBOL_BITS-1:0] error;
        wire counts = wrong[l] && repairs[l%WAYS];
        always @(posedge clk)
          if (enable && !counts) error <= 0;
          else if (enable) error <= errors[l*SYMBOL_BITS+:SYMBOL_BITS];
        assign error_terms[l*SYMBOL_BITS+:SYMBOL_BITS] = error;
      end
    end else begin : g_dropped_by_gates
      wire [SETS*BEAT-1:0] late_errors;
      wire [SETS*LANES-1:0] is_wrong;
      wire [WAYS-1:0] is_repaired;

      gfec_pipe #(.WIDTH(SETS * (BEAT + LANES) + WAYS), .CLOCKS(BEFORE_SUM)) terms (
          .clk(clk), .rst(1'b0), .enable(enable), .d({errors, wrong, repairs}),
          .q({late_errors, is_wrong, is_repaired}));
      gfec_lane_mask #(.M(SYMBOL_BITS), .LANES(SETS * LANES)) drop (
          .keep(is_wrong & {SETS * LANES / WAYS{is_repaired}}), .x(late_errors), .y(error_terms));
    end
  endgenerate

  wire [BEAT-1:0] last_set = error_terms[(SETS-1)*BEAT+:BEAT];
  wire [BEAT-1:0] error_term = SETS > 1 ? error_terms[BEAT-1:0] ^ last_set : last_set;

  gfec_lane_mask #(.M(SYMBOL_BITS), .LANES(LANES))
      drop_empty (.keep(kept), .x(word_term ^ error_term), .y(repaired));
  gfec_pipe #(.WIDTH(3 * BEAT), .CLOCKS(1 - BEFORE_SUM)) late_sum (
      .clk(clk), .rst(1'b0), .enable(enable),
      .d({repaired, error_term & ~word_term, error_term & word_term}), .q({sum, to_one, to_zero}));
endmodule
