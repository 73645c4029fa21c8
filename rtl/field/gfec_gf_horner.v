// Internal. Horner's rule: a block's values at the points FIRST_ROOT * RATIO^i, a beat a step.
// The powers count from the symbol ORIGIN places before the block's end, which moves every error's
// place alike. A search that starts there needs no multipliers to get there.
// verilator lint_off TIMESCALEMOD
module gfec_gf_horner #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter integer SYMBOL_BITS = M,
    parameter integer LANES = 1,
    parameter integer COUNT = 1,
    parameter integer ORIGIN = 0,
    parameter integer CLOCKS = 0,  // 1 or 2: the sums come so much later, into a buffer
    parameter [M-1:0] FIRST_ROOT = 1,
    parameter [M-1:0] RATIO = 2
) (
    input  wire                         clk,
    input  wire                         enable,   // low: those registers stand still
    input  wire                         step,
    input  wire                         first,
    input  wire                         closing,  // CLOCKS clocks after a last step
    input  wire [LANES*SYMBOL_BITS-1:0] data,
    output reg  [          COUNT*M-1:0] sums
);
  `include "field/gfec_gf.vh"

  wire [LANES*SYMBOL_BITS-1:0] lowest_power_first;
  wire [COUNT*M-1:0] added, so_far, carried;

  gfec_gf_points #(
      .M(M), .POLY(POLY), .COUNT(LANES), .X_BITS(SYMBOL_BITS), .FIRST(-ORIGIN), .POINTS(COUNT),
      .CLOCKS(CLOCKS), .FIRST_POINT(FIRST_ROOT), .RATIO(RATIO)
  ) beat (.clk(clk), .enable(enable), .x(lowest_power_first), .y(added));

  genvar i;
  generate
    for (i = 0; i < LANES; i = i + 1) begin : g_lane
      assign lowest_power_first[i*SYMBOL_BITS+:SYMBOL_BITS] =
          data[(LANES-1-i)*SYMBOL_BITS+:SYMBOL_BITS];
    end

    for (i = 0; i < COUNT; i = i + 1) begin : g_root
      localparam [M-1:0] ROOT = gf_mul(FIRST_ROOT, gf_pow(RATIO, i));
      gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(gf_pow(ROOT, LANES)))
          carry (.x(so_far[i*M+:M]), .y(carried[i*M+:M]));
    end

    if (CLOCKS != 0) begin : g_pipelined
      reg [COUNT*M-1:0] running;
      wire stepped, clears;

      // `first` is still high on the clock of a block's first step, a clock before that is added.
      gfec_pipe #(.CLOCKS(CLOCKS))
          to_stepped (.clk(clk), .rst(1'b0), .enable(enable), .d(step), .q(stepped));
      gfec_pipe #(.CLOCKS(CLOCKS - 1))
          to_clears (.clk(clk), .rst(1'b0), .enable(enable), .d(first), .q(clears));
      assign so_far = running;

      always @(posedge clk) begin
        if (enable && (stepped || clears)) running <= clears ? 0 : carried ^ added;
        if (closing) sums <= carried ^ added;
      end
    end else begin : g_direct
      assign so_far = sums;
      always @(posedge clk) if (step) sums <= carried & {COUNT * M{!first}} ^ added;
      wire unused = closing;
    end
  endgenerate
endmodule
