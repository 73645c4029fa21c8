// Internal. A table of 8 to 1024 constants: `word` comes a clock after its address.
// Some tools ignore the `initial` block that would fill a memory, and a select from WORDS never
// becomes a block RAM; but a case statement is a ROM to them all. No loop can write case items, so
// macros do.
// verilator lint_off TIMESCALEMOD
module gfec_rom #(
    parameter integer ADDRESS_BITS = 3,
    parameter integer WIDTH = 1,
    parameter [(WIDTH<<ADDRESS_BITS)-1:0] WORDS = 0  // word 0 in the lowest bits
) (
    input  wire                    clk,
    input  wire [ADDRESS_BITS-1:0] address,
    output reg  [       WIDTH-1:0] word
);
  `define GFEC_ROM_1(i) i: word <= WORDS[(i)*WIDTH+:WIDTH];
  `define GFEC_ROM_4(i) `GFEC_ROM_1(i) `GFEC_ROM_1(i+1) `GFEC_ROM_1(i+2) `GFEC_ROM_1(i+3)
  `define GFEC_ROM_16(i) `GFEC_ROM_4(i) `GFEC_ROM_4(i+4) `GFEC_ROM_4(i+8) `GFEC_ROM_4(i+12)
  `define GFEC_ROM_64(i) `GFEC_ROM_16(i) `GFEC_ROM_16(i+16) `GFEC_ROM_16(i+32) `GFEC_ROM_16(i+48)
  `define GFEC_ROM_256(i) `GFEC_ROM_64(i) `GFEC_ROM_64(i+64) `GFEC_ROM_64(i+128) `GFEC_ROM_64(i+192)

  generate
    case (ADDRESS_BITS)
      3: begin : g_8
        always @(posedge clk) case (address) `GFEC_ROM_4(0) `GFEC_ROM_4(4) endcase
      end
      4: begin : g_16
        always @(posedge clk) case (address) `GFEC_ROM_16(0) endcase
      end
      5: begin : g_32
        always @(posedge clk) case (address) `GFEC_ROM_16(0) `GFEC_ROM_16(16) endcase
      end
      6: begin : g_64
        always @(posedge clk) case (address) `GFEC_ROM_64(0) endcase
      end
      7: begin : g_128
        always @(posedge clk) case (address) `GFEC_ROM_64(0) `GFEC_ROM_64(64) endcase
      end
      8: begin : g_256
        always @(posedge clk) case (address) `GFEC_ROM_256(0) endcase
      end
      9: begin : g_512
        always @(posedge clk)
          case (address)
            `GFEC_ROM_256(0)
            `GFEC_ROM_256(256)
          endcase
      end
      10: begin : g_1024
        always @(posedge clk)
          case (address)
            `GFEC_ROM_256(0)
            `GFEC_ROM_256(256)
            `GFEC_ROM_256(512)
            `GFEC_ROM_256(768)
          endcase
      end
    endcase
  endgenerate

  `undef GFEC_ROM_1
  `undef GFEC_ROM_4
  `undef GFEC_ROM_16
  `undef GFEC_ROM_64
  `undef GFEC_ROM_256
endmodule
