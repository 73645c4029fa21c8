// The worked values of the textbooks, each from one command.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

class Textbook : public InShell {
 protected:
  // The values under one key of each row, with spaces between them.
  static std::string column(const nlohmann::json& rows, const std::string& key) {
    std::string text;
    for (const auto& row : rows)
      text += (text.empty() ? "" : " ") +
              (row[key].is_string() ? row[key].get<std::string>() : row[key].dump());
    return text;
  }
  static std::string rows_of(const nlohmann::json& matrix) {
    std::string text;
    for (const auto& row : matrix)
      text += (text.empty() ? "" : " ") + fmt::format("{}", fmt::join(row.get<Word>(), ""));
    return text;
  }
  [[nodiscard]] std::string powers(const std::string& field) const {
    return column(json("gfec field " + field)["elements"], "integer").substr(2);
  }
};

TEST_F(Textbook, FieldTables) {
  EXPECT_EQ(powers("11 --alpha 8"), "1 8 9 6 4 10 3 2 5 7");
  EXPECT_EQ(powers("8 --poly x^3+x+1"), "1 2 4 3 6 7 5");
  EXPECT_EQ(powers("16"), "1 2 4 8 3 6 12 11 5 10 7 14 15 13 9");
  EXPECT_EQ(powers("2^4 --alpha 5"), "1 5 2 10 4 7 8 14 3 15 6 13 12 9 11");
  EXPECT_EQ(json("gfec field 16")["elements"][8].dump(),
            R"({"integer":11,"polynomial":"x^3+x+1","power":7,"vector":"1011"})");
  EXPECT_EQ(json("gfec field 16 --primitive-elements")["primitive_elements"].dump(),
            "[2,3,4,5,9,11,13,14]");
  EXPECT_EQ(json("gfec field 256 --poly 0x187 --calc a^11")["results"][0]["result"], 173);
  const auto lfsr = json("gfec field 8 --lfsr");
  EXPECT_EQ(lfsr["lfsr_period"], 7);
  EXPECT_EQ(lfsr["lfsr_backwards"].dump(), "[1,5,7,6,3,4,2]");
}

TEST_F(Textbook, ConjugatesAndFactors) {
  const auto field = json("gfec field 16 --conjugates --factor 15");
  EXPECT_EQ(column(field["conjugates"], "exponents"),
            "[0] [1,2,4,8] [3,6,9,12] [5,10] [7,11,13,14]");
  EXPECT_EQ(column(field["conjugates"], "minimal_polynomial"),
            "x+1 x^4+x+1 x^4+x^3+x^2+x+1 x^2+x+1 x^4+x^3+1");
  EXPECT_EQ(column(field["factors"], "polynomial"),
            "x+1 x^2+x+1 x^4+x+1 x^4+x^3+1 x^4+x^3+x^2+x+1");
}

TEST_F(Textbook, FieldArithmetic) {
  const auto field = json(
      "gfec field 11 --calc 3-7 --calc '3 / 7' --calc 2^-1 --calc '(x^2+1)/(x+3)' --calc "
      "'(x^2+1)@5' --element 8 --test x^2+1");
  EXPECT_EQ(column(field["results"], "result"), "7 2 6 x+8 4");
  EXPECT_EQ(field["results"][3]["remainder"], "10");
  EXPECT_EQ(field["chosen_elements"][0]["inverse"], 7);
  EXPECT_EQ(field["tested"][0].dump(),
            R"({"irreducible":true,"polynomial":"x^2+1","primitive":false})");
  EXPECT_THAT(refused("gfec field 12"), HasSubstr("power of a prime"));
  EXPECT_THAT(refused("gfec field 8 --calc 1/0"), HasSubstr("no inverse"));
}

// In GF(8), a^3 = 3 and a^5 = 7.
TEST_F(Textbook, WholeExpressions) {
  const auto field = json(
      "gfec field 8 --calc '3*7+1' --calc '1+3*7' --calc '(1+3)*7' --calc '(x^2+a^3x+a)*(x+a^2)' "
      "--calc '(x+1)^2@2'");
  EXPECT_EQ(column(field["results"], "result"), "3 3 5 x^3+7x^2+5x+3 5");
  EXPECT_THAT(refused("gfec field 8 --calc '(3*7'"), HasSubstr(")"));
}

TEST_F(Textbook, TheWorkingInPowersOfAlpha) {
  const Ran ran =
      shell("echo 0 0 0 0 0 0 3 | gfec decode rs:n=7,k=5 --format hex --explain --powers");
  EXPECT_THAT(ran.err, HasSubstr("a^3 a^3"));
}

TEST_F(Textbook, TheCyclicHammingCode) {
  const auto info = json("gfec info hamming:n=7 --matrices");
  EXPECT_EQ(info["h_columns"].dump(), "[5,7,6,3,4,2,1]");
  EXPECT_EQ(rows_of(info["g"]), "1000101 0100111 0010110 0001011");
  EXPECT_EQ(rows_of(info["g_shifted"]), "1011000 0101100 0010110 0001011");
  EXPECT_THAT(
      column(json("gfec info hamming:n=7,systematic=0 --codewords")["codewords"], "codeword"),
      testing::EndsWith("1110100 1111111 1100010 1101001"));
}

TEST_F(Textbook, RowsOfPowers) {
  const auto rows_1_3 = json("gfec info bch:n=7,t=1 --rows 1,3");
  EXPECT_EQ(column(rows_1_3["power_rows"], "elements"), "[5,7,6,3,4,2,1] [6,2,7,4,5,3,1]");
  EXPECT_EQ(
      rows_1_3["power_code"].dump(),
      R"({"distinct_syndromes":28,"k":1,"min_distance":7,"n":7,"octal_syndromes":["11","23","45","34","67","72","56"],"rows_kept":[1,3]})");
  const auto rows_1_2 = json("gfec info bch:n=7,t=1 --powers");
  EXPECT_EQ(rows_1_2["power_rows"][1].dump(),
            R"({"conjugate_of":1,"elements":[7,3,2,5,6,4,1],"row":2})");
  EXPECT_EQ(
      rows_1_2["power_code"].dump(),
      R"({"distinct_syndromes":7,"k":4,"min_distance":3,"n":7,"octal_syndromes":["11","24","46","35","62","73","57"],"rows_kept":[1]})");
  for (const std::string t : {"2", "3"})
    EXPECT_EQ(json("gfec info --powers bch:n=7,t=" + t)["power_code"]["rows_kept"].dump(), "[1,3]");
  EXPECT_EQ(column(json("gfec info pocsag-inner --family")["bch_codes"], "k"), "26 21 16 11 6 1");
}

TEST_F(Textbook, TheParityFirstCode) {
  write("G", "1101000\n0110100\n1110010\n1010001\n");
  const auto info =
      json("gfec info linear:g=G --matrices --dual --syndromes --standard-array --p 0.01");
  EXPECT_EQ(rows_of(info["h"]), "1001011 0101110 0010111");
  EXPECT_EQ(info["dual"].dump(), R"({"k":3,"min_distance":4,"n":7})");
  EXPECT_EQ(info["syndrome_table"][7].dump(), R"({"leader":"0000010","syndrome":"111"})");
  EXPECT_EQ(info["weight_distribution"].dump(), "[1,0,0,7,7,0,0,1]");
  EXPECT_EQ(info["min_distance"], 3);
  EXPECT_EQ(info["perfect"], true);
  EXPECT_EQ(info["standard_array"].size(), 8);
  EXPECT_EQ(info["standard_array"][7].size(), 16);
  EXPECT_NEAR(info["chances"]["undetected"], 6.792e-6, 5e-10);
  EXPECT_NEAR(info["chances"]["wrong_block"], 2.031e-3, 5e-7);
  EXPECT_EQ(ok("echo '?00?011' | gfec decode linear:g=G --format bits --keep-parity"), "1001011\n");
  EXPECT_THAT(
      shell("echo 1001001 | gfec decode linear:g=G --format bits --explain").err,
      testing::ContainsRegex("syndrome +111\n +coset leader +0000010\n +codeword +1001011"));
}

TEST_F(Textbook, ReedSolomon) {
  EXPECT_EQ(json("gfec info rs:n=15,k=9")["generator"].dump(), "[1,7,9,3,12,10,12]");
  ok("echo 4 0 10 12 12 3 4 3 2 12 13 2 6 6 6 | gfec decode rs:n=15,k=9 --format dec --explain "
     "--report r");
  const auto working = nlohmann::json::parse(read("r"))["working"][0];
  EXPECT_EQ(working["locator"].dump(), "[9,1]");  // 1 + alpha^14 x
  EXPECT_EQ(working["roots"].dump(), "[2]");
  EXPECT_EQ(working["error_values"].dump(), "[13]");
  EXPECT_EQ(working["steps"].size(), 6);
}

TEST_F(Textbook, InfoIsShortForEveryPresetAndSaysWhatIsTooCostly) {
  for (const auto& preset : json("gfec codes")) {
    const bool needs_size = preset["code"].get<std::string>().find("k=") == std::string::npos;
    EXPECT_LT(
        ok("gfec info " + preset["name"].get<std::string>() + (needs_size ? ":n=26,k=19" : ""))
            .size(),
        1200);
  }
  EXPECT_THAT(refused("gfec info nand-bch8 --weights"), HasSubstr("too costly"));
  EXPECT_THAT(refused("gfec info golay --standard-array"), HasSubstr("too large"));
  EXPECT_FALSE(json("gfec info dvbs2").contains("min_distance"));
  // A[17] = C(204,17) * 255, as a JSON number with every digit.
  EXPECT_THAT(ok("gfec info dvb --json"), HasSubstr(",0,0,663005846304669009752996400,"));
}

TEST_F(Textbook, FillerBitsAreIgnoredInCodewordsAndRefusedInMessages) {
  for (const std::string engine : {"model", "rtl"}) {
    EXPECT_EQ(ok(R"(printf '\xab\xcd' | gfec encode bch:n=31,k=16 --engine )" + engine),
              "\xab\xcd\x50\xe8");
    EXPECT_EQ(
        shell(R"(printf '\xab\xcd\x50\xe9' | gfec decode bch:n=31,k=16 --engine )" + engine).err,
        "decoded 1 block: 0 symbols corrected, 0 blocks failed, 0 shortened\n");
  }
  EXPECT_THAT(refused("echo hello | gfec encode hamming:n=7"),
              HasSubstr("last 4 bits of this one must be zero"));
  for (const std::string code : {"nand-bch4", "secded:k=64", "golay:k=8", "kp4:interleave=3"}) {
    write("in", code[0] == 'k' ? std::string(7000, '\1') : random_bytes(1301));
    ok(fmt::format("gfec encode {0} in | gfec decode {0} | cmp - in", code));
  }
}

}  // namespace
}  // namespace gfec::test
