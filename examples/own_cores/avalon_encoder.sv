// Avalon-ST with two symbols a beat, the first in the high bits.
module avalon_encoder #(
    parameter int FIRST_ROOT = 1
) (
    input  logic       clk,
    input  logic       reset_n,
    input  logic [7:0] sink_data,
    input  logic       sink_valid,
    output logic       sink_ready,
    input  logic       sink_startofpacket,
    input  logic       sink_endofpacket,
    input  logic       sink_empty,
    output logic [7:0] source_data,
    output logic       source_valid,
    input  logic       source_ready,
    output logic       source_startofpacket,
    output logic       source_endofpacket,
    output logic       source_empty
);
  `include "rs15.vh"

  function automatic logic [15:0] scaled(logic [15:0] polynomial, logic [3:0] factor);
    for (int i = 0; i < 4; i++) scaled[4*i+:4] = times(polynomial[4*i+:4], factor);
  endfunction

  // Without its top term.
  function automatic logic [15:0] generator();
    generator = 1;
    for (int i = 0; i < 4; i++)
      generator = generator << 4 ^ scaled(generator, power(2, FIRST_ROOT + i));
  endfunction

  logic [59:0] block;
  logic [15:0] parity;
  logic [3:0] length, left;

  assign sink_ready = left == 0;
  assign source_valid = left != 0;
  assign source_data = 8'({block, 4'd0} >> 4 * (left - 1));
  assign source_startofpacket = left == length;
  assign source_endofpacket = left <= 2;
  assign source_empty = left == 1;

  always_ff @(posedge clk) begin
    if (source_valid && source_ready) left <= source_endofpacket ? 0 : left - 2;
    if (sink_valid && sink_ready) begin
      automatic logic [59:0] symbols = sink_startofpacket ? 0 : block;
      automatic logic [15:0] rest = sink_startofpacket ? 0 : parity;
      automatic logic [3:0] count = sink_startofpacket ? 0 : length;
      for (int lane = 1; lane >= 0; lane--) begin
        if (lane == 1 || !(sink_endofpacket && sink_empty)) begin
          symbols = {symbols[55:0], sink_data[4*lane+:4]};
          rest = rest << 4 ^ scaled(generator(), rest[15:12] ^ sink_data[4*lane+:4]);
          count++;
        end
      end
      {block, parity, length} <= {symbols, rest, count};
      if (sink_endofpacket) {block, length, left} <= {symbols[43:0], rest, {2{count + 4'd4}}};
    end
    if (!reset_n) left <= 0;
  end
endmodule
