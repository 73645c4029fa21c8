#include "own/mapped_testbench.hpp"

#include <algorithm>
#include <regex>

#include "gfec/internal/support.hpp"
#include "own/testbench_data.hpp"
#include "verify/runs.hpp"
#include "verify/verdict.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kProcess = R"(
  integer now, sent, beats, blocks, statuses, starts, waited, pause, flagged, seed;
  integer start_at[0:INPUTS-1];
  integer status_at[0:BEATS-1];
  reg is_steady, was_announced, is_in_a_block, has_beat, has_status, has_ended;
  reg [2*RESULT_BITS-1:0] due;
  reg [2*STATUS_BITS-1:0] due_status;

  task fail(input [8*48-1:0] cause);
    begin
      if (!has_ended) $display("FAIL at clock %0d, in block %0d: %0s", now, blocks, cause);
      has_ended = 1;
    end
  endtask

  // The first half runs at full rate, and the second with idles and stalls.
  task drive;
    begin
      rst = now < RESET_CLOCKS;
      is_steady = 2 * sent < INPUTS;
      if (s_before) begin
        {s_before, s_valid} = 2'b01;
      end else if (!s_valid && !rst && sent < INPUTS) begin
        offered = stimulus[sent];
        if (HAS_BEFORE && offered[FIRST_BIT]) s_before = pause <= 1;
        else if (pause == 0)
          s_valid = is_steady || !(MAY_IDLE || offered[FIRST_BIT]) || $random(seed) % 3 != 0;
      end
      offered = s_valid ? stimulus[sent] : 0;
      m_ready = !MAY_STALL || !HAS_READY || is_steady || $random(seed) % 3 != 0;
      status_ready = !MAY_STALL || !HAS_STATUS_READY || is_steady || $random(seed) % 3 != 0;
    end
  endtask

  task check;
    begin
      if (^{s_ready, m_valid, status_valid} === 1'bx) fail("a valid or a ready is X");
      if (s_valid && s_ready && s_first) begin
        start_at[starts] = now + LATENCY;
        starts = starts + 1;
      end
      if (HAS_VALID) has_beat = m_valid;
      else if (is_in_a_block) has_beat = 1;
      else if (LATENCY >= 0) has_beat = blocks < starts && start_at[blocks] == now;
      else has_beat = m_first === 1'b1 || was_announced;
      was_announced = m_before === 1'b1 || was_announced && !(has_beat && m_ready);
      if (has_beat && m_ready && beats < BEATS) begin
        due = results[beats];
        if (((result ^ due[RESULT_BITS+:RESULT_BITS]) & due[0+:RESULT_BITS]) !== 0) begin
          $display("beat %0d is %h, but should be %h in the bits %h", beats, result,
                   due[RESULT_BITS+:RESULT_BITS], due[0+:RESULT_BITS]);
          fail("a wrong beat");
        end
        beats = beats + 1;
        is_in_a_block = !due[2*RESULT_BITS-1];
        if (!is_in_a_block) begin
          status_at[blocks] = now + STATUS_DELAY;
          blocks = blocks + 1;
        end
        if (STATUSES == 0 && is_flagged === 1'b1) flagged = flagged + 1;
        waited = 0;
      end else if (has_beat && m_ready && !IS_FLUSHED) begin
        fail("a beat came out, but every block is complete");
      end
      if (HAS_STATUS_VALID) has_status = status_valid && status_ready;
      else has_status = statuses < blocks && status_at[statuses] == now;
      if (has_status && statuses < STATUSES) begin
        due_status = all_statuses[statuses];
        if (((status ^ due_status[STATUS_BITS+:STATUS_BITS]) & due_status[0+:STATUS_BITS]) !== 0) begin
          $display("status %0d is %h, but should be %h in the bits %h", statuses, status,
                   due_status[STATUS_BITS+:STATUS_BITS], due_status[0+:STATUS_BITS]);
          fail("a wrong status");
        end
        if (is_flagged === 1'b1) flagged = flagged + 1;
        statuses = statuses + 1;
        waited = 0;
      end
    end
  endtask

  reg is_taken;
  initial begin
    $readmemh("stimulus.hex", stimulus);
    $readmemh("results.hex", results);
    if (STATUSES > 0) $readmemh("statuses.hex", all_statuses);
    {sent, beats, blocks, statuses, starts, waited, flagged} = 0;
    {s_valid, s_before, was_announced, is_in_a_block, has_ended} = 0;
    seed = 1;
    pause = RESET_CLOCKS + RESET_GAP;
    if (^{stimulus[INPUTS-1], results[BEATS-1]} === 1'bx) fail("the .hex files are not in this folder");
    for (now = 0; !has_ended; now = now + 1) begin
      clk = 0;
      drive;
      #4;
      if (now >= RESET_CLOCKS + RESET_GAP) check;
      is_taken = s_valid && s_ready;
      waited = is_taken || pause > 0 ? 0 : waited + 1;
      pause = is_taken ? {8'd0, pause_after} : pause > 0 ? pause - 1 : 0;
      #1 clk = 1;
      #5;
      if (is_taken) {s_valid, sent} = {1'b0, sent + 32'd1};
      if (beats < BEATS || statuses < STATUSES) begin
        if (waited > PATIENCE) fail("a result is due, but nothing has moved");
      end else if (MUST_FLAG && flagged == 0) begin
        fail("it never flags a block");
      end else if (waited > 100 && !has_ended) begin
        $display("PASS: %0d blocks", blocks);
        has_ended = 1;
      end
    end
    $finish;
  end
endmodule
)";

constexpr const char* kRules =
    R"(// The rules of a stream, as assertions. Bind them to any stream of your own too.
`timescale 1ns / 1ps
module gfec_stream_rules #(
    parameter int BITS = 1
) (
    input logic            clk,
    input logic            rst,
    input logic            valid,
    input logic            ready,
    input logic [BITS-1:0] payload
);
  a_beat_stays_until_it_is_taken :
  assert property (@(posedge clk) disable iff (rst) valid && !ready |=> valid && $stable(payload));
  reset_clears_valid :
  assert property (@(posedge clk) $fell(rst) |-> !valid);
  the_handshake_is_known :
  assert property (@(posedge clk) disable iff (rst) !$isunknown({valid, ready}));
endmodule
)";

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
  PortNets(const OwnCore& core, const Fit& fit, const TestbenchData& data)
      : core_(core), fit_(fit), data_(data) {}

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
    const bool is_stream = core_.design().is_stream();
    const auto output = [&](const std::string& net, const std::string& ours, std::size_t width,
                            const char* otherwise) {
      text += fmt::format("  wire [{}:0] {} = {};\n", width - 1, net,
                          fit_.adds(ours) ? expression_of(ours) : otherwise);
    };
    output("s_ready", "s_axis_tready", 1, "1");
    output("m_valid", is_stream ? "m_axis_tvalid" : "out_valid", 1, "0");
    output("is_flagged", is_stream ? "m_axis_tuser" : "out_uncorrectable", 1, "0");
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
    for (const Wire::Bit& bit : fit_.harness.high) inputs[bit.port][bit.index] = {"1'b1"};
    for (const auto& [ours, wire] : fit_.harness.wires) {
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
    const Wire& wire = fit_.harness.wires.find(ours)->second;
    std::vector<Driver> bits;
    bits.reserve(wire.bits.size());
    for (const Wire::Bit& bit : wire.bits)
      bits.push_back(bit.port.empty() ? Driver{"1'b0"}
                                      : Driver{net_of(bit.port), bit.index, wire.is_inverted});
    return concatenated(bits);
  }

  const OwnCore& core_;
  const Fit& fit_;
  const TestbenchData& data_;
};

std::string constants(const CoreDesign& design, const VerifyOptions& options,
                      const TestbenchData& data) {
  const Fit& fit = options.fit;
  const Habits& habits = fit.habits;
  const bool has_valid = fit.adds("m_axis_tvalid") || fit.adds("out_valid");
  if (!design.is_stream() && !has_valid && !habits.latency && fit.adds("clk"))
    internal::refuse("--testbench needs --latency for a word-wide core without out_valid");
  const bool has_flag = fit.adds("m_axis_tuser") || fit.adds("out_uncorrectable");
  const auto count = [](std::size_t value) { return static_cast<std::int64_t>(value); };
  const std::vector<std::pair<const char*, std::int64_t>> all{
      {"INPUTS", count(data.stimulus.lines)},
      {"BEATS", count(data.results.lines)},
      {"STATUSES", count(data.statuses.lines)},
      {"INPUT_BITS", count(data.stimulus.bits())},
      {"FIRST_BIT", count(data.stimulus.bits() - data.stimulus.fields[0].second - 1)},
      {"RESULT_BITS", count(data.results.bits())},
      {"STATUS_BITS", count(std::max<std::size_t>(data.statuses.bits(), 1))},
      {"RESET_CLOCKS", count(habits.reset_clocks)},
      {"RESET_GAP", count(std::max(habits.reset_gap, habits.gap.value_or(0)))},
      {"LATENCY", habits.latency       ? count(*habits.latency)
                  : design.is_stream() ? -1
                                       : 0},
      {"STATUS_DELAY", count(habits.status_delay)},
      {"PATIENCE", count(std::min<std::size_t>(patience(design, options), INT32_MAX))},
      {"HAS_VALID", has_valid},
      {"HAS_READY", fit.adds("m_axis_tready")},
      {"HAS_BEFORE", fit.adds("s_before")},
      {"HAS_STATUS_VALID", fit.adds("status_valid")},
      {"HAS_STATUS_READY", fit.adds("status_ready")},
      {"MAY_IDLE", !habits.skips.idles},
      {"MAY_STALL", !habits.skips.stalls},
      {"IS_FLUSHED", habits.flush > 0},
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

Delivery mapped_testbench(const OwnCore& core, const Codec& codec, const VerifyOptions& options) {
  const CoreDesign& design = core.design();
  if (design.output == internal::OutputForm::list)
    internal::refuse("--testbench does not go with --output list");
  if (options.fit.habits.most_missed < 100 || options.most_latency || options.most_clocks_per_block)
    internal::refuse(
        "a testbench checks no bounds: leave out --max-missed, --max-latency and --max-clocks");
  const TestbenchData data = testbench_data(codec, design, options);
  const PortNets text(core, options.fit, data);
  Files files{{"stimulus.hex", data.stimulus.text}, {"results.hex", data.results.text}};
  if (data.statuses.lines > 0) files["statuses.hex"] = data.statuses.text;
  files["gfec_tb.v"] = fmt::format(
      "// Written by gfec verify, seed {}, for {:.200}\n// Run it in this folder. It has passed "
      "only if it prints PASS.\n"
      "`timescale 1ns / 1ps\nmodule gfec_tb;\n{}\n{}\n{}{}",
      options.seed, codec.name(), constants(design, options, data), text.nets(), text.instance(),
      kProcess);
  std::string& rules = files["gfec_stream_rules.sv"] = kRules;
  const char* const bind =
      "\nbind gfec_tb gfec_stream_rules #({}) {}_rules (clk, rst, {}, {}, {});\n";
  if (options.fit.adds("m_axis_tvalid") || options.fit.adds("out_valid"))
    rules +=
        fmt::format(fmt::runtime(bind), "RESULT_BITS", "output", "m_valid", "m_ready", "result");
  if (options.fit.adds("status_valid"))
    rules += fmt::format(fmt::runtime(bind), "STATUS_BITS", "status", "status_valid",
                         "status_ready", "status");
  return {std::move(files), "testbench-files"};
}

}  // namespace gfec::sim
