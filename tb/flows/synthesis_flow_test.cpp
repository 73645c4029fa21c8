#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Export : public InShell, public testing::WithParamInterface<std::string> {};

TEST_P(Export, StandsAloneAndPassesItsOwnTests) {
  ok("gfec export -o 'my core' --name x " + GetParam());
  EXPECT_EQ(shell("grep -rE '`include|docs/|gfec_[a-df-z]' 'my core'").out, "");
  const std::string commands =
      ok("sed -n 's/^    iverilog/iverilog -Wall -g2005/p' 'my core/x.md'");
  const Ran ran = shell("set -e; cd 'my core'\n" + commands);
  EXPECT_THAT(ran.out, testing::ContainsRegex("^PASS: encoder.*PASS: decoder"));
  EXPECT_EQ(ran.err, "");
  EXPECT_EQ(ok("cd 'my core'; for top in x_encoder x_decoder; do verilator --lint-only -Wall "
               "--top-module $top -f x.f 2>&1 >/dev/null; done"),
            "");
}

INSTANTIATE_TEST_SUITE_P(
    , Export,
    testing::Values(
        "cd-c1", "rs:n=20,k=15,m=11 -P LANES=3 -P ERASURES=1 -P CUT_THROUGH=1",
        "rs:n=7,k=3,interleave=2", "pocsag-inner -P LANES=8", "hamming:n=7", "secded:k=16",
        "cyclic:n=15,gen=0x1d1",
        "rs:n=15,k=11 -P MAX_PARITY=5 -P ERASURES=1 -P LANES=2 -P ID_BITS=3 -P COUNTER_BITS=5"),
    named_by_value);

class SynthesisFlow : public InShell {};

TEST_F(SynthesisFlow, TwoExportsLiveInOneDesignAndHaveOnlyTheModulesThatTheyNeed) {
  ok("gfec export rs:n=7,k=3 -o both --core decoder && gfec export rs:n=15,k=11 -o both --core "
     "decoder --name other");
  write("top.v", "module top; rs_7_3_decoder_axis a(); other_decoder_axis b(); endmodule\n");
  const std::string used =
      ok(R"(yosys -p 'read_verilog -defer top.v both/*.v; hierarchy -check -top top; ls' |
      sed -n '/modules:$/,$p' | grep -oE '(rs_7_3|other)_\w+' | sort -u)");
  EXPECT_EQ(ok(R"(sed -n 's/^module \(\w*\).*/\1/p' both/*.v | sort)"), used);
  EXPECT_THAT(read("both/other_decoder.v"), testing::ContainsRegex(R"(\[7:0\] +s_axis_tdata)"));
  EXPECT_THAT(read("both/other_decoder.veo"), HasSubstr(".m_corrected(m_corrected)"));
  EXPECT_THAT(refused("gfec export dvb -o x --name 'a b'"), HasSubstr("identifier"));
}

TEST_F(SynthesisFlow, EachCoreIsOneFileAndTheSheetNamesItsPreset) {
  ok("gfec export cd-c1:interleave=2 --name x -o d && mkdir e && cp -r d/x_decoder.v d/tb e");
  EXPECT_THAT(ok("cd e; iverilog -o run -s x_decoder_tb x_decoder.v tb/x_decoder_tb.v && vvp run"),
              HasSubstr("PASS"));
  EXPECT_EQ(ok("cd d; echo *.v"), "x_decoder.v x_decoder_axis.v x_encoder.v x_encoder_axis.v\n");
  EXPECT_THAT(read("d/x.md"), testing::ContainsRegex("^# x\n.*the preset `cd-c1` .*with changes"));
  ok("cp -r d again; cd again; sed -n 's/^    gfec export/gfec export/p' x.md | sh; diff -r . "
     "../d");
  ok("gfec export rs:n=7,k=3 --name y -o d");
  EXPECT_THAT(read("d/y.md"), testing::Not(HasSubstr("preset")));
}

TEST_F(SynthesisFlow, ReplacesOnlyWhatItWroteUnlessForced) {
  for (const auto& [line, file] : std::vector<std::pair<std::string, std::string>>{
           {"gfec export hamming:n=7 --name top -o d", "top.md"},
           {"gfec export hamming:n=7 --name top -o d", "top.files"},
           {"gfec vectors hamming:n=7 -o d", "run.sh"}}) {
    ok("rm -rf d; mkdir d; echo mine >d/" + file);
    EXPECT_THAT(refused(line), HasSubstr("have changed since: " + file + "; nothing was written"));
    EXPECT_EQ(ok("ls -A d; cat d/*"), file + "\nmine\n");
    ok(line + " --force && sed -i 's/$/\\r/' d/*.f");
    ok(line + " -P KEEP_PARITY=1");
    EXPECT_THAT(refused("echo // mine | tee -a d/*.f; " + line), HasSubstr(".f;"));
  }
}

TEST_F(SynthesisFlow, RemovesWhatAnEarlierExportOfThatNameLeft) {
  ok("gfec export hamming:n=7 --name x --core encoder -o fresh && gfec export rs:n=7,k=3 --name x "
     "-o d && echo mine | tee d/x_mine.v fresh/x_mine.v fresh/x_decoder.v >d/x_decoder.v");
  const Ran ran = shell("gfec export hamming:n=7 --name x --core encoder -o d && diff -r d fresh");
  EXPECT_EQ(ran.status, 0) << ran.out;
  EXPECT_THAT(ran.err, HasSubstr("x_decoder.v is no longer needed, but has been changed"));
}

// Two files of a released export, and their lines of its list.
TEST_F(SynthesisFlow, KnowsItsFilesFromAListOfFormat1) {
  write("x.f", R"(x_byte_order.v
x_delay.v
x_encoder.v
x_encoder_axis.v
x_level.v
x_queue.v
x_secded_encoder.v
x_word_mask.v
x_word_register.v
x_word_stream.v
)");
  write("x_encoder.veo", R"(x_encoder encoder (
    .clk(clk),
    .rst(rst),
    .in_valid(in_valid),
    .in_data(in_data),
    .out_valid(out_valid),
    .out_codeword(out_codeword)
);
)");
  write(
      "x.files",
      R"(# gfec file list, format 1. gfec replaces or removes these files while they are unchanged.
dc09dfd4e8f2eb557e75272128fdfd66  x.f
1f2d748122c1eb1479135b924fcbd7ab  x_encoder.veo
)");
  EXPECT_THAT(ok("gfec export hamming:n=7 --name x --core decoder -o ."), HasSubstr("removed 1 "));
  EXPECT_THAT(read("x.f"), HasSubstr("x_decoder_axis.v"));
}

TEST_F(SynthesisFlow, AFolderWithoutAListNeedsForceOnce) {
  ok(R"(cp -r "$SOURCE/tb/released/0.1/stored/vectors" d && echo mine >d/notes && cp -r d before)");
  EXPECT_THAT(refused("gfec vectors hamming:n=7 -o d"), testing::ContainsRegex("run.sh.*--force"));
  ok("diff -r d before");
  ok("gfec vectors hamming:n=7 -o d --force && gfec vectors rs:n=7,k=3 -o d");
  EXPECT_THAT(ok("d/run.sh"), testing::ContainsRegex("PASS: encoder.*PASS: decoder"));
  EXPECT_EQ(read("d/notes"), "mine\n");
}

TEST_F(SynthesisFlow, NeedsNoOtherTool) {
  EXPECT_EQ(shell("PATH=$BUILD/bin gfec export hamming:n=7 --name x -o d").err, "");
}

TEST_F(SynthesisFlow, ExportsEveryModuleWhereItCannotWorkOneOut) {
  break_rtl("rtl", "prim/gfec_skid.v", "endmodule", "initial spare = 0;\nendmodule");
  const Ran ran = shell("gfec export hamming:n=7 --name x -o d --rtl rtl");
  EXPECT_EQ(ran.status, 0);
  EXPECT_THAT(ran.err, testing::ContainsRegex("gfec_skid.v:[0-9]+ has .* every module"));
  EXPECT_THAT(ok("cd d; iverilog -o run -s x_decoder_tb *.v tb/x_decoder_tb.v && vvp run"),
              HasSubstr("PASS"));
}

// A register that only the marks reach is counted only where they are used.
TEST_F(SynthesisFlow, ADecoderWithoutErasuresIsMeasuredWithItsMarksTiedLow) {
  ok("mkdir rtl; echo top.v >rtl/gfec.f");
  std::string parameters;
  const nlohmann::json core = json("gfec cores rs_decoder");
  for (const auto& it : core["parameters"])
    parameters += "  parameter " + it["name"].get<std::string>() + " = 0;\n";
  write("rtl/top.v",
        "module gfec_rs_decoder(input clk, input [1:0] s_axis_tuser, output reg any);\n" +
            parameters + "  always @(posedge clk) any <= |s_axis_tuser;\nendmodule\n");
  const std::string line = "gfec synth rs:n=7,k=3 -P LANES=2 --rtl rtl --seeds 0";
  EXPECT_EQ(json(line)["flip_flops"], 0);
  EXPECT_EQ(json(line + " -P ERASURES=1")["flip_flops"], 1);
}

TEST_F(SynthesisFlow, TheExampleReachesABitstream) {
  EXPECT_THAT(ok(R"(cp "$SOURCE"/examples/ice40/* . && make -s sim self_test.bin)"),
              HasSubstr("alive=1 wrong=0"));
  EXPECT_THAT(read("self_test.bin"), HasSubstr("\x7e\xaa\x99\x7e")) << "the iCE40 preamble";
}

}  // namespace
}  // namespace gfec::test
