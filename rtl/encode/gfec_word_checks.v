// Internal. The check bits that make a word's syndromes zero, with no clock. Row i of KNOWN times x,
// plus row i of UNKNOWN times the checks, is syndrome i. That is solved during elaboration, by
// Gauss-Jordan elimination, so the gates are one matrix.
// verilator lint_off TIMESCALEMOD
module gfec_word_checks #(
    parameter integer EQUATIONS = 1,
    parameter integer INPUTS = 1,
    parameter integer CHECKS = 1,
    parameter [EQUATIONS*INPUTS-1:0] KNOWN = 1,
    parameter [EQUATIONS*CHECKS-1:0] UNKNOWN = 1
) (
    input  wire [INPUTS-1:0] x,
    output wire [CHECKS-1:0] checks
);
  function [CHECKS*INPUTS-1:0] solved(input [EQUATIONS*CHECKS-1:0] unknown);
    integer pivot, row;
    reg [EQUATIONS*CHECKS-1:0] left;
    reg [EQUATIONS*INPUTS-1:0] right;
    begin
      left = unknown;
      right = KNOWN;
      for (pivot = 0; pivot < CHECKS; pivot = pivot + 1) begin
        for (row = pivot + 1; row < EQUATIONS && !left[pivot*CHECKS+pivot]; row = row + 1) begin
          left[pivot*CHECKS+:CHECKS] = left[pivot*CHECKS+:CHECKS] ^ left[row*CHECKS+:CHECKS];
          right[pivot*INPUTS+:INPUTS] = right[pivot*INPUTS+:INPUTS] ^ right[row*INPUTS+:INPUTS];
        end
        for (row = 0; row < EQUATIONS; row = row + 1)
          if (row != pivot && left[row*CHECKS+pivot]) begin
            left[row*CHECKS+:CHECKS] = left[row*CHECKS+:CHECKS] ^ left[pivot*CHECKS+:CHECKS];
            right[row*INPUTS+:INPUTS] = right[row*INPUTS+:INPUTS] ^ right[pivot*INPUTS+:INPUTS];
          end
      end
      solved = right[CHECKS*INPUTS-1:0];
    end
  endfunction

  gfec_xor_matrix #(.INPUTS(INPUTS), .OUTPUTS(CHECKS), .ROWS(solved(UNKNOWN)))
      matrix (.x(x), .y(checks));
endmodule
