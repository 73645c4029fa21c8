// The rules of a stream, as assertions. Bind them to any stream of your own too.
`timescale 1ns / 1ps
module gfec_stream_rules #(
    parameter int BITS = 1
) (
    input logic            clk,
    input logic            rst,
    input logic            valid,
    input logic            ready,
    input logic [BITS-1:0] payload
);
  a_beat_stays_until_it_is_taken :
  assert property (@(posedge clk) disable iff (rst) valid && !ready |=> valid && $stable(payload));
  reset_clears_valid :
  assert property (@(posedge clk) $fell(rst) |-> !valid);
  the_handshake_is_known :
  assert property (@(posedge clk) disable iff (rst) !$isunknown({valid, ready}));
endmodule
