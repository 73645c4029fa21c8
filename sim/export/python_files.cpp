#include <algorithm>

#include "export/package.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kPythonHead =
    R"("""The cores of {name}.md for {framework}. A beat's fields are the strict top's, without their `t`."""

from pathlib import Path

{imports}

HERE = Path(__file__).resolve().parent
SOURCES = [HERE / file for file in (HERE / "{name}.f").read_text().split()]
)";

constexpr const char* kLitexImports = R"(from litex.gen import LiteXModule
from litex.soc.interconnect import stream
from migen import ClockSignal, If, Instance, Signal)";

constexpr const char* kLitexSource = R"(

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
)";

constexpr const char* kLitexClass = R"(

class {role}(LiteXModule):
    """`sink` and `source` are streams in the domain `sys`.{note}"""

    def __init__(self, platform):
        self.sink = stream.Endpoint([{sink}])
        self.source = Source([{source}], has_whole_beats={has_whole_beats})
{others}
        # A design that never drives `keep` means whole beats.
        self.sink.keep.reset = 2 ** len(self.sink.keep) - 1

        is_first = Signal(reset=1)
        self.comb += self.source.first.eq(is_first)
        self.sync += If({moves}, is_first.eq(self.source.last))

        # The core must be reset once, even in a domain that has no reset.
        running, ready, valid = Signal(), Signal(), Signal()
        self.sync += running.eq(1)
        self.comb += [self.sink.ready.eq(ready & running), self.source.valid.eq(valid & running)]
        self.specials += Instance(
            "{top}",
            i_aclk=ClockSignal(),
            i_aresetn=running,
{connections}        )
        for file in SOURCES:
            platform.add_source(str(file))
)";

constexpr const char* kAmaranthImports =
    R"(from amaranth import ClockSignal, Instance, Module, Signal
from amaranth.lib import data, stream, wiring
from amaranth.lib.wiring import In, Out)";

constexpr const char* kAmaranthClass = R"(

class {role}(wiring.Component):
    """`sink` and `source` are streams in the domain `sync`."""

    # A design that never drives `keep` means whole beats.
    sink: In(stream.Signature(data.StructLayout({{{sink}}}), payload_init={{"keep": {whole}}}))
    source: Out(stream.Signature(data.StructLayout({{{source}}}){note}))
{others}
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
            "{top}",
            i_aclk=ClockSignal(),
            i_aresetn=running,
{connections}        )
        return m
)";

// Whether whole beats that go in come out as whole beats.
bool keeps_beats_whole(const CoreDesign& core, const Top& top) {
  const auto keep = std::find_if(top.pins.begin(), top.pins.end(),
                                 [](const TopPin& pin) { return pin.name == "m_axis_tkeep"; });
  if (keep->bits == 1 || !core.is_stream()) return true;
  const internal::BlockRate rate = core.rates.of({});
  const std::size_t symbols = core.symbol_bits == 1 ? 8 * keep->bits : core.options.lanes;
  return !core.flex && rate.longest % symbols == 0 && rate.tail % symbols == 0;
}

std::string class_of(const ExportedCore& core, const Top& top, bool is_litex) {
  std::map<std::string, std::vector<std::string>> layouts;
  std::string connections;
  std::string others;
  std::string whole;
  for (auto pin = top.pins.begin() + 2; pin != top.pins.end(); ++pin) {
    std::string member = pin->name;
    if (member == "s_axis_tkeep") whole = "0b" + std::string(pin->bits, '1');
    if (pin->stream().empty()) {
      others += is_litex ? fmt::format("        self.{} = Signal({})\n", member, pin->bits)
                         : fmt::format("    {}: {}({})\n", member, pin->is_input ? "In" : "Out",
                                       pin->bits);
    } else {
      const std::string end = pin->stream() == "s_axis" ? "sink" : "source";
      const std::string field = pin->signal().substr(1);
      const bool is_payload =
          field != "valid" && field != "ready" && !(is_litex && field == "last");
      member = fmt::format("{}.{}{}", end, is_payload && !is_litex ? "payload." : "", field);
      if (is_payload)
        layouts[end].push_back(is_litex ? fmt::format(R"(("{}", {}))", field, pin->bits)
                                        : fmt::format(R"("{}": {})", field, pin->bits));
    }
    const std::string actual = member == "sink.ready"     ? "ready"
                               : member == "source.valid" ? "valid"
                                                          : "self." + member;
    connections +=
        fmt::format("            {}_{}={},\n", pin->is_input ? 'i' : 'o', pin->name, actual);
  }
  const bool may_wait = core.design.options.back_pressure;
  using fmt::arg;
  return fmt::format(
      fmt::runtime(is_litex ? kLitexClass : kAmaranthClass),
      arg("role", core.design.role == Role::encoder ? "Encoder" : "Decoder"),
      arg("note", may_wait   ? ""
                  : is_litex ? " `source` never waits for `ready`."
                             : ", always_ready=True"),
      arg("sink", fmt::format("{}", fmt::join(layouts["sink"], ", "))),
      arg("source", fmt::format("{}", fmt::join(layouts["source"], ", "))), arg("others", others),
      arg("moves", may_wait ? "self.source.valid & self.source.ready" : "self.source.valid"),
      arg("has_whole_beats", keeps_beats_whole(core.design, top) ? "True" : "False"),
      arg("whole", whole), arg("top", top.name), arg("connections", connections));
}

}  // namespace

Files python_files(const Package& package) {
  Files files;
  for (const bool is_litex : {true, false}) {
    std::string classes;
    for (const ExportedCore& core : package.cores)
      classes += core.strict ? class_of(core, *core.strict, is_litex) : "";
    if (classes.empty()) continue;
    files[package.name + (is_litex ? "_litex.py" : "_amaranth.py")] =
        fmt::format(kPythonHead, fmt::arg("name", package.name),
                    fmt::arg("framework", is_litex ? "LiteX" : "Amaranth"),
                    fmt::arg("imports", is_litex ? kLitexImports : kAmaranthImports)) +
        (is_litex ? kLitexSource : "") + classes;
  }
  return files;
}

}  // namespace gfec::sim
