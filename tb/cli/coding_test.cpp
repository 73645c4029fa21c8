#include <utility>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Coding : public InShell, public testing::WithParamInterface<std::string> {
 protected:
  // $E stands for the choice of engine.
  static std::string with_engine(const std::string& line) {
    return "E=--engine=" + GetParam() + "; " + line;
  }
};

TEST_P(Coding, RepairsAFileOfAnyLength) {
  write("in", random_bytes(1000));
  ok(with_engine("gfec encode ccsds $E in -o coded"));
  std::string coded = read("coded");
  ASSERT_EQ(coded.size(), 1000 + 5 * 32);
  for (std::size_t i = 0; i < coded.size(); i += 16) coded[i] ^= 0x55;
  write("noisy", coded);
  const Ran ran = shell(with_engine("gfec decode ccsds $E < noisy"));
  EXPECT_EQ(ran.status, 0);
  EXPECT_EQ(ran.out, read("in"));
  EXPECT_EQ(ran.err,
            "decoded 5 blocks: 73 symbols corrected, 0 blocks failed, 1 shortened\n"
            "estimated channel bit error rate 3.15e-02: 292 of 9280 bits\n");
}

TEST_P(Coding, ReportsEachBlockAndEndsWithStatusOneOnAFailure) {
  write("in", "0 2 3 7 6 4 4\n0 0 0 6 3 7 3\n0? 3? 6 4? 7\n1 2\n");
  const Ran ran = shell(with_engine("gfec decode rs:n=7,k=3,fcr=0 $E in --format hex --report r"));
  EXPECT_EQ(ran.status, 1);
  EXPECT_EQ(ran.out, "1 2 3\n0 0 0\n5\n1 2\n");
  EXPECT_EQ(
      read("r"),
      R"({"block":0,"ok":true,"corrected":2,"positions":[0,6],"bits_to_one":2,"bits_to_zero":0}
{"block":1,"ok":false,"corrected":0,"positions":[],"bits_to_one":0,"bits_to_zero":0}
{"block":2,"ok":true,"corrected":3,"positions":[0,1,3],"bits_to_one":3,"bits_to_zero":1}
{"block":3,"ok":false,"corrected":0,"positions":[],"bits_to_one":0,"bits_to_zero":0}
)");
}

TEST_P(Coding, KeepsTheParityOnRequest) {
  EXPECT_EQ(ok(with_engine(
                "echo 1 2 3 6 6 4 2 | gfec decode rs:n=7,k=3,fcr=0 $E --format dec --keep-parity")),
            "1 2 3 7 6 4 5\n");
}

TEST_P(Coding, SendsOnAllThatCameBeforeABadLine) {
  EXPECT_EQ(
      shell(
          with_engine(
              R"(printf '1 2 3\n0 1 7\n9\n' >in; gfec encode rs:n=7,k=3,fcr=0 $E --format hex in)"))
          .out,
      "1 2 3 7 6 4 5\n0 1 7 0 5 7 4\n");
}

TEST_P(Coding, TakesEmptyInput) {
  EXPECT_EQ(ok(with_engine("gfec encode dvb $E </dev/null | gfec decode dvb $E")), "");
}

TEST_P(Coding, AnswersEachBlockOfALivePipe) {
  EXPECT_EQ(ok(with_engine(R"(coproc gfec decode rs:n=7,k=3,fcr=0 $E --format hex
      for i in 1 2; do echo 0 2 3 7 6 4 4 >&"${COPROC[1]}"; read -rt 120 -u "${COPROC[0]}" a; echo "$a"; done
      exec {COPROC[1]}>&-; wait)")),
            "1 2 3\n1 2 3\n");
}

INSTANTIATE_TEST_SUITE_P(, Coding, testing::Values("model", "rtl"), named_by_value);

class Files : public InShell {};

TEST_F(Files, ARefusedRunLeavesTheOutputAsItWas) {
  write("out", "precious");
  write("in", "1 2 3\n1 2 9\n");
  EXPECT_THAT(refused("gfec encode rs:n=7,k=3 in --format hex -o out"), HasSubstr("in, line 2"));
  EXPECT_THAT(refused("gfec encode rs:n=7,k=9 in -o out"), HasSubstr("k must be"));
  EXPECT_THAT(refused("gfec decode dvb missing --report out"), HasSubstr("cannot read missing"));
  EXPECT_THAT(refused("ulimit -f 1; head -c 9000 /dev/zero | gfec encode dvb -o out"),
              HasSubstr("cannot write out"));
  EXPECT_EQ(read("out"), "precious");
  EXPECT_EQ(ok("ls -A"), "in\nout\n");
}

TEST_F(Files, TheInputIsNeverTheOutput) {
  write("data", "precious");
  for (const char* line : {"gfec encode dvb data -o data", "gfec encode dvb -o ./data <data",
                           "ln -s data link; gfec encode dvb data -o link",
                           "gfec encode dvb data >>data", "gfec decode dvb data --report data"}) {
    EXPECT_THAT(refused(line), HasSubstr("is also the input"));
  }
  EXPECT_THAT(refused("gfec decode dvb data -o x --report x"), HasSubstr("the same file"));
  EXPECT_EQ(read("data"), "precious");
  write("a, #1", "[1 1 0\n 0 1 1]");
  EXPECT_THAT(refused(R"(gfec encode 'linear:g="a, #1"' -o 'a, #1' </dev/null)"),
              HasSubstr("is also the input"));
}

TEST_F(Files, AFullDiskOrAClosedPipeIsAnError) {
  EXPECT_THAT(refused("echo hello | gfec encode dvb -o /dev/full"), HasSubstr("No space left"));
  EXPECT_THAT(refused("gfec codes >/dev/full"), HasSubstr("No space left"));
  EXPECT_THAT(refused("gfec encode dvb /dev/zero | true"), HasSubstr("Broken pipe"));
}

TEST_F(Files, AReplacedOutputKeepsItsLinkAndItsMode) {
  EXPECT_EQ(ok("touch real; chmod 640 real; ln -s real link; echo hello | gfec encode dvb -o link; "
               "stat -c '%a %s' real; readlink link"),
            "640 22\nreal\n");
}

TEST_F(Files, AnOutputKeepsItsHardLinksAndMayBeADanglingLink) {
  EXPECT_EQ(ok("seq 99 >a; ln a b; echo hello | gfec encode dvb -o a; stat -c '%h %s' b"),
            "2 22\n");
  EXPECT_THAT(refused("echo 1 999 | gfec encode dvb --format dec -o a"), HasSubstr("999"));
  EXPECT_THAT(refused("gfec decode dvb </dev/null -o a --report b"), HasSubstr("the same file"));
  EXPECT_EQ(read("b").size(), 22);
  EXPECT_EQ(ok("mkdir d; ln -s ../new d/link; echo hello | gfec encode dvb -o d/link; "
               "readlink d/link; stat -c %s new; ls -A"),
            "../new\n22\na\nb\nd\nnew\n");
  EXPECT_THAT(refused("ln -s loop loop; gfec encode dvb -o loop </dev/null"), HasSubstr("links"));
}

// Root can give the file to another owner; anyone else to another of their groups, if they have
// one.
TEST_F(Files, AnOutputKeepsItsOwner) {
  const std::string before =
      ok("touch a; chown 12:34 a || chgrp $(id -G | awk '{print $NF}') a; stat -c %u:%g a");
  EXPECT_EQ(ok("echo hello | gfec encode dvb -o a; stat -c %u:%g a"), before);
}

TEST_F(Files, AnOpenDescriptorIsWrittenWhereItStands) {
  for (const std::string name : {"/dev/fd/3", "/proc/self/fd/3", "/proc/$$/fd/3", "link"}) {
    EXPECT_EQ(ok("echo old >log; ln -sf /dev/fd/3 link; exec 3>>log; echo 1 2 3 | gfec encode "
                 "rs:n=7,k=3,fcr=0 --format dec -o " +
                 name + "; echo new >&3; cat log"),
              "old\n1 2 3 7 6 4 5\nnew\n");
  }
  EXPECT_THAT(refused("gfec encode dvb -o /dev/fd/9 </dev/null"), HasSubstr("cannot write"));
}

TEST_F(Files, AClosedStreamIsNotTakenOverByAFile) {
  EXPECT_EQ(ok("echo 01 02 ff | gfec encode dvb --format raw -o out 2>&-; stat -c %s out"), "25\n");
  EXPECT_THAT(refused("gfec encode dvb -o out <&-"), HasSubstr("cannot read standard input"));
  EXPECT_THAT(refused("gfec --help >&-"), HasSubstr("cannot write standard output"));
}

TEST_F(Files, AMatrixIsReadHoweverItWasSaved) {
  for (const std::string& text : std::vector<std::string>{"101\n011",
                                                          "101,\n011,",
                                                          "sep=;\r\n1;0;1\r\n0;1;1\r\n",
                                                          "// G\n1 0 1;\n0 1 1;",
                                                          "[101; 011]",
                                                          "G = [1 0 ...\n 1\n 0 1 1];",
                                                          "{{1, 0, 1,},\n {0, 1, 1,},};",
                                                          "1.0,0.0,1.0\n0,1,1",
                                                          {"\xff\xfe"
                                                           "1\0000\0001\0\n\0000\0001\0001\0",
                                                           16}}) {
    write("g", text);
    EXPECT_EQ(json("gfec info linear:g=g")["code"], "linear:g=101/011") << text;
  }
  EXPECT_THAT(refused("gfec ber linear:g=g --csv g"), HasSubstr("is also the input"));
}

TEST_F(Files, AMatrixThatMayBeAnotherIsRefused) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1,0,1,,\n0,1,1,,\n", "the last cell is empty"},
           {"1,0,1,\n0,1,1,\n", "the row ends in a separator"},
           {"1;0;1;\n0;1;1;\n", "the row ends in a separator"},
           {"1\t0\t1\t\n0\t1\t1\t\n", "the row ends in a separator"},
           {"\t1\t0\t1\n\t0\t1\t1\n", "the first cell is empty"},
           {"0,1,2\n1,0,1\n0,1,1\n", "'2' is not made of 0, 1 and ?; if this line is a header"},
           {"{1, 0, 1,\n 0, 1, 1}", "this list may be one row or several"},
           {"['101', '011']", "this list may be one row or several"},
           {"1 0 1; 0 1 1", "two kinds of separator"},
           {"[1 0; 0 1; 1 1]'", "more follows the closing bracket"}}) {
    write("g", text);
    EXPECT_THAT(refused("gfec info linear:g=g"), HasSubstr("g, line 1: " + cause));
  }
}

TEST_F(Files, AHeaderIsPassedOverOnRequest) {
  write("in", "0,1,2\n1,2,3\n");
  const std::string encode = "gfec encode rs:n=7,k=3,fcr=0 in --format dec";
  EXPECT_THAT(refused(encode), HasSubstr("in, line 1: this row counts its columns"));
  EXPECT_EQ(ok(encode + " --header yes"), "1 2 3 7 6 4 5\n");
  EXPECT_EQ(ok(encode + " --header no | cut -c1-5"), "0 1 2\n1 2 3\n");
  EXPECT_THAT(refused("gfec encode dvb in --header yes"), HasSubstr("needs a text format"));
}

TEST_F(Files, ALivePipeIsAnsweredInAnyEncodingAndFromItsFirstByte) {
  const auto answer = [&](const std::string& lines) {
    return ok(R"(coproc gfec encode rs:n=3,k=1,m=2 --format dec
      for line in )" +
              lines + R"(; do
        printf "$line" >&"${COPROC[1]}"; read -rt 20 -u "${COPROC[0]}" a; echo "$a"
      done
      exec {COPROC[1]}>&-; wait)");
  };
  for (const char* lines :
       {R"('1\n' '2\n')", R"('1\r' '\n2\r')", R"('\xff\xfe\x31\0\n\0' '2\0\n\0')"})
    EXPECT_EQ(answer(lines), "1 1 1\n2 2 2\n") << lines;
}

TEST_F(Files, AnOdDumpIsCodedLikeItsBytes) {
  write("in", random_bytes(500));
  ok("gfec encode dvb in | xxd -p >want");
  EXPECT_THAT(refused("od -An -tx1 in | gfec encode dvb --format hex"),
              HasSubstr("--lines stream"));
  const Ran ran =
      shell("od -An -v -tx1 in | gfec encode dvb --format hex --lines stream | xxd -r -p | xxd -p");
  EXPECT_EQ(ran.out, read("want"));
  EXPECT_EQ(ran.err, "encoded 3 blocks, 1 shortened\n");
}

TEST_F(Files, SymbolsInTextNeedTheirFormatOrRaw) {
  write("bytes", random_bytes(200000));
  for (const std::string source : {"echo 01 02 ff", "printf '# a\\n[1, 2, 3]'", "xxd -p bytes",
                                   "od -An -tu1 bytes", "echo 1,2,3 | iconv -t UTF-16"}) {
    ok(source + " >in");
    EXPECT_THAT(refused("gfec encode dvb in"), HasSubstr("--format raw")) << source;
    EXPECT_THAT(refused("gfec decode dvb <in"), HasSubstr("--format raw")) << source;
    ok("gfec encode dvb in --format raw | gfec decode dvb | cmp - in");
  }
  EXPECT_THAT(refused("echo 01 02 ff | gfec encode dvb"), HasSubstr("add --format hex, or"));
  EXPECT_THAT(refused("echo 10110011 | gfec encode golay:k=8"), HasSubstr("bits"));
  EXPECT_THAT(refused("printf '1\\n%.0s' $(seq 999) | gfec decode golay"),
              HasSubstr("--format raw"));
}

TEST_F(Files, OtherTextIsRawWithoutAWord) {
  for (const std::string source :
       {"echo hello, world", "seq 1000 1019", "echo 1234", "printf %0150d 0", "echo 1 2 3 go",
        "echo 300 400 500", "echo '# a'"}) {
    EXPECT_EQ(shell(source + " | gfec encode dvb").err, "encoded 1 block, 1 shortened\n") << source;
  }
  ok("seq 999 >in; gfec encode nand-bch8 in | gfec decode nand-bch8 | cmp - in");
  ok("printf '1 2 3\\n%.0s' $(seq 1000) >in; gfec encode rs:n=4000,k=3990,m=16 in --format raw | "
     "gfec decode rs:n=4000,k=3990,m=16 | cmp - in");
}

TEST_F(Files, TextRunsInBoundedMemory) {
  EXPECT_EQ(ok("ulimit -d 12000; { echo {; head -c 5600000 /dev/zero | xxd -i; echo }; } | gfec "
               "encode cd-c1 --format hex --lines stream | gfec decode cd-c1 --format hex | wc -l"),
            "200000\n");
}

TEST_F(Files, AStreamRunsInBoundedMemory) {
  EXPECT_EQ(ok("ulimit -d 24000; head -c 50000000 /dev/zero | gfec encode cd-c1 | gfec decode "
               "cd-c1 | wc -c"),
            "50000000\n");
}

TEST_F(Files, ALargeFileGivesTheSameAsAPipeAndNamesALateBadByte) {
  write("in", random_bytes(600000));
  ok("gfec encode dvb in -o coded && cat in | gfec encode dvb -P LANES=32 | cmp - coded && gfec "
     "decode dvb coded | cmp - in");
  write("in", std::string(300000, '\1') + "\10" + std::string(99, '\1'));
  EXPECT_THAT(refused("gfec encode rs:n=7,k=3 in >/dev/null"), HasSubstr("byte 300000"));
}

TEST_F(Files, BadUsageEndsWithStatusTwo) {
  EXPECT_THAT(refused("gfec"), HasSubstr("subcommand"));
  EXPECT_THAT(refused("gfec encode dvb --format octal"), HasSubstr("octal"));
  EXPECT_THAT(refused("echo '1? 2' | gfec encode dvb --format hex"),
              HasSubstr("line 1: a message cannot"));
  EXPECT_THAT(refused("echo '1? 2' | gfec decode dvb --format hex -P ERASURES=0"),
              HasSubstr("ERASURES=0"));
}

}  // namespace
}  // namespace gfec::test
