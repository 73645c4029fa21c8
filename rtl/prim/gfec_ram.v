// Internal. An inferred memory with one write port and one registered read port.
// verilator lint_off TIMESCALEMOD
module gfec_ram #(
    parameter integer WIDTH = 8,
    parameter integer DEPTH = 256
) (
    input  wire                     clk,
    input  wire                     write,
    input  wire [$clog2(DEPTH)-1:0] write_address,
    input  wire [        WIDTH-1:0] write_data,
    input  wire                     read,
    input  wire [$clog2(DEPTH)-1:0] read_address,
    output reg  [        WIDTH-1:0] read_data
);
  // A word that is read while it is written is never used, so no bypass logic is wanted. This is
  // how Yosys, Quartus, Synplify with Lattice's and Gowin's tools, and Vivado are told.
  (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
  (* rw_addr_collision = "no" *)
  reg [WIDTH-1:0] words[0:DEPTH-1];

  always @(posedge clk) begin
    if (write) words[write_address] <= write_data;
    if (read) read_data <= words[read_address];
  end
endmodule
