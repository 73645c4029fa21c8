// Blocks as standards send them, through the command and both engines. The sources of the answers
// are in known_answers_test.cpp; the others were worked out by long division, apart from gfec.
#include <fmt/format.h>

#include <utility>

#include "gfec/codes.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Wire : public InShell {
 protected:
  [[nodiscard]] static std::string line(const std::string& verb, const std::string& code,
                                        const std::string& format, const std::string& text) {
    if (format != "raw")
      return fmt::format("echo '{}' | gfec {} '{}' --format {}", text, verb, code, format);
    return fmt::format("echo {} | xxd -r -p | gfec {} '{}' >out && xxd -p out | tr -d '\\n'; echo",
                       text, verb, code);
  }
  /// Without its line's end.
  [[nodiscard]] std::string coded(const std::string& verb, const std::string& code,
                                  const std::string& format, const std::string& text) const {
    const std::string out = ok(line(verb, code, format, text));
    return out.substr(0, out.size() - 1);
  }
  void expect_encodes(const std::string& code, const std::string& format,
                      const std::string& message, const std::string& block, bool in_the_cores,
                      const std::string& settings = "") const {
    for (const std::string engine : {" --engine model", " --engine rtl"}) {
      if (engine == " --engine rtl" && !in_the_cores) {
        EXPECT_THAT(refused("gfec export -o out.d '" + code + "'"),
                    HasSubstr("for the model only"));
        continue;
      }
      const std::string options = engine + settings;
      EXPECT_EQ(coded("encode" + options, code, format, message), block);
      EXPECT_EQ(coded("decode --report report" + options, code, format, block), message);
      EXPECT_THAT(read("report"), HasSubstr(R"("ok":true,"corrected":0)"));
    }
  }
  static std::string counting(std::size_t count, const char* form, std::size_t first = 0) {
    std::string text;
    for (std::size_t i = first; i < first + count; ++i)
      text += fmt::format(fmt::runtime(form), i % 256);
    return text;
  }
};

TEST_F(Wire, Telecommand) {
  expect_encodes("ccsds-tc-wire", "raw", "22f600ff00421a", "22f600ff00421a12", true);
}

TEST_F(Wire, Masks) {
  const std::string control = "03 00 00 26 35 a9 03 d4 75";
  expect_encodes("dmr-header", "hex", control, control + " cb 87 95", true);
  expect_encodes("rds-a", "bits", "0110001000000011", "01100010000000111011000111", true);
  expect_encodes("qr-format-wire", "bits", "00101", "100000011001110", true);
}

TEST_F(Wire, ADeadMemoryIsNotClean) {
  for (const std::string engine : {"model", "rtl"}) {
    const Ran ran = shell(line("decode --report report --engine " + engine, "secded:k=32,mask=0x2a",
                               "bits", std::string(39, '0')));
    EXPECT_LT(ran.status, 2);
    EXPECT_THAT(read("report"), testing::Not(HasSubstr(R"("ok":true,"corrected":0)")));
  }
}

// As bchlib's swap_bits.
TEST_F(Wire, LowBitFirst) {
  const std::string sector = counting(512, "{:02x}");
  expect_encodes("nand-bch8:bitorder=lsb", "raw", sector, sector + "085022669ce021a06dcd6c7936",
                 true);
}

TEST_F(Wire, OverallParity) {
  for (const std::string decode : {"decode", "decode --engine rtl"}) {
    EXPECT_THAT(shell(line(decode, "pocsag-wire", "hex", "7a89c197")).err,
                HasSubstr("0 symbols corrected, 0 blocks failed"));
    EXPECT_EQ(shell(line(decode, "pocsag-wire", "hex", "7cd215fe")).status, 1);
    EXPECT_EQ(shell(line(decode, "hamming:n=8,k=4,extend=1", "bits", "00000011")).status, 1);
  }
}

TEST_F(Wire, Punctured) {
  const std::string message =
      "d4 ba a1 12 f2 74 96 30 27 d4 88 9c 96 e3 a9 52 b3 15 ab fd 92 53 07 32 c0 62 48 f0 19 22 "
      "e0 91 62 1a c1 00";
  const std::string code = "rs:n=40,k=36,poly=285,fcr=0,puncture=12";
  expect_encodes(code + ",parity=first", "hex", message, "49 31 40 bf " + message, false);
  expect_encodes(code, "hex", message, message + " 49 31 40 bf", true);
}

TEST_F(Wire, ExtendedReedSolomon) {
  const std::string message = "1" + counting(121, " {}", 2);
  EXPECT_EQ(coded("encode", "rs:n=128,k=122,m=7,extend=1", "dec", message),
            message + " 6 120 29 14 39 1");
  EXPECT_THAT(refused("gfec verify j83b"), HasSubstr("does not take extend=1"));
}

TEST_F(Wire, Orders) {
  expect_encodes("rs:m=3,n=6,k=2,fcr=0,order=ascending", "hex", "1 2", "1 2 1 4 0 6", true,
                 " -P WORD=1");
  expect_encodes("rs:m=3,n=6,k=2,fcr=0,fill=after", "hex", "1 2", "1 2 0 4 6 1", true,
                 " -P WORD=1");
  EXPECT_THAT(refused("gfec plan rs:m=3,n=6,k=2,fill=after"),
              HasSubstr("gfec_rs_word_encoder does, with -P WORD=1"));
}

TEST_F(Wire, Linux) {
  const std::string data = counting(30, "{:02x}");
  expect_encodes("bch:k=240,t=24,poly=545,layout=linux", "raw", data,
                 data + "aeeaa08745741636b2501315f2a4f81470fa692e183ef4b2377c00", false);
  expect_encodes("nand-bch4:flash=1,layout=linux", "raw", std::string(1024, 'f'),
                 std::string(1038, 'f'), false);
}

TEST_F(Wire, ALongCheck) {
  const std::string squitter = "8d4840d6202cc371c32ce0576098";
  std::string damaged;
  std::string expected;
  for (std::size_t place = 0; place < 112; ++place, expected += squitter.substr(0, 22)) {
    std::string word = squitter;
    word[place / 4] =
        fmt::format("{:x}", std::stoi(word.substr(place / 4, 1), nullptr, 16) ^ 8 >> place % 4)[0];
    damaged += word;
  }
  EXPECT_EQ(coded("decode", "mode-s", "raw", damaged), expected);
}

TEST_F(Wire, Names) {
  const auto resolved = [](const std::string& name) { return make_codec(name)->name(); };
  EXPECT_THAT(resolved("bch:n=5848,k=5668,t=12"), HasSubstr("m=15,"));
  EXPECT_THAT(resolved("bch:n=32408,k=32216,t=12"), HasSubstr("m=16,"));
  for (const auto& [typed, meant] : {std::pair{"rs:n=7,k=5,gen=[1 6 3]", "rs:n=7,k=5"},
                                     {"bch:n=40,k=28,gen=0x1539", "bch:n=40,k=28"},
                                     {"RS(255,223)", "rs:n=255,k=223"},
                                     {"BCH(15,7)", "bch:n=15,k=7"},
                                     {"dvb-s2", "dvbs2"},
                                     {"nand_bch8", "nand-bch8"}})
    EXPECT_EQ(resolved(typed), resolved(meant));
  EXPECT_EQ(ok("gfec field 'GF(16)'"), ok("gfec field 16"));
}

TEST_F(Wire, PlainHex) {
  EXPECT_EQ(coded("encode", "ccsds-aos-header", "hex", "123456"), "1 2 3 4 5 6 9 4 d c");
  EXPECT_THAT(shell(line("decode", "pocsag-wire", "hex", "7CD215D8")).err,
              HasSubstr("0 symbols corrected, 0 blocks failed"));
}

}  // namespace
}  // namespace gfec::test
