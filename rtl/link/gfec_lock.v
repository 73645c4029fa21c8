// Internal. A frame synchroniser's lock. After a search, CHECKS more markers in a row give lock, and
// it then outlasts FLYWHEEL missing markers in a row.
// verilator lint_off TIMESCALEMOD
module gfec_lock #(
    parameter integer CHECKS = 1,
    parameter integer FLYWHEEL = 0
) (
    input  wire clk,
    input  wire rst,
    input  wire is_due,       // a marker is expected here
    input  wire is_found,
    output wire needs_it,     // if it is missing, the search starts again
    output reg  locked,
    output reg  slipped
);
  localparam integer BITS = $clog2((CHECKS > FLYWHEEL ? CHECKS : FLYWHEEL) + 1);
  localparam integer LAST_CHECK = CHECKS - 1;

  reg [BITS-1:0] count;  // of markers found, and in lock, of those missing

  assign needs_it = !locked || count == FLYWHEEL[BITS-1:0];
  wire locks = !locked && is_found && count == LAST_CHECK[BITS-1:0];
  wire counts = locked ? !is_found && !needs_it : is_found && !locks;

  always @(posedge clk) begin
    if (is_due) count <= counts ? count + 1'b1 : 0;
    if (is_due) locked <= locks || locked && (is_found || !needs_it);
    slipped <= is_due && locked && !is_found && needs_it;
    if (rst) {count, locked, slipped} <= 0;
  end
endmodule
