#include <algorithm>

#include "export/package.hpp"
#include "gfec/internal/support.hpp"
#include "tools/templates.hpp"

namespace gfec::flow {
namespace {

// Whether whole beats that go in come out as whole beats.
bool keeps_beats_whole(const CoreDesign& core, const Top& top) {
  const auto keep = std::find_if(top.pins.begin(), top.pins.end(),
                                 [](const TopPin& pin) { return pin.name == "m_axis_tkeep"; });
  if (keep->bits == 1 || !core.shape.has_beats) return true;
  const internal::BlockRate rate = core.rates.of({});
  const std::size_t symbols = core.symbol_bits == 1 ? 8 * keep->bits : core.options.lanes;
  return !core.flex && rate.longest % symbols == 0 && rate.tail % symbols == 0;
}

std::string class_of(const std::string& text, const ExportedCore& core, const Top& top,
                     bool is_litex) {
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
  const char* const layout = is_litex ? "{}" : "{{{}}}";
  return filled_text(
      text, arg("role", core.design.role == Role::encoder ? "Encoder" : "Decoder"),
      arg("note", may_wait ? "" : " `source` never waits for `ready`."),
      arg("always_ready", may_wait ? "False" : "True"),
      arg("sink", fmt::format(fmt::runtime(layout), fmt::join(layouts["sink"], ", "))),
      arg("source", fmt::format(fmt::runtime(layout), fmt::join(layouts["source"], ", "))),
      arg("others", others),
      arg("moves", may_wait ? "self.source.valid & self.source.ready" : "self.source.valid"),
      arg("has_whole_beats", keeps_beats_whole(core.design, top) ? "True" : "False"),
      arg("whole", whole), arg("top", top.name), arg("connections", connections));
}

}  // namespace

Files python_files(const Package& package) {
  Files files;
  for (const bool is_litex : {true, false}) {
    const std::string framework = is_litex ? "litex" : "amaranth";
    // The template ends in the class that each core gets.
    const std::string text = template_text("export/" + framework + "_wrapper.py");
    const std::size_t end = text.find("\n\nclass __ROLE__");
    std::string classes;
    for (const ExportedCore& core : package.cores)
      classes += core.strict ? class_of(text.substr(end), core, *core.strict, is_litex) : "";
    if (classes.empty()) continue;
    files[package.name + '_' + framework + ".py"] =
        filled_text(text.substr(0, end), fmt::arg("name", package.name)) + classes;
  }
  return files;
}

}  // namespace gfec::flow
