// No buffer overruns. These are bound into the modules of the same names in a stream proof.
`include "properties.vh"

// Every queue, and every count of memory banks in use, is a gfec_level.
module level_properties #(
    parameter integer DEPTH = 2
) (
    input clk, rst, up, down,
    input [DEPTH-1:0] above
);
  always @* if (!rst) begin
    `PROVE(!(up && !down && above[DEPTH-1]))
    `PROVE(!(down && !above[0]))
    `PROVE((above & above + 1'b1) == 0)  // a thermometer; PDR is slow to find this by itself
    `COVER(2, above[DEPTH-1])
  end
endmodule

module ram_properties #(
    parameter integer DEPTH = 2
) (
    input clk, write,
    input [$clog2(DEPTH)-1:0] write_address
);
  // On the first clock the controls have not been reset yet.
  reg started = 0;
  always @(posedge clk) started <= 1;

  always @* if (started && write) begin
    `PROVE(write_address < DEPTH)
    `COVER(3, write_address == DEPTH - 1)
  end
endmodule

// A block that waits to be read is not written over.
module corrector_properties #(
    parameter integer WORD_BANK_BITS = 1, ERROR_BANK_BITS = 1
) (
    input rst, word_write, errors_valid, judged,
    input [(1<<WORD_BANK_BITS)-1:0] word_banks,
    input [WORD_BANK_BITS-1:0] word_bank, read_bank,
    input [ERROR_BANK_BITS-1:0] error_bank
);
  always @* if (!rst) begin
    if (word_write && word_banks[0]) `PROVE(word_bank != read_bank)
    if (errors_valid && judged) `PROVE(error_bank != read_bank[ERROR_BANK_BITS-1:0])
    // The reason for the first, which PDR is slow to find by itself.
    `PROVE(WORD_BANK_BITS'(word_bank - read_bank) == WORD_BANK_BITS'($countones(word_banks)))
    `COVER(4, word_write && word_banks[0] && errors_valid && judged)
    `COVER(5, &word_banks)
  end
endmodule

module ping_pong_properties (
    input rst, write, filled, write_bank, read_bank
);
  always @* if (!rst) begin
    if (write && filled) `PROVE(write_bank != read_bank)
    `COVER(6, write && filled)
  end
endmodule
