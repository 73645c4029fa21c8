// RS(15,11), a whole word at once, with no clock.
module word_decoder (
    input  [59:0] received,
    output [43:0] message,
    output        failed
);
  localparam FIRST_ROOT = 1;
  `include "rs15.vh"

  wire [62:0] result = decoded(received, 15);
  assign {failed, message} = {result[62], result[59:16]};
endmodule
