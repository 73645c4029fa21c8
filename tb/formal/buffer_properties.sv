// No buffer overruns. These are bound into the modules of the same names in a stream proof.
`include "properties.vh"

// Every FIFO, and every count of memory banks in use, is a gfec_occupancy.
module occupancy_properties #(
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
module bank_buffer_properties #(
    parameter integer WORD_BANKS = 2
) (
    input rst, word_write, walk_valid, is_done,
    input [WORD_BANKS-1:0] word_banks,
    input [$clog2(WORD_BANKS)-1:0] word_bank, read_bank
);
  wire [7:0] past_the_last = read_bank + $countones(word_banks);

  always @* if (!rst) begin
    if (word_write && word_banks[0]) `PROVE(word_bank != read_bank)
    // The reason for that, which PDR is slow to find by itself.
    `PROVE(word_bank == past_the_last || word_bank + WORD_BANKS == past_the_last)
    `COVER(4, word_write && word_banks[0] && walk_valid && is_done)
    `COVER(5, &word_banks)
  end
endmodule

// Nor are its errors. `is_done` is the buffer's: a block's errors are known, and not yet read.
module correction_store_properties #(
    parameter integer BANK_BITS = 1, INDEX_BITS = 1, VALUE_CLOCKS = 0, SETS = 1
) (
    input clk, rst, errors_valid, is_done,
    input [SETS-1:0] values_done,
    input [BANK_BITS-1:0] bank,
    input [INDEX_BITS+BANK_BITS-1:0] read_address
);
  wire [BANK_BITS-1:0] read_bank = read_address[BANK_BITS-1:0];
  always @* if (!rst && errors_valid && is_done) `PROVE(bank != read_bank)

  // Where the values come late, no block is read before it has them.
  reg [BANK_BITS-1:0] last_read_bank;
  reg [BANK_BITS:0] had_values;
  wire [BANK_BITS:0] have_values = had_values - (read_bank != last_read_bank);
  always @(posedge clk) begin
    last_read_bank <= rst ? 0 : read_bank;
    had_values <= rst ? 0 : have_values + |values_done;
  end
  always @* if (!rst && VALUE_CLOCKS != 0 && is_done) `PROVE(have_values != 0)
endmodule

// Its delay line neither runs dry nor holds more than it was sized for, before that was rounded up.
module delay_buffer_properties #(
    parameter integer ADDRESS_BITS = 2, MOST_WORDS = 3
) (
    input clk, rst, word_write, read,
    input [ADDRESS_BITS-1:0] write_address, read_address
);
  // A count of its own spares PDR from reasoning about each pair of addresses.
  reg [ADDRESS_BITS-1:0] stored;
  always @(posedge clk) stored <= rst ? 0 : stored + word_write - read;

  always @* if (!rst) begin
    `PROVE(stored == ADDRESS_BITS'(write_address - read_address))
    if (read) `PROVE(stored != 0)
    if (word_write && !read) `PROVE(stored < MOST_WORDS)
    `COVER(7, word_write && read)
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

// A memory may give anything for a word that is being written.
module ecc_storage_properties #(
    parameter integer ADDRESS_BITS = 1
) (
    input clk, write, read,
    input [ADDRESS_BITS-1:0] write_address, read_address
);
  reg started = 0;
  always @(posedge clk) started <= 1;

  always @* if (started && write && read) `PROVE(write_address != read_address)
endmodule
