// Internal. The sum of COUNT numbers, $clog2(COUNT) clocks late: a tree with a register at each
// node.
// verilator lint_off TIMESCALEMOD
module gfec_adder_tree #(
    parameter integer COUNT = 2,
    parameter integer BITS = 4,
    parameter integer SUM_BITS = 5
) (
    input  wire                  clk,
    input  wire [COUNT*BITS-1:0] terms,
    output wire [  SUM_BITS-1:0] sum
);
  localparam integer LEAVES = 1 << $clog2(COUNT);

  // Node 1 is the root, and node i has the children 2i and 2i+1.
  wire [2*LEAVES*SUM_BITS-1:SUM_BITS] nodes;

  genvar i;
  generate
    for (i = 0; i < LEAVES; i = i + 1) begin : g_leaf
      wire [SUM_BITS+BITS-1:0] widened = {{SUM_BITS{1'b0}}, terms[i%COUNT*BITS+:BITS]};
      assign nodes[(LEAVES+i)*SUM_BITS+:SUM_BITS] = i < COUNT ? widened[SUM_BITS-1:0] : 0;
      wire unused = |{widened, clk};
    end
    for (i = 1; i < LEAVES; i = i + 1) begin : g_node
      reg [SUM_BITS-1:0] total;
      always @(posedge clk)
        total <= nodes[2*i*SUM_BITS+:SUM_BITS] + nodes[(2*i+1)*SUM_BITS+:SUM_BITS];
      assign nodes[i*SUM_BITS+:SUM_BITS] = total;
    end
  endgenerate

  assign sum = nodes[SUM_BITS+:SUM_BITS];
endmodule
