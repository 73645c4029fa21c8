#include "support/shell.hpp"

namespace gfec::test {
namespace {

class RegressionFlow : public InShell {
 protected:
  // Our encoder behind a gate that lets a beat through only on every fourth clock.
  void write_own_core(const std::string& fcr) const {
    write("code.vh", "localparam ROOT = " + fcr + ";\n");
    write("my core.v",
          R"(module slow #(parameter N = 1, K = 1) (input clk, rst, input [2:0] s_axis_tdata,
    input s_axis_tkeep, s_axis_tvalid, s_axis_tlast, m_axis_tready, output [2:0] m_axis_tdata,
    output s_axis_tready, m_axis_tkeep, m_axis_tvalid, m_axis_tlast);
  `include "code.vh"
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
      "sed -i 's/roots != degree/roots > degree/' again/rtl/locator/gfec_verdict.v; again/run.sh");
  EXPECT_EQ(broken.status, 1);
  EXPECT_THAT(broken.out, HasSubstr("FAIL: decoder"));
  EXPECT_THAT(shell("rm again/encoder_out.hex; again/run.sh").out,
              HasSubstr("missing or cut short"));
}

TEST_F(RegressionFlow, VerifyJudgesAUsersOwnCoreByItsBlocks) {
  const std::string line =
      "gfec verify rs:n=7,k=3 --core encoder --top slow --source 'my core.v' --junit r.xml";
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

TEST_F(RegressionFlow, TwoRunsShareOneNewCacheEntry) {
  break_rtl("rtl", "rs/gfec_rs_encoder.v", "// Systematic", "// " + path("").string());
  EXPECT_EQ(ok("run() { gfec verify rs:n=7,k=3 --core encoder --rtl rtl >$1; }; run a & run b && "
               "wait $! && cmp a b && grep -c PASS a"),
            "1\n");
}

// A compiler drops a precompiled header in silence. With -H, GCC marks one that it uses with '!'.
TEST_F(RegressionFlow, ADesignBuildsOnThePrecompiledHeader) {
  if (shell("c++ --version | grep clang").status == 0) GTEST_SKIP() << "needs GCC as c++";
  break_rtl("rtl", "rs/gfec_rs_encoder.v", "// Systematic", "// " + path("").string());
  ok(R"(printf '#!/bin/sh\nexec %s -H "$@" 2>>"%s"\n' $(which c++) "$PWD/headers" >c++
        chmod +x c++; PATH=$PWD:$PATH
        run() { gfec verify rs:n=7,k=3 --core encoder --rtl rtl --blocks 1 "$@"; }
        run && run --wave a.vcd)");
  EXPECT_EQ(ok("grep -c '^! .*runtime.h.gch' headers"), "2\n");
}

}  // namespace
}  // namespace gfec::test
