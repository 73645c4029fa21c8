// Internal. The address and the kind of the last error that a read has met. An uncorrectable one
// also sets a flag that later errors leave alone.
// verilator lint_off TIMESCALEMOD
module gfec_fault_log #(
    parameter integer ADDRESS_BITS = 8,
    parameter integer LATENCY = 2  // from a read's address to its result
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire [ADDRESS_BITS-1:0] read_address,
    input  wire                    is_result,
    input  wire                    corrected,
    input  wire                    uncorrectable,
    input  wire                    error_clear,
    output reg  [             1:0] error_kind,
    output reg  [ADDRESS_BITS-1:0] error_address,
    output reg                     error_lost
);
  wire [ADDRESS_BITS-1:0] address;

  gfec_delay #(.WIDTH(ADDRESS_BITS), .CLOCKS(LATENCY))
      address_wait (.clk(clk), .rst(1'b0), .d(read_address), .q(address));

  // An error in the clock of a clear is kept.
  always @(posedge clk) begin
    if (error_clear) {error_kind, error_lost} <= 0;
    if (is_result && (corrected || uncorrectable)) begin
      error_kind <= {uncorrectable, !uncorrectable};
      error_address <= address;
      if (uncorrectable) error_lost <= 1'b1;
    end
    if (rst) {error_kind, error_address, error_lost} <= 0;
  end
endmodule
