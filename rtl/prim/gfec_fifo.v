// Internal. A short FIFO whose head is a register.
// A pop does nothing while it is empty. The user never pushes it full without a pop.
// verilator lint_off TIMESCALEMOD
module gfec_fifo #(
    parameter integer WIDTH = 8,
    parameter integer DEPTH = 2
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             push,
    input  wire [WIDTH-1:0] push_data,
    input  wire             pop,
    output wire             filled,
    output wire [WIDTH-1:0] head
);
  wire [DEPTH-1:0] used;
  gfec_occupancy #(.DEPTH(DEPTH)) occupancy (
      .clk(clk), .rst(rst), .up(push), .down(pop && filled), .above(used));

  reg  [DEPTH*WIDTH-1:0] entries;
  wire [DEPTH*WIDTH-1:0] behind = entries >> WIDTH;
  wire [      DEPTH-1:0] used_behind = used >> 1;

  // The last entry may take any push, which keeps pop off its enable.
  genvar i;
  generate
    for (i = 0; i < DEPTH; i = i + 1) begin : g_entry
      wire free = pop || !used[i];
      wire loads = i == DEPTH - 1 ? push : free;
      always @(posedge clk)
        if (loads) entries[i*WIDTH+:WIDTH] <= used_behind[i] ? behind[i*WIDTH+:WIDTH] : push_data;
    end
  endgenerate

  assign filled = used[0];
  assign head = entries[WIDTH-1:0];
endmodule
