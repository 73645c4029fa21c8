// Internal. The lightest error pattern of up to T bits that has a syndrome, or zero if there is
// none. Of equally light ones it is the smallest number.
// verilator lint_off TIMESCALEMOD
module gfec_linear_leader #(
    parameter integer N = 7,
    parameter integer CHECKS = 3,
    parameter [CHECKS*N-1:0] H = 21'b1110100_0111010_1101001,
    parameter integer T = 1
) (
    input  wire [CHECKS-1:0] syndrome,
    output wire [     N-1:0] leader
);
  localparam integer MOST_PATTERNS = 4096;
  localparam [N-1:0] ONE = 1;

  function [CHECKS-1:0] syndrome_of(input [N-1:0] word);
    integer row;
    for (row = 0; row < CHECKS; row = row + 1) syndrome_of[row] = ^(word & H[row*N+:N]);
  endfunction

  // N choose weight, or a number above the limit if it is large.
  function integer patterns_of(input integer weight);
    integer w;
    begin
      patterns_of = 1;
      for (w = 1; w <= weight && patterns_of <= MOST_PATTERNS; w = w + 1)
        patterns_of = patterns_of * (N - w + 1) / w;
    end
  endfunction

  function integer patterns_up_to(input integer weight);
    integer w;
    begin
      patterns_up_to = 0;
      for (w = 0; w <= weight; w = w + 1) patterns_up_to = patterns_up_to + patterns_of(w);
    end
  endfunction

  // Whether no lower bit has the same column, and it is not zero.
  function is_first_of_its_column(input integer place);
    integer row;
    reg [N-1:0] alike;
    begin
      alike = (ONE << place) - ONE;
      for (row = 0; row < CHECKS; row = row + 1)
        alike = alike & (H[row*N+place] ? H[row*N+:N] : ~H[row*N+:N]);
      is_first_of_its_column = alike == 0 && syndrome_of(ONE << place) != 0;
    end
  endfunction

  genvar i;
  generate
    if (T < 0 || T > N) begin : g_bad_t
      gfec_error_T_must_be_0_to_N stop ();
    end else if (T <= 1) begin : g_compare
      for (i = 0; i < N; i = i + 1) begin : g_bit
        localparam [CHECKS-1:0] COLUMN = syndrome_of(ONE << i);
        localparam LEADS = T == 1 && is_first_of_its_column(i);
        assign leader[i] = LEADS && syndrome == COLUMN;
      end
    end else if (CHECKS > 12 || N > 64 || patterns_up_to(T) > MOST_PATTERNS) begin : g_too_large
      gfec_error_T_above_1_allows_at_most_12_checks_64_bits_and_4096_patterns stop ();
    end else begin : g_table
      // No leader has more bits than there are checks.
      gfec_coset_table #(.N(N), .CHECKS(CHECKS), .H(H), .T(T < CHECKS ? T : CHECKS))
          look_up (.syndrome(syndrome), .leader(leader));
    end
  endgenerate
endmodule
