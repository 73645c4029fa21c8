// Internal. An optional register for a word and its valid bit. Only the valid bit is reset.
// verilator lint_off TIMESCALEMOD
module gfec_word_register #(
    parameter integer WIDTH   = 8,
    parameter integer PRESENT = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             in_valid,
    input  wire [WIDTH-1:0] in_word,
    output wire             out_valid,
    output wire [WIDTH-1:0] out_word
);
  generate
    if (PRESENT == 1) begin : g_register
      gfec_delay valid (.clk(clk), .rst(rst), .d(in_valid), .q(out_valid));
      gfec_delay #(.WIDTH(WIDTH)) word (.clk(clk), .rst(1'b0), .d(in_word), .q(out_word));
    end else if (PRESENT == 0) begin : g_wires
      assign {out_valid, out_word} = {in_valid, in_word};
      wire unused = clk | rst;
    end else begin : g_bad_switch
      gfec_error_REGISTER_INPUT_and_REGISTER_OUTPUT_must_be_0_or_1 stop ();
    end
  endgenerate
endmodule
