// Internal. The sizes of binary BCH codes.

// A module and its parent may both include this, which Verilator takes for a hidden name.
// verilator lint_save
// verilator lint_off VARHIDDEN

// The degree of the minimal polynomial of x^bch_power, or 0 if a lower power shares it.
function integer new_factor_degree(input integer bch_m, input integer bch_power);
  integer bch_conjugate, bch_i;
  begin
    new_factor_degree = bch_m;
    for (bch_i = bch_m - 1; bch_i >= 1; bch_i = bch_i - 1) begin
      bch_conjugate = (bch_power << bch_i) % ((1 << bch_m) - 1);
      if (bch_conjugate < bch_power) new_factor_degree = 0;
      else if (bch_conjugate == bch_power && new_factor_degree != 0) new_factor_degree = bch_i;
    end
  end
endfunction

function integer generator_degree(input integer bch_m, input integer bch_t);
  integer bch_odd;
  begin
    generator_degree = 0;
    for (bch_odd = 1; bch_odd < 2 * bch_t; bch_odd = bch_odd + 2)
      generator_degree = generator_degree + new_factor_degree(bch_m, bch_odd);
  end
endfunction

// generator_degree for t = 0 to bch_t, 11 bits each.
function [65*11-1:0] generator_degrees(input integer bch_m, input integer bch_t);
  integer bch_each, bch_degree;
  begin
    generator_degrees = 0;
    bch_degree = 0;
    for (bch_each = 1; bch_each <= bch_t; bch_each = bch_each + 1) begin
      bch_degree = bch_degree + new_factor_degree(bch_m, 2 * bch_each - 1);
      generator_degrees[bch_each*11+:11] = bch_degree[10:0];
    end
  end
endfunction

// verilator lint_restore
