// RS(15,11), three symbols a clock in an unpacked array. It keeps no block: it gives each error's
// place, counted from the end, and its value, and then a status.
module list_decoder (
    input  logic       clk,
    input  logic       rst,
    input  logic       valid,
    input  logic [3:0] symbols[3],
    output logic       ready,
    output logic       found,
    output logic [3:0] place,
    output logic [3:0] value,
    output logic       done,
    output logic       failed
);
  localparam FIRST_ROOT = 1;
  `include "rs15.vh"

  logic [59:0] block;
  logic [ 2:0] beats;
  wire  [62:0] result = decoded(block, 15);

  assign ready  = beats < 5;
  assign value  = result[4*place+:4] ^ block[4*place+:4];
  assign found  = !ready && value != 0;
  assign done   = !ready && place == 14;
  assign failed = result[62];

  always_ff @(posedge clk) begin
    if (valid && ready) {block, beats} <= {block[47:0], symbols[0], symbols[1], symbols[2], beats + 3'd1};
    if (!ready) place <= place + 1;
    if (done || rst) {beats, place} <= 0;
  end
endmodule
