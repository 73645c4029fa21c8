"""The cores of __NAME__.md for Amaranth.

A beat's fields are the strict top's, without their `t`.
"""

from pathlib import Path

from amaranth import ClockSignal, Instance, Module, Signal
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out

HERE = Path(__file__).resolve().parent
SOURCES = [HERE / file for file in (HERE / "__NAME__.f").read_text().split()]


class __ROLE__(wiring.Component):
    """`sink` and `source` are streams in the domain `sync`."""

    # A design that never drives `keep` means whole beats.
    sink: In(stream.Signature(data.StructLayout(__SINK__), payload_init={"keep": __WHOLE__}))
    source: Out(stream.Signature(data.StructLayout(__SOURCE__), always_ready=__ALWAYS_READY__))
    # insert __OTHERS__

    def elaborate(self, platform):
        if platform is not None:
            for file in SOURCES:
                platform.add_file(file.name, file.read_text())
        m = Module()
        # The core must be reset once, even in a domain that has no reset, as on ECP5.
        running, ready, valid = Signal(), Signal(), Signal()
        m.d.sync += running.eq(1)
        m.d.comb += [self.sink.ready.eq(ready & running), self.source.valid.eq(valid & running)]
        m.submodules.core = Instance(
            "__TOP__",
            i_aclk=ClockSignal(),
            i_aresetn=running,
            # insert __CONNECTIONS__
        )
        return m
