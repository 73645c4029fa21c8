// The rows of ../shared/WIRE.md, through the command.
#include <fmt/format.h>

#include <tuple>
#include <utility>

#include "gfec/codes.hpp"
#include "support/shared_data.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Wire : public InShell {
 protected:
  void SetUp() override { GFEC_NEEDS_SHARED_DATA(); }

  void take(const std::string& need) {
    const auto cells = wire_row(need);
    std::tie(codes, inputs, answers) = std::tie(cells[1], cells[2], cells[3]);
  }
  [[nodiscard]] static std::string line(const std::string& verb, const std::string& code,
                                        const std::string& format, const std::string& text) {
    if (format != "raw")
      return fmt::format("echo '{}' | gfec {} '{}' --format {}", text, verb, code, format);
    return fmt::format("echo {} | xxd -r -p | gfec {} '{}' >out && xxd -p out | tr -d '\\n'; echo",
                       text, verb, code);
  }
  /// Without its line's end.
  [[nodiscard]] std::string coded(const std::string& verb, const std::string& format,
                                  const std::string& text) const {
    const std::string out = ok(line(verb, codes.at(0), format, text));
    return out.substr(0, out.size() - 1);
  }
  void expect_encodes(const std::string& format, const std::string& message,
                      const std::string& block, bool in_the_cores) const {
    for (const std::string engine : {" --engine model", " --engine rtl"}) {
      if (engine == " --engine rtl" && !in_the_cores) {
        EXPECT_THAT(refused("gfec export -o out.d '" + codes[0] + "'"),
                    HasSubstr("for the model only"));
        continue;
      }
      EXPECT_EQ(coded("encode" + engine, format, message), block);
      EXPECT_EQ(coded("decode --report report" + engine, format, block), message);
      EXPECT_THAT(read("report"), HasSubstr(R"("ok":true,"corrected":0)"));
    }
  }
  static std::string counting(std::size_t count, const char* form, std::size_t first = 0) {
    std::string text;
    for (std::size_t i = first; i < first + count; ++i)
      text += fmt::format(fmt::runtime(form), i % 256);
    return text;
  }

  std::vector<std::string> codes;
  std::vector<std::string> inputs;
  std::vector<std::string> answers;
};

TEST_F(Wire, Telecommand) {
  take("CCSDS telecommand");
  expect_encodes("raw", inputs[0], inputs[0] + answers[0], true);
  EXPECT_THAT(shell(line("decode", "ccsds-tc", "raw", inputs[0] + answers[0])).err,
              HasSubstr("use ccsds-tc-wire"));
}

TEST_F(Wire, Masks) {
  take("a mask on RS parity");
  expect_encodes("hex", inputs[0], inputs[0] + " " + answers[0], true);
  take("an offset word");
  expect_encodes("bits", inputs[0], inputs[0] + answers[0], true);
  take("a mask on the whole word");
  expect_encodes("bits", inputs[0], answers[0], true);
}

TEST_F(Wire, ADeadMemoryIsNotClean) {
  take("inverted check bits");
  for (const std::string engine : {"model", "rtl"}) {
    const Ran ran = shell(
        line("decode --report report --engine " + engine, codes[0], "bits", std::string(39, '0')));
    EXPECT_LT(ran.status, 2);
    EXPECT_THAT(read("report"), testing::Not(HasSubstr(R"("ok":true,"corrected":0)")));
  }
}

TEST_F(Wire, LowBitFirst) {
  take("NAND controllers");
  expect_encodes("raw", counting(512, "{:02x}"), counting(512, "{:02x}") + answers[0], true);
}

TEST_F(Wire, OverallParity) {
  take("an overall parity bit");
  const auto pocsag = std::pair(codes[0], inputs);
  take("\"Hamming(8,4)\"");
  for (const std::string decode : {"decode", "decode --engine rtl"}) {
    EXPECT_THAT(shell(line(decode, pocsag.first, "hex", pocsag.second[0])).err,
                HasSubstr("0 symbols corrected, 0 blocks failed"));
    EXPECT_EQ(shell(line(decode, pocsag.first, "hex", pocsag.second[1])).status, 1);
    EXPECT_EQ(shell(line(decode, codes[0], "bits", inputs[0])).status, 1);
  }
  EXPECT_THAT(shell(line("decode", "hamming:n=8,k=4", "bits", inputs[0])).err, HasSubstr(codes[0]));
}

TEST_F(Wire, Punctured) {
  take("punctured, parity first");
  expect_encodes("hex", inputs[0], answers[0] + " " + inputs[0], false);
  codes[0].erase(codes[0].find(",parity=first"));
  expect_encodes("hex", inputs[0], inputs[0] + " " + answers[0], true);
}

TEST_F(Wire, ExtendedReedSolomon) {
  take("extended RS");
  const std::string message = "1" + counting(121, " {}", 2);
  EXPECT_EQ(coded("encode", "dec", message), message + " " + answers[0]);
  EXPECT_EQ(json("gfec info j83b")["code"], json("gfec info " + codes[0])["code"]);
  EXPECT_THAT(refused("gfec verify j83b"), HasSubstr("does not take extend=1"));
}

TEST_F(Wire, Orders) {
  for (const char* need : {"lowest power first", "the zero fill"}) {
    take(need);
    expect_encodes("hex", inputs[0], answers[0], false);
  }
}

TEST_F(Wire, Linux) {
  take("Linux stores");
  expect_encodes("raw", counting(30, "{:02x}"), counting(30, "{:02x}") + answers[0], false);
  take("Linux's filler bits");
  expect_encodes("raw", std::string(1024, 'f'), std::string(1038, 'f'), false);
}

TEST_F(Wire, ALongCheck) {
  take("a long check");
  const std::string message = inputs[0].substr(0, 22);
  EXPECT_EQ(coded("encode", "raw", message), inputs[0]);
  std::string damaged;
  std::string expected;
  for (std::size_t place = 0; place < 112; ++place, expected += message) {
    std::string word = inputs[0];
    word[place / 4] =
        fmt::format("{:x}", std::stoi(word.substr(place / 4, 1), nullptr, 16) ^ 8 >> place % 4)[0];
    damaged += word;
  }
  EXPECT_EQ(coded("decode", "raw", damaged), expected);
}

TEST_F(Wire, Names) {
  const auto resolved = [](const std::string& name) { return make_codec(name)->name(); };
  take("the field is larger");
  EXPECT_THAT(resolved(codes[0]), HasSubstr("m=15,"));
  EXPECT_THAT(resolved(codes[1]), HasSubstr("m=16,"));
  take("people hold a generator");
  for (const std::size_t i : {0, 1}) EXPECT_EQ(resolved(codes[i]), resolved(answers[i]));
  take("names as people type them");
  const std::vector<std::string> meant{"rs:n=255,k=223", "bch:n=15,k=7", "dvbs2", "nand-bch8"};
  for (std::size_t i = 0; i < meant.size(); ++i) EXPECT_EQ(resolved(codes[i]), resolved(meant[i]));
  EXPECT_EQ(ok("gfec field '" + codes[4] + "'"), ok("gfec field 16"));
}

TEST_F(Wire, PlainHex) {
  take("words written as plain hex");
  EXPECT_EQ(coded("encode", "hex", codes[1]), answers[0]);
  EXPECT_THAT(shell(line("decode", codes[2], "hex", codes[3])).err,
              HasSubstr("0 symbols corrected, 0 blocks failed"));
}

}  // namespace
}  // namespace gfec::test
