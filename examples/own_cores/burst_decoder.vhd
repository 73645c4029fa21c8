-- RS(15,13). After a start pulse it takes a symbol on every clock, and gives them likewise.
-- The reset is asynchronous and active low. The status comes three clocks after the last symbol.
library ieee;
use ieee.std_logic_1164.all;
use work.gf16.all;

entity burst_decoder is
  generic (FIRST_ROOT : natural := 1);
  port (
    clk, rst_n : in  std_logic;
    start      : in  std_logic;
    din        : in  symbol;
    dout_start : out std_logic;
    dout       : out symbol;
    repaired   : out std_logic;
    failed     : out std_logic);
end entity;

architecture rtl of burst_decoder is
  signal taking, giving : std_logic_vector(15 downto 0);  -- a one that walks with the block
  signal delay          : std_logic_vector(63 downto 0);
  signal s0, s1         : symbol;
  signal value, probe   : symbol;  -- the error is where the probe meets the goal
  signal goal           : symbol;
  signal status, late   : std_logic_vector(1 downto 0);
begin
  dout_start <= giving(0);
  dout       <= delay(63 downto 60) xor value when probe = goal else delay(63 downto 60);
  repaired   <= late(0);
  failed     <= late(1);

  process (clk, rst_n)
  begin
    if rst_n = '0' then
      taking <= (others => '0');
      giving <= (others => '0');
    elsif rising_edge(clk) then
      taking <= taking(14 downto 0) & start;
      giving <= giving(14 downto 0) & taking(14);
    end if;
  end process;

  process (clk)
  begin
    if rising_edge(clk) then
      delay <= delay(59 downto 0) & din;
      s0    <= times(s0, power(x"2", FIRST_ROOT)) xor din;
      s1    <= times(s1, power(x"2", FIRST_ROOT + 1)) xor din;
      if start = '1' then
        s0 <= din;
        s1 <= din;
      end if;
      probe <= over(probe, x"2");
      if taking(14) = '1' then
        probe  <= power(x"2", 14);
        goal   <= over(s1, s0);
        value  <= over(s0, power(over(s1, s0), FIRST_ROOT));
        status <= "00";
        if s0 /= x"0" and s1 /= x"0" then
          status <= "01";
        elsif s0 /= x"0" or s1 /= x"0" then
          status <= "10";
        end if;
      end if;
      late <= status;
    end if;
  end process;
end architecture;
