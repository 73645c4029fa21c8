#include "gfec/internal/support.hpp"
#include "tools/templates.hpp"
#include "vectors/vectors.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

constexpr const char* kCheck = R"(      end else if (delivered && {condition}) begin
        $display("{port} is %h, but should be %h", {port}, {wanted});
        fail;
)";

// When all has come out, the counters are read in turn.
constexpr std::size_t kQuietClocks = 20;
constexpr const char* kCounterCheck =
    R"(      end else if (received == OUTPUTS && waited == {clock} && counter_value !== {value}) begin
        $display("counter {address} is %0d, but should be %0d", counter_value, {value});
        fail;
)";

std::size_t digits_width(const Port& port) { return 4 * internal::div_up(port.bits, 4); }

std::size_t total_width(const CoreDesign& core, bool inputs) {
  std::size_t total = 0;
  for (const Port& port : payload_ports(core, inputs)) total += digits_width(port);
  return total;
}

std::string check_of(const Port& port, const std::string& wanted) {
  const bool always = port.kind != Port::result;
  const std::string differs = fmt::format("{} !== {}", port.name, wanted);
  return fmt::format(kCheck, fmt::arg("port", port.name), fmt::arg("wanted", wanted),
                     fmt::arg("condition", always ? differs
                                                  : fmt::format("(check_data ? {} : ^{} === 1'bx)",
                                                                differs, port.name)));
}

}  // namespace

std::string testbench_text(const CoreDesign& core, const std::string& stem,
                           const VectorCounts& counts) {
  const std::size_t in_width = total_width(core, true);
  const std::size_t out_width = total_width(core, false);
  std::size_t in_at = in_width;
  std::size_t out_at = out_width;
  std::string wires;
  std::string checks;
  std::vector<std::string> controls;
  std::vector<std::string> taken;
  std::vector<std::string> delivered;
  for (const Port& port : core.ports) {
    if (port.kind == Port::clock || port.kind == Port::reset) continue;
    std::string source;
    if (port.kind == Port::counter || port.kind == Port::status) {
      if (port.is_input())
        source = port.bits == 1 ? "1'b0" : fmt::format("waited[8:0] - 9'd{}", kQuietClocks - 1);
    } else if (port.is_payload() && port.is_input()) {
      source = fmt::format("given[{}+:{}]", in_at -= digits_width(port), port.bits);
    } else if (port.is_payload()) {
      checks +=
          check_of(port, fmt::format("wanted[{}+:{}]", out_at -= digits_width(port), port.bits));
    } else if (port.is_input()) {
      source = port.kind == Port::valid ? "offer" : "accept";
      if (port.kind == Port::valid) taken.push_back(source);
      if (port.kind == Port::ready && core.options.back_pressure) delivered.push_back(source);
    } else {
      controls.push_back(port.name);
      (port.kind == Port::ready ? taken : delivered).push_back(port.name);
    }
    wires += fmt::format("  wire {}{}{}{};\n", range_of(port), port.name,
                         source.empty() ? "" : " = ", source);
  }
  for (std::size_t address = 0; address < counts.counters.size(); ++address) {
    checks += fmt::format(
        kCounterCheck, fmt::arg("clock", kQuietClocks + address), fmt::arg("address", address),
        fmt::arg("value",
                 fmt::format("{}'d{}", core.options.counter_bits, counts.counters[address])));
  }
  // A receiver gives nothing while it searches.
  const std::size_t searching = core.description->is_of_a_link ? 2 * counts.inputs : 0;
  return filled(
      "vectors/testbench.v", fmt::arg("quiet", kQuietClocks + counts.counters.size()),
      fmt::arg("stem", stem), fmt::arg("role", internal::name_of(core.role)),
      fmt::arg("name", stem.substr(stem.rfind('/') + 1) + "_tb"),
      fmt::arg("dut", with_parameters(core, "", " \\\n")), fmt::arg("inputs", counts.inputs),
      fmt::arg("outputs", counts.outputs), fmt::arg("patience", patience(core.timing) + searching),
      fmt::arg("in_top", in_width - 1), fmt::arg("out_top", out_width + 3),
      fmt::arg("wires", wires), fmt::arg("taken", fmt::to_string(fmt::join(taken, " && "))),
      fmt::arg("delivered", fmt::to_string(fmt::join(delivered, " && "))),
      fmt::arg("instance", "  `DUT dut " + connections(core, "  ")),
      fmt::arg("controls", fmt::to_string(fmt::join(controls, ", "))), fmt::arg("checks", checks));
}

}  // namespace gfec::flow
