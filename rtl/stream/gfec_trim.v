// Internal. Where a block ends once its last TRIM symbols are taken off: TRIM / LANES beats sooner,
// or if `empties`, one more.
module gfec_trim #(
    parameter integer LANES = 1,
    parameter integer TRIM  = 16
) (
    input  wire [LANES-1:0] last_keep,
    input  wire             has_message,  // low: the block goes out whole
    output wire [LANES-1:0] sent_keep,
    output wire             empties
);
  localparam integer ODD_LANES = TRIM % LANES;

  // Taking the odd lanes off the last beat may empty it and shorten the one before.
  wire [2*LANES-1:0] shortened = {last_keep, {LANES{1'b1}}} >> ODD_LANES;
  wire [LANES-1:0] trimmed_keep = empties ? shortened[LANES-1:0] : shortened[LANES+:LANES];

  assign empties = ODD_LANES != 0 && !shortened[LANES];
  assign sent_keep = has_message ? trimmed_keep : last_keep;
endmodule
