"""cocotbext-axi in byte mode, on a strict top. What should come out is the command's raw files."""

import json
import os
import random

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge, with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

JOB = json.loads(os.environ["JOB"])


def pauses():
    while True:
        yield random.random() < 0.3


async def start(dut):
    cocotb.start_soon(Clock(dut.aclk, 10, "ns").start())
    source, sink = (
        kind(AxiStreamBus.from_prefix(dut, prefix), dut.aclk, dut.aresetn, False)
        for kind, prefix in ((AxiStreamSource, "s_axis"), (AxiStreamSink, "m_axis"))
    )
    assert source.byte_size == sink.byte_size == 8
    dut.aresetn.value = 0
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
    return source, sink


async def exchange(source, sink, cases):
    data, users, ids = b"", [], []
    for number, case in enumerate(cases):
        block = bytes.fromhex(case["in"])
        # One without tlast shares a packet with the next, which starts on a new beat.
        block += bytes(-len(block) % source.byte_lanes * case.get("is_unmarked", False))
        user = case["user"]
        data += block
        users += user if isinstance(user, list) else [user] * len(block)
        ids += [number % 4] * len(block)
        if not case.get("is_unmarked"):
            await source.send(AxiStreamFrame(data, tuser=users, tid=ids))
            data, users, ids = b"", [], []
    for number, case in enumerate(cases):
        frame = await with_timeout(sink.recv(compact=False), 10, "ms")
        data = bytes(byte for byte, kept in zip(frame.tdata, frame.tkeep, strict=True) if kept)
        assert not frame.tid or set(frame.tid) == {number % 4}
        if case["out"] is not None:
            assert data.hex() == case["out"], number
        if frame.tuser:
            assert frame.tuser[-1] & case["status_mask"] == case["status"], number
            assert not any(frame.tuser[: -sink.byte_lanes]), number


@cocotb.test()
async def with_idles_and_stalls(dut):
    source, sink = await start(dut)
    source.set_pause_generator(pauses())
    if hasattr(dut, "m_axis_tready"):
        sink.set_pause_generator(pauses())
    await exchange(source, sink, JOB["cases"])


@cocotb.test()
async def with_a_sink_that_waits_until_all_is_full(dut):
    source, sink = await start(dut)
    sink.pause = hasattr(dut, "m_axis_tready")
    done = cocotb.start_soon(exchange(source, sink, JOB["cases"][:1] * 12))
    await ClockCycles(dut.aclk, JOB["latency"] + 12 * JOB["clocks"])
    sink.pause = False
    await done


@cocotb.test()
async def at_full_rate(dut):
    source, sink = await start(dut)
    blocks = 8
    done = cocotb.start_soon(exchange(source, sink, JOB["cases"][:1] * blocks))
    clock, first_in, first_out, ends = 0, None, None, []
    while not done.done():
        await RisingEdge(dut.aclk)
        clock += 1
        if dut.s_axis_tvalid.value and dut.s_axis_tready.value:
            first_in = first_in or clock
        if dut.m_axis_tvalid.value:
            first_out = first_out or clock
            ends += [clock] if dut.m_axis_tlast.value else []
    await done
    assert first_out - first_in == JOB["latency"]
    assert ends[-1] - ends[-3] <= 2 * JOB["clocks"]
