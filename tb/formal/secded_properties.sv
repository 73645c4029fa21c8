// For all data: up to two flips give the right flags and data. And the other way round: for any
// word at all, the flags tell the truth about its distance from the code.
`include "properties.vh"

module secded_properties #(
    parameter integer K = 64, N = 72, ANY_WORD = 0
) (
    input clk,
    input [K-1:0] data,
    input [N-K-1:0] offset,
    input [8:0] first, second  // at N or above, no flip
);
  wire [N-1:0] sent, again;
  wire [K-1:0] decoded;
  wire corrected, uncorrectable;
  wire [N-1:0] one = 1, flips = one << first | one << second;
  // Every word is some codeword with its check bits changed, as the data goes through unchanged.
  wire [N-1:0] received = sent ^ (ANY_WORD ? offset : flips);

  gfec_secded_encoder #(.K(K), .REGISTER_INPUT(0), .REGISTER_OUTPUT(0))
      encoder (.clk(clk), .rst(1'b0), .in_valid(1'b1), .in_data(data), .out_codeword(sent)),
      encoder_again (.clk(clk), .rst(1'b0), .in_valid(1'b1), .in_data(decoded), .out_codeword(again));
  gfec_secded_decoder #(.K(K), .REGISTER_INPUT(0), .REGISTER_OUTPUT(0)) decoder (
      .clk(clk), .rst(1'b0), .in_valid(1'b1), .in_codeword(received), .out_data(decoded),
      .out_corrected(corrected), .out_uncorrectable(uncorrectable));

  wire [N-1:0] distance = ANY_WORD ? again ^ received : flips;
  wire several = (distance & distance - 1) != 0;

  always @* begin
    `PROVE(sent[N-1-:K] == data)
    `PROVE(uncorrectable == several)
    `PROVE(corrected == (distance != 0 && !several))
    `PROVE(uncorrectable ? decoded == received[N-1-:K] : ANY_WORD || decoded == data)
    `COVER(1, corrected && decoded != received[N-1-:K])
    `COVER(2, uncorrectable)
  end
endmodule
