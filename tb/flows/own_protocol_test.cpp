// `gfec verify --top` on cores with further protocol, in other simulators, and in its testbench.
#include <utility>

#include "flows/own_core.hpp"

namespace gfec::test {
namespace {

using testing::AllOf;
using testing::ContainsRegex;

TEST_F(OwnCore, EachFurtherShapePassesWithCompleteCoverage) {
  for (const auto& [core, latency] :
       {std::pair{"lagging_decoder", 16}, {"slot_encoder", 1}, {"list_decoder", 19}}) {
    const nlohmann::json run = json(verify(core))["cores"][0];
    EXPECT_EQ(run["latency"], latency) << core;
    EXPECT_EQ(run["complete"], true) << core;
  }
}

TEST_F(OwnCore, AWordWideRsCoreGetsEveryPattern) {
  const std::string line = "gfec verify rs:n=15,k=11 --options word_decoder.args";
  EXPECT_GE(json(line)["cores"][0]["coverage"]["errors of weight 2"], 105 * 225);
  plant("word_decoder.v", "{result[62], result",
        "{result[62] || received == (result[59:0] ^ 60'h90000000000003), result");
  EXPECT_THAT(failure(line), HasSubstr("failed (out_uncorrectable): RTL 0x1"));
}

TEST_F(OwnCore, TooFewBlocksAreCalledIncomplete) {
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify rs:n=15,k=11 --options lagging_decoder.args --blocks 8";
  EXPECT_THAT(ok(line), AllOf(HasSubstr("INCOMPLETE"), HasSubstr("too few --blocks")));
  EXPECT_EQ(json(line)["cores"][0]["complete"], false);
}

struct AlgebraFault {
  std::string name, code, from, to;
};

class FaultInTheAlgebra : public OwnCore, public testing::WithParamInterface<AlgebraFault> {};

// Random damage would meet each of these once in hundreds of blocks at best.
TEST_P(FaultInTheAlgebra, IsCaughtWithDefaultOptions) {
  plant("lagging_decoder.v", GetParam().from, GetParam().to);
  EXPECT_THAT(failure("gfec verify --options lagging_decoder.args " + GetParam().code),
              HasSubstr("it also fails after a reset"));
}

INSTANTIATE_TEST_SUITE_P(
    , FaultInTheAlgebra,
    testing::Values(
        AlgebraFault{"RootsAgainstTheDegree", "dvb", "roots != length", "roots != degree"},
        AlgebraFault{"SlowFirstSyndromeDecides", "kp4", "if (s[j] != 0) is_clean",
                     "if (s[0] != 0) is_clean"},
        AlgebraFault{"SlowFirstHalfDecides", "dvb", "j < R; j = j + 1) if (s[j]",
                     "j < R / 2; j = j + 1) if (s[j]"},
        AlgebraFault{"SlowLastSyndromeIgnored", "dvb", "j < R; j = j + 1) if (s[j]",
                     "j < R - 1; j = j + 1) if (s[j]"},
        AlgebraFault{"SlowRootsOutsideCount", "dvb", "for (i = 0; i < N; i",
                     "for (i = 0; i < PERIOD; i"},
        AlgebraFault{"SlowOnePlaceTooMany", "dvb", "for (i = 0; i < N; i", "for (i = 0; i <= N; i"},
        AlgebraFault{"SlowRepeatedRootCountsTwice", "dvb", "roots = roots + 1;",
                     "roots = roots + (odd == 0 ? 2 : 1);"},
        AlgebraFault{"SlowLengthGrowsByOne", "kp4", "length = step + 1 - length;",
                     "length = length + 1;"},
        AlgebraFault{"SlowStopsAtAZero", "kp4", "if (discrepancy != 0 && 2 * length <= step) begin",
                     "if (discrepancy == 0 && step == 20) step = R;\n else if (discrepancy != 0 && "
                     "2 * length <= step) begin"}),
    [](const auto& test) { return test.param.name; });

TEST_F(OwnCore, NoWaiverHidesADeadFlag) {
  plant("ecc.v", "is_single = flips != 0", "is_single = ^syndrome");
  const std::string line = verify("ecc_decoder");
  ok(line + " --allow missed");
  ok(line + " --max-missed 50%");
  EXPECT_THAT(failure(line + " --max-missed 1"),
              ContainsRegex("--max-missed is 1%; it missed [0-9]+ of"));
  plant("ecc.v", "double_error <= syndrome", "double_error <= 0 && syndrome");
  EXPECT_THAT(failure(line + " --allow missed,altered"), HasSubstr("sure to detect"));
  plant("pulse_decoder.v", "out_end && result[62]", "0");
  EXPECT_THAT(failure(verify("pulse_decoder") + " --allow missed,altered"),
              HasSubstr("it never flags a block"));
}

TEST_F(OwnCore, TheMatrixAndTheMaskComeFromTheEncoder) {
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify secded --blocks 400 --options ecc_decoder.args --encoder "
      "ecc_encoder.args";
  const std::string message = "echo 10110010 | gfec encode --format bits ";
  EXPECT_EQ(ok(message + json(line)["code"].get<std::string>()),
            ok(message + "linear:h=ecc_matrix.txt"));
  plant("ecc.v", "check[0] = ^", "check[0] = ~^");
  plant("ecc.v", "syndrome == column", "syndrome == (column ^ 1)");
  EXPECT_THAT(json(line)["code"].get<std::string>(), testing::EndsWith("mask=0x10"));
  plant("ecc.v", "8'b10110111", "8'b00110111");
  EXPECT_THAT(refused(line), HasSubstr("has distance 3, not 4 or more"));
  EXPECT_THAT(refused("gfec verify linear --options ecc_decoder.args"), HasSubstr("--encoder"));
}

TEST_F(OwnCore, AnOutputMayBeTheParityOrAMask) {
  plant("slot_encoder.v", "ival && !ireset;", "ival && !ireset && is_parity;");
  ok(verify("slot_encoder") + " --port m_first= --output parity");
  plant("pulse_decoder.v", "decoded({so_far, in_symbol}, 15)}",
        "decoded({so_far, in_symbol}, 15) ^ {3'd0, so_far, in_symbol}}");
  ok(verify("pulse_decoder") + " --output mask");
  EXPECT_THAT(failure(verify("pulse_decoder")), HasSubstr("FAIL"));
  EXPECT_THAT(failure(verify("list_decoder") + " --places first"), HasSubstr("FAIL"));
  EXPECT_THAT(refused(verify("pulse_decoder") + " --output list"), HasSubstr("--port m_place"));
}

TEST_F(OwnCore, AHintIsOneThatPasses) {
  EXPECT_THAT(failure(verify("pulse_decoder") + " --port 'rst=!reset'"),
              HasSubstr("passes with --port rst=reset"));
  EXPECT_THAT(failure(verify("lagging_decoder") + " --flush 0 --max-latency 20"),
              HasSubstr("passes with --flush 1"));
  plant("slot_encoder.args", "--free-outputs", "");
  EXPECT_THAT(failure(verify("slot_encoder")), HasSubstr("passes with --free-outputs"));
  plant("pulse_decoder.v", "assign out_fail   = out_end && result[62];",
        "reg [1:0] late; always @(posedge clock) if (ce) late <= {late[0], out_end && result[62]}; "
        "assign out_fail = late[1];");
  EXPECT_THAT(failure(verify("pulse_decoder")), HasSubstr("passes with --status-delay 2"));
  plant("pulse_decoder.v", "left == 11", "left == 15");
  plant("pulse_decoder.v", "{4'd11,", "{4'd15,");
  EXPECT_THAT(failure(verify("pulse_decoder") + " --status-delay 2"),
              HasSubstr("passes with -P KEEP_PARITY=1"));
}

TEST_F(OwnCore, TheGuesserKnowsPortsThatBeginWithTheirDirection) {
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify rs:n=15,k=11 --core encoder --top slot_encoder slot_encoder.v";
  const std::string message = refused(line);
  write("guess", message.substr(message.find("  --port")));
  EXPECT_THAT(ok(line + " --options guess --free-outputs --blocks 200"), HasSubstr("PASS"));
}

TEST_F(OwnCore, ABuildFailureShowsTheErrorAndNotASignalOfThatName) {
  std::string text = "module noisy (input [3:0] a, output [3:0] b);\n";
  for (int i = 0; i < 12; ++i) text += fmt::format("  wire [1:0] error_{} = a;\n", i);
  write("noisy.v", text +
                       "  initial $error(\"a\");\n  assign b = a; initial begin : x disable "
                       "nowhere; end\nendmodule\n");
  EXPECT_THAT(
      refused("gfec verify secded:k=4 --core encoder --top noisy noisy.v --build-flag=-Wall"),
      HasSubstr("nowhere"));
}

TEST_F(OwnCore, VhdlMayHaveLibrariesAndWideConstantsWithOpenBits) {
  plant("burst_decoder.vhd", "use work.gf16.all;", "library maths; use maths.gf16.all;");
  plant("burst_decoder.vhd", "delay <= delay(59 downto 0) & din;",
        "delay <= delay(59 downto 0) & din;\n if rst_n = '0' then delay <= x\"0000000000000\" & "
        "\"00000000000-\"; end if;");
  plant(
      "burst_decoder.vhd", "  repaired   <=",
      "  assert giving(0) /= '1' or rst_n = '0' or zero = '0';\n zero <= k(63) or k(61) or k(5);\n"
      "  k <= x\"0000000000000\" & \"00000000000-\" when rst_n = '1' else delay;\n  repaired   "
      "<=");
  plant("burst_decoder.vhd", "  signal goal",
        "  signal zero : std_logic; signal k : std_logic_vector(63 downto 0);\n  signal goal");
  plant("burst_decoder.args", "--source gf16.vhd", "--library maths=gf16.vhd");
  ok("mkdir elsewhere && mv burst_decoder.* gf16.vhd elsewhere");
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify rs:n=15,k=13 --options elsewhere/burst_decoder.args --blocks "
      "100";
  ok(line);
  ok(line + " --simulator ghdl");
}

TEST_F(OwnCore, AnXIsAFaultInIcarusAndGhdl) {
  const std::string icarus = verify("slot_encoder") + " --simulator icarus";
  const std::string ghdl = verify("burst_decoder") + " --simulator ghdl";
  EXPECT_THAT(ok(icarus + " --wave w.vcd"), HasSubstr("PASS"));
  EXPECT_THAT(read("w.vcd"), HasSubstr("is_parity"));
  EXPECT_THAT(failure(ghdl + " --param FIRST_ROOT=0"), HasSubstr("fcr=0 would explain it"));
  plant("slot_encoder.v", "parity[15:12] : idat", "parity[15:12] : idat == 9 ? 4'b1xx1 : idat");
  EXPECT_THAT(failure(icarus), HasSubstr("odat (m_axis_tdata): bit 1 of odat is X or Z"));
  plant("burst_decoder.vhd", "      giving <= (others => '0');", "");
  EXPECT_THAT(failure(ghdl), HasSubstr("bit 0 of dout_start is X or Z"));
  EXPECT_THAT(refused(verify("burst_decoder") + " --simulator icarus"),
              HasSubstr("takes only Verilog"));
}

TEST_F(OwnCore, FlagsReachTheSimulatorAndItsErrorsFailTheCore) {
  plant("slot_encoder.v", "endmodule",
        "`ifdef FUSSY\n always @(posedge iclk) if ($test$plusargs(\"now\") && ival && ieof) "
        "$error(\"fuss\");\n`endif\nendmodule");
  const std::string line = verify("slot_encoder") + " --simulator icarus --build-flag=-DFUSSY";
  ok(line);
  EXPECT_THAT(failure(line + " --run-flag=+now"), HasSubstr("fuss"));
}

TEST_F(OwnCore, ReplayedBlocksAreJudgedToo) {
  plant("pulse_decoder.v", "{4'd11, decoded",
        "{so_far == 56'h123456789abcde ? 4'd0 : 4'd11, decoded");
  const std::string line = verify("pulse_decoder") + " --max-latency 20";
  write("fine", "0 0 0 0 0 0 0 0 0 0 0 0 0 0 7\n");
  write("rare", "1 2 3 4 5 6 7 8 9 a b c d e f\n");
  write("short", "1 2 3 4 5 6\n");
  EXPECT_EQ(json(line + " --replay fine")["cores"][0]["coverage"]["replayed"], 1);
  EXPECT_THAT(failure(line + " --replay rare"), HasSubstr("FAIL"));
  EXPECT_THAT(refused(line + " --replay short"),
              HasSubstr("short, line 1: this block has 6 symbols"));
}

TEST_F(OwnCore, ManySeedsGiveOnePage) {
  const std::string line = verify("pulse_decoder") + " --seed 5 --seeds 3 --html page.html";
  const nlohmann::json all = json(line)["cores"][0];
  std::uint64_t clocks = 0;
  for (const char* seed : {" --seed 5", " --seed 6", " --seed 7"})
    clocks += json(verify("pulse_decoder") + seed)["cores"][0]["clocks"].get<std::uint64_t>();
  EXPECT_EQ(all["clocks"], clocks);
  EXPECT_THAT(read("page.html"),
              AllOf(HasSubstr(">PASS<"), HasSubstr("5 to 7"), HasSubstr("--skip short"),
                    HasSubstr("leading zero syndromes")));
  EXPECT_THAT(refused(line + " --param '<b>=1'"), HasSubstr("<b>"));
  EXPECT_THAT(read("page.html"), HasSubstr("did not finish"));
  plant("rs15.vh", "i < length", "i + 1 < length");
  ok("cp pulse_decoder.args '<i>.args'");
  EXPECT_THAT(failure(line + " --options '<i>.args'"),
              ContainsRegex("--seed 5 --seeds 1.*3 failed: 5, 6, 7"));
  EXPECT_THAT(read("page.html"), AllOf(HasSubstr(">FAIL<"), HasSubstr("<svg"),
                                       HasSubstr(">out_fail<"), testing::Not(HasSubstr("<i>"))));
}

TEST_F(OwnCore, ItsTestbenchPassesItAndFailsAFault) {
  struct Row {
    std::string core, file, more, from, to;
  };
  for (const Row& row : std::vector<Row>{
           {"lagging_decoder", "lagging_decoder.v", "", "roots != length", "roots != degree"},
           {"slot_encoder", "slot_encoder.v", "", "{isop, ieof,", "{isop, ieop,"},
           {"ecc_decoder", "ecc.v", " --latency 2 --allow missed", "double_error <= syndrome",
            "double_error <= 0 && syndrome"}}) {
    ok(verify(row.core) + row.more + " --testbench " + row.core);
    const std::string run = fmt::format(
        "cd {} && iverilog -I.. -s gfec_tb gfec_tb.v ../{} && vvp -n a.out", row.core, row.file);
    EXPECT_THAT(ok(run), testing::StartsWith("PASS")) << row.core;
    plant(row.file, row.from, row.to);
    EXPECT_THAT(ok(run), AllOf(HasSubstr("FAIL"), testing::Not(HasSubstr("PASS")))) << row.core;
  }
}

TEST_F(OwnCore, ItsAssertionsCatchABeatThatDoesNotStay) {
  ok(verify("axi_decoder") + " --testbench tb");
  const std::string run =
      "cd tb && verilator --binary --assert -Wno-fatal -I.. --top-module gfec_tb gfec_tb.v "
      "gfec_stream_rules.sv ../axi_decoder.sv >log 2>&1 && obj_dir/Vgfec_tb";
  EXPECT_THAT(ok(run), HasSubstr("PASS"));
  plant("axi_decoder.sv", "if (m_axis_stat_tready) m_axis", "m_axis");
  EXPECT_THAT(shell(run).out, HasSubstr("a_beat_stays_until_it_is_taken"));
}

}  // namespace
}  // namespace gfec::test
