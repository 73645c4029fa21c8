// Internal. A block is good if its locator has as many roots inside it as its degree.
// m_valid comes three clocks after the block's last beat.
//
// Two roots, as the degree asks:
//
//   clock     0   1   2   3   4   5
//   s_valid   ############____________
//   s_last    ________####____________
//   s_roots   ####____####____________
//   roots             1   1   2
//   degree                    2
//   ended     ________________####____
//   m_valid   ____________________####
//   m_failed                      ____
module gfec_verdict #(
    parameter integer LANES = 1,
    parameter integer BITS  = 4
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             s_valid,
    input  wire             s_last,
    input  wire [LANES-1:0] s_roots,
    input  wire [LANES-1:0] s_changes,   // the roots whose symbol changes
    input  wire [ BITS-1:0] s_degree,
    output reg              m_valid,
    output reg              m_failed,
    output reg  [ BITS-1:0] m_corrected  // means nothing if m_failed
);
  wire ended, restart;
  wire between_blocks = s_last || !s_valid;
  wire [BITS-1:0] degree, roots, changes;

  gfec_delay #(.CLOCKS(2)) late_last (.clk(clk), .rst(rst), .d(s_last), .q(ended));
  gfec_delay #(.WIDTH(BITS + 1), .CLOCKS(2)) late_degree (
      .clk(clk), .rst(1'b0), .d({between_blocks, s_degree}), .q({restart, degree}));

  gfec_tally #(.LANES(LANES), .BITS(BITS))
      count_roots (.clk(clk), .restart(restart), .flags(s_roots), .total(roots));
  gfec_tally #(.LANES(LANES), .BITS(BITS))
      count_changes (.clk(clk), .restart(restart), .flags(s_changes), .total(changes));

  always @(posedge clk) begin
    m_valid <= ended && !rst;
    m_failed <= roots != degree;
    m_corrected <= changes;
  end
endmodule
