// A RAM behind SECDED, BCH or Reed-Solomon. It takes byte writes, clears itself after a reset, scrubs
// in idle clocks, and reports its last error. See docs/memories.md.
// verilator lint_off TIMESCALEMOD
module gfec_ecc_ram #(
    parameter integer WIDTH = 64,
    parameter integer ADDRESS_BITS = 8,
    parameter integer FAMILY = 0,  // 0 is SECDED, 1 BCH, 2 Reed-Solomon
    parameter integer T = FAMILY == 1 ? 2 : 1,
    parameter integer EXTEND = FAMILY == 1 ? 1 : 0,
    parameter integer M =
        FAMILY == 1 ? $clog2(WIDTH + T * $clog2(WIDTH + T * $clog2(WIDTH + 1) + 1) + 1) : 8,
    parameter integer POLY = 0,  // 0 takes the default for M
    parameter integer FCR = 0,
    parameter integer INTERLEAVE = 1,
    parameter integer CHECK_BITS = FAMILY == 0 ? $clog2(WIDTH + $clog2(WIDTH + 1) + 1) + 1 :
        FAMILY == 1 ? M * T + EXTEND : 2 * T * M * INTERLEAVE,
    parameter MASK = 0,
    parameter integer STAGES = 0,
    parameter integer FIRST_CUT = 0,
    parameter integer BYTE_BITS = 8,  // for each strobe; WIDTH leaves byte writes out
    parameter integer CLEAR = 1,
    parameter integer SCRUB = 1
) (
    input  wire                        clk,
    input  wire                        rst,
    input  wire                        write_valid,
    output wire                        write_ready,
    input  wire [    ADDRESS_BITS-1:0] write_address,
    input  wire [           WIDTH-1:0] write_data,
    input  wire [ WIDTH/BYTE_BITS-1:0] write_strobe,
    input  wire [WIDTH+CHECK_BITS-1:0] write_inject,
    output wire                        write_failed,
    input  wire                        read_valid,
    output wire                        read_ready,
    input  wire [    ADDRESS_BITS-1:0] read_address,
    output wire                        out_valid,
    output wire [           WIDTH-1:0] out_data,
    output wire                        out_corrected,
    output wire                        out_uncorrectable,
    input  wire                        scrub,
    input  wire                        error_clear,
    output wire [                 1:0] error_kind,
    output wire [    ADDRESS_BITS-1:0] error_address,
    output wire                        error_lost
);
  localparam integer LATENCY = STAGES + 2;

  generate
    if (BYTE_BITS < 1 || WIDTH % BYTE_BITS != 0) begin : g_bad_bytes
      gfec_error_BYTE_BITS_must_divide_WIDTH stop ();
    end else if (CLEAR != 0 && CLEAR != 1 || SCRUB != 0 && SCRUB != 1) begin : g_bad_switch
      gfec_error_CLEAR_and_SCRUB_must_be_0_or_1 stop ();
    end
  endgenerate

  wire write, is_users, read, is_result;
  wire [ADDRESS_BITS-1:0] to_address, from_address;
  wire [WIDTH-1:0] data;

  gfec_ram_control #(
      .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .BYTE_BITS(BYTE_BITS), .CLEAR(CLEAR),
      .SCRUB(SCRUB), .LATENCY(LATENCY)
  ) control (
      .clk(clk), .rst(rst), .write_valid(write_valid), .write_ready(write_ready),
      .write_address(write_address), .write_data(write_data), .write_strobe(write_strobe),
      .write_failed(write_failed), .read_valid(read_valid), .read_ready(read_ready),
      .read_address(read_address), .out_valid(out_valid), .scrub(scrub), .write(write),
      .is_users(is_users), .to_address(to_address), .data(data), .read(read),
      .from_address(from_address), .result(out_data), .corrected(out_corrected),
      .uncorrectable(out_uncorrectable));

  gfec_ecc_storage #(
      .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .FAMILY(FAMILY), .T(T), .EXTEND(EXTEND), .M(M),
      .POLY(POLY), .FCR(FCR), .INTERLEAVE(INTERLEAVE), .CHECK_BITS(CHECK_BITS), .MASK(MASK),
      .STAGES(STAGES), .FIRST_CUT(FIRST_CUT)
  ) storage (
      .clk(clk), .rst(rst), .write(write), .write_address(to_address), .write_data(data),
      .write_inject(write_inject & {WIDTH + CHECK_BITS{is_users}}), .read(read),
      .read_address(from_address), .read_valid(is_result), .read_data(out_data),
      .read_corrected(out_corrected), .read_uncorrectable(out_uncorrectable));

  gfec_fault_log #(.ADDRESS_BITS(ADDRESS_BITS), .LATENCY(LATENCY)) log (
      .clk(clk), .rst(rst), .read_address(from_address), .is_result(is_result),
      .corrected(out_corrected), .uncorrectable(out_uncorrectable), .error_clear(error_clear),
      .error_kind(error_kind), .error_address(error_address), .error_lost(error_lost));
endmodule
