#include "export/vectors.hpp"
#include "gfec/internal/support.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::sim {
namespace {

constexpr const char* kTestbench =
    R"(// Runs {stem}_in.hex through the {role}, with random idles and stalls, and holds what
// comes out to {stem}_out.hex. Run it from the folder that those paths start in.
// To test another module with the same ports, or a netlist, define DUT as its name.
`ifndef DUT
`define DUT {dut}
`endif

module {name};
  localparam INPUTS = {inputs}, OUTPUTS = {outputs}, PATIENCE = {patience};

  reg [{in_top}:0] stimulus[0:INPUTS-1];
  reg [{out_top}:0] expected[0:OUTPUTS-1];
  integer sent = 0, received = 0, waited = 0, seed = 1;

  reg clk = 0, rst = 1, offer = 0, accept = 0;
  always #5 clk = !clk;

  wire [{in_top}:0] given = stimulus[sent];
  wire [{out_top}:0] wanted = expected[received];
  wire check_data = wanted[{out_top}-3];
{wires}
  wire taken = {taken};
  wire delivered = {delivered};

  `DUT dut {connections}
  task fail;
    begin
      $display("FAIL: {role}, at line %0d of the expected results", received + 1);
`ifdef __ICARUS__
      $finish_and_return(1);
`else
      $stop;
`endif
    end
  endtask

  initial begin
    $readmemh("{stem}_in.hex", stimulus);
    $readmemh("{stem}_out.hex", expected);
    if (^{{stimulus[INPUTS-1], expected[OUTPUTS-1]}} === 1'bx) begin
      $display("the vector files are missing or cut short");
      fail;
    end
  end

  always @(posedge clk) begin
    rst <= 0;
    accept <= received < OUTPUTS / 2 || $random(seed) % 2 == 0;
    if (!rst) begin
      if (taken) sent <= sent + 1;
      if (taken || !offer)
        offer <= (taken ? sent + 1 : sent) < INPUTS && (sent < INPUTS / 3 || $random(seed) % 4 != 0);
      if (delivered) received <= received + 1;
      waited <= delivered ? 0 : waited + 1;

      if (^{{{controls}}} === 1'bx) begin
        $display("a handshake signal is X");
        fail;
      end else if (delivered && received >= OUTPUTS) begin
        $display("more came out than was expected");
        fail;
{checks}      end else if (received == OUTPUTS && waited == {quiet}) begin
        $display("PASS: {role}, %0d results", OUTPUTS);
        $finish;
      end else if (waited == PATIENCE) begin
        $display("nothing came out for %0d clocks", PATIENCE);
        fail;
      end
    end
  end
endmodule
)";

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
    if (port.kind == Port::counter) {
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
  return fmt::format(kTestbench, fmt::arg("quiet", kQuietClocks + counts.counters.size()),
                     fmt::arg("stem", stem), fmt::arg("role", internal::name_of(core.role)),
                     fmt::arg("name", stem.substr(stem.rfind('/') + 1) + "_tb"),
                     fmt::arg("dut", with_parameters(core, "", " \\\n")),
                     fmt::arg("inputs", counts.inputs), fmt::arg("outputs", counts.outputs),
                     fmt::arg("patience", patience(core.timing)), fmt::arg("in_top", in_width - 1),
                     fmt::arg("out_top", out_width + 3), fmt::arg("wires", wires),
                     fmt::arg("taken", fmt::join(taken, " && ")),
                     fmt::arg("delivered", fmt::join(delivered, " && ")),
                     fmt::arg("connections", connections(core, "  ")),
                     fmt::arg("controls", fmt::join(controls, ", ")), fmt::arg("checks", checks));
}

}  // namespace gfec::sim
