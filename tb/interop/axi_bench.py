"""A cocotb testbench that knows only the cores' documentation. test_cocotb.py runs it."""

import os
import random

import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles, with_timeout
from cocotbext.axi import AxiStreamBus, AxiStreamFrame, AxiStreamSink, AxiStreamSource

N, K = 30, 24


def multiply(a, b):
    product = 0
    for bit in range(7, -1, -1):
        product = (product << 1) ^ (0x11D if product & 0x80 else 0) ^ (a if b >> bit & 1 else 0)
    return product


def codeword(message):
    generator, root = [1], 1
    for _ in range(N - K):
        generator = [
            a ^ multiply(b, root) for a, b in zip([*generator, 0], [0, *generator], strict=True)
        ]
        root = multiply(root, 2)
    remainder = [*message, *[0] * (N - K)]
    for i in range(len(message)):
        factor = remainder[i]
        for j, tap in enumerate(generator):
            remainder[i + j] ^= multiply(tap, factor)
    return message + bytes(remainder[len(message) :])


def pauses():
    while True:
        yield random.random() < 0.3


@cocotb.test()
async def frames_of_every_length(dut):
    cocotb.start_soon(Clock(dut.clk, 2, "step").start())
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, dut.rst)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, dut.rst)
    source.set_pause_generator(pauses())
    sink.set_pause_generator(pauses())
    dut.rst.value = 1
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    expected = []
    for length in range(1, K + 1):
        message = random.randbytes(length)
        if os.environ["ROLE"] == "encoder":
            await source.send(AxiStreamFrame(message))
            expected.append((codeword(message), None))
            continue
        noisy = bytearray(codeword(message))
        for place in random.sample(range(len(noisy)), length % 4):
            noisy[place] ^= random.randint(1, 255)
        await source.send(AxiStreamFrame(noisy))
        await source.send(AxiStreamFrame(message[:3]))  # too short, so it must come out flagged
        expected += [(message, 0), (message[:3], 1)]

    for data, failed in expected:
        frame = await with_timeout(sink.recv(compact=False), 10000, "step")
        assert (
            bytes(byte for byte, kept in zip(frame.tdata, frame.tkeep, strict=True) if kept) == data
        )
        assert failed is None or frame.tuser[-1] == failed
