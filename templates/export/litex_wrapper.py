"""The cores of __NAME__.md for LiteX.

A beat's fields are the strict top's, without their `t`.
"""

from pathlib import Path

from litex.gen import LiteXModule
from litex.soc.interconnect import stream
from migen import ClockSignal, If, Instance, Signal

HERE = Path(__file__).resolve().parent
SOURCES = [HERE / file for file in (HERE / "__NAME__.f").read_text().split()]


class Source(stream.Endpoint):
    """It also connects to a plain stream, which has neither `keep` nor the other fields."""

    def __init__(self, layout, has_whole_beats):
        super().__init__(layout, name="source")
        self.has_whole_beats = has_whole_beats

    def connect(self, *sinks, keep=None, omit=None):
        ours = set(keep or (field[0] for field in self.payload.layout)) - set(omit or ())
        lacking = {
            name
            for name in ours - {"data"}
            if hasattr(self.payload, name) and not all(hasattr(sink, name) for sink in sinks)
        }
        if "keep" in lacking and not self.has_whole_beats:
            raise ValueError(
                "a block may end inside a beat, and a stream without `keep` would take the rest "
                'for data; choose other LANES, or give omit={"keep"}'
            )
        return super().connect(*sinks, keep=keep, omit=lacking | set(omit or ()))


class __ROLE__(LiteXModule):
    """`sink` and `source` are streams in the domain `sys`.__NOTE__"""

    def __init__(self, platform):
        self.sink = stream.Endpoint([__SINK__])
        self.source = Source([__SOURCE__], has_whole_beats=__HAS_WHOLE_BEATS__)
        # insert __OTHERS__

        # A design that never drives `keep` means whole beats.
        self.sink.keep.reset = 2 ** len(self.sink.keep) - 1

        is_first = Signal(reset=1)
        self.comb += self.source.first.eq(is_first)
        self.sync += If(__MOVES__, is_first.eq(self.source.last))

        # The core must be reset once, even in a domain that has no reset.
        running, ready, valid = Signal(), Signal(), Signal()
        self.sync += running.eq(1)
        self.comb += [self.sink.ready.eq(ready & running), self.source.valid.eq(valid & running)]
        self.specials += Instance(
            "__TOP__",
            i_aclk=ClockSignal(),
            i_aresetn=running,
            # insert __CONNECTIONS__
        )
        for file in SOURCES:
            platform.add_source(str(file))
