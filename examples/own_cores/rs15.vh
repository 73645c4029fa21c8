// RS(15,11) over GF(16), x^4+x+1, by Peterson's method. A block has its last symbol in bits 3:0.
// The module that includes this declares FIRST_ROOT.

function [3:0] times(input [3:0] a, input [3:0] b);
  integer i;
  begin
    times = 0;
    for (i = 3; i >= 0; i = i - 1)
      times = {times[2:0], 1'b0} ^ (times[3] ? 4'h3 : 4'h0) ^ (b[i] ? a : 4'h0);
  end
endfunction

function [3:0] power(input [3:0] a, input integer exponent);
  integer i;
  begin
    power = 1;
    for (i = 0; i < 14; i = i + 1) if (i < exponent % 15) power = times(power, a);
  end
endfunction

function [3:0] over(input [3:0] a, input [3:0] b);
  over = times(a, power(b, 14));
endfunction

// Gives {failed, errors, block}. The block has `length` symbols.
function [62:0] decoded(input [59:0] received, input [3:0] length);
  reg [3:0] s0, s1, s2, s3, pivot, sum, product, x, value;
  reg [1:0] degree, found;
  reg [59:0] repaired;
  integer i;
  begin
    {s0, s1, s2, s3} = 0;
    for (i = 14; i >= 0; i = i - 1) begin
      s0 = times(s0, power(2, FIRST_ROOT)) ^ received[4*i+:4];
      s1 = times(s1, power(2, FIRST_ROOT + 1)) ^ received[4*i+:4];
      s2 = times(s2, power(2, FIRST_ROOT + 2)) ^ received[4*i+:4];
      s3 = times(s3, power(2, FIRST_ROOT + 3)) ^ received[4*i+:4];
    end
    pivot = times(s0, s2) ^ times(s1, s1);
    degree = pivot != 0 ? 2 : {s0, s1, s2, s3} != 0 ? 1 : 0;
    // The errors' places are the roots of x^2 + sum x + product.
    sum = pivot != 0 ? over(times(s0, s3) ^ times(s1, s2), pivot) : over(s1, s0);
    product = pivot != 0 ? over(times(s1, s3) ^ times(s2, s2), pivot) : 0;
    repaired = received;
    found = 0;
    x = 1;
    for (i = 0; i < 15; i = i + 1) begin
      if (i < length && (times(x, x ^ sum) ^ product) == 0) begin
        value = over(times(s0, x ^ sum) ^ s1, times(sum, power(x, FIRST_ROOT)));
        repaired[4*i+:4] = repaired[4*i+:4] ^ value;
        found = found + 1;
      end
      x = times(x, 2);
    end
    if (found != degree || sum == 0 && degree != 0 || degree == 1 && s3 != times(s2, sum))
      decoded = {3'b100, received};
    else decoded = {1'b0, found, repaired};
  end
endfunction
