// Internal. Two block buffers: one is written while the other is read, each in any order.
//
// The block A B is read backwards while C D is written:
//
//   clock        0   1   2   3   4   5   6
//   write_data   A   B   C   D
//   write_place  0   1   0   1
//   write_last   ____####____####____________
//   filled       ________################____
//   read_place           1   0   1   0
//   read_last    ____________####____####____
//   read_data                B   A   D   C
// verilator lint_off TIMESCALEMOD
module gfec_ping_pong #(
    parameter integer WIDTH = 8,
    parameter integer LENGTH = 510,
    parameter integer INFO_BITS = 1
) (
    input  wire                      clk,
    input  wire                      rst,
    output wire                      room,
    input  wire                      write,
    input  wire [$clog2(LENGTH)-1:0] write_place,
    input  wire [         WIDTH-1:0] write_data,
    input  wire                      write_last,
    input  wire [     INFO_BITS-1:0] write_info,  // with write_last
    output wire                      filled,
    output wire [     INFO_BITS-1:0] read_info,
    input  wire                      read,        // moves read_data on, whether filled or not
    input  wire [$clog2(LENGTH)-1:0] read_place,
    input  wire                      read_last,
    output wire [         WIDTH-1:0] read_data
);
  wire stored = write && write_last;
  wire released = read && filled && read_last;
  wire write_bank, read_bank;

  gfec_counter #(.BITS(1)) writing (.clk(clk), .clear(rst), .up(stored), .count(write_bank));
  gfec_counter #(.BITS(1)) reading (.clk(clk), .clear(rst), .up(released), .count(read_bank));
  gfec_fifo #(.WIDTH(INFO_BITS), .DEPTH(2)) infos (
      .clk(clk), .rst(rst), .push(stored), .push_data(write_info),
      .pop(released), .filled(filled), .head(read_info));
  gfec_ram #(.WIDTH(WIDTH), .DEPTH(2 * LENGTH)) ram (
      .clk(clk), .write(write), .write_address({write_place, write_bank}), .write_data(write_data),
      .read(read), .read_address({read_place, read_bank}), .read_data(read_data));

  assign room = !filled || write_bank != read_bank;
endmodule
