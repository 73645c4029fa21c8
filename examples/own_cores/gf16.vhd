-- GF(16), x^4+x+1.
library ieee;
use ieee.std_logic_1164.all;

package gf16 is
  subtype symbol is std_logic_vector(3 downto 0);
  function times(a, b : symbol) return symbol;
  function power(a : symbol; exponent : natural) return symbol;
  function over(a, b : symbol) return symbol;
end package;

package body gf16 is
  function times(a, b : symbol) return symbol is
    variable sum : symbol := x"0";
  begin
    for i in 3 downto 0 loop
      sum := sum(2 downto 1) & (sum(0) xor sum(3)) & sum(3);
      if b(i) = '1' then
        sum := sum xor a;
      end if;
    end loop;
    return sum;
  end function;

  function power(a : symbol; exponent : natural) return symbol is
    variable product : symbol := x"1";
  begin
    for i in 1 to exponent mod 15 loop
      product := times(product, a);
    end loop;
    return product;
  end function;

  function over(a, b : symbol) return symbol is
  begin
    return times(a, power(b, 14));
  end function;
end package body;
