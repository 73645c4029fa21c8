// `gfec synth` for standard cells, and with ports left open.
#include <fmt/format.h>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

// ABC needs tables of three by three.
constexpr const char* kIndices = R"(index_1 ("0.01, 1, 2"); index_2 ("0.01, 1, 2");)";

// Every gate takes 0.1 ns, and next to nothing for its load.
std::string gate(const char* name, int area, const std::string& inputs, const char* function) {
  std::string text = fmt::format("cell ({}) {{\n area : {};\n", name, area);
  std::string arcs;
  for (const char pin : inputs) {
    text += fmt::format(" pin ({}) {{ direction : input; capacitance : 0.01; }}\n", pin);
    arcs += fmt::format("  timing () {{ related_pin : \"{}\";\n", pin);
    for (const char* const table : {"cell_rise", "cell_fall", "rise_transition", "fall_transition"})
      arcs += fmt::format("   {0} (flat) {{ {1} values ({2}, {2}, {2}); }}\n", table, kIndices,
                          "\"0.1, 0.101, 0.102\"");
    arcs += "  }\n";
  }
  return text + fmt::format(" pin (Y) {{ direction : output; function : \"{}\";\n{} }}\n}}\n",
                            function, arcs);
}

class Asic : public InShell {
 protected:
  Asic() {
    write("my cells.lib",
          "library (toy) {\ntime_unit : \"1ns\";\ncapacitive_load_unit (1, pf);\n"
          "lu_table_template (flat) { variable_1 : input_net_transition; variable_2 : "
          "total_output_net_capacitance;\n" +
              std::string(kIndices) + " }\n" + gate("INV", 1, "A", "!A") +
              gate("BUF", 2, "A", "A") + gate("NAND", 3, "AB", "!(A&B)") +
              gate("XOR", 5, "AB", "(A^B)") +
              "cell (DFF) {\n area : 100;\n ff (IQ, IQN) { next_state : \"D\"; clocked_on : \"C\"; "
              "}\n"
              " pin (C) { direction : input; clock : true; }\n pin (D) { direction : input; }\n"
              " pin (Q) { direction : output; function : \"IQ\"; }\n}\n}\n");
    ok("mkdir rtl; echo top.v >rtl/gfec.f");
    write("rtl/top.v",
          "module gfec_secded_encoder #(parameter K = 0, REGISTER_INPUT = 0, REGISTER_OUTPUT = 0)\n"
          "(input clk, input [3:0] a, output reg out_valid, output reg out_codeword);\n"
          "always @(posedge clk) {out_valid, out_codeword} <= {!(a[0] && a[1]), ^a};\nendmodule\n");
  }

  const std::string core_ = "gfec synth secded:k=8 --core encoder --rtl rtl ";
  const std::string line_ = core_ + "--target asic --liberty 'my cells.lib'";
};

TEST_F(Asic, AddsUpTheLibrarysAreasAndDelays) {
  const nlohmann::json report = json(line_);
  EXPECT_EQ(report["device"], "toy");
  EXPECT_EQ(report["cells"], 6);
  EXPECT_EQ(report["flip_flops"], 2);
  EXPECT_EQ(report["area"], 3 * 5 + 3 + 2 * 100);
  EXPECT_EQ(report["flip_flop_area"], 200);
  EXPECT_EQ(report["delay_ns"], 0.2);
}

TEST_F(Asic, AnOpenPortCostsNothing) {
  EXPECT_EQ(json(line_ + " --open out_codeword")["area"], 3 + 100);
  EXPECT_EQ(json(core_ + "--seeds 0 --totals --open out_codeword")["flip_flops"], 1);
  EXPECT_THAT(refused(line_ + " --open in_data"), HasSubstr("'in_data' is no output"));
}

TEST_F(Asic, ReadsALibraryAsWindowsSavesIt) {
  const nlohmann::json plain = json(line_);
  ok("sed 's/$/\\r/' 'my cells.lib' | iconv -t UTF-16 >saved && mv saved 'my cells.lib'");
  EXPECT_EQ(json(line_), plain);
}

TEST_F(Asic, NamesWhatIsWrongWithALibrary) {
  EXPECT_THAT(refused(core_ + "--target asic"), HasSubstr("go together"));
  EXPECT_THAT(refused(core_ + "--liberty 'my cells.lib'"), HasSubstr("go together"));
  EXPECT_THAT(refused(core_ + "--target asic --liberty rtl/top.v"),
              HasSubstr("is no Liberty file"));
  ok("head -n 20 'my cells.lib' >cut.lib");
  EXPECT_THAT(refused(core_ + "--target asic --liberty cut.lib"), HasSubstr("is not whole"));
}

using WideWords = InShell;

TEST_F(WideWords, AreMeasuredWithoutPinsIfThePackageHasTooFew) {
  const nlohmann::json report = json("gfec synth secded:k=104 --core encoder --seeds 1 --totals");
  EXPECT_EQ(report["pins"], false);
  EXPECT_EQ(report["flip_flops"], 104 + 112 + 2);
  EXPECT_GT(report["mhz"], 0);
}

TEST_F(WideWords, AreAmongTheCandidatesOfChoose) {
  const nlohmann::json best =
      json("gfec choose rs:n=7,k=5 --gbps 2 --target ice40 --seeds 1 --tries 1")["cores"][0];
  EXPECT_EQ(best["settings"]["WORD"], 1);
  ok(best["export"]);
}

}  // namespace
}  // namespace gfec::test
