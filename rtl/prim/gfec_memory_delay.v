// Internal. A gfec_delay of two clocks or more, in a memory. The reset only gives it a start.
// verilator lint_off TIMESCALEMOD
module gfec_memory_delay #(
    parameter integer WIDTH  = 8,
    parameter integer CLOCKS = 2
) (
    input  wire             clk,
    input  wire             rst,
    input  wire [WIDTH-1:0] d,
    output wire [WIDTH-1:0] q
);
  localparam integer BITS = $clog2(CLOCKS);
  localparam integer AHEAD = CLOCKS - 1;

  reg [BITS-1:0] address;
  always @(posedge clk) address <= rst ? 0 : address + 1'b1;

  gfec_ram #(.WIDTH(WIDTH), .DEPTH(1 << BITS)) line (
      .clk(clk), .write(1'b1), .write_address(address + AHEAD[BITS-1:0]), .write_data(d),
      .read(1'b1), .read_address(address), .read_data(q));
endmodule
