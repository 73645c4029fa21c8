import cocotb
from cocotb.clock import Clock
from cocotb.triggers import ClockCycles
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource
from gfec.cocotb import Scoreboard, Stimulus


@cocotb.test(timeout_time=10, timeout_unit="ms")
async def decodes(dut):
    cocotb.start_soon(Clock(dut.clk, 10, "ns").start())
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.clk, dut.rst)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.clk, dut.rst)
    for dut.rst.value in (1, 0):
        await ClockCycles(dut.clk, 2)
    with Scoreboard() as board:
        for block in Stimulus("rs:n=40,k=32,m=8", "decoder").take(30):
            await source.send(board.expect(block).symbols)
        while board.waiting:
            frame = await sink.recv(compact=False)
            board.check(frame.tdata, failed=frame.tuser[-1])
