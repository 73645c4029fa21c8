// A read gives the last write, byte for byte, or zero after a reset; whatever the traffic, the
// scrubber and the upsets do.
`include "properties.vh"

module ecc_ram_properties #(
    parameter integer WIDTH = 4, FAMILY = 0, T = 1, M = 3, STAGES = 0, BYTE_BITS = 2, SCRUB = 1
) (
    input clk, reset, write_valid, read_valid, scrub,
    input write_address, read_address,
    input [WIDTH-1:0] write_data,
    input [WIDTH/BYTE_BITS-1:0] write_strobe
);
  localparam integer LATENCY = STAGES + 2;

  reg has_begun = 0;
  wire rst = reset || !has_begun;
  wire write_ready, write_failed, read_ready, out_valid, corrected, uncorrectable;
  wire [WIDTH-1:0] out_data;

  gfec_ecc_ram #(
      .WIDTH(WIDTH), .ADDRESS_BITS(1), .FAMILY(FAMILY), .T(T), .M(M), .STAGES(STAGES),
      .BYTE_BITS(BYTE_BITS), .SCRUB(SCRUB)
  ) ram (
      .clk(clk), .rst(rst), .write_valid(write_valid), .write_ready(write_ready),
      .write_address(write_address), .write_data(write_data), .write_strobe(write_strobe),
      .write_inject(0), .write_failed(write_failed), .read_valid(read_valid),
      .read_ready(read_ready), .read_address(read_address), .out_valid(out_valid),
      .out_data(out_data), .out_corrected(corrected), .out_uncorrectable(uncorrectable),
      .scrub(scrub), .error_clear(1'b0));

  // One word is watched. The two addresses differ only in the order of the scrubber's walk.
  (* anyconst *) wire watched;
  reg [WIDTH-1:0] word;
  reg [LATENCY*WIDTH-1:0] owed;
  reg [LATENCY-1:0] reads, watched_reads;
  reg [WIDTH+WIDTH/BYTE_BITS:0] offered;
  reg [3:0] waited = 0;
  reg was_merged = 0;
  integer b;

  always @(posedge clk) begin
    has_begun <= 1;
    for (b = 0; b < WIDTH; b = b + 1)
      if (write_valid && write_ready && write_address == watched && write_strobe[b/BYTE_BITS])
        word[b] <= write_data[b];
    if (write_valid && write_ready && write_address == watched) was_merged <= !(&write_strobe);
    owed <= {owed, word};
    reads <= {reads, read_valid && read_ready};
    watched_reads <= {watched_reads, read_valid && read_ready && read_address == watched};
    offered <= {write_address, write_data, write_strobe};
    waited <= write_valid && !write_ready ? waited + 1 : 0;
    if (rst) {word, reads, watched_reads, waited, was_merged} <= 0;
  end

  always @* begin
    if (waited != 0) assume (write_valid && offered == {write_address, write_data, write_strobe});
    if (has_begun) begin
      `PROVE(out_valid == reads[LATENCY-1])
      `PROVE(!watched_reads[LATENCY-1] || out_data == owed[LATENCY*WIDTH-1-:WIDTH])
      `PROVE(!(out_valid && uncorrectable) && !write_failed)
      `PROVE(waited <= LATENCY + 2)  // with the two clocks of clearing
      `COVER(1, watched_reads[LATENCY-1] && corrected && out_data != 0)
      `COVER(2, watched_reads[LATENCY-1] && was_merged && out_data != 0)
    end
  end
endmodule
