// Internal. An inferred memory with one write port and one registered read port.
// verilator lint_off TIMESCALEMOD
module gfec_ram #(
    parameter integer WIDTH = 8,
    parameter integer DEPTH = 256,
    parameter integer BLOCK_RAM = 0  // 1 asks for block RAM, however shallow the memory is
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
  generate
    if (BLOCK_RAM != 0) begin : g_block
      (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
      (* rw_addr_collision = "no", ram_style = "block" *)
      reg [WIDTH-1:0] words[0:DEPTH-1];

      always @(posedge clk) begin
        if (write) words[write_address] <= write_data;
        if (read) read_data <= words[read_address];
      end
    end else begin : g_any
      (* no_rw_check, ramstyle = "no_rw_check", syn_ramstyle = "no_rw_check" *)
      (* rw_addr_collision = "no" *)
      reg [WIDTH-1:0] words[0:DEPTH-1];

      always @(posedge clk) begin
        if (write) words[write_address] <= write_data;
        if (read) read_data <= words[read_address];
      end
    end
  endgenerate
endmodule
