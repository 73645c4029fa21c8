// Internal. Stands round a word-wide core, for the word at a packet's end that lacks bytes. That is
// a shortened block: it is filled up on its way in, and cut again on its way out. It stays on the
// input until its result comes, so nothing of it need be stored. A word starts at the top bit.
//
// A runt, which is too short for a message, goes out as it came, in as many beats as that takes.
// verilator lint_off TIMESCALEMOD
module gfec_short_words #(
    parameter integer IN = 4,
    parameter integer OUT = 7,  // below IN for a decoder
    parameter integer STATUS_BITS = 1,  // a decoder's are {syndrome, corrected, failed}
    parameter integer LATENCY = 2,
    parameter integer MOST_CUT = 0,  // in bytes; 0 if the code has no shortened blocks
    parameter PLACES = 0,  // the places that a shortened block lacks, 11 bits each
    parameter MASK = 0,  // these two are the core's
    parameter EXTRACT = 0
) (
    input  wire                   clk,
    input  wire                   rst,
    input  wire                   s_valid,
    output wire                   s_ready,
    input  wire [         IN-1:0] s_word,
    input  wire [   (IN+7)/8-1:0] s_keep,
    input  wire                   s_last,
    input  wire                   has_room,
    output wire                   in_valid,
    output wire [         IN-1:0] in_word,
    input  wire                   out_valid,
    input  wire [        OUT-1:0] out_word,
    input  wire [STATUS_BITS-1:0] out_status,
    output reg  [(OUT+7)/8*8-1:0] m_word,    // these four come with out_valid
    output wire [  (OUT+7)/8-1:0] m_keep,
    output wire                   m_last,
    output wire [STATUS_BITS-1:0] m_status
);
  `include "prim/gfec_sizes.vh"

  localparam IS_DECODER = OUT < IN;
  localparam integer N = max_of(IN, OUT);
  localparam integer IN_BYTES = div_up(IN, 8);
  localparam integer OUT_BYTES = div_up(OUT, 8);
  localparam integer CUT_BITS = bits_for(IN_BYTES);
  localparam integer RUNT_BYTES = IS_DECODER ? IN_BYTES - 1 - MOST_CUT : 0;
  localparam integer PIECES = max_of(div_up(RUNT_BYTES, OUT_BYTES), 1);

  reg [CUT_BITS-1:0] cut;
  integer b;
  always @* begin
    cut = 0;
    for (b = 1; b < IN_BYTES; b = b + 1) if (!s_keep[IN_BYTES-b]) cut = b[CUT_BITS-1:0];
  end

  reg is_sent;
  reg [bits_for(PIECES-1)-1:0] piece;
  wire out_is_short, out_last;
  wire is_short = !s_keep[IN_BYTES-1];
  wire returns = out_valid && out_is_short;
  wire out_is_runt = out_is_short && !s_keep[RUNT_BYTES];
  wire [CUT_BITS-1:0] out_cut = out_is_short && MOST_CUT != 0 ? cut : 0;

  gfec_delay #(.WIDTH(2), .CLOCKS(LATENCY))
      late (.clk(clk), .rst(1'b0), .d({is_short, s_last}), .q({out_is_short, out_last}));

  // What is left of a runt, without the filler bits of its last byte.
  wire [IN-1:0] runt_bits =
      {IN{s_keep[0]}} << {cut, 3'd0} & {IN{1'b1}} << 8 * (IN_BYTES - RUNT_BYTES);
  wire [IN+8*OUT_BYTES-1:0] rest =
      {s_word & runt_bits, {8 * OUT_BYTES{1'b0}}} << 8 * OUT_BYTES * piece;
  wire [IN_BYTES+OUT_BYTES-1:0] rest_keep = {{OUT_BYTES{1'b0}}, s_keep} >> OUT_BYTES * piece;
  wire goes_on = PIECES > 1 && out_is_runt && rest_keep[OUT_BYTES];

  assign in_valid = s_valid && has_room && !is_sent;
  assign s_ready = is_short ? returns && !goes_on : has_room;

  always @(posedge clk) begin
    is_sent <= !rst && !returns && (is_sent || in_valid && is_short);
    if (rst || returns) piece <= !rst && goes_on ? piece + 1'b1 : 0;
  end

  // A mask lies on a block's end, wherever that is.
  wire [N-1:0] mask;
  wire [OUT-1:0] result;
  gfec_word_mask #(.N(N), .MASK(MASK)) pattern (.x({N{1'b0}}), .y(mask));

  genvar r;
  generate
    if (MOST_CUT == 0) begin : g_never_short
      assign {in_word, result} = {IS_DECODER ? s_word : s_word >> {cut, 3'd0}, out_word};
      assign m_status = !out_is_runt ? out_status : s_keep[0] ? 1 : 0;
      wire unused = |{mask, PLACES, EXTRACT};
    end else if (IS_DECODER) begin : g_decoder
      wire [N-1:0] received;
      wire [OUT-1:0] as_received;
      gfec_shortener #(
          .N(N), .MOST_CUT(MOST_CUT), .CUT_BITS(CUT_BITS), .PLACES(PLACES), .LENGTHENS(1)
      ) lengthener (.cut(cut), .x(s_word ^ mask << {cut, 3'd0}), .y(received));
      assign in_word = received ^ mask;

      if (EXTRACT == 0) begin : g_first_bits
        assign as_received = received[N-1-:OUT];
      end else begin : g_extracted
        for (r = 0; r < OUT; r = r + 1) begin : g_bit
          assign as_received[r] = ^(received & EXTRACT[r*N+:N]);
        end
      end

      // A bit that was never sent cannot be the wrong one.
      wire is_miscorrected = |(out_word & ~({OUT{1'b1}} >> {out_cut, 3'd0}));
      assign result = (is_miscorrected ? as_received : out_word) << {out_cut, 3'd0};
      assign m_status = out_is_runt ? (s_keep[0] ? 1 : 0)
          : is_miscorrected ? {out_status[STATUS_BITS-1:2], 2'b01} : out_status;
    end else begin : g_encoder
      wire [N-1:0] shortened;
      gfec_shortener #(.N(N), .MOST_CUT(MOST_CUT), .CUT_BITS(CUT_BITS), .PLACES(PLACES))
          shortener (.cut(out_cut), .x(out_word ^ mask), .y(shortened));
      assign in_word = s_word >> {cut, 3'd0};
      assign {result, m_status} = {shortened ^ mask << {out_cut, 3'd0}, out_status};
      wire unused = |EXTRACT;
    end
  endgenerate

  always @* begin
    m_word = 0;
    m_word[8*OUT_BYTES-1-:OUT] = result;
    if (out_is_runt) m_word = rest[IN+:8*OUT_BYTES];
  end
  assign m_keep = out_is_runt ? rest_keep[OUT_BYTES-1:0] : {OUT_BYTES{1'b1}} >> out_cut;
  assign m_last = out_last && !goes_on;

  wire unused_rest = |{rest, rest_keep};
endmodule
