#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <numeric>
#include <regex>
#include <utility>

#include "gfec/block_files.hpp"
#include "gfec/internal/random.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

std::vector<Block> read_blocks(const std::string& text, Format format, unsigned alphabet_size = 256,
                               std::size_t length = 4, Lines lines = Lines::unsaid) {
  BlockLayout layout{format, alphabet_size, length};
  layout.lines = lines;
  const auto reader = parse_blocks(text, layout);
  std::vector<Block> blocks;
  while (auto block = reader->next()) blocks.push_back(*block);
  return blocks;
}

template <typename... Rest>
std::vector<Word> read_words(const std::string& text, Rest... rest) {
  std::vector<Word> words;
  for (const Block& block : read_blocks(text, rest...)) words.push_back(block.symbols);
  return words;
}

std::string utf16(const std::string& ascii, bool big_endian) {
  std::string wide;
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

TEST(BlockFormat, ReadsAWordAsOneHexNumberWhereThatCannotBeMisread) {
  EXPECT_EQ(read_words("1a2b\n0102\n", Format::hex, 16),
            (std::vector<Word>{{1, 10, 2, 11}, {0, 1, 0, 2}}));
  EXPECT_EQ(read_words("0102\n", Format::hex, 16), (std::vector<Word>{{1, 2}}));
  EXPECT_EQ(read_words("0x5A3", Format::hex, 2, 12), std::vector<Word>{bits("010110100011")});
  EXPECT_THAT(refusal([] { read_words("0102\n1a2b\n", Format::hex, 16); }),
              HasSubstr("line 1 was read with two"));
  EXPECT_THAT(refusal([] { read_words("5a3", Format::hex, 2, 11); }),
              HasSubstr("exactly the 11 bits"));
}

TEST(BlockFormat, ReadsHexHoweverItWasSaved) {
  const std::string clean = "0a 1b ff\n01 02\n";
  for (const std::string& text : std::vector<std::string>{
           clean, "\xef\xbb\xbf" + clean, "\xff\xfe" + utf16(clean, false),
           "\xfe\xff" + utf16(clean, true), utf16(clean, false), "0a 1b ff\r\n01 02\r\n",
           "0a 1b ff\r01 02", "\n# note\n0A 1B FF  # why\n\n1 2\n\n",
           "0x0a, 0X1B, 0xff,\n0x1,0x2,\n,,\n", "0a\t1b\tff\t\n01;02;\n", "0a1bff\n0102\n",
           "\"0a\",\"1b\",\"ff\"\n'01' '02'", "0a\u00a01b ff\n01 02",
           "['0xa', '0x1b', '0xff']\n{0x01, 0x02};"}) {
    EXPECT_EQ(read_words(text, Format::hex), (std::vector<Word>{{10, 27, 255}, {1, 2}})) << text;
  }
}

// The blocks that are read before the text ends or is refused, and then the refusal.
std::string outcome_of(const std::string& text, const BlockLayout& layout) {
  std::string outcome;
  const auto reader = parse_blocks(text, layout);
  const std::string cause = refusal([&] {
    while (const auto block = reader->next())
      outcome += fmt::format("{} erased {}\n", fmt::join(block->symbols, " "),
                             fmt::join(block->erasures, " "));
  });
  return outcome + cause;
}

// Regular lines are read by a shortcut, which a comment between them shuts.
TEST(BlockFormat, ReadsARunOfLikeLinesAsItReadsEachAlone) {
  internal::Random random(1);
  const auto one_of = [&](std::initializer_list<const char*> texts) {
    return std::string(*(texts.begin() + random.below(texts.size())));
  };
  const auto any_gap = [&] { return one_of({" ", " ", ",", ", ", ";", "\t", "  ", ",,"}); };
  const auto any_brackets = [&] { return one_of({"", "", "", "[]", "[]", "{}", "[}", " ]"}); };
  std::size_t read_whole = 0;
  for (int trial = 0; trial < 5000; ++trial) {
    BlockLayout layout{random.one_in(2) ? Format::hex : Format::dec,
                       std::array{2U, 16U, 256U, 256U, 1024U}.at(random.below(5)),
                       random.between(1, 5)};
    layout.lines = static_cast<Lines>(random.below(3));
    std::size_t items = random.one_in(2) ? layout.length : random.between(1, 5);
    std::string gap = any_gap();
    bool is_open = random.one_in(4);
    std::string brackets = any_brackets();
    std::string together;
    std::string apart;
    for (int row = 0; row < 12; ++row) {
      if (random.one_in(12)) items = random.between(1, 5);
      if (random.one_in(20)) gap = any_gap();
      if (random.one_in(20)) brackets = any_brackets();
      is_open = is_open != random.one_in(20);
      std::string line = brackets.substr(0, 1);
      for (std::size_t i = 0; i < items; ++i) {
        const std::size_t value = random.below(layout.alphabet_size);
        line += random.one_in(150) ? one_of({"1024", "000001", "0x", "1.0", "g", "?", "0X1", "010",
                                             "00000001", "1:", "1\xb1", "1/"})
                : layout.format == Format::hex ? fmt::format("{:x}", value)
                : random.one_in(9)             ? fmt::format("{:#x}", value)
                                               : std::to_string(value);
        line += (random.one_in(10) ? "?" : "") + (i + 1 < items || is_open ? gap : "");
      }
      if (brackets.size() == 2) line += brackets[1];
      together += line + "\n";
      apart += line + "\n#\n";
    }
    const std::string outcome = outcome_of(together, layout);
    const auto without_line_numbers = [](const std::string& text) {
      static const std::regex number("line \\d+");
      return std::regex_replace(text, number, "line");
    };
    ASSERT_EQ(without_line_numbers(outcome), without_line_numbers(outcome_of(apart, layout)))
        << together;
    read_whole += outcome.find("nothing was refused") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(read_whole, 500U);
  EXPECT_EQ(read_blocks("00001? 2", Format::dec).at(0).erasures, Positions{0});
  EXPECT_THAT(refusal([] { read_words("1 2\r\n1 2\r\n1 2\r\n1 2\r\n1 100\r\n", Format::hex); }),
              HasSubstr("line 5: symbols must be below 256"));
}

TEST(BlockFormat, WritesEverySymbolAsPrintfWouldAndReadsItBack) {
  for (const unsigned bits : {1U, 4U, 9U, 16U}) {
    Word all(std::size_t{1} << bits);
    std::iota(all.begin(), all.end(), Symbol{0});
    const auto written = [&](Format format) { return format_block(all, {format, 1U << bits}); };
    EXPECT_TRUE(written(Format::dec) == fmt::format("{}\n", fmt::join(all, " ")));
    EXPECT_TRUE(written(Format::hex) ==
                fmt::format("{:0{}x}\n", fmt::join(all, " "), (bits + 3) / 4));
    EXPECT_TRUE(written(Format::bits) == fmt::format("{:0{}b}\n", fmt::join(all, ""), bits));
    for (const Format format : {Format::dec, Format::hex}) {
      const std::string line = written(format);
      EXPECT_TRUE(
          read_words(fmt::format("{0}{0}{0}", line), format, 1U << bits, all.size()).at(2) == all);
    }
  }
}

TEST(BlockFormat, ReadsNumpyAndMatlab) {
  for (const std::string& text : std::vector<std::string>{
           "[1 2 3]\n[4 5 6]", "1.000000e+00 2.0 3e0\n0.4E1 5 6", "[[1 2 3]\n [4 5 6]]",
           "[1 2" + std::string(70, ' ') + "\n 3]\n[4. 5. 6.]", "G = [1 2 3\n     4 5 6];",
           "[1, 2,\n 3]\n[4 5 6]", "x = [1, 2, 3; 4, 5, 6];", "[1 2 3;\n 4 5 6]",
           "[1 2 ...\n 3]\n[4; 5; 6]", "array([[1, 2, 3],\n       [4, 5, 6]], dtype=uint8)",
           "GF([1, 2, 3], order=2^8)\narray([4, 5, 6],\n      dtype=uint8)"}) {
    EXPECT_EQ(read_words(text, Format::dec), (std::vector<Word>{{1, 2, 3}, {4, 5, 6}})) << text;
  }
}

TEST(BlockFormat, JoinsTheFoldedLinesOfXxd) {
  const std::string line = std::string(60, '1') + '\n';
  EXPECT_EQ(read_words(line + line + line + "11\n", Format::hex, 256U, 40U),
            (std::vector<Word>{Word(40, 0x11), Word(40, 0x11), Word(11, 0x11)}));
}

TEST(BlockFormat, RefusesAnEmptyCellThatWouldShortenABlock) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1,2,3,4\n1,2,,", "line 2: a value is missing after '2'"},
           {"1;2; ;", "line 1: a value is missing after '2'"},
           {"1\t2\t\t", "line 1: a value is missing after '2'"},
           {"1\t\t\t", "line 1: a value is missing after '1'"},
           {R"("1","2","3","")", "line 1: a value is missing after '3'"},
           {"['1', '2', ' ']", "line 1: a value is missing after '2'"},
           {"[1,2,3,4;1,2,,]", "line 1: a value is missing after '2'"},
           {R"(1 "" 3)", "line 1: a value is missing before '3'"},
           {"1\t \t3", "line 1: a value is missing before '3'"},
           {"1\t2\t3\t4\n\t2\t3\t4", "line 2: the first cell is empty"},
           {"1,2,3,4\n1,2,3,", "line 2: the last cell is empty, as line 1 has"},
           {"1\t2\t3\t\n\n1\t2\t3\t4", "line 1: the last cell is empty, as line 3 has"}}) {
    EXPECT_THAT(refusal([&, &text = text] { read_blocks(text, Format::dec); }), HasSubstr(cause));
  }
}

TEST(BlockFormat, TakesSeparatorsThatHideNothing) {
  for (const char* const text :
       {"1,2,3,4,\n1,2,3,", "1,2,3,4,,\n1,2,3", "\t1\t2\t3\t4\n\t1 2 3", "1,2,3,4\n[1,2,3,]",
        "1 2 3 4\n1\t2\t3\t\t# short", "1,2,3,4\n\"\",\"\"\n1, 2, 3", "1,2,3 4\n1,2,3"}) {
    EXPECT_EQ(read_words(text, Format::dec), (std::vector<Word>{{1, 2, 3, 4}, {1, 2, 3}})) << text;
  }
}

TEST(BlockFormat, AsksWhatLineBreaksMeanInAColumnOrADump) {
  const std::string od = " 00 01 02 03 04 05 06 07 08 09 0a 0b 0c 0d 0e 0f\n 10 11 12\n";
  std::string column;
  std::string xxd = " ";
  Word all;
  for (Symbol symbol = 0; symbol < 19; ++symbol) {
    all.push_back(symbol);
    column += fmt::format("{:x}\n", symbol);
    xxd += fmt::format(" {:#04x},{}", symbol, symbol == 11 ? "\n " : "");
  }
  for (const std::string& text : {od, column, xxd}) {
    EXPECT_THAT(refusal([&] { read_blocks(text, Format::hex, 256, 18); }),
                testing::ContainsRegex("line 2: .*--lines stream"));
    EXPECT_EQ(read_words(text, Format::hex, 256U, 18U, Lines::stream),
              (std::vector<Word>{{all.begin(), all.end() - 1}, {18}}));
    EXPECT_EQ(read_words(text, Format::hex, 256U, 18U, Lines::blocks).size(),
              text == column ? 19 : 2);
  }
  EXPECT_EQ(read_words("5\n6\n", Format::dec, 256U, 1U), (std::vector<Word>{{5}, {6}}));
  EXPECT_EQ(read_blocks("1 2 3\n4 5 ?", Format::dec, 256, 4, Lines::stream).at(1).erasures,
            Positions{1});
  const std::string thirty = std::string(60, '1') + '\n';
  EXPECT_EQ(read_words(thirty + thirty, Format::hex, 256U, 40U, Lines::blocks),
            std::vector<Word>(2, Word(30, 0x11)));
}

TEST(BlockFormat, RefusesNumbersThatWouldBeReadAsOthers) {
  for (const auto& [text, cause] :
       std::vector<std::pair<std::string, std::string>>{{"1,0;2,0", "decimal commas"},
                                                        {"1,0\t2,0", "decimal commas"},
                                                        {"1,0 2,0", "decimal commas"},
                                                        {"1,0\n2,0", "with a decimal comma"},
                                                        {"5;1\u00a0023", "as in 1 023"},
                                                        {"5;1'023", "has a quote in it"},
                                                        {"5;1.000", "may mean a thousand"},
                                                        {" 09 10 11", "dump in hex or octal"},
                                                        {"0000000 1 2", "address of a dump"},
                                                        {"1 2\n*\n", "give od the option -v"}}) {
    EXPECT_THAT(refusal([&, &text = text] { read_blocks(text, Format::dec, 1024); }),
                HasSubstr(cause));
  }
  EXPECT_THAT(refusal([] { read_blocks("8'd5", Format::hex); }), HasSubstr("has a quote in it"));
}

TEST(BlockFormat, ReadsErasures) {
  EXPECT_EQ(read_blocks("3f? 1 ? 2", Format::hex).at(0).erasures, (Positions{0, 2}));
  EXPECT_EQ(read_blocks("3f? 1 ? 2", Format::hex).at(0).symbols, (Word{0x3f, 1, 0, 2}));
  EXPECT_EQ(read_blocks("01?1", Format::bits, 2).at(0).erasures, Positions{2});
  EXPECT_EQ(read_blocks("001 1?0", Format::bits, 8).at(0).erasures, Positions{1});
}

TEST(BlockFormat, ReadsAndWritesWideSymbolsLittleEndian) {
  EXPECT_EQ(read_words("\x34\x02\xff\x03", Format::raw, 1024U),
            (std::vector<Word>{{0x234, 0x3ff}}));
  EXPECT_EQ(format_block({0x234, 0x3ff}, {Format::raw, 1024, 4}), "\x34\x02\xff\x03");
  EXPECT_EQ(format_block({0x34, 0x3ff}, {Format::hex, 1024, 4}), "034 3ff\n");
}

TEST(BlockFormat, NamesThePlaceAndTheCause) {
  const auto why = [](const std::string& text, Format format, unsigned alphabet_size = 256) {
    return refusal([&] { read_blocks(text, format, alphabet_size); });
  };
  EXPECT_THAT(why("1\n\n1 zz", Format::hex), HasSubstr("line 3: 'zz' is not a hex symbol"));
  EXPECT_THAT(why("1 256", Format::dec), HasSubstr("line 1: symbols must be below 256"));
  EXPECT_THAT(why("1 -2", Format::dec), HasSubstr("'-2' is not a decimal symbol"));
  EXPECT_THAT(why("1 2.5", Format::dec), HasSubstr("'2.5'"));
  EXPECT_THAT(why("1 2 3 4 5", Format::dec), HasSubstr("at most 4 symbols here, but this has 5"));
  EXPECT_THAT(why("1,#N/A,3", Format::dec), HasSubstr("#N/A is a spreadsheet's error"));
  for (const char* row : {"1,#SPILL!,3", "1;###;3", "1\t2\t#WERT!", "#NV;2;3", "1,2,#N/D"})
    EXPECT_THAT(why(row, Format::dec), HasSubstr("is a spreadsheet's error")) << row;
  EXPECT_EQ(read_words("#####\n#TODO!\n1,2,#note\n3\t4\t# OK!\n", Format::dec),
            (std::vector<Word>{{1, 2}, {3, 4}}));
  EXPECT_THAT(why("\t1\t2 # note", Format::dec), HasSubstr("the first cell is empty"));
  EXPECT_THAT(why("1\t\t3", Format::dec), HasSubstr("a value is missing before '3'"));
  EXPECT_THAT(why("5,\"1,023\"", Format::dec), HasSubstr("a quoted value has a comma"));
  EXPECT_THAT(why("[1 2 3] 4 5)", Format::dec), HasSubstr("'5)' is not"));
  EXPECT_THAT(why("1 2 a = [4]", Format::dec), HasSubstr("stands before a bracket"));
  EXPECT_THAT(why("1,,3", Format::dec), HasSubstr("a value is missing before '3'"));
  EXPECT_THAT(why("[1 2 ... 9]", Format::dec), HasSubstr("left out"));
  EXPECT_THAT(why("1\n[1 2\n3", Format::dec), HasSubstr("line 2: this bracket is never closed"));
  EXPECT_THAT(why("01020", Format::hex), HasSubstr("two digits a symbol"));
  EXPECT_THAT(why("01020304", Format::hex, 1024), HasSubstr("ambiguous"));
  EXPECT_THAT(why(std::string("12 \0", 4), Format::hex), HasSubstr("not text"));
  EXPECT_THAT(why("\1\2\3\4\5\11", Format::raw, 8), HasSubstr("byte 5: symbols must be below 8"));
  EXPECT_THAT(why("\1\2\3", Format::raw, 1024),
              HasSubstr("byte 2: the input ends in half a symbol"));
}

}  // namespace
}  // namespace gfec::test
