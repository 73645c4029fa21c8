// Internal. XORs MASK, which may have any width, onto a word.
// verilator lint_off TIMESCALEMOD
module gfec_word_mask #(
    parameter integer N = 7,
    parameter MASK = 0
) (
    input  wire [N-1:0] x,
    output wire [N-1:0] y
);
  // verilator lint_save
  // verilator lint_off WIDTH
  localparam [N-1:0] PATTERN = MASK;
  // verilator lint_restore

  generate
    if (|(MASK >> N)) begin : g_too_long
      gfec_error_MASK_must_fit_a_codeword stop ();
    end
  endgenerate

  assign y = x ^ PATTERN;
endmodule
