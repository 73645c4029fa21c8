// Internal. Where the beats of blocks lie in a memory whose BANKS take the blocks round-robin.
// Beat i of bank b is at i*BANKS + b, so that a block length that is no power of two wastes
// nothing.
// verilator lint_off TIMESCALEMOD
module gfec_bank_address #(
    parameter integer BANKS = 4,
    parameter integer INDEX_BITS = 8,
    parameter integer ADDRESS_BITS = 10
) (
    input  wire                     clk,
    input  wire                     rst,
    input  wire                     step,
    input  wire                     last,
    input  wire [   INDEX_BITS-1:0] index,
    output wire [$clog2(BANKS)-1:0] bank,
    output wire [ ADDRESS_BITS-1:0] address
);
  localparam integer BANK_BITS = $clog2(BANKS);

  generate
    if (BANKS == 1 << BANK_BITS) begin : g_power_of_two
      gfec_counter #(.BITS(BANK_BITS))
          next_bank (.clk(clk), .clear(rst), .up(step && last), .count(bank));
      assign address = {index, bank};
    end else begin : g_counted
      localparam integer TOP = BANKS - 1;
      reg [BANK_BITS-1:0] current;
      reg [ADDRESS_BITS-1:0] counted;
      wire [BANK_BITS-1:0] following = current == TOP[BANK_BITS-1:0] ? 0 : current + 1'b1;
      wire [ADDRESS_BITS-1:0] next_start = {{ADDRESS_BITS - BANK_BITS{1'b0}}, following};

      always @(posedge clk) begin
        if (step) counted <= last ? next_start : counted + BANKS[ADDRESS_BITS-1:0];
        if (step && last) current <= following;
        if (rst) {current, counted} <= 0;
      end
      assign {bank, address} = {current, counted};
      wire unused = |index;
    end
  endgenerate
endmodule
