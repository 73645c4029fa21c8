// Internal. Shares a memory's two ports among a user's reads, writes and byte writes, and the
// scrubber. No word is read in the clock in which it is written.
//
// A byte write first reads its word. It is taken only as that word arrives, so the user's own
// registers hold it meanwhile, and no other write can come between.
// verilator lint_off TIMESCALEMOD
module gfec_ram_control #(
    parameter integer WIDTH = 64,
    parameter integer ADDRESS_BITS = 8,
    parameter integer BYTE_BITS = 8,
    parameter integer CLEAR = 1,
    parameter integer SCRUB = 1,
    parameter integer LATENCY = 2
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       write_valid,
    output wire                       write_ready,
    input  wire [   ADDRESS_BITS-1:0] write_address,
    input  wire [          WIDTH-1:0] write_data,
    input  wire [WIDTH/BYTE_BITS-1:0] write_strobe,
    output wire                       write_failed,
    input  wire                       read_valid,
    output wire                       read_ready,
    input  wire [   ADDRESS_BITS-1:0] read_address,
    output wire                       out_valid,
    input  wire                       scrub,
    // The memory's side.
    output wire                       write,
    output wire                       is_users,
    output wire [   ADDRESS_BITS-1:0] to_address,
    output wire [          WIDTH-1:0] data,
    output wire                       read,
    output wire [   ADDRESS_BITS-1:0] from_address,
    input  wire [          WIDTH-1:0] result,
    input  wire                       corrected,
    input  wire                       uncorrectable
);
  localparam integer BYTES = WIDTH / BYTE_BITS;

  wire is_clearing, scrubber_reads, scrubber_writes, is_fetched;
  wire [ADDRESS_BITS-1:0] scrubber_address;
  wire [WIDTH-1:0] scrubber_data, merged;
  reg is_fetching;

  wire is_open = !is_clearing && !rst;
  wire is_partial = BYTES > 1 && !(&write_strobe);
  wire fetch = is_open && write_valid && is_partial && !is_fetching;

  assign write_ready = is_open && (!is_partial || is_fetched);
  assign read_ready = is_open && !fetch && !(write_valid && write_address == read_address);
  // With new checks, the wrong bytes of a lost word would pass for good ones.
  assign write_failed = write_valid && write_ready && is_partial && uncorrectable;

  // A single strobe only says whether to write.
  wire user_writes = write_valid && write_ready && !write_failed && (BYTES > 1 || write_strobe[0]);
  wire user_reads = read_valid && read_ready;

  always @(posedge clk) is_fetching <= !rst && (fetch || is_fetching && !is_fetched);

  gfec_delay #(.WIDTH(2), .CLOCKS(LATENCY))
      result_wait (.clk(clk), .rst(rst), .d({fetch, user_reads}), .q({is_fetched, out_valid}));
  gfec_scrubber #(
      .WIDTH(WIDTH), .ADDRESS_BITS(ADDRESS_BITS), .CLEAR(CLEAR), .SCRUB(SCRUB), .LATENCY(LATENCY)
  ) scrubber (
      .clk(clk), .rst(rst), .is_idle(!write_valid && !read_valid && !rst), .scrub(scrub),
      .user_writes(user_writes), .write_address(write_address), .result(result),
      .is_repaired(corrected && !uncorrectable), .is_clearing(is_clearing), .read(scrubber_reads),
      .write(scrubber_writes), .address(scrubber_address), .data(scrubber_data));

  assign is_users = !is_clearing && (SCRUB == 0 || write_valid);
  assign write = user_writes || scrubber_writes;
  assign to_address = is_users ? write_address : scrubber_address;
  assign data = is_users ? merged : scrubber_data;
  assign read = fetch || user_reads || scrubber_reads;
  assign from_address =
      fetch ? write_address : SCRUB == 0 || read_valid ? read_address : scrubber_address;

  genvar b;
  generate
    for (b = 0; b < BYTES; b = b + 1) begin : g_byte
      assign merged[b*BYTE_BITS+:BYTE_BITS] = BYTES == 1 || write_strobe[b] ?
          write_data[b*BYTE_BITS+:BYTE_BITS] : result[b*BYTE_BITS+:BYTE_BITS];
    end
  endgenerate
endmodule
