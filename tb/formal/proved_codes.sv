// Stand-ins for a word-wide encoder and decoder, which do only what `gfec prove` shows of the real
// ones under correctable errors. A memory's proof with them holds for every code and latency.
module proved_encoder #(
    parameter M = 0, POLY = 0, N = 2, K = 1, T = 0, REGISTER_INPUT = 0, REGISTER_OUTPUT = 0, MASK = 0,
    EXTEND = 0
) (
    input clk, rst, in_valid,
    input [K-1:0] in_data,
    output out_valid,
    output [N-1:0] out_codeword
);
  assign out_valid = in_valid;
  assign out_codeword = in_data;
endmodule

module proved_decoder #(
    parameter M = 0, POLY = 0, N = 2, K = 1, T = 0, REGISTER_INPUT = 0, REGISTER_OUTPUT = 0, MASK = 0,
    EXTEND = 0, STAGES = 0, FIRST_CUT = 0
) (
    input clk, rst, in_valid,
    input [N-1:0] in_codeword,
    output out_valid, out_corrected, out_uncorrectable, out_syndrome, out_codeword, out_count,
    output [K-1:0] out_data
);
  (* anyseq *) wire [K+1:0] anything;
  wire [K-1:0] data;

  gfec_delay #(K + 1, STAGES + REGISTER_OUTPUT) late (clk, rst, {in_valid, in_codeword[K-1:0]}, {out_valid, data});
  assign out_corrected = anything[K];
  assign out_uncorrectable = !out_valid && anything[K+1];
  assign out_data = out_valid ? data : anything[K-1:0];
endmodule
