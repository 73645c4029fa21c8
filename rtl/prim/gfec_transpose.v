// Internal. Wires only: item r*COLUMNS + c of x is item c*ROWS + r of y. With COLUMNS = WAYS, this
// takes a beat of interleaved lanes to each way's own, one way after another; ROWS = WAYS undoes
// it.
// verilator lint_off TIMESCALEMOD
module gfec_transpose #(
    parameter integer WIDTH = 1,
    parameter integer ROWS = 1,
    parameter integer COLUMNS = 1
) (
    input  wire [ROWS*COLUMNS*WIDTH-1:0] x,
    output wire [ROWS*COLUMNS*WIDTH-1:0] y
);
  genvar i;
  generate
    if (ROWS == 1 || COLUMNS == 1) begin : g_same
      assign y = x;
    end else begin : g_crossed
      for (i = 0; i < ROWS * COLUMNS; i = i + 1) begin : g_item
        assign y[(i%COLUMNS*ROWS+i/COLUMNS)*WIDTH+:WIDTH] = x[i*WIDTH+:WIDTH];
      end
    end
  endgenerate
endmodule
