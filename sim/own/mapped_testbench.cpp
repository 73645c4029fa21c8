#include "own/mapped_testbench.hpp"

#include <algorithm>
#include <regex>

#include "gfec/internal/support.hpp"
#include "own/testbench_data.hpp"
#include "tools/templates.hpp"
#include "verify/findings.hpp"
#include "verify/runs.hpp"

namespace gfec::flow {
namespace {

std::string escaped(const std::string& name) {
  static const std::regex simple("[A-Za-z_][A-Za-z0-9_$]{0,999}");
  return std::regex_match(name, simple) ? name : '\\' + name + ' ';
}

struct Driver {
  std::string net;  // or a constant
  unsigned index = 0;
  bool is_inverted = false;
};

// The lowest bit first.
std::string concatenated(const std::vector<Driver>& bits) {
  std::vector<std::string> parts;
  for (std::size_t first = 0, end = 1; first < bits.size(); first = end++) {
    const Driver& low = bits[first];
    const bool is_constant = low.net.substr(0, 2) == "1'";
    while (end < bits.size() && bits[end].net == low.net &&
           bits[end].is_inverted == low.is_inverted &&
           (is_constant || bits[end].index == low.index + end - first))
      ++end;
    parts.push_back(is_constant ? fmt::format("{{{}{{{}}}}}", end - first, low.net)
                                : fmt::format("{}{}[{}:{}]", low.is_inverted ? "~" : "", low.net,
                                              bits[end - 1].index, low.index));
  }
  return parts.size() == 1 ? parts[0]
                           : fmt::format("{{{}}}", fmt::join(internal::reversed(parts), ", "));
}

class PortNets {
 public:
  PortNets(const OwnCore& core, const PortAdapter& adapter, const TestbenchData& data)
      : core_(core), adapter_(adapter), data_(data) {}

  // Our names, for what the core takes and gives.
  [[nodiscard]] std::string nets() const {
    std::string text =
        "  reg clk, rst, s_valid, s_before, m_ready, status_ready;\n  reg [INPUT_BITS-1:0] "
        "offered;\n";
    std::size_t top = data_.stimulus.bits();
    for (const auto& [name, width] : data_.stimulus.fields)
      text += fmt::format("  wire [{}:0] {} = offered[{}+:{}];\n", width - 1, name, top -= width,
                          width);
    for (const ModulePort& port : core_.ports()) {
      if (!port.is_input)
        text += fmt::format("  wire [{}:0] {};\n", port.width - 1, net_of(port.name));
    }
    const internal::Shape& shape = core_.design().shape;
    const auto output = [&](const std::string& net, const std::string& ours, std::size_t width,
                            const char* otherwise) {
      text += fmt::format("  wire [{}:0] {} = {};\n", width - 1, net,
                          adapter_.adds(ours) ? expression_of(ours) : otherwise);
    };
    output("s_ready", "s_axis_tready", 1, "1");
    output("m_valid", shape.out_valid, 1, "0");
    output("is_flagged", shape.failed, 1, "0");
    for (const char* const name : {"m_before", "status_valid"}) output(name, name, 1, "0");
    for (const auto& [whole, file] :
         {std::pair{"result", &data_.results}, {"status", &data_.statuses}}) {
      std::vector<std::string> names;
      for (const auto& [name, width] : file->fields)
        output(names.emplace_back(name), name, width, "0");
      if (names.empty()) names.emplace_back("1'b0");
      text +=
          fmt::format("  wire [{}:0] {} = {{{}}};\n", std::max<std::size_t>(file->bits(), 1) - 1,
                      whole, fmt::join(names, ", "));
    }
    return text;
  }

  [[nodiscard]] std::string instance() const {
    static const std::map<std::string, std::string> scalars{{"clk", "clk"},
                                                            {"rst", "rst"},
                                                            {"s_axis_tvalid", "s_valid"},
                                                            {"in_valid", "s_valid"},
                                                            {"s_before", "s_before"},
                                                            {"m_axis_tready", "m_ready"},
                                                            {"status_ready", "status_ready"}};
    std::string text =
        "  wire [5:0] control = {status_ready, m_ready, s_before, s_valid, rst, clk};\n";
    const std::vector<std::string> order{"clk",      "rst",     "s_valid",
                                         "s_before", "m_ready", "status_ready"};
    std::map<std::string, std::vector<Driver>> inputs;
    for (const ModulePort& port : core_.ports()) {
      if (port.elements > 0)
        internal::refuse("--testbench cannot connect the unpacked array {}", port.name);
      if (port.is_input) inputs[port.name].assign(port.width, {"1'b0"});
    }
    for (const Wire::Bit& bit : adapter_.harness.high) inputs[bit.port][bit.index] = {"1'b1"};
    for (const auto& [ours, wire] : adapter_.harness.wires) {
      for (unsigned i = 0; i < wire.bits.size(); ++i) {
        const Wire::Bit& bit = wire.bits[i];
        if (inputs.count(bit.port) == 0) continue;
        Driver& source = inputs[bit.port][bit.index] = {ours, i, wire.is_inverted};
        if (ours == "clock_enable") source = {wire.is_inverted ? "1'b0" : "1'b1"};
        if (scalars.count(ours) == 0) continue;
        source.net = "control";
        source.index = static_cast<unsigned>(
            std::find(order.begin(), order.end(), scalars.at(ours)) - order.begin());
      }
    }
    std::vector<std::string> parameters;
    for (const auto& [name, value] : core_.design().module.parameters)
      parameters.push_back(fmt::format(".{}({})", escaped(name), value));
    std::vector<std::string> pins;
    for (const ModulePort& port : core_.ports())
      pins.push_back(
          fmt::format(".{}({})", escaped(port.name),
                      port.is_input ? concatenated(inputs[port.name]) : net_of(port.name)));
    return text +
           fmt::format("  {} {}core (\n      {});\n", escaped(core_.design().module.name),
                       parameters.empty() ? "" : fmt::format("#({}) ", fmt::join(parameters, ", ")),
                       fmt::join(pins, ",\n      "));
  }

 private:
  static std::string net_of(const std::string& port) { return escaped("from_" + port); }

  [[nodiscard]] std::string expression_of(const std::string& ours) const {
    const Wire& wire = adapter_.harness.wires.find(ours)->second;
    std::vector<Driver> bits;
    bits.reserve(wire.bits.size());
    for (const Wire::Bit& bit : wire.bits)
      bits.push_back(bit.port.empty() ? Driver{"1'b0"}
                                      : Driver{net_of(bit.port), bit.index, wire.is_inverted});
    return concatenated(bits);
  }

  const OwnCore& core_;
  const PortAdapter& adapter_;
  const TestbenchData& data_;
};

std::string constants(const CoreDesign& design, const VerifyOptions& options,
                      const TestbenchData& data) {
  const PortAdapter& adapter = options.adapter;
  const Protocol& protocol = adapter.protocol;
  const bool has_valid = adapter.adds(design.shape.out_valid);
  if (!design.shape.has_beats && !has_valid && !protocol.latency && adapter.adds("clk"))
    internal::refuse("--testbench needs --latency for a word-wide core without out_valid");
  const bool has_flag = adapter.adds(design.shape.failed);
  const auto count = [](std::size_t value) { return static_cast<std::int64_t>(value); };
  const std::vector<std::pair<const char*, std::int64_t>> all{
      {"INPUTS", count(data.stimulus.lines)},
      {"BEATS", count(data.results.lines)},
      {"STATUSES", count(data.statuses.lines)},
      {"INPUT_BITS", count(data.stimulus.bits())},
      {"FIRST_BIT", count(data.stimulus.bits() - data.stimulus.fields[0].second - 1)},
      {"RESULT_BITS", count(data.results.bits())},
      {"STATUS_BITS", count(std::max<std::size_t>(data.statuses.bits(), 1))},
      {"RESET_CLOCKS", count(protocol.reset_clocks)},
      {"RESET_GAP", count(std::max(protocol.reset_gap, protocol.gap.value_or(0)))},
      {"LATENCY", protocol.latency         ? count(*protocol.latency)
                  : design.shape.has_beats ? -1
                                           : 0},
      {"STATUS_DELAY", count(protocol.status_delay)},
      {"PATIENCE", count(std::min<std::size_t>(patience(design, options), INT32_MAX))},
      {"HAS_VALID", has_valid},
      {"HAS_READY", adapter.adds("m_axis_tready")},
      {"HAS_BEFORE", adapter.adds("s_before")},
      {"HAS_STATUS_VALID", adapter.adds("status_valid")},
      {"HAS_STATUS_READY", adapter.adds("status_ready")},
      {"MAY_IDLE", !protocol.skips.idles},
      {"MAY_STALL", !protocol.skips.stalls},
      {"IS_FLUSHED", protocol.flush > 0},
      {"MUST_FLAG", has_flag && data.open_failures >= kEnoughToTell}};
  std::string text;
  for (const auto& [name, value] : all)
    text += fmt::format("  localparam integer {} = {};\n", name, value);
  return text +
         "  reg [INPUT_BITS-1:0] stimulus[0:INPUTS-1];\n  reg [2*RESULT_BITS-1:0] "
         "results[0:BEATS-1];\n"
         "  reg [2*STATUS_BITS-1:0] all_statuses[0:STATUSES-(STATUSES>0?1:0)];\n";
}

}  // namespace

FileSet mapped_testbench(const OwnCore& core, const Codec& codec, const VerifyOptions& options) {
  const CoreDesign& design = core.design();
  if (design.output == internal::OutputForm::list)
    internal::refuse("--testbench does not go with --output list");
  if (options.adapter.protocol.most_missed < 100 || options.most_latency ||
      options.most_clocks_per_block)
    internal::refuse(
        "a testbench checks no bounds: leave out --max-missed, --max-latency and --max-clocks");
  const TestbenchData data = testbench_data(codec, design, options);
  const PortNets text(core, options.adapter, data);
  Files files{{"stimulus.hex", data.stimulus.text}, {"results.hex", data.results.text}};
  if (data.statuses.lines > 0) files["statuses.hex"] = data.statuses.text;
  using fmt::arg;
  files["gfec_tb.v"] = filled("verify/testbench.v", arg("seed", options.seed),
                              arg("code", codec.name().substr(0, 200)),
                              arg("constants", constants(design, options, data)),
                              arg("nets", text.nets()), arg("instance", text.instance()));
  std::string& rules = files["gfec_stream_rules.sv"] = template_text("verify/gfec_stream_rules.sv");
  const char* const bind =
      "\nbind gfec_tb gfec_stream_rules #({}) {}_rules (clk, rst, {}, {}, {});\n";
  if (options.adapter.adds(design.shape.out_valid))
    rules +=
        fmt::format(fmt::runtime(bind), "RESULT_BITS", "output", "m_valid", "m_ready", "result");
  if (options.adapter.adds("status_valid"))
    rules += fmt::format(fmt::runtime(bind), "STATUS_BITS", "status", "status_valid",
                         "status_ready", "status");
  return {std::move(files), "testbench-files"};
}

}  // namespace gfec::flow
