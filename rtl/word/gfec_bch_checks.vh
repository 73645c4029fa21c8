// Internal. The check matrix of a BCH codeword of N bits, its lowest power in bit EXTEND. It has M
// rows for each of S1, S3, ..., and above them one for the overall parity. Include it after
// gfec_gf.vh.

function [(M*T+EXTEND)*N-1:0] bch_checks(input [M-1:0] check_alpha);
  integer check_j, check_place, check_row;
  reg [M-1:0] check_column, check_ratio;
  begin
    bch_checks = {(M * T + EXTEND) * N{1'b1}} << M * T * N;
    for (check_j = 0; check_j < T; check_j = check_j + 1) begin
      check_column = 1;
      check_ratio = gf_pow(check_alpha, 2 * check_j + 1);
      for (check_place = EXTEND; check_place < N; check_place = check_place + 1) begin
        for (check_row = 0; check_row < M; check_row = check_row + 1)
          bch_checks[(check_j*M+check_row)*N+check_place] = check_column[check_row];
        check_column = gf_mul(check_column, check_ratio);
      end
    end
  end
endfunction
