// Internal. Checks of a field's parameters. Include it after gfec_gf.vh.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// Whether gf_a has order 2^M-1, which also proves that POLY is irreducible.
function gf_is_primitive(input [M-1:0] gf_a);
  integer gf_order, gf_divisor;
  begin
    gf_order = (1 << M) - 1;
    gf_is_primitive = gf_pow(gf_a, gf_order) == 1;
    for (gf_divisor = 3; gf_divisor * gf_divisor <= gf_order; gf_divisor = gf_divisor + 2)
      if (gf_order % gf_divisor == 0)
        if (gf_pow(gf_a, gf_divisor) == 1 || gf_pow(gf_a, gf_order / gf_divisor) == 1)
          gf_is_primitive = 0;
    if (gf_a == 1) gf_is_primitive = 0;
  end
endfunction

// Trial division by everything up to half the degree.
function gf_is_irreducible(input integer gf_poly);
  integer gf_divisor, gf_rest, gf_shift;
  begin
    gf_is_irreducible = 1;
    for (gf_divisor = 2; gf_divisor < 2 << M / 2; gf_divisor = gf_divisor + 1) begin
      gf_rest = gf_poly;
      for (gf_shift = M; gf_shift >= 0; gf_shift = gf_shift - 1)
        if ((gf_rest ^ gf_divisor << gf_shift) < gf_rest)
          gf_rest = gf_rest ^ gf_divisor << gf_shift;
      if (gf_rest == 0) gf_is_irreducible = 0;
    end
  end
endfunction

// The order of the gf_exponent-th power of a primitive element.
function integer gf_order_of_power(input integer gf_exponent);
  integer gf_x, gf_y, gf_rest;
  begin
    gf_x = (1 << M) - 1;
    for (gf_y = gf_exponent; gf_y > 0; gf_y = gf_rest) begin
      gf_rest = gf_x % gf_y;
      gf_x = gf_y;
    end
    gf_order_of_power = ((1 << M) - 1) / gf_x;
  end
endfunction

// verilator lint_restore
