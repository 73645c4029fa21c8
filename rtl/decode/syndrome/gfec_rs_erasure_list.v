// Internal. Notes the last PARITY+1 beats of a block that hold erasures, the newest first.
// A block's length is not known until it ends, so places count from its start: beat b has the
// place BETA^(LANES*(b+1)). The list is {entries of {erased lanes, place}, the last beat's place}.
// verilator lint_off TIMESCALEMOD
module gfec_rs_erasure_list #(
    parameter integer M = 8,
    parameter integer POLY = 'h11d,
    parameter [M-1:0] BETA = 2,
    parameter integer LANES = 1,
    parameter integer PARITY = 1
) (
    input  wire                                      clk,
    input  wire                                      step,
    input  wire                                      first,
    input  wire [                         LANES-1:0] erased,
    output wire [rs_list_bits(PARITY, M, LANES)-1:0] erasures
);
  `include "field/gfec_gf.vh"
  `include "code/gfec_rs_sizes.vh"

  localparam integer DEPTH = PARITY + 1;
  localparam integer ENTRY = M + LANES;
  localparam [M-1:0] STRIDE = gf_pow(BETA, LANES);
  localparam [(DEPTH-1)*ENTRY-1:0] PLACES_ONLY = {(DEPTH - 1) {{LANES{1'b0}}, {M{1'b1}}}};

  reg [M-1:0] place;
  reg [DEPTH*ENTRY-1:0] entries;

  wire [M-1:0] advanced;
  gfec_gf_dot #(.M(M), .POLY(POLY), .WEIGHTS(STRIDE)) advance (.x(place), .y(advanced));

  wire [M-1:0] next_place = first ? STRIDE : advanced;
  wire [(DEPTH-1)*ENTRY-1:0] older = entries[(DEPTH-1)*ENTRY-1:0];
  // An entry without lanes ends the list, so a new block need only clear those.
  wire [(DEPTH-1)*ENTRY-1:0] kept = first ? older & PLACES_ONLY : older;
  wire noting = first || |erased;

  always @(posedge clk)
    if (step) begin
      place <= next_place;
      if (noting) entries <= {kept, erased, next_place};
    end

  assign erasures = {entries, place};
endmodule
