// Internal. The coset leaders of up to T bits, as a truth table for each bit.
// A set of syndromes is a vector with a bit for each, so one step of a loop treats them all.
// A syndrome's place in it is its bits in reverse: check 0 picks the half.
// verilator lint_off TIMESCALEMOD
module gfec_coset_table #(
    parameter integer N = 7,
    parameter integer CHECKS = 3,
    parameter [CHECKS*N-1:0] H = 21'b1110100_0111010_1101001,
    parameter integer T = 1
) (
    input  wire [CHECKS-1:0] syndrome,
    output wire [     N-1:0] leader
);
  localparam integer SET = 1 << CHECKS;

  // For each check, the syndromes in which it is zero.
  function [CHECKS*SET-1:0] zeros_by_check(input [SET-1:0] everything);
    integer check;
    reg [SET-1:0] zeros;
    begin
      zeros = everything;
      for (check = CHECKS - 1; check >= 0; check = check - 1) begin
        zeros = zeros ^ zeros << (1 << check);
        zeros_by_check[check*SET+:SET] = zeros;
      end
    end
  endfunction

  localparam [SET-1:0] NONE = 0;
  localparam [CHECKS*SET-1:0] ZEROS = zeros_by_check(~NONE);

  // What these syndromes become with one more error, at `place`.
  function [SET-1:0] moved(input [SET-1:0] syndromes, input integer place);
    integer check;
    reg [SET-1:0] low;
    begin
      moved = syndromes;
      for (check = 0; check < CHECKS; check = check + 1)
        if (H[(CHECKS-1-check)*N+place]) begin
          low   = moved & ZEROS[check*SET+:SET];
          moved = low << (1 << check) | (moved ^ low) >> (1 << check);
        end
    end
  endfunction

  // For each place, the syndromes whose leader has that bit. The places join from the lowest up,
  // and a syndrome takes the new one only if that makes its leader lighter: so ties go to the
  // smaller number. The rest of such a leader is that of the syndrome without the new error.
  function [N*SET-1:0] leaders(input integer heaviest);
    integer place, weight, lower;
    reg [(T+1)*SET-1:0] reached;  // with at most so many errors
    reg [SET-1:0] gained, improved;
    begin
      for (weight = 0; weight <= heaviest; weight = weight + 1) reached[weight*SET+:SET] = 1;
      for (place = 0; place < N; place = place + 1) begin
        improved = NONE;
        for (weight = heaviest; weight > 0; weight = weight - 1) begin
          gained = moved(reached[(weight-1)*SET+:SET], place) & ~reached[weight*SET+:SET];
          reached[weight*SET+:SET] = reached[weight*SET+:SET] | gained;
          improved = improved | gained;
        end
        for (lower = 0; lower < place; lower = lower + 1)
          leaders[lower*SET+:SET] = leaders[lower*SET+:SET] & ~improved |
              moved(leaders[lower*SET+:SET], place) & improved;
        leaders[place*SET+:SET] = improved;
      end
    end
  endfunction

  localparam [N*SET-1:0] LEADERS = leaders(T);

  // Each check keeps half of a table. A plain select does the same, but takes Yosys minutes.
  genvar i, c;
  generate
    for (i = 0; i < N; i = i + 1) begin : g_bit
      for (c = 0; c <= CHECKS; c = c + 1) begin : g_check
        localparam integer LEFT = SET >> c;
        wire [LEFT-1:0] truth;
        if (c == 0) begin : g_whole
          assign truth = LEADERS[i*SET+:SET];
        end else begin : g_half
          wire [2*LEFT-1:0] both = g_check[c-1].truth;
          assign truth = both[LEFT+:LEFT] & {LEFT{syndrome[c-1]}} |
              both[0+:LEFT] & {LEFT{!syndrome[c-1]}};
        end
        if (c == CHECKS) begin : g_last
          assign leader[i] = truth;
        end
      end
    end
  endgenerate
endmodule
