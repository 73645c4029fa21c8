// Any RS code, by Berlekamp-Massey, written for simulation. It takes one block length, and a block
// leaves only while the next one comes in.
module lagging_decoder #(
    parameter M = 8,
    parameter POLY = 'h11d,
    parameter N = 204,
    parameter K = 188,
    parameter FCR = 0
) (
    input              clk,
    input              rst,
    input              in_valid,
    input      [M-1:0] in_symbol,
    output reg         out_valid,
    output reg [M-1:0] out_symbol,
    output reg         out_failed,
    output reg [  7:0] out_count
);
  localparam R = N - K, PERIOD = 2 ** M - 1;

  integer exp[0:2*PERIOD-1];
  integer log[0:PERIOD];
  integer i, j;
  initial begin
    j = 1;
    for (i = 0; i < 2 * PERIOD; i = i + 1) begin
      exp[i] = j;
      log[j] = i % PERIOD;
      j = 2 * j > PERIOD ? 2 * j ^ POLY : 2 * j;
    end
  end

  function integer times(input integer a, input integer b);
    times = a == 0 || b == 0 ? 0 : exp[log[a]+log[b]];
  endfunction

  function integer over(input integer a, input integer b);
    over = b == 0 ? 0 : times(a, exp[PERIOD-log[b]]);
  endfunction

  integer block[0:N-1], errors[0:N-1];
  integer s[0:R-1], locator[0:R], spare[0:R], correction[0:R], evaluator[0:R-1];
  integer place, step, length, degree, roots, discrepancy, last, z, even, odd, above;
  reg has_a_block, is_clean, failed;

  task find_the_locator;
    begin
      for (i = 0; i <= R; i = i + 1) {locator[i], correction[i]} = {2{i == 0 ? 32'd1 : 32'd0}};
      length = 0;
      last   = 1;
      for (step = 0; step < R; step = step + 1) begin
        discrepancy = 0;
        for (i = 0; i <= step; i = i + 1) discrepancy = discrepancy ^ times(locator[i], s[step-i]);
        for (i = R; i >= 0; i = i - 1) begin
          correction[i] = i == 0 ? 0 : correction[i-1];
          spare[i] = locator[i];
          locator[i] = locator[i] ^ times(over(discrepancy, last), correction[i]);
        end
        if (discrepancy != 0 && 2 * length <= step) begin
          for (i = 0; i <= R; i = i + 1) correction[i] = spare[i];
          length = step + 1 - length;
          last   = discrepancy;
        end
      end
      for (i = 0; i <= R; i = i + 1) if (locator[i] != 0) degree = i;
      for (i = 0; i < R; i = i + 1) begin
        evaluator[i] = 0;
        for (j = 0; j <= i; j = j + 1) evaluator[i] = evaluator[i] ^ times(locator[j], s[i-j]);
      end
    end
  endtask

  task search;
    begin
      roots = 0;
      for (i = 0; i < N; i = i + 1) begin
        z = PERIOD - i;
        {even, odd, above} = 0;
        for (j = 0; j <= degree; j = j + 1)
          if (j % 2 == 0) even = even ^ times(locator[j], exp[z*j%PERIOD]);
          else odd = odd ^ times(locator[j], exp[z*j%PERIOD]);
        if (even == odd) begin
          roots = roots + 1;
          for (j = 0; j < R; j = j + 1) above = above ^ times(evaluator[j], exp[z*(j+FCR)%PERIOD]);
        end
        if (i < N) errors[N-1-i] = over(above, odd);
      end
    end
  endtask

  always @(posedge clk) begin
    out_valid  <= in_valid && has_a_block && place < K && !rst;
    out_symbol <= block[place] ^ (failed || is_clean ? 0 : errors[place]);
    out_failed <= failed;
    out_count  <= failed || is_clean ? 0 : roots;
    if (rst) begin
      place = 0;
      has_a_block = 0;
    end else if (in_valid) begin
      block[place] = in_symbol;
      for (j = 0; j < R; j = j + 1)
        s[j] = (place == 0 ? 0 : times(s[j], exp[(FCR+j)%PERIOD])) ^ in_symbol;
      place = (place + 1) % N;
      if (place == 0) begin
        has_a_block = 1;
        is_clean = 1;
        for (j = 0; j < R; j = j + 1) if (s[j] != 0) is_clean = 0;
        find_the_locator;
        search;
        failed = !is_clean && (2 * length > R || roots != length);
      end
    end
  end
endmodule
