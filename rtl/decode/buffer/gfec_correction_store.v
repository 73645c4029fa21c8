// Internal. Keeps the errors that the search finds until the buffer reads them: a bank for each
// block, in the order of the search. A delay line takes them at once, and then this has no memory.
// They come in as the stages have them, and go out in the link's form and lanes.
//
// With VALUE_CLOCKS, the search only brings `wrong`, the lanes that have an error. Their values
// come later, until values_done. The other lanes of the memory then hold junk.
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
    parameter integer VALUE_CLOCKS = 0
) (
    input  wire                                      clk,
    input  wire                                      rst,
    input  wire                                      errors_valid,
    input  wire                                      errors_last,
    input  wire [             LANES*SYMBOL_BITS-1:0] errors,
    input  wire [                         LANES-1:0] wrong,
    input  wire [                          WAYS-1:0] value_valid,
    input  wire [               WAYS*INDEX_BITS-1:0] value_index,
    input  wire                                      values_done,
    input  wire                                      read,
    input  wire [INDEX_BITS+$clog2(ERROR_BANKS)-1:0] read_address,  // {beat, bank}
    output wire [             LANES*SYMBOL_BITS-1:0] read_errors,
    output wire [                         LANES-1:0] read_wrong     // the lanes that count
);
  `include "prim/gfec_sizes.vh"
  `include "decode/buffer/gfec_buffer.vh"

  localparam integer BANK_BITS = $clog2(ERROR_BANKS);
  localparam integer DEPTH = max_of(BEATS, 2) * ERROR_BANKS;
  localparam integer WAY_BITS = LANES / WAYS * SYMBOL_BITS;

  wire [LANES*SYMBOL_BITS-1:0] written, fetched;
  wire [LANES-1:0] fetched_wrong;

  gfec_symbol_map #(
      .SYMBOL_BITS(SYMBOL_BITS), .LANES(LANES), .DUAL_BASIS(DUAL_BASIS), .MIRROR(MIRROR),
      .TO_LINK(1)
  ) to_link (.x(errors), .y(written));
  gfec_transpose #(.WIDTH(SYMBOL_BITS), .ROWS(WAYS), .COLUMNS(LANES / WAYS))
      errors_by_lane (.x(fetched), .y(read_errors));
  gfec_transpose #(.ROWS(WAYS), .COLUMNS(LANES / WAYS))
      wrong_by_lane (.x(fetched_wrong), .y(read_wrong));

  wire [BANK_BITS-1:0] bank;
  reg [INDEX_BITS-1:0] index;
  wire more_errors = errors_valid && !errors_last;

  gfec_counter #(.BITS(BANK_BITS))
      next_bank (.clk(clk), .clear(rst), .up(errors_last), .count(bank));
  always @(posedge clk) index <= more_errors ? index + 1'b1 : 0;

  genvar w;
  generate
    if (BUFFER_DESIGN == BUFFER_DELAY_LINE) begin : g_none
      assign {fetched, fetched_wrong} = {written, {LANES{1'b1}}};
      wire unused = |{wrong, value_valid, value_index, values_done, read, read_address, bank, DEPTH,
                      WAY_BITS, VALUE_CLOCKS};
    end else if (VALUE_CLOCKS != 0) begin : g_late_values
      wire [BANK_BITS-1:0] value_bank;

      gfec_counter #(.BITS(BANK_BITS))
          next_value_bank (.clk(clk), .clear(rst), .up(values_done), .count(value_bank));
      gfec_ram #(.WIDTH(LANES), .DEPTH(DEPTH)) wrong_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(wrong),
          .read(read), .read_address(read_address), .read_data(fetched_wrong));
      for (w = 0; w < WAYS; w = w + 1) begin : g_way
        gfec_ram #(.WIDTH(WAY_BITS), .DEPTH(DEPTH)) value_ram (
            .clk(clk), .write(value_valid[w]),
            .write_address({value_index[w*INDEX_BITS+:INDEX_BITS], value_bank}),
            .write_data(written[w*WAY_BITS+:WAY_BITS]), .read(read), .read_address(read_address),
            .read_data(fetched[w*WAY_BITS+:WAY_BITS]));
      end
    end else begin : g_streamed
      gfec_ram #(.WIDTH(LANES * SYMBOL_BITS), .DEPTH(DEPTH)) value_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(written),
          .read(read), .read_address(read_address), .read_data(fetched));
      assign fetched_wrong = {LANES{1'b1}};
      wire unused = |{wrong, value_valid, value_index, values_done, WAY_BITS};
    end
  endgenerate
endmodule
