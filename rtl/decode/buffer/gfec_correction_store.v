// Internal. Keeps the errors that the search finds until the buffer reads them: a bank for each
// block, in the order of the search. A delay line takes them at once, and then this has no memory.
// They come in as the stages have them, and go out in the link's form and lanes.
//
// With VALUE_CLOCKS, the search only brings `wrong`, the lanes that have an error. Their values
// come later, until values_done. The other lanes of the memory then hold junk. With two SETS,
// each has a memory for every other bank, and both are read.
// verilator lint_off TIMESCALEMOD
module gfec_correction_store #(
    parameter integer SYMBOL_BITS = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer INDEX_BITS = 8,
    parameter integer DUAL_BASIS = 0,
    parameter integer MIRROR = 0,
    parameter integer BUFFER_DESIGN = 1,
    parameter integer ERROR_BANKS = 2,
    parameter integer VALUE_CLOCKS = 0,
    parameter integer SETS = 1
) (
    input  wire                                      clk,
    input  wire                                      rst,
    input  wire                                      errors_valid,
    input  wire                                      errors_last,
    input  wire [        SETS*LANES*SYMBOL_BITS-1:0] errors,
    input  wire [                         LANES-1:0] wrong,
    input  wire [                     SETS*WAYS-1:0] value_valid,
    input  wire [          SETS*WAYS*INDEX_BITS-1:0] value_index,
    input  wire [                          SETS-1:0] values_done,
    input  wire                                      read,
    input  wire [INDEX_BITS+$clog2(ERROR_BANKS)-1:0] read_address,  // {beat, bank}
    output wire [        SETS*LANES*SYMBOL_BITS-1:0] read_errors,
    output wire [                    SETS*LANES-1:0] read_wrong     // the lanes that count
);
  `include "prim/gfec_sizes.vh"
  `include "decode/buffer/gfec_buffer.vh"

  localparam integer BANK_BITS = $clog2(ERROR_BANKS);
  localparam integer DEPTH = max_of(BEATS, 2) * ERROR_BANKS;
  localparam integer BEAT = LANES * SYMBOL_BITS;
  localparam integer WAY_BITS = BEAT / WAYS;
  // A wide beat makes for few words, which tools would put in thousands of LUTs.
  localparam integer BLOCK_RAM = BUFFER_DESIGN == BUFFER_REGISTERED_BANKS ? 1 : 0;

  wire [SETS*BEAT-1:0] written, fetched;
  wire [SETS*LANES-1:0] fetched_wrong;

  gfec_symbol_map #(
      .SYMBOL_BITS(SYMBOL_BITS), .LANES(SETS * LANES), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR),
      .TO_LINK(1)
  ) to_link (.x(errors), .y(written));

  wire [BANK_BITS-1:0] bank;
  reg [INDEX_BITS-1:0] index;
  wire more_errors = errors_valid && !errors_last;

  gfec_counter #(.BITS(BANK_BITS))
      next_bank (.clk(clk), .clear(rst), .up(errors_last), .count(bank));
  always @(posedge clk) index <= more_errors ? index + 1'b1 : 0;

  genvar s, w;
  generate
    for (s = 0; s < SETS; s = s + 1) begin : g_by_lane
      gfec_transpose #(.WIDTH(SYMBOL_BITS), .ROWS(WAYS), .COLUMNS(LANES / WAYS))
          of_errors (.x(fetched[s*BEAT+:BEAT]), .y(read_errors[s*BEAT+:BEAT]));
      gfec_transpose #(.ROWS(WAYS), .COLUMNS(LANES / WAYS))
          of_wrong (.x(fetched_wrong[s*LANES+:LANES]), .y(read_wrong[s*LANES+:LANES]));
    end

    if (BUFFER_DESIGN == BUFFER_DELAY_LINE) begin : g_none
      assign {fetched, fetched_wrong} = {written, {LANES{1'b1}}};
      wire unused = |{wrong, value_valid, value_index, values_done, read, read_address, bank, DEPTH,
                      WAY_BITS, BLOCK_RAM, VALUE_CLOCKS};
    end else if (VALUE_CLOCKS != 0) begin : g_late_values
      localparam integer OWN_BITS = BANK_BITS - (SETS - 1);  // of a bank, among those of its set

      // Each set's wrong lanes have bits of their own, so that no gate follows the memory.
      wire [SETS*LANES-1:0] wrong_by_set;
      gfec_ram #(.WIDTH(SETS * LANES), .DEPTH(DEPTH)) wrong_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(wrong_by_set),
          .read(read), .read_address(read_address), .read_data(fetched_wrong));

      for (s = 0; s < SETS; s = s + 1) begin : g_set
        wire [OWN_BITS-1:0] value_bank;
        gfec_counter #(.BITS(OWN_BITS))
            next_value_bank (.clk(clk), .clear(rst), .up(values_done[s]), .count(value_bank));
        assign wrong_by_set[s*LANES+:LANES] = SETS == 1 || bank[0] == (s == 1) ? wrong : 0;

        for (w = s * WAYS; w < (s + 1) * WAYS; w = w + 1) begin : g_way
          gfec_ram #(.WIDTH(WAY_BITS), .DEPTH(DEPTH / SETS), .BLOCK_RAM(BLOCK_RAM)) value_ram (
              .clk(clk), .write(value_valid[w]),
              .write_address({value_index[w*INDEX_BITS+:INDEX_BITS], value_bank}),
              .write_data(written[w*WAY_BITS+:WAY_BITS]), .read(read),
              .read_address(read_address[SETS-1+:INDEX_BITS+OWN_BITS]),
              .read_data(fetched[w*WAY_BITS+:WAY_BITS]));
        end
      end
    end else begin : g_streamed
      gfec_ram #(.WIDTH(BEAT), .DEPTH(DEPTH), .BLOCK_RAM(BLOCK_RAM)) value_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(written),
          .read(read), .read_address(read_address), .read_data(fetched));
      assign fetched_wrong = {LANES{1'b1}};
      wire unused = |{wrong, value_valid, value_index, values_done, WAY_BITS};
    end
  endgenerate
endmodule
