// Internal. y[i] = x[0] + ... + x[i] in GF(2^M), in log2(COUNT) levels (Sklansky's).
// verilator lint_off TIMESCALEMOD
module gfec_prefix_sum #(
    parameter integer M = 8,
    parameter integer COUNT = 4
) (
    input  wire [COUNT*M-1:0] x,
    output reg  [COUNT*M-1:0] y
);
  integer level, i;
  always @* begin
    y = x;
    for (level = 0; level < $clog2(COUNT); level = level + 1)
      for (i = 1; i < COUNT; i = i + 1)
        if (i[level]) y[i*M+:M] = y[i*M+:M] ^ y[((i>>level<<level)-1)*M+:M];
  end
endmodule
