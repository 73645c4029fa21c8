"""Tries each claim of a data sheet on the plain top of a stream core."""

import json
import os
import re

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import FallingEdge, RisingEdge

JOB = json.loads(os.environ["JOB"])
SHEET, MESSAGE, CODEWORD = JOB["section"], JOB["message"], JOB["codeword"]
IS_DECODER = "A block that fails" in SHEET
CLOCKS, LATENCY = map(int, re.search(r"^\| (\d+) \| (\d+) \|", SHEET, re.MULTILINE).groups())
LAYOUT = re.search(r"(?:first of (\d+) symbols|A symbol) is in bits? (\d+)", SHEET)
LANES, BITS = int(LAYOUT[1] or 1), int(LAYOUT[2]) + 1
WHOLE = CODEWORD if IS_DECODER else MESSAGE


def claim(row):
    return re.search(rf"^\| {re.escape(row)} \| (.*) \|$", SHEET, re.MULTILINE)[1]


def expected(block):
    """Of a block as it is after any corrections."""
    keeps_parity = "whole codeword" in claim("A good block")
    return block if keeps_parity else block[: len(MESSAGE) - len(CODEWORD)]


def with_errors(block, count):
    return [symbol ^ (place < count) for place, symbol in enumerate(block)]


async def trace(dut, blocks, erased=0, is_ready=True):
    """The pins on each clock after a reset. The first so many symbols of a block are erased."""
    clock = cocotb.start_soon(Clock(dut.clk, 10, "ns").start(start_high=False))
    names = re.findall(r"^\| `(\w+)` \| (?:in|out) \|", SHEET, re.MULTILINE)
    beats = [(block, start) for block in blocks for start in range(0, len(block), LANES)]
    dut.rst.value, dut.s_axis_tvalid.value, dut.m_axis_tready.value = 1, 0, is_ready
    await RisingEdge(dut.clk)
    await FallingEdge(dut.clk)
    dut.rst.value = 0
    clocks = []
    for _ in range(LATENCY + (len(blocks) + 1) * CLOCKS + 2):
        dut.s_axis_tvalid.value = bool(beats)
        if beats:
            block, start = beats[0]
            symbols = block[start : start + LANES]
            dut.s_axis_tdata.value = sum(it << BITS * lane for lane, it in enumerate(symbols))
            is_ignored = "| Ignored" in claim("`s_axis_tkeep`")
            dut.s_axis_tkeep.value = 0 if is_ignored else 2 ** len(symbols) - 1
            dut.s_axis_tlast.value = start + LANES >= len(block)
            if "s_axis_tuser" in names:
                dut.s_axis_tuser.value = 2 ** min(max(erased - start, 0), LANES) - 1
        await RisingEdge(dut.clk)
        clocks.append({name: int(getattr(dut, name).value) for name in names})
        beats = beats[clocks[-1]["s_axis_tready"] :]
        await FallingEdge(dut.clk)
    clock.kill()
    return clocks


async def result(dut, block, erased=0):
    beats = [it for it in await trace(dut, [block], erased) if it["m_axis_tvalid"]]
    assert beats[-1]["m_axis_tlast"]
    lanes = [(it, lane) for it in beats for lane in range(it["m_axis_tkeep"].bit_count())]
    symbols = [it["m_axis_tdata"] >> BITS * lane & 2**BITS - 1 for it, lane in lanes]
    return symbols, beats[-1].get("m_axis_tuser", 0)


@cocotb.test()
async def ports(dut):
    for name, bits in re.findall(r"^\| `(\w+)` \| (?:in|out) \| (\d+) \|", SHEET, re.MULTILINE):
        assert len(getattr(dut, name)) == int(bits), name
    assert ("`s_axis_tuser`" in SHEET) == hasattr(dut, "s_axis_tuser")


@cocotb.test()
async def timing(dut):
    clocks = await trace(dut, [WHOLE] * 4)
    assert [it["m_axis_tvalid"] for it in clocks].index(1) == LATENCY
    ends = [clock for clock, it in enumerate(clocks) if it["m_axis_tlast"]]
    assert ends[3] - ends[2] == CLOCKS


@cocotb.test()
async def waveform(dut):
    clocks = await trace(dut, [with_errors(WHOLE, int("is wrong" in SHEET))])
    head, *rows = SHEET.split("```text\n")[1].split("```")[0].splitlines()
    assert len(rows) >= 7
    for column in re.finditer(r"\d+", head):
        for row in rows:
            name, cell = row.split()[0], row[column.start() : column.start() + 4].strip()
            pins = clocks[int(column[0])]
            if name[-5:] not in ("valid", "ready") and not pins[f"{name[0]}_axis_tvalid"]:
                assert cell in ("", "____")
                continue
            value = pins[name] % 2**BITS if name.endswith("tdata") else pins[name]
            assert value == int({"####": "1", "____": "0"}.get(cell, cell), 16), (name, column[0])


@cocotb.test()
async def a_good_block(dut):
    assert await result(dut, with_errors(WHOLE, int(IS_DECODER))) == (expected(CODEWORD), 0)


@cocotb.test()
async def an_early_tlast(dut):
    short = JOB["short"]
    given = with_errors(short, 1) if IS_DECODER else short[:1]
    if "filled up with zeros, and fails" in claim("An early `tlast`"):
        filled = given + [0] * (len(CODEWORD) - len(given))
        assert await result(dut, given) == (expected(filled), 1)
        return
    is_shortened = "shortened" in claim("An early `tlast`")
    assert await result(dut, given) == (
        (expected(short), 0) if is_shortened else (expected(given), 1)
    )


@cocotb.test()
async def a_sink_that_is_not_ready(dut):
    moved = any(it["m_axis_tlast"] for it in await trace(dut, [WHOLE], is_ready=False))
    assert moved == ("does not wait" in claim("A sink that is not ready"))
    assert moved == claim("`m_axis_tready`").endswith("Ignored")


@cocotb.test(skip=not IS_DECODER)
async def blocks_that_fail(dut):
    symbols, failed = await result(dut, JOB["hopeless"])
    assert failed
    if "may have been altered" not in claim("A block that fails"):
        is_partly = "good codewords" in claim("A block that fails")
        assert symbols == expected(JOB["partly_corrected"] if is_partly else JOB["hopeless"])
    if "On every beat" in claim("`m_axis_tuser`"):
        clocks = await trace(dut, [JOB["hopeless"]])
        assert all(it["m_axis_tuser"] == it["m_axis_tvalid"] for it in clocks)
    if "filled up" not in claim("An early `tlast`"):
        assert "comes out whole" in claim("A block too short for a message")
        assert await result(dut, [1, 0]) == ([1, 0], 1)


@cocotb.test(skip=not IS_DECODER)
async def erasures(dut):
    count = len(CODEWORD) - len(MESSAGE)
    is_repaired = await result(dut, with_errors(CODEWORD, count), count) == (expected(CODEWORD), 0)
    assert is_repaired == ("half as much" in claim("Erased symbols"))
    assert ("cannot be marked" in claim("Erased symbols")) != hasattr(dut, "s_axis_tuser")
    fails = "with a mark fails" in claim("Erased symbols")
    given = with_errors(CODEWORD, 1)
    assert await result(dut, given, 1) == (expected(given if fails else CODEWORD), fails)
