// Internal. Stops elaboration if the rows of a matrix are dependent. It makes no logic.
// verilator lint_off TIMESCALEMOD
module gfec_linear_rank #(
    parameter integer ROWS = 1,
    parameter integer COLUMNS = 1,
    parameter [ROWS*COLUMNS-1:0] MATRIX = 1
) (
    output wire independent
);
  // Gaussian elimination, with each row's lowest one as its pivot.
  function has_full_rank(input [ROWS*COLUMNS-1:0] matrix);
    integer done, later;
    reg [ROWS*COLUMNS-1:0] rows;
    reg [COLUMNS-1:0] row, pivot;
    begin
      rows = matrix;
      has_full_rank = 1;
      for (done = 0; done < ROWS; done = done + 1) begin
        row = rows[done*COLUMNS+:COLUMNS];
        pivot = row & -row;
        if (row == 0) has_full_rank = 0;
        if ((rows >> (done + 1) * COLUMNS & {ROWS{pivot}}) != 0)
          for (later = done + 1; later < ROWS; later = later + 1)
            if ((rows[later*COLUMNS+:COLUMNS] & pivot) != 0)
              rows[later*COLUMNS+:COLUMNS] = rows[later*COLUMNS+:COLUMNS] ^ row;
      end
    end
  endfunction

  generate
    if (!has_full_rank(MATRIX)) begin : g_dependent
      gfec_error_the_rows_of_the_matrix_must_be_independent stop ();
    end
  endgenerate

  assign independent = 1'b1;
endmodule
