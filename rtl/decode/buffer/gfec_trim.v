// Internal. Where a block ends once its last symbols are taken off: their whole beats sooner, or if
// `empties`, one more.
// verilator lint_off TIMESCALEMOD
module gfec_trim #(
    parameter integer LANES = 1
) (
    input  wire [                            LANES-1:0] last_keep,
    input  wire                                         has_message,  // low: it goes out whole
    input  wire [(LANES > 1 ? $clog2(LANES) : 1) - 1:0] odd_lanes,    // beyond those whole beats
    output wire [                            LANES-1:0] sent_keep,
    output wire                                         empties
);
  // Taking the odd lanes off the last beat may empty it and shorten the one before.
  wire [2*LANES-1:0] shortened = {last_keep, {LANES{1'b1}}} >> odd_lanes;
  wire [LANES-1:0] trimmed_keep = empties ? shortened[LANES-1:0] : shortened[LANES+:LANES];

  assign empties = odd_lanes != 0 && !shortened[LANES];
  assign sent_keep = has_message ? trimmed_keep : last_keep;
endmodule
