// Internal. The number of ones in `flags`, if there are at most three; with no clock. It is a tree
// of gates, since adders would become carry chains.
// verilator lint_off TIMESCALEMOD
module gfec_few_ones #(
    parameter integer WIDTH = 2
) (
    input  wire [WIDTH-1:0] flags,
    output wire [      1:0] ones
);
  localparam integer LEVELS = $clog2(WIDTH);

  // Each level adds the upper half of the counts to the lower half.
  function [1:0] total_of(input [WIDTH-1:0] few_flags);
    integer level;
    reg [WIDTH-1:0] odd, several;
    begin
      odd = few_flags;
      several = 0;
      for (level = LEVELS - 1; level >= 0; level = level - 1) begin
        several = several | several >> (1 << level) | odd & odd >> (1 << level);
        odd = odd ^ odd >> (1 << level);
      end
      total_of = {several[0], odd[0]};
    end
  endfunction

  assign ones = total_of(flags);
endmodule
