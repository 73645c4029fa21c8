"""gfec_lfsr with random parameters, under Icarus, against long division."""

import random

import pytest
from tools import RTL, RTL_FILES, numbers, run

BENCH = """module bench;
  reg clk = 0, rst, step, first;
  reg [{lanes}-1:0] feed, data;
  wire [{lanes}-1:0] quotient, remainder;
  wire [{degree}-1:0] state;
  gfec_lfsr #({degree}, {degree_and_1}'d{poly}, {lanes}, {premultiply}, {degree}'d{start})
      dut (clk, rst, step, first, feed, data, quotient, remainder, state);
  initial begin
{clocks}  end
endmodule
"""
CLOCK = """    {{rst, step, first}} = 3'b{:d}{:d}{:d}; feed = {lanes}'d{}; data = {lanes}'d{};
    #1 $display("%0d %0d %0d", state, quotient, remainder & ~feed); clk = 1; #1 clk = 0;
"""


def divide(state, data, fed_lanes, lanes, poly, premultiply):
    """The next state, and the bits that leave the top."""
    degree = poly.bit_length() - 1
    left = 0
    for lane in range(lanes):
        fed = lane < fed_lanes
        state = state << 1 ^ (data >> lane & fed) << degree * premultiply
        left |= state >> degree << lane
        state = (state ^ poly if fed and state >> degree else state) % 2**degree
    return state, left


@pytest.mark.parametrize("number", numbers(40, quick=2))
def test_random_lfsr(number, seed, tmp_path):
    rng = random.Random(f"{seed} {number}")
    degree, lanes = (rng.choice([1, rng.randint(2, 16), rng.randint(2, 100)]) for _ in range(2))
    poly, start = 1 << degree | rng.getrandbits(degree), rng.getrandbits(degree)
    premultiply = rng.randint(0, 1)
    clocks, expected, state = "", [], 0
    for clock in range(100):
        rst, step, first = clock == 0 or rng.random() < 0.03, rng.random() < 0.8, rng.random() < 0.1
        fed_lanes = rng.randrange(lanes) if premultiply and rng.random() < 0.3 else lanes
        feed, data = 2**fed_lanes - 1, rng.getrandbits(lanes)
        clocks += CLOCK.format(rst, step, first, feed, data, lanes=lanes)
        after, left = divide(start if first else state, data, fed_lanes, lanes, poly, premultiply)
        expected.append(f"{state} {left & feed} {left & ~feed}")
        state = start if rst else after if step else state
    sizes = {"degree": degree, "degree_and_1": degree + 1, "lanes": lanes}
    bench = tmp_path / "bench.v"
    bench.write_text(
        BENCH.format(poly=poly, start=start, premultiply=premultiply, clocks=clocks, **sizes)
    )
    run("iverilog", "-I.", "-s", "bench", "-o", tmp_path / "bench", *RTL_FILES, bench, cwd=RTL)
    assert run("vvp", tmp_path / "bench").splitlines()[1:] == expected[1:]
