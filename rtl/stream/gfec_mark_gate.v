// Internal. Passes marks that have come through a memory or a skid register, and changes none of
// them. Synthesis cannot see through those that the port is tied low. It can through this
// flip-flop, and so drops all that carries the marks.
// verilator lint_off TIMESCALEMOD
module gfec_mark_gate #(
    parameter integer LANES = 1,
    parameter integer PRESENT = 1  // 0: plain wires
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [LANES-1:0] at_port,
    input  wire [LANES-1:0] x,        // a clock or more after that
    output wire [LANES-1:0] y
);
  reg has_seen_a_mark;
  always @(posedge clk) begin
    if (|at_port) has_seen_a_mark <= 1'b1;
    if (rst) has_seen_a_mark <= 1'b0;
  end

  assign y = PRESENT == 0 || has_seen_a_mark ? x : 0;
endmodule
