"""cocotbext-axi in byte mode, on a strict top. What should come out is the command's raw files.

A packet is a list of blocks, as byte_cases.py makes them."""

import json
import os
import random

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, RisingEdge, with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

JOB = json.loads(os.environ["JOB"])
PACKETS, WHOLE = JOB["packets"], JOB["packets"][0]
IS_PACKED, IS_WORD = JOB["is_packed"], JOB["is_word"]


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
    for end in (source, sink):
        end.log.setLevel("ERROR")
    dut.aresetn.value = 0
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1
    return source, sink


def make_restless(dut, source, sink):
    source.set_pause_generator(pauses())
    if hasattr(dut, "m_axis_tready"):
        sink.set_pause_generator(pauses())


class Layout:
    """A packet's bytes in beats. Whatever the top should ignore is random."""

    def __init__(self, source, packet, nulls=0.0, null_beats=0):
        self.lanes = source.byte_lanes
        self.slots = []  # (byte, kept, marked)
        self.rates = {}  # of the beats in which blocks start
        starts = []
        for block in packet:
            if IS_PACKED:
                self.end_beat(kept=1)
            for place, byte in enumerate(bytes.fromhex(block["in"])):
                while random.random() < nulls:
                    self.add_junk(self.lanes if random.random() < 0.1 else 1)
                if place == 0:
                    starts.append(self.start_block(block.get("rate", 0)))
                self.slots.append((byte, 1, place in block.get("marks", ())))
        self.end_beat()
        self.add_junk(self.lanes * (null_beats or not self.slots))
        self.ids = [random.randrange(4) for _ in self.slots[:: self.lanes]]
        self.due = [block | {"id": self.ids[at]} for block, at in zip(packet, starts, strict=True)]
        self.frame = self.as_frame(len(source.bus.tuser) if hasattr(source.bus, "tuser") else 0)

    def add_junk(self, count, kept=0):
        self.slots += [(random.getrandbits(8), kept, random.getrandbits(1)) for _ in range(count)]

    def end_beat(self, kept=0):
        self.add_junk(-len(self.slots) % self.lanes, kept)

    def start_block(self, rate):
        if self.rates.get(len(self.slots) // self.lanes, rate) != rate:
            self.end_beat()
        self.rates[len(self.slots) // self.lanes] = rate
        return len(self.slots) // self.lanes

    def as_frame(self, user_bits):
        data, keep, marks = zip(*self.slots, strict=True)
        users, ids = [], []
        for beat, own_id in enumerate(self.ids):
            user = self.rates.get(beat, random.getrandbits(18))
            if JOB["has_marks"]:
                own = marks[beat * self.lanes : (beat + 1) * self.lanes]
                user = user << self.lanes | sum(it << lane for lane, it in enumerate(own))
            users += [user % 2**user_bits] * self.lanes
            ids += [own_id] * self.lanes
        return AxiStreamFrame(bytes(data), list(keep), tuser=users, tid=ids)


async def beats_out(sink):
    """Of one packet: each beat's bytes, status and id."""
    frame, lanes = await with_timeout(sink.recv(compact=False), 1, "ms"), sink.byte_lanes
    beats = []
    for at in range(0, len(frame.tdata), lanes):
        keep = frame.tkeep[at : at + lanes]
        assert keep == sorted(keep, reverse=True)
        own = [it[at] if it else None for it in (frame.tuser, frame.tid)]
        beats.append((bytes(frame.tdata[at : at + sum(keep)]), *own))
    return beats


def assert_status(status, block):
    assert status is None or status & block["status_mask"] == block["status"], block


async def expect_blocks(sink, due):
    for block in due:
        data, statuses, ids = zip(*await beats_out(sink), strict=True)
        assert all(len(it) == sink.byte_lanes for it in data[:-1]) and data[-1], block
        assert block["out"] in (None, b"".join(data).hex()), (b"".join(data).hex(), block)
        assert set(ids) <= {None, block["id"]}, block
        assert not any(statuses[:-1]), block
        assert_status(statuses[-1], block)


async def expect_words(sink, due):
    beats = await beats_out(sink) if due else []
    for block in due:
        out = bytes.fromhex(block["out"])
        for at in range(0, len(out), sink.byte_lanes):
            data, status, _ = beats.pop(0)
            assert data == out[at : at + sink.byte_lanes], block
            assert_status(status, block)
    assert [(data, status or 0) for data, status, _ in beats] in ([], [(b"", 0)])


async def exchange(dut, source, sink, layouts):
    for layout in layouts:
        await source.send(layout.frame)
    for layout in layouts:
        await (expect_words if IS_WORD else expect_blocks)(sink, layout.due)
    await with_timeout(source.wait(), 1, "ms")
    await ClockCycles(dut.aclk, JOB["latency"] + JOB["clocks"] + 20)
    assert sink.empty() and sink.idle()


@cocotb.test()
async def with_idles_and_stalls(dut):
    source, sink = await start(dut)
    make_restless(dut, source, sink)
    await exchange(dut, source, sink, [Layout(source, it) for it in PACKETS])


@cocotb.test(skip=IS_PACKED)
async def with_null_bytes_beats_and_packets(dut):
    source, sink = await start(dut)
    layouts = [Layout(source, [])]
    for packet in PACKETS:
        layouts += [Layout(source, packet, null_beats=1), Layout(source, [], null_beats=2)]
        layouts += [Layout(source, packet, random.choice([0.1, 0.6]), random.randrange(3))]
    await exchange(dut, source, sink, layouts[: len(layouts) // 2])
    make_restless(dut, source, sink)
    await exchange(dut, source, sink, layouts[len(layouts) // 2 :])


@cocotb.test(skip=IS_PACKED)
async def a_full_block_does_not_wait_for_tlast(dut):
    source, sink = await start(dut)
    clocks = JOB["latency"] + 4 * JOB["clocks"] + 20
    layout = Layout(source, WHOLE * 3, null_beats=2 * clocks)
    done = cocotb.start_soon(exchange(dut, source, sink, [layout]))
    count = 0
    for _ in range(clocks):
        await RisingEdge(dut.aclk)
        count += dut.m_axis_tkeep.value.integer.bit_count() if dut.m_axis_tvalid.value else 0
    assert count == 3 * len(bytes.fromhex(WHOLE[0]["out"]))
    await done


@cocotb.test()
async def after_a_reset_at_any_moment(dut):
    source, sink = await start(dut)
    for _ in range(4):
        packet = random.choice(PACKETS)
        await source.send(Layout(source, packet, 0 if IS_PACKED else 0.2).frame)
        await ClockCycles(dut.aclk, random.randint(2, 4 + JOB["clocks"] * len(packet)))
        dut.aresetn.value = 0
        await RisingEdge(dut.aclk)
        dut.aresetn.value = 1
        await RisingEdge(dut.aclk)
        sink.clear()
        await exchange(dut, source, sink, [Layout(source, WHOLE)])


@cocotb.test()
async def with_a_sink_that_waits_until_all_is_full(dut):
    source, sink = await start(dut)
    sink.pause = hasattr(dut, "m_axis_tready")
    done = cocotb.start_soon(exchange(dut, source, sink, [Layout(source, WHOLE * 6)] * 2))
    await ClockCycles(dut.aclk, JOB["latency"] + 12 * JOB["clocks"])
    sink.pause = False
    await done


async def assert_full_rate(dut, packets):
    source, sink = await start(dut)
    done = cocotb.start_soon(exchange(dut, source, sink, [Layout(source, it) for it in packets]))
    clock, first_in, first_out, ends = 0, None, None, []
    while not done.done():
        await RisingEdge(dut.aclk)
        clock += 1
        if dut.s_axis_tvalid.value and dut.s_axis_tready.value:
            first_in = first_in or clock
        if dut.m_axis_tvalid.value:
            first_out = first_out or clock
            ends += [clock] if IS_WORD or dut.m_axis_tlast.value else []
    await done
    assert first_out - first_in == JOB["latency"]
    assert ends[-1] - ends[0] <= (len(ends) - 1) * JOB["clocks"]


@cocotb.test()
async def a_block_to_a_packet_at_full_rate(dut):
    await assert_full_rate(dut, [WHOLE] * 8)


@cocotb.test()
async def one_long_packet_at_full_rate(dut):
    await assert_full_rate(dut, [WHOLE * 8])
