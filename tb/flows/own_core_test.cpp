// `gfec verify --top` on the cores of examples/own_cores, as they are and with faults planted.
#include "flows/own_core.hpp"

#include <fmt/format.h>

#include <numeric>
#include <utility>

namespace gfec::test {
namespace {

using testing::ContainsRegex;
using testing::Not;

struct Shape {
  std::string core;
  std::size_t clocks_per_block, latency;  // counted in the core's source
  std::vector<std::string> not_checked;
};

TEST_F(OwnCore, EachShapePassesAndSaysWhatWasNotChecked) {
  for (const Shape& shape : std::vector<Shape>{
           {"pulse_decoder", 15, 15, {"no m_corrected", "--skip short", "no m_axis_tready"}},
           {"burst_decoder",
            15,
            16,
            {"no m_axis_tlast", "no s_axis_tlast", "no s_axis_tvalid", "stalls"}},
           {"axi_decoder",
            26,
            15,
            {"--skip runts", "held at 0: s_axis_tdata[7:4]", "not read: m_axis_tdata[7:4]"}},
           {"avalon_encoder", 14, 6, {}},
           {"ecc_encoder", 1, 0, {"8 of the 13 bits", "no in_valid", "no rst"}},
           {"ecc_decoder",
            1,
            2,
            {"no out_codeword", "no out_syndrome", "no in_valid", "no rst"}}}) {
    const nlohmann::json core = json(verify(shape.core))["cores"][0];
    EXPECT_EQ(core["clocks_per_block"], shape.clocks_per_block) << shape.core;
    EXPECT_EQ(core["latency"], shape.latency) << shape.core;
    ASSERT_EQ(core["not_checked"].size(), shape.not_checked.size()) << core["not_checked"];
    for (std::size_t i = 0; i < shape.not_checked.size(); ++i)
      EXPECT_THAT(core["not_checked"][i].get<std::string>(), HasSubstr(shape.not_checked[i]));
  }
}

TEST_F(OwnCore, WithoutAFlagEveryFailureIsMissed) {
  const nlohmann::json core = json(verify("strobe_decoder"))["cores"][0];
  EXPECT_THAT(core["not_checked"].dump(),
              HasSubstr("the failure flag, and the data and count of blocks that fail"));
  EXPECT_EQ(core["beyond_t"]["flagged"], 0);
  EXPECT_EQ(core["beyond_t"]["missed"], core["coverage"]["failed"]);
  // The spheres of RS(15,11) fill 23851 / 16^4 of the space: about 0.36. That is the share for
  // random blocks, so these must far outnumber the aimed ones.
  const nlohmann::json beyond = json(
      "GFEC_CXXFLAGS=-O0 gfec verify rs:n=15,k=11 --options strobe_decoder.args --blocks 20000")
      ["cores"][0]["beyond_t"];
  EXPECT_NEAR(beyond["miscorrected"].get<double>() / beyond["blocks"].get<double>(), 0.33, 0.12);
  EXPECT_THAT(failure(verify("strobe_decoder") + " --spacing 7"),
              HasSubstr("passes with --spacing 16"));
}

struct Fault {
  std::string name, core, file, from, to;
  std::string finding;  // a regular expression
};

class PlantedFault : public OwnCore, public testing::WithParamInterface<Fault> {};

TEST_P(PlantedFault, IsCaught) {
  const Fault& fault = GetParam();
  plant(fault.file, fault.from, fault.to);
  EXPECT_THAT(failure(verify(fault.core)), ContainsRegex(fault.finding));
}

INSTANTIATE_TEST_SUITE_P(
    , PlantedFault,
    testing::Values(Fault{"IgnoredEnable", "pulse_decoder", "pulse_decoder.v", "ce && in_valid",
                          "in_valid", "passes alone"},
                    Fault{"LateStart", "pulse_decoder", "pulse_decoder.v", "left == 11",
                          "left == 10", R"(out_start \(m_first\): low with)"},
                    Fault{"ResetOnlyWhenIdle", "pulse_decoder", "pulse_decoder.v", "if (reset)",
                          "if (reset && (left > 11 || left < 9))", "high just after reset"},
                    Fault{"LastPlaceNotSearched", "pulse_decoder", "rs15.vh", "i < length",
                          "i + 1 < length", "15 symbols with 1 error:.* 0 +0x.*syndromes"},
                    Fault{"EarlyStatus", "burst_decoder", "burst_decoder.vhd", "late(1);",
                          "status(1);", R"(failed \(m_axis_tuser\).*--status-delay 0)"},
                    Fault{"WrongValue", "burst_decoder", "burst_decoder.vhd", "s0), FIRST_ROOT)",
                          "s0), 2)", R"(dout \(m_axis_tdata\), symbol.*with 1 error)"},
                    Fault{"LostSymbol", "strobe_decoder", "strobe_decoder.v", "{4'd11, message_of",
                          "{4'd10, message_of", "FAIL strobe_decoder"},
                    Fault{"TwoErrorsOnly", "strobe_decoder", "rs15.vh", "times(s2, s2), pivot",
                          "times(s2, s1), pivot", "with 2 errors"},
                    Fault{"LostStatus", "axi_decoder", "axi_decoder.sv",
                          "if (m_axis_stat_tready) m_axis", "m_axis",
                          "must stay until it is taken.*--skip stalls"},
                    Fault{"WrongCount", "axi_decoder", "rs15.vh", "{1'b0, found,", "{2'b0, |found,",
                          "m_corrected.: RTL 0x1, plain codec 0x2"},
                    Fault{"RootBeforeTheBlock", "axi_decoder", "rs15.vh", "i < length && ", "",
                          "missed [0-9]+ of [0-9]+ failures.*--allow missed"},
                    Fault{"NoEmpty", "avalon_encoder", "avalon_encoder.sv", "= left == 1;", "= 0;",
                          "has 16 symbols, but should have 15"},
                    Fault{"EmptyIgnored", "avalon_encoder", "avalon_encoder.sv",
                          "sink_endofpacket && sink_empty", "count == 11", "--skip short"},
                    Fault{"StallIgnored", "avalon_encoder", "avalon_encoder.sv",
                          "source_valid && source_ready", "source_valid", "--skip stalls"},
                    Fault{"WrongColumn", "ecc_encoder", "ecc.v", "8'b10001110", "8'b10001111",
                          "8 symbols, 1 of them not zero"},
                    Fault{"CheckBitFlagged", "ecc_decoder", "ecc.v", "!= 0 && !is_single",
                          "!= 0 && flips == 0",
                          R"(double_error \(out_uncorrectable\).*with 1 error)"},
                    Fault{"OddErrorsPass", "ecc_decoder", "ecc.v", "is_single = flips != 0",
                          "is_single = ^syndrome", "it missed.*with 3 errors"}),
    [](const auto& test) { return test.param.name; });

// Our encoders, with the faults that a following reset would wipe out. `fault` picks one.
TEST_F(OwnCore, AResetDoesNotHideAHang) {
  write("stream.v", R"(module stream (input clk, rst, input [1:0] fault, input s_axis_tdata,
        s_axis_tvalid, s_axis_tlast, m_axis_tready, output s_axis_tready, m_axis_tdata,
        m_axis_tvalid, m_axis_tlast);
      wire ready, valid; reg dead; reg [9:0] idle;
      always @(posedge clk) if (rst) dead <= fault == 1 && valid && m_axis_tlast;
      always @(posedge clk) idle <= rst || valid ? 0 : idle + 1;
      assign {s_axis_tready, m_axis_tvalid} = {ready && !dead, valid || fault == 2 && idle == 900};
      gfec_hamming_encoder #(.M(3), .POLY(11), .N(7), .K(4)) core (.s_axis_tkeep(1'b1),
          .m_axis_tkeep(), .s_axis_tready(ready), .s_axis_tvalid(s_axis_tvalid && !dead),
          .m_axis_tvalid(valid), .*);
    endmodule
    module word (input clk, rst, input [1:0] fault, input in_valid, input [7:0] in_data,
                 output out_valid, output [12:0] out_codeword);
      wire valid; reg dead, has_run; reg [1:0] late;
      always @(posedge clk) begin
        {has_run, late} <= {!rst && (has_run || in_valid), late[0], rst};
        if (rst || fault == 1 && has_run && !in_valid) dead <= !rst || fault == 2 && valid;
      end
      assign out_valid = valid && !dead;
      gfec_secded_encoder #(.K(8)) core (clk, rst || fault == 3 && late != 0, in_valid, in_data, valid, out_codeword);
    endmodule)");
  const auto line = [](const std::string& core, int fault) {
    return fmt::format(
        "GFEC_CXXFLAGS=-O0 gfec verify {} --core encoder stream.v --top {} --skip power-up "
        "--max-latency 9 --tie fault={}",
        core == "word" ? "secded:k=8" : "hamming:n=7", core, fault);
  };
  for (const std::string core : {"stream", "word"}) {
    EXPECT_THAT(ok(line(core, 0)), HasSubstr("PASS"));
    EXPECT_THAT(failure(line(core, 1)), ContainsRegex("nothing has moved|no result has come"));
  }
  EXPECT_THAT(failure(line("stream", 2)), HasSubstr("every block is complete"));
  EXPECT_THAT(failure(line("word", 2)), HasSubstr("no result has come"));
  EXPECT_THAT(failure(line("word", 3)), HasSubstr("passes with --reset-clocks 16 --reset-gap 16"));
  EXPECT_THAT(ok(line("word", 3) + " --reset-gap 2"), HasSubstr("sooner than --reset-gap 2"));
}

TEST_F(OwnCore, VhdlMessagesNameTheirCause) {
  plant("burst_decoder.vhd",
        "  dout_start <=", "  assert giving(3) /= '1' severity failure;\n  dout_start <=");
  EXPECT_THAT(failure(verify("burst_decoder") + " --skip power-up"),
              ContainsRegex("stopped at.*burst_decoder.vhd:27"));
  plant("burst_decoder.vhd", "  signal goal", "  signal default : bit; signal goal");
  EXPECT_THAT(refused(verify("burst_decoder") + " --param NOPE=1"),
              ContainsRegex("As VHDL-93:.*nope"));
}

TEST_F(OwnCore, AnotherConventionIsNamed) {
  EXPECT_THAT(failure(verify("pulse_decoder", ",fcr=9")), HasSubstr("fcr=1 would explain it"));
  EXPECT_THAT(failure(verify("pulse_decoder", ",bitorder=lsb")), HasSubstr("bitorder=msb would"));
  EXPECT_THAT(failure(verify("avalon_encoder", ",poly=0x19,fcr=0")),
              HasSubstr("fcr=1,poly=0x13 would"));
  EXPECT_THAT(failure(verify("burst_decoder") + " --param FIRST_ROOT=11"),
              HasSubstr("fcr=11 would"));
  EXPECT_THAT(failure(verify("avalon_encoder") + " --first-lane low"),
              HasSubstr("passes with --first-lane high"));
  EXPECT_THAT(failure(verify("ecc_decoder") + " --first-lane high"),
              HasSubstr("passes with --first-lane low"));
  const std::string code = "ccsds:n=12,k=8";
  ok("gfec export " + code + " --core encoder --name x -o x");
  EXPECT_THAT(failure("GFEC_CXXFLAGS=-O0 gfec verify " + code +
                      ",basis=conventional --core encoder --top x_encoder --file-list x/x.f"),
              HasSubstr("basis=dual would"));
}

TEST_F(OwnCore, TheSmallestCaseIsOneThatTheCommandDecodesAlike) {
  plant("rs15.vh", "times(s2, s2), pivot", "times(s2, s1), pivot");
  const nlohmann::json smallest = nlohmann::json::parse(
      failure(verify("axi_decoder") + " --json"))["cores"][0]["mismatch"]["smallest"];
  const Word in = smallest["in"], sent = smallest["sent"];
  EXPECT_EQ(
      std::inner_product(in.begin(), in.end(), sent.begin(), 0, std::plus(), std::not_equal_to()),
      2);
  EXPECT_EQ(smallest["expected"]["symbols"].get<Word>(), Word(sent.begin(), sent.end() - 4));
  EXPECT_NE(smallest["got"], smallest["expected"]);
}

TEST_F(OwnCore, WhatIsAllowedPassesAndIsListed) {
  plant("rs15.vh", "{3'b100, received}", "{3'b100, ~received}");
  plant("rs15.vh", " || degree == 1 && s3 != times(s2, sum)", "");
  const std::string line = verify("pulse_decoder");
  EXPECT_THAT(failure(line + " --allow missed"), HasSubstr("passes with --allow altered"));
  EXPECT_THAT(failure(line + " --allow altered"), HasSubstr("it missed"));
  const nlohmann::json core = json(line + " --allow altered,missed")["cores"][0];
  EXPECT_GT(core["beyond_t"]["missed"], 0);
  EXPECT_THAT(core["not_checked"].dump(), ContainsRegex("--allow altered.*--allow missed"));
  EXPECT_EQ(json(line + " --skip beyond")["cores"][0]["beyond_t"]["blocks"], 0);
}

TEST_F(OwnCore, TheGuessedMapWorksAsAnOptionsFile) {
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify rs:n=15,k=11 --core decoder --top pulse_decoder "
      "pulse_decoder.v";
  const std::string message = refused(line);
  EXPECT_THAT(message,
              HasSubstr("has no port clk, rst, s_axis_tdata, s_axis_tlast, s_axis_tvalid"));
  write("guess", message.substr(message.find("  --port")));
  EXPECT_THAT(ok(line + " --options guess --skip short"), HasSubstr("PASS"));
}

TEST_F(OwnCore, OutputsMayBeFoundByALatencyOrAnEarlyPulse) {
  const std::string line = verify("burst_decoder") + " --port m_first= --latency ";
  EXPECT_THAT(ok(line + "16"), HasSubstr("outputs not read: dout_start"));
  EXPECT_THAT(failure(line + "15"), HasSubstr("FAIL"));
  plant("burst_decoder.vhd", "dout_start <= giving(0)", "dout_start <= taking(14)");
  plant("burst_decoder.vhd", "& start;", "& first;\n      first <= start;");
  plant("burst_decoder.vhd", "if start = '1'", "if first = '1'");
  plant("burst_decoder.vhd", "      giving <= (others => '0');",
        "giving <= (others => '0'); first <= '0';");
  plant("burst_decoder.vhd", "  signal goal", "  signal first : std_logic; signal goal");
  const std::string early =
      " --port s_first= --port s_before=start --port m_first= --port m_before=dout_start";
  EXPECT_THAT(ok(verify("burst_decoder") + early), HasSubstr("16 clocks a block, latency 16"));
}

TEST_F(OwnCore, OurOwnExportsPassFromTheirFileList) {
  const std::string code = "rs:n=20,k=16,m=10 -P LANES=2 -P ERASURES=1 --core decoder ";
  ok("gfec export " + code + "--name x -o 'an export'");
  const std::string line =
      "GFEC_CXXFLAGS=-O0 gfec verify " + code + "--blocks 200 --file-list 'an export/x.f' --top ";
  EXPECT_THAT(ok(line + "x_decoder"), HasSubstr("outputs not read: m_axis_tdata[23:20]"));
  EXPECT_THAT(ok(line + "x_decoder_axis --port clk=aclk --port 'rst=!aresetn' --port "
                        "'m_axis_tuser=m_axis_tuser[0]' "
                        "--port 'm_corrected=m_axis_tuser[16:1]'"),
              HasSubstr("PASS"));
}

TEST_F(OwnCore, ListsIncludesDefinesAndOldKeywordsAreTaken) {
  ok("mkdir -p 'a b/inc' lists && mv rs15.vh 'a b/inc' && mv pulse_decoder.v 'a b' && sed -i "
     "s/--source.*// pulse_decoder.args");
  plant("a b/pulse_decoder.v", "FIRST_ROOT = 1", "FIRST_ROOT = `ROOT");
  plant("a b/pulse_decoder.v", "  reg [55:0]", "  wire bit = 0, do = 1;\n  reg [55:0]");
  write("lists/all.f",
        "// a comment\r\n-f inner.f /* and\nanother */\r\n+define+UNUSED+ROOT=1\r\n");
  write("lists/inner.f", "\"+incdir+../a b/inc\"\n\"${PLACE}/pulse_decoder.v\"\n");
  const std::string line = verify("pulse_decoder");
  EXPECT_THAT(ok("PLACE='a b' " + line + " --file-list lists/all.f"), HasSubstr("PASS"));
  EXPECT_THAT(refused(line + " --file-list lists/all.f"),
              HasSubstr("the variable PLACE is not set"));
  EXPECT_THAT(failure(line + " 'a b'/*.v --include 'a b/inc' --define ROOT=2"),
              HasSubstr("fcr=2 would"));
}

TEST_F(OwnCore, BadRequestsAreRefusedByName) {
  write("loop.f", "-f loop.f");
  write("odd.f", "-y lib");
  write("odd.args", "\n--gap 1\n--prot a=b\n");
  write("bare.args", "--source a.v b.v\n");
  for (const auto& [more, cause] : std::vector<std::pair<std::string, std::string>>{
           {"--port clk=clok --port rst=out_end",
            "no port 'clok'; did you mean clock.*out_end must be an input"},
           {"--port clock=clk", "our side comes first"},
           {"--port clk", "--port needs OURS=THEIRS"},
           {"--port m_axis_tdata=", "no core can be checked without it"},
           {"--port 'm_axis_tdata={?4}'", "names no bit"},
           {"--port 'm_axis_tdata={?3,out_symbol[0]}'", "only a word that comes out"},
           {"--port 'm_axis_tdata=out_symbol[4:1]'", "has no bit 4"},
           {"--port 'm_axis_tdata=out_symbol[2:0]'", "must have 4 bits, not 3"},
           {"--port m_first=out_start --port m_first=out_end", "given twice"},
           {"--port s_axis_tuser=ce --port clock_enable=", "only with -P ERASURES=1"},
           {"--port s_axis_tvalid= --port s_first=", "needs s_first or s_before"},
           {"--port m_axis_tvalid= --port m_first=", "needs m_first, m_before or --latency"},
           {"--tie ce=1", "ce is driven twice"},
           {"--tie ce=2 --port clock_enable=", "the value must be"},
           {"--latency 3", "--max-latency sets a bound"},
           {"--param ROOT=1", "has no parameter 'ROOT'"},
           {"--skip reset", "did you mean resets"},
           {"--allow all", "takes altered and missed"},
           {"--source gf16.vhd", "all VHDL or all Verilog"},
           {"--include nowhere", "is not a folder"},
           {"--file-list loop.f", "names itself"},
           {"--file-list odd.f", "'-y' is not a file"},
           {"--options odd.args",
            "odd.args, line 3: '--prot' is not an option; did you mean --port"},
           {"--options bare.args", "'b.v' is not an option"},
           {"--options none.args", "cannot read none.args"}}) {
    write("r.xml", "<testsuites green/>");
    EXPECT_THAT(refused(verify("pulse_decoder") + " --junit r.xml " + more), ContainsRegex(cause));
    EXPECT_THAT(read("r.xml"), HasSubstr(R"(errors="1")")) << more;
  }
  EXPECT_THAT(ok(verify("pulse_decoder") + " --tie ce=1 --port clock_enable="),
              Not(HasSubstr("enabled")));
  EXPECT_THAT(refused("gfec verify dvb --gap 3"), HasSubstr("--gap needs --top"));
  EXPECT_THAT(refused(verify("ecc_encoder") + " --port out_codeword="),
              HasSubstr("no core can be"));
}

TEST_F(OwnCore, AReportNeverReplacesAnInput) {
  write("all.f", "axi_decoder.sv\n");
  for (const std::string input :
       {"pulse_decoder.args", "pulse_decoder.v", "all.f", "axi_decoder.sv"}) {
    const std::string before = read(input);
    EXPECT_THAT(refused(verify("pulse_decoder") + " --file-list all.f --junit " + input),
                HasSubstr("is also the input"));
    EXPECT_EQ(read(input), before);
  }
}

TEST_F(OwnCore, AVhdlComponentWithoutItsEntityIsRefused) {
  plant("burst_decoder.vhd", "begin\n  dout_start <= giving(0);",
        "component late_by_one is port (a : in std_logic; b : out std_logic); end component;\n"
        "begin\n  one : late_by_one port map (taking(14), dout_start);");
  EXPECT_THAT(refused(verify("burst_decoder")), HasSubstr("a component has no entity"));
}

}  // namespace
}  // namespace gfec::test
