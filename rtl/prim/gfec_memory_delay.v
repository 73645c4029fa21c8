// Internal. A gfec_pipe of two clocks or more, in a memory. The reset only gives it a start.
// verilator lint_off TIMESCALEMOD
module gfec_memory_delay #(
    parameter integer WIDTH  = 8,
    parameter integer CLOCKS = 2,
    parameter integer BLOCK_RAM = 0
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             enable,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  localparam integer BITS = $clog2(CLOCKS);
  localparam integer AHEAD = CLOCKS - 1;

  reg [BITS-1:0] address;
  always @(posedge clk) if (enable || rst) address <= rst ? 0 : address + 1'b1;

  gfec_ram #(.WIDTH(WIDTH), .DEPTH(1 << BITS), .BLOCK_RAM(BLOCK_RAM)) line (
      .clk(clk), .write(enable), .write_address(address + AHEAD[BITS-1:0]), .write_data(d),
      .read(enable), .read_address(address), .read_data(q));
endmodule
