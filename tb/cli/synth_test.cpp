#include <fmt/format.h>

#include <algorithm>
#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "gfec/internal/file_input.hpp"
#include "support/shell.hpp"
#include "synth/logic_levels.hpp"
#include "synth/pypi.hpp"

namespace gfec::test {
namespace {

class SynthCommand : public InShell {
 protected:
  // The line that measures this Verilog in the place of a core.
  [[nodiscard]] std::string with_own_verilog(const std::string& ports_and_body) const {
    ok("mkdir -p rtl; echo top.v >rtl/gfec.f");
    write("rtl/top.v",
          "module gfec_secded_encoder #(parameter K = 0, REGISTER_INPUT = 0, "
          "REGISTER_OUTPUT = 0) " +
              ports_and_body + "\nendmodule\n");
    return "gfec synth secded:k=8 --core encoder --rtl rtl --totals";
  }

  // The parity of 7 bits does not fit one LUT6, and fits two.
  void expect_two_levels_on_xc7(const std::string& yosys) const {
    const nlohmann::json report = json(
        with_own_verilog("(input clk, d, input [7:0] a, output reg p, output q);\n"
                         "reg [6:0] r; reg [15:0] line; assign q = line[15];\n"
                         "always @(posedge clk) begin r <= a; p <= ^r; line <= {line, d}; end") +
        " --target xc7 --yosys " + yosys);
    EXPECT_EQ(report["logic_levels"], 2);
    EXPECT_EQ(report["logic_luts"], 2);
    EXPECT_EQ(report["shift_register_luts"], 1);
    EXPECT_EQ(report["luts"], 3);
  }

  // In Yosys's cells_sim.v, a clock buffer takes 96 ps and a flip-flop 303.
  void expect_the_delay_of_a_flip_flop(const std::string& yosys) const {
    const nlohmann::json report =
        json(with_own_verilog("(input clk, d, output reg q);\n"
                              "reg r; always @(posedge clk) {q, r} <= {r, d};") +
             " --target xc7 --yosys " + yosys);
    EXPECT_EQ(report["logic_levels"], 0);
    EXPECT_EQ(report["cell_delay_ns"], 0.4);
  }
};

TEST_F(SynthCommand, GivesTheMedianOfThreeSeedsAndWhereTheAreaGoes) {
  const nlohmann::json report = json("gfec synth rs:n=15,k=11 --core encoder -P LANES=2");
  std::vector<double> seeds = report["mhz_by_seed"];
  ASSERT_EQ(seeds.size(), 3);
  std::sort(seeds.begin(), seeds.end());
  EXPECT_EQ(report["mhz"], seeds[1]);
  EXPECT_NEAR(report["gbps"], seeds[1] * 15 * 4 / 8 / 1000, 0.002);
  EXPECT_NEAR(report["critical_path"].back()["ns"], 1000 / seeds[1], 0.1);
  EXPECT_THAT(report["modules"].dump(), HasSubstr("engine"));
  EXPECT_GE(report["cells"], report["luts"]);
  EXPECT_THAT(ok("yosys -V"), HasSubstr("Yosys " + report["yosys"].get<std::string>()));
  EXPECT_THAT(ok("nextpnr-ice40 --version 2>&1"), HasSubstr(report["nextpnr"].get<std::string>()));
}

TEST_F(SynthCommand, GivesAreaAloneForXc7) {
  const nlohmann::json report =
      json("gfec synth rs:n=15,k=11 --core encoder --target xc7 --totals");
  EXPECT_GE(report["flip_flops"], 16);
  EXPECT_FALSE(report.contains("mhz"));
}

TEST_F(SynthCommand, GivesTheDelayInTheCellsOfXc7) { expect_the_delay_of_a_flip_flop("path"); }

TEST_F(SynthCommand, FromPypiYosysGivesLevelsAndDelay) {
  expect_two_levels_on_xc7("current");
  expect_the_delay_of_a_flip_flop("current");
}

TEST_F(SynthCommand, FromPypiGowinRoutesMorePortsThanItHasPins) {
  const nlohmann::json report =
      json(with_own_verilog("(input clk, we, input [9:0] a, input [199:0] d, output reg [199:0] q,"
                            " output reg [7:0] w);\nreg [199:0] r; reg [7:0] ram [0:1023];\n"
                            "always @(posedge clk) begin r <= d; q <= r ^ d;\n"
                            "if (we) ram[a] <= r; else w <= ram[a]; end") +
           " --target gowin --seeds 1");
  EXPECT_EQ(report["flip_flops"], 400);
  EXPECT_EQ(report["block_rams"], 1);
  EXPECT_EQ(report["device_cells"], 20736);
  EXPECT_GT(report["mhz"], 0);
  EXPECT_THAT(flow::kCurrentYosys.version, testing::StartsWith(report["yosys"].get<std::string>()));
}

TEST_F(SynthCommand, RefusesAnUnknownTargetOrYosys) {
  EXPECT_THAT(refused("gfec synth dvb --target gowinn"), HasSubstr("ice40,ecp5,xc7,gowin"));
  EXPECT_THAT(refused("gfec synth dvb --yosys newest"), HasSubstr("path,current"));
}

TEST(PypiTools, HaveTheVersionsThatTheRegressionTests) {
  const std::string pins =
      internal::read_file(source_directory() / "scripts/requirements-regress.txt");
  for (const flow::PypiTool& tool : {flow::kCurrentYosys, flow::kEcp5Router, flow::kGowinRouter})
    EXPECT_THAT(pins, HasSubstr(fmt::format("{}=={}\n", tool.name, tool.version)));
}

class LogicLevels : public testing::Test {
 protected:
  using Nets = std::map<std::string, nlohmann::json>;

  void cell(const std::string& type, const Nets& inputs, const Nets& outputs) {
    nlohmann::json& made = module_["cells"][std::to_string(module_["cells"].size())];
    made["type"] = type;
    for (const Nets* side : {&inputs, &outputs}) {
      for (const auto& [port, nets] : *side) {
        made["connections"][port] = nets.is_array() ? nets : nlohmann::json::array({nets});
        made["port_directions"][port] = side == &inputs ? "input" : "output";
      }
    }
  }
  void luts(int from, int to) {
    for (int net = from; net < to; ++net)
      cell("LUT2", {{"I0", net}, {"I1", "1"}}, {{"O", net + 1}});
  }
  [[nodiscard]] std::size_t levels() const { return flow::logic_levels(module_); }

 private:
  nlohmann::json module_;
};

TEST_F(LogicLevels, EndAtARegisterOrABlockRam) {
  luts(10, 12);
  cell("FDRE", {{"D", 12}}, {{"Q", 20}});
  luts(20, 23);
  cell("RAMB18E1", {{"ADDRARDADDR", 23}}, {{"DOADO", 30}});
  luts(30, 31);
  EXPECT_EQ(levels(), 3);
}

TEST_F(LogicLevels, GoOnThroughACarryChainAndAWideMultiplexer) {
  luts(10, 12);
  cell("CARRY4", {{"S", {"0", 12, "0", "0"}}}, {{"O", {20, 30, 40, 50}}});
  luts(20, 23);
  EXPECT_EQ(levels(), 3) << "bit 1 does not reach bit 0";
  cell("MUXF7", {{"S", 50}}, {{"O", 60}});
  cell("INV", {{"I", 60}}, {{"O", 61}});
  luts(61, 62);
  EXPECT_EQ(levels(), 4);
}

TEST_F(LogicLevels, GoThroughALutMemoryOnlyFromItsReadAddress) {
  luts(10, 13);
  luts(20, 21);
  cell("RAM32M", {{"ADDRA", 21}, {"ADDRD", 13}, {"DIA", 13}}, {{"DOA", 30}});
  cell("SRL16E", {{"A0", 30}, {"D", 13}}, {{"Q", 40}});
  luts(40, 41);
  EXPECT_EQ(levels(), 4);
}

TEST_F(LogicLevels, RefuseALoop) {
  luts(10, 12);
  cell("INV", {{"I", 12}}, {{"O", 10}});
  EXPECT_THAT(refusal([&] { static_cast<void>(levels()); }), HasSubstr("loop"));
}

}  // namespace
}  // namespace gfec::test
