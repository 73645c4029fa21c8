// Internal. The error at one root X, as a fraction, from the locator and the first t syndromes.
//
// Dividing X out of the reversed locator leaves Q, which is zero at every other error. So the sum
// of Q[i] * S[i] is the error times X^FIRST_POWER * Q(X). The division gives Q's terms from the
// top, one a clock:
//
//   clock        0   1   2   3   4   5        with t = 3
//   clear        ####____________####____
//   first        ____####____________####
//   place            X
//   term             L0  L1  L2
//   syndrome             S2  S1  S0
//   quotient         0   Q2  Q1  Q0  0
//   numerator                        valid
// verilator lint_off TIMESCALEMOD
module gfec_rs_error_unit #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d
) (
    input  wire           clk,
    input  wire           clear,
    input  wire           first,
    input  wire [M*M-1:0] place,     // this and the syndrome are matrices
    input  wire [  M-1:0] term,
    input  wire [M*M-1:0] syndrome,
    output reg  [  M-1:0] numerator,
    output reg  [  M-1:0] denominator
);
  `include "field/gfec_gf.vh"

  reg [M*M-1:0] root;
  reg [M-1:0] quotient;

  always @(posedge clk) begin
    if (first) root <= place;
    quotient <= clear ? 0 : gf_apply(root, quotient) ^ term;
    numerator <= first ? 0 : numerator ^ gf_apply(syndrome, quotient);
    denominator <= first ? 0 : gf_apply(root, denominator) ^ quotient;
  end
endmodule
