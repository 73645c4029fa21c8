// Internal. Walks through a memory: once after a reset, to clear it, and then in idle clocks, to
// write back each word that needed a correction.
//
// It has one word under way at a time. If the user writes to that word meanwhile, the corrected one
// is out of date, and is dropped.
// verilator lint_off TIMESCALEMOD
module gfec_scrubber #(
    parameter integer WIDTH = 64,
    parameter integer ADDRESS_BITS = 8,
    parameter integer CLEAR = 1,
    parameter integer SCRUB = 1,
    parameter integer LATENCY = 2
) (
    input  wire                    clk,
    input  wire                    rst,
    input  wire                    is_idle,
    input  wire                    scrub,
    input  wire                    user_writes,
    input  wire [ADDRESS_BITS-1:0] write_address,
    input  wire [       WIDTH-1:0] result,
    input  wire                    is_repaired,
    output wire                    is_clearing,
    output wire                    read,
    output wire                    write,
    output reg  [ADDRESS_BITS-1:0] address,
    output wire [       WIDTH-1:0] data
);
  reg clearing, is_busy, is_waiting, is_stale;
  reg [WIDTH-1:0] repaired;
  wire has_result;

  gfec_delay #(.CLOCKS(LATENCY)) result_wait (.clk(clk), .rst(rst), .d(read), .q(has_result));

  wire may_write = SCRUB != 0 && is_waiting;
  wire is_done = SCRUB != 0 && has_result && !is_repaired || may_write && (is_idle || is_stale);

  assign is_clearing = CLEAR != 0 && clearing;
  assign read = SCRUB != 0 && scrub && is_idle && !is_busy && !is_clearing;
  assign write = is_clearing || may_write && is_idle && !is_stale;
  assign data = SCRUB != 0 ? repaired : {WIDTH{1'b0}};

  always @(posedge clk) begin
    if (is_clearing || is_done) address <= address + 1'b1;
    if (&address) clearing <= 1'b0;
    if (has_result) repaired <= result;
    is_busy <= read || is_busy && !is_done;
    is_waiting <= (has_result || is_waiting) && !is_done;
    is_stale <= is_busy && (is_stale || user_writes && write_address == address);
    if (rst) {is_busy, is_waiting, address, repaired} <= 0;
    if (rst) clearing <= 1'b1;
  end
endmodule
