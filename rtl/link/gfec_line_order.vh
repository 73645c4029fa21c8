// A beat with its first bit lowest, and back again. The module has WIDTH and MSB_FIRST.
function [WIDTH-1:0] line_order(input [WIDTH-1:0] order_bits);
  integer order_at;
  for (order_at = 0; order_at < WIDTH; order_at = order_at + 1)
    line_order[order_at] = order_bits[(order_at^(MSB_FIRST!=0?7 : 0))%WIDTH];
endfunction

generate
  if (WIDTH < 1 || WIDTH > 1024) begin : g_bad_width
    gfec_error_WIDTH_must_be_1_to_1024 stop ();
  end else if (MSB_FIRST != 0 && (MSB_FIRST != 1 || WIDTH % 8 != 0)) begin : g_bad_order
    gfec_error_MSB_FIRST_must_be_0_or_1_and_needs_a_WIDTH_of_whole_bytes stop ();
  end
endgenerate
