// Internal. q is d, CLOCKS clocks ago; 0 gives a wire. Tie rst low for data that needs no reset.
// verilator lint_off TIMESCALEMOD
module gfec_delay #(
    parameter integer WIDTH  = 1,
    parameter integer CLOCKS = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  generate
    if (CLOCKS == 0) begin : g_wire
      assign q = d;
      wire unused = |{clk, rst};
    end else begin : g_registers
      reg  [    CLOCKS*WIDTH-1:0] stages;
      wire [(CLOCKS+1)*WIDTH-1:0] line = {stages, d};
      always @(posedge clk) stages <= rst ? 0 : line[CLOCKS*WIDTH-1:0];
      assign q = line[CLOCKS*WIDTH+:WIDTH];
    end
  endgenerate
endmodule
