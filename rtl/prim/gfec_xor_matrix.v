// Internal. A constant binary matrix times x: y[r] is ^(x & row r), with shared gates.
//
// The rows are taken a few at a time. The inputs whose columns are equal in those rows are added
// first, so each input is read once for the whole group. This is the mailman algorithm of Liberty
// and Zucker.
// verilator lint_off TIMESCALEMOD
module gfec_xor_matrix #(
    parameter integer INPUTS = 1,
    parameter integer OUTPUTS = 1,
    parameter [OUTPUTS*INPUTS-1:0] ROWS = 1
) (
    input  wire [ INPUTS-1:0] x,
    output wire [OUTPUTS-1:0] y
);
  // A larger group reads the inputs less often, but has twice the sums to combine.
  localparam integer GROUP = INPUTS < 48 ? 1 : INPUTS < 128 ? 3 : 4;
  localparam integer COLUMNS = 1 << GROUP;
  localparam [(OUTPUTS+GROUP)*INPUTS-1:0] PADDED = {{GROUP * INPUTS{1'b0}}, ROWS};

  function [INPUTS-1:0] inputs_with(input [GROUP*INPUTS-1:0] group_rows, input integer column);
    integer group_row;
    begin
      inputs_with = {INPUTS{1'b1}};
      for (group_row = 0; group_row < GROUP; group_row = group_row + 1)
        inputs_with = inputs_with &
            (group_rows[group_row*INPUTS+:INPUTS] ^ {INPUTS{!column[group_row]}});
    end
  endfunction

  function [COLUMNS-1:0] columns_with(input integer group_row);
    integer column;
    for (column = 0; column < COLUMNS; column = column + 1)
      columns_with[column] = (column >> group_row) % 2 == 1;
  endfunction

  genvar first, c, r;
  generate
    for (first = 0; first < OUTPUTS; first = first + GROUP) begin : g_group
      wire [COLUMNS-1:1] sums;
      for (c = 1; c < COLUMNS; c = c + 1) begin : g_column
        gfec_parity #(.WIDTH(INPUTS), .MASK(inputs_with(PADDED[first*INPUTS+:GROUP*INPUTS], c)))
            sum (.x(x), .y(sums[c]));
      end
      for (r = 0; r < GROUP && first + r < OUTPUTS; r = r + 1) begin : g_row
        localparam [COLUMNS-1:0] TAKEN = columns_with(r);
        assign y[first+r] = ^({sums, 1'b0} & TAKEN);
      end
    end
  endgenerate
endmodule
