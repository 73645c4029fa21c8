// Internal. The error values of blocks, each in a bank of its own, by the order of the search.
// If PATCHED, the search's stream brings only `wrong`, the lanes that have an error. Their values
// come later, each way's beats when patch_valid says so, until `patched`. Other lanes then hold
// junk.
// verilator lint_off TIMESCALEMOD
module gfec_value_store #(
    parameter integer M = 8,
    parameter integer LANES = 1,
    parameter integer WAYS = 1,
    parameter integer BEATS = 255,
    parameter integer INDEX_BITS = 8,
    parameter integer BANK_BITS = 1,
    parameter integer PATCHED = 0
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       errors_valid,
    input  wire [        LANES*M-1:0] errors,
    input  wire                       errors_last,
    input  wire [          LANES-1:0] wrong,
    input  wire [           WAYS-1:0] patch_valid,
    input  wire [WAYS*INDEX_BITS-1:0] patch_index,
    input  wire                       patched,
    input  wire                       read,
    input  wire [     INDEX_BITS-1:0] read_index,
    input  wire [      BANK_BITS-1:0] read_bank,
    output wire [        LANES*M-1:0] read_errors,
    output wire [          LANES-1:0] read_wrong    // the lanes of read_errors that count
);
  localparam integer DEPTH = (BEATS > 1 ? BEATS : 2) << BANK_BITS;
  localparam integer WAY_BITS = LANES / WAYS * M;

  wire [BANK_BITS-1:0] bank;
  reg [INDEX_BITS-1:0] index;
  wire more_errors = errors_valid && !errors_last;

  gfec_counter #(.BITS(BANK_BITS)) turn (.clk(clk), .clear(rst), .up(errors_last), .count(bank));
  always @(posedge clk) index <= more_errors ? index + 1'b1 : 0;

  genvar w;
  generate
    if (PATCHED != 0) begin : g_patched
      wire [BANK_BITS-1:0] patch_bank;
      wire [LANES*M-1:0] written, fetched;

      gfec_counter #(.BITS(BANK_BITS))
          patch_turn (.clk(clk), .clear(rst), .up(patched), .count(patch_bank));
      gfec_ram #(.WIDTH(LANES), .DEPTH(DEPTH)) wrong_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(wrong),
          .read(read), .read_address({read_index, read_bank}), .read_data(read_wrong));

      gfec_transpose #(.WIDTH(M), .ROWS(LANES / WAYS), .COLUMNS(WAYS))
          by_way (.x(errors), .y(written));
      for (w = 0; w < WAYS; w = w + 1) begin : g_way
        gfec_ram #(.WIDTH(WAY_BITS), .DEPTH(DEPTH)) value_ram (
            .clk(clk), .write(patch_valid[w]),
            .write_address({patch_index[w*INDEX_BITS+:INDEX_BITS], patch_bank}),
            .write_data(written[w*WAY_BITS+:WAY_BITS]), .read(read),
            .read_address({read_index, read_bank}), .read_data(fetched[w*WAY_BITS+:WAY_BITS]));
      end
      gfec_transpose #(.WIDTH(M), .ROWS(WAYS), .COLUMNS(LANES / WAYS))
          by_lane (.x(fetched), .y(read_errors));
    end else begin : g_streamed
      gfec_ram #(.WIDTH(LANES * M), .DEPTH(DEPTH)) value_ram (
          .clk(clk), .write(errors_valid), .write_address({index, bank}), .write_data(errors),
          .read(read), .read_address({read_index, read_bank}), .read_data(read_errors));
      assign read_wrong = {LANES{1'b1}};
      wire unused = |{wrong, patch_valid, patch_index, patched, WAY_BITS};
    end
  endgenerate
endmodule
