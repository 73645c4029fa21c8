#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class RegressionFlow : public InShell {
 protected:
  // Our encoder behind a gate that lets a beat through only on every fourth clock.
  static constexpr const char* kVerify =
      "gfec verify rs:n=7,k=3 --core encoder --top slow --source 'my core.v' --junit r.xml";

  void write_own_core(const std::string& fcr, const std::string& more = "") const {
    write("code.vh", "localparam ROOT = " + fcr + ";\n" + more + '\n');
    write("my core.v",
          R"(module slow #(parameter N = 1, K = 1) (input clk, rst, input [2:0] s_axis_tdata,
    input s_axis_tkeep, s_axis_tvalid, s_axis_tlast, m_axis_tready, output [2:0] m_axis_tdata,
    output s_axis_tready, m_axis_tkeep, m_axis_tvalid, m_axis_tlast);
  `define CFG "code.vh"
  `include `CFG
  reg [1:0] phase;
  always @(posedge clk) phase <= phase + 1;
  wire ready;
  assign s_axis_tready = ready && phase == 0;
  gfec_rs_encoder #(.M(3), .POLY(11), .N(N), .K(K), .FCR(ROOT))
      core (.s_axis_tvalid(s_axis_tvalid && phase == 0), .s_axis_tready(ready), .*);
endmodule
)");
  }
};

TEST_F(RegressionFlow, VectorsPassUnderIcarusAndCatchAFault) {
  ok("gfec vectors rs:n=7,k=3 -P ERASURES=1 -o 'a b' && gfec vectors rs:n=7,k=3 -P ERASURES=1 -o "
     "again");
  EXPECT_EQ(read("a b/decoder_in.hex"), read("again/decoder_in.hex"));
  EXPECT_THAT(ok("'a b/run.sh'"), testing::ContainsRegex("PASS: encoder.*PASS: decoder"));
  ok("gfec vectors rs:n=7,k=3 -P ERASURES=1 --seed 2 -o again");
  EXPECT_NE(read("a b/decoder_in.hex"), read("again/decoder_in.hex"));

  const Ran broken = shell(
      "sed -i 's/roots != degree/roots > degree/' again/rtl/decode/search/gfec_root_check.v; "
      "again/run.sh");
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.out, HasSubstr("FAIL: decoder"));
  EXPECT_THAT(shell("rm again/encoder_out.hex; again/run.sh").out,
              HasSubstr("missing or cut short"));
}

TEST_F(RegressionFlow, VerifyJudgesAUsersOwnCoreByItsBlocks) {
  const std::string line = kVerify;
  write_own_core("1");
  EXPECT_GE(json(line)["cores"][0]["clocks_per_block"], 12);
  EXPECT_THAT(read("r.xml"), HasSubstr(R"(tests="1" failures="0")"));
  write_own_core("2");
  EXPECT_EQ(shell(line).status, 1);
  EXPECT_THAT(read("r.xml"), HasSubstr(R"(<failure message="m_axis_tdata, symbol 3)"));
  EXPECT_THAT(refused("gfec verify dvb --core encoder --top slow --source 'my core.v'"),
              HasSubstr("gfec_error_N_must_be_below"));
  EXPECT_THAT(refused("gfec verify rs:n=7,k=3 --core encoder --top fast --source 'my core.v'"),
              HasSubstr("no source file has a module 'fast'"));
}

TEST_F(RegressionFlow, VectorsFailOnACoreThatEndsTheSimulation) {
  const Ran ran = shell(R"(gfec vectors hamming:n=7 -o v
      sed -i 's/^endmodule/initial #50 $finish; &/' v/rtl/prim/gfec_skid.v; v/run.sh)");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("FAIL: encoder, which ended without a result"));
}

// One build serves all the ways to stop: a file, read at the start, picks the way.
TEST_F(RegressionFlow, ACoreThatStopsTheSimulationFailsWithItsMessageAndClock) {
  write_own_core("1", R"(integer clock = 0; reg [3:0] way[0:0]; reg [2:0] hot;
    initial $readmemh("way", way);
    always @(posedge clk) begin
      clock <= clock + 1;
      hot <= way[0] == 5 && clock == 39 ? 3 : 1;
      unique case (1'b1) hot[0]: ; hot[1]: ; hot[2]: ; endcase
      if (clock == 40) case (way[0])
        0: begin $display("giving up"); $finish; end
        1: $stop;
        2: $error("lost %0d words", 3);
        3: $fatal(1, "no way on");
        4: assert (clock == 0) else $error("a false claim");
        default: $display("a remark");
      endcase
    end
    final if (way[0] == 6) $error("words left over");)");
  const std::vector<std::string> findings{R"(\$finish at .*code.vh:9: giving up)",
                                          R"(\$stop at .*code.vh:10)",
                                          "lost 3 words",
                                          "no way on",
                                          "a false claim",
                                          "case",
                                          "words left over"};
  for (std::size_t way = 0; way < findings.size(); ++way) {
    write("way", std::to_string(way) + '\n');
    const Ran ran = shell(kVerify);
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.out,
                testing::ContainsRegex(std::string("FAIL slow: stopped at clock ") +
                                       (way == 6 ? "[0-9]{4,}" : "40") + "\n.*" + findings[way]));
    EXPECT_THAT(read("r.xml"), testing::ContainsRegex("<failure message=.*" + findings[way]));
  }
  write("way", "7\n");
  for (const char* const seed : {" --seed 1", " --seed 2", " --seed 3", " --seed 4"})
    EXPECT_EQ(json(kVerify + std::string(seed))["ok"], true) << "prints stay out of the JSON";
}

TEST_F(RegressionFlow, ARunWithoutAResultLeavesAReportThatSaysSo) {
  write_own_core("1 +");
  for (const auto& [more, cause] : std::vector<std::pair<std::string, std::string>>{
           {" --wave w.vcd", "code.vh:1:.*syntax error"},
           {" -P LANES=999", "LANES must be"},
           {" --seed x", "--seed must be"},
           {" --no-such-option", "not expected"},
           {" --source missing.v", "cannot read missing.v"}}) {
    write("r.xml", "<testsuites green/>");
    EXPECT_THAT(refused("echo '$date old' >w.vcd; " + (kVerify + more)),
                testing::ContainsRegex(cause));
    EXPECT_THAT(read("r.xml"), testing::ContainsRegex("errors=\"1\".*<error message=.*" + cause));
    EXPECT_EQ(read("w.vcd"), more == " --wave w.vcd" ? "" : "$date old\n");
  }
  EXPECT_THAT(refused("gfec verify dvb --core encoder --top slow --source code.vh --junit code.vh"),
              HasSubstr("is also the input"));
  EXPECT_THAT(read("code.vh"), HasSubstr("ROOT"));
}

TEST_F(RegressionFlow, AReportNeverReplacesTheMatrixOfARefusedRun) {
  write("m.txt", "110\n011\n");
  EXPECT_THAT(refused("gfec verify linear:g=m.txt -P FOO=1 --junit m.txt"),
              HasSubstr("m.txt is also the input"));
  EXPECT_EQ(read("m.txt"), "110\n011\n");
}

TEST_F(RegressionFlow, ACoreThatRefusesItsParametersDoesNotPass) {
  for (const std::string stop : {"$error(", "$fatal(1, "}) {
    write_own_core("1", "if (N == 7) begin : g_check " + stop + "\"N is too small\"); end");
    EXPECT_THAT(refused(kVerify), HasSubstr("N is too small"));
  }
}

TEST_F(RegressionFlow, TheSpecLeavesTheDesignFreeWithinItsBounds) {
  // One more register: every pin is a clock late, and nothing else changes.
  break_rtl("late", "cores/gfec_secded_encoder.v", ".PRESENT(REGISTER_INPUT)", ".PRESENT(1)");
  const std::string line = "gfec verify secded:k=8 --core encoder -P REGISTER_INPUT=0 --rtl late";
  EXPECT_THAT(shell(line).out, testing::ContainsRegex("FAIL.*, model "));
  EXPECT_THAT(shell(line + " --judge spec").out, HasSubstr("latency 2, but the bound is 1"));
  EXPECT_EQ(json(line + " --judge spec --max-latency 2")["cores"][0]["judge"], "spec");
}

TEST_F(RegressionFlow, TheSpecStillCatchesWrongBlocksAndALostRate) {
  const std::string line = "gfec verify rs:n=7,k=3 --core decoder --judge spec";
  EXPECT_THAT(ok(line), HasSubstr("7 clocks a block (at most 7)"));
  EXPECT_THAT(shell(line + " --max-clocks 6").out,
              testing::ContainsRegex("7 clocks a block, but the bound is 6\n.*--max-clocks 6"));
  break_rtl("rtl", "decode/search/gfec_root_check.v", "roots != degree", "roots > degree");
  const Ran ran = shell(line + " --rtl rtl");
  EXPECT_EQ(ran.status, 1);
  EXPECT_THAT(ran.out, HasSubstr("m_axis_tuser: RTL 0x0, plain codec 0x1"));
}

// One build serves all the faults: a file, read at the start, picks one.
TEST_F(RegressionFlow, TheSpecKnowsEveryRuleOfTheStreams) {
  break_rtl("rtl", "cores/gfec_hamming_encoder.v", "module gfec_hamming_encoder", "module sound");
  write("rtl/cores/gfec_hamming_encoder.v", read("rtl/cores/gfec_hamming_encoder.v") + R"(
    module gfec_hamming_encoder #(parameter M = 0, POLY = 0, N = 0, K = 0, BACK_PRESSURE = 1) (
        input clk, rst, s_axis_tdata, s_axis_tkeep, s_axis_tvalid, s_axis_tlast, m_axis_tready,
        output s_axis_tready, m_axis_tdata, m_axis_tkeep, m_axis_tvalid, m_axis_tlast);
      reg [3:0] fault[0:0]; reg [9:0] age; reg woken;
      initial $readmemh("fault", fault);
      wire ready, valid, data, keep, last;
      wire awake = fault[0] != 1 || age != 1000;
      wire shown = fault[0] != 2 || woken;
      always @(posedge clk) age <= rst ? 0 : age + 1;
      always @(posedge clk) woken <= !rst && (m_axis_tready || woken && valid);
      assign s_axis_tready = ready && awake || fault[0] == 4 && !s_axis_tvalid;
      assign {m_axis_tvalid, m_axis_tkeep, m_axis_tlast} = shown ? {valid, keep, last} : 0;
      assign m_axis_tdata = m_axis_tvalid ? data : fault[0] == 3;
      sound core (.s_axis_tvalid(s_axis_tvalid && awake), .s_axis_tready(ready),
          .m_axis_tready(m_axis_tready && shown), .m_axis_tvalid(valid), .m_axis_tdata(data),
          .m_axis_tkeep(keep), .m_axis_tlast(last), .*);
    endmodule)");
  const std::string line = "gfec verify hamming:n=7 --core encoder --judge spec --rtl rtl";
  const std::vector<std::string> findings{
      "PASS", "8 clocks a block, but the bound is 7", "it must not wait for m_axis_tready",
      "m_axis_tdata: RTL 0x1, but it means nothing", "when only the inputs changed"};
  for (std::size_t fault = 0; fault < findings.size(); ++fault) {
    write("fault", std::to_string(fault) + '\n');
    EXPECT_THAT(shell(line).out, HasSubstr(findings[fault]));
  }
}

TEST_F(RegressionFlow, TheRateOfAWordWideCoreIsMeasured) {
  write("late.v", R"(module late (input clk, rst, in_valid, input [7:0] in_data, output out_valid,
                                  output [12:0] out_codeword);
      wire valid; wire [12:0] word;
      gfec_secded_encoder #(.K(8)) core (clk, rst, in_valid, in_data, valid, word);
      reg [12:0] words[0:65535]; reg [15:0] in, out; reg [1:0] phase;
      assign {out_valid, out_codeword} = {in != out && phase == 0, words[out]};
      always @(posedge clk) begin
        words[in] <= word;
        {in, out, phase} <= rst ? 0 : {in + valid, out + out_valid, phase + 2'd1};
      end
    endmodule)");
  const std::string line = "gfec verify secded:k=8 --core encoder --source late.v ";
  EXPECT_THAT(shell(line + "--top late --max-clocks 1").out,
              HasSubstr("4 clocks a block, but the bound is 1"));
  EXPECT_EQ(json(line + "--top late --max-clocks 4")["cores"][0]["max_clocks"], 4);
  EXPECT_THAT(refused(line + "--top late --max-clocks ''"), HasSubstr("--max-clocks must be"));
  EXPECT_THAT(shell(line + "--top gfec_secded_encoder").err, HasSubstr("so gfec's own is checked"));
  EXPECT_THAT(shell("gfec verify secded:k=64 --top ''").err, HasSubstr("--top is empty"));
}

TEST_F(RegressionFlow, AWordWideCoreThatGivesNothingOrTooMuchFails) {
  for (const auto& [valid, finding] : {std::pair{"0", "no result has come out"},
                                       {"1", "out_codeword: RTL 0000000000000, plain"}}) {
    write("mute.v",
          std::string("module mute (input clk, rst, in_valid, input [7:0] in_data, output "
                      "out_valid, output [12:0] out_codeword); assign {out_valid, "
                      "out_codeword} = ") +
              valid + " << 13; endmodule\n");
    const Ran ran = shell("gfec verify secded:k=8 --core encoder --top mute --source mute.v");
    EXPECT_EQ(ran.status, 1);
    EXPECT_THAT(ran.out, HasSubstr(finding));
  }
}

TEST_F(RegressionFlow, AHeaderBehindAMacroInACopyOfTheRtlIsPartOfTheBuild) {
  break_rtl("rtl", "prim/gfec_skid.v", "endmodule",
            "`define CFG \"" + path("cfg.vh").string() + "\"\n`include `CFG\nendmodule");
  const std::string line = "gfec verify hamming:n=7 --core encoder --rtl rtl";
  ok("echo >cfg.vh; " + line);
  EXPECT_EQ(shell("echo 'initial $stop;' >cfg.vh; " + line).status, 1);
}

TEST_F(RegressionFlow, TwoRunsShareOneNewCacheEntry) {
  break_rtl("rtl", "cores/gfec_rs_encoder.v", "// Systematic", "// " + path("").string());
  EXPECT_EQ(ok("run() { gfec verify rs:n=7,k=3 --core encoder --rtl rtl >$1; }; run a & run b && "
               "wait $! && cmp a b && grep -c PASS a"),
            "1\n");
}

// A compiler drops a precompiled header in silence. With -H, GCC marks one that it uses with '!'.
TEST_F(RegressionFlow, ADesignBuildsOnThePrecompiledHeader) {
  if (shell("c++ --version | grep clang").status == 0) GTEST_SKIP() << "needs GCC as c++";
  break_rtl("rtl", "cores/gfec_rs_encoder.v", "// Systematic", "// " + path("").string());
  ok(R"(printf '#!/bin/sh\nexec %s -H "$@" 2>>"%s"\n' $(which c++) "$PWD/headers" >c++
        chmod +x c++; PATH=$PWD:$PATH
        run() { gfec verify rs:n=7,k=3 --core encoder --rtl rtl --blocks 1 "$@"; }
        run && run --wave a.vcd)");
  EXPECT_EQ(ok("grep -c '^! .*runtime.h.gch' headers"), "2\n");
}

}  // namespace
}  // namespace gfec::test
