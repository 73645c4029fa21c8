// Any error of up to T symbols. It is added to each word that leaves a memory, which covers upsets
// at any time and in any order, as long as no word gathers more than T.
module upsets #(
    parameter integer WIDTH = 8, T = 1, M = 1
) (
    output reg [WIDTH-1:0] error
);
  (* anyseq *) wire [T*M-1:0] values;
  (* anyseq *) wire [T*4-1:0] places;
  integer i;

  always @* begin
    error = 0;
    for (i = 0; i < T; i = i + 1) error = error | values[i*M+:M] << places[i*4+:4] * M;
  end
endmodule
