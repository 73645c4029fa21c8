#include <fmt/format.h>
#include <fmt/ranges.h>

#include <array>
#include <numeric>
#include <utility>

#include "gfec/block_files.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/support.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

std::vector<Block> read_blocks(const std::string& text, Format format, unsigned alphabet_size = 256,
                               std::size_t length = 4, Lines lines = Lines::unsaid,
                               Header header = Header::unsaid) {
  BlockLayout layout{format, alphabet_size, length};
  layout.lines = lines;
  layout.header = header;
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
  EXPECT_EQ(read_words("01020304\n0102\n", Format::hex, 16),
            (std::vector<Word>{{1, 2, 3, 4}, {1, 2}}));
  EXPECT_THAT(refusal([] { read_words("0102\n", Format::hex, 16); }),
              HasSubstr("may be one number of 4 symbols, or have two digits for each"));
  EXPECT_EQ(read_words("5\n1\n", Format::hex, 2), (std::vector<Word>{bits("0101"), bits("0001")}));
  EXPECT_THAT(refusal([] { read_words("1\n5\n", Format::hex, 2); }), HasSubstr("--format bits"));
  EXPECT_EQ(read_words("0x5A3", Format::hex, 2, 12), std::vector<Word>{bits("010110100011")});
  EXPECT_THAT(refusal([] { read_words("01020304\n1a2b\n", Format::hex, 16); }),
              HasSubstr("line 1 was read with two"));
  EXPECT_THAT(refusal([] { read_words("5a3", Format::hex, 2, 11); }),
              HasSubstr("exactly the 11 bits"));
}

TEST(BlockFormat, ReadsHexHoweverItWasSaved) {
  const std::string clean = "0a 1b ff\n01 02\n";
  for (const std::string& text : std::vector<std::string>{
           clean,
           "\xef\xbb\xbf" + clean,
           "\xff\xfe" + utf16(clean, false),
           "\xfe\xff" + utf16(clean, true),
           utf16(clean, false),
           utf16(clean, true),
           utf16("\xff\xfe" + utf16(clean, false), false).replace(0, 4, "\xff\xfe\0\0", 4),
           "# caf\xe9\n" + clean + "\x1a",
           "0a 1b ff\r\n01 02\r\n",
           "0a 1b ff\r01 02",
           "\n# note\n0A 1B FF  # why\n\n1 2\n\n",
           "// a [note]\n0a 1b ff // it's #1\n01 02//",
           "0a:1b:ff\n01:02\n",
           "sep=;\r\n0a;1b;ff\r\n01;02\r\n",
           "\"sep=,\"\n0a,1b,ff\n1,2",
           "sep=|\n0a|1b|ff\n1|2",
           "0x0a, 0X1B, 0xff,\n0x1,0x2,\n,,\n",
           "0a\t1b\tff\t\n01;02;\n",
           "0a1bff\n0102\n",
           "\"0a\",\"1b\",\"ff\"\n'01' '02'",
           "\"0a,1b,ff\"\n\"01 02\"",
           "0a\u00a01b ff\n\ufeff01 02",
           "['0xa', '0x1b', '0xff']\n{0x01, 0x02};",
           "{0x000a,\n 0x001b,\n 0x00ff}\n[0x0001; 0x0002]"}) {
    EXPECT_EQ(read_words(text, Format::hex, 256U, 3U), (std::vector<Word>{{10, 27, 255}, {1, 2}}))
        << text;
  }
  EXPECT_THAT(refusal([] { read_words("1 2\r\n\r\n1 2\r1 2\n1 100\r\n", Format::hex); }),
              HasSubstr("line 5: symbols must be below 256"));
  EXPECT_THAT(refusal([] { read_words(std::string("\xff\xfe#\0\0\xd8\n\0", 8), Format::hex); }),
              HasSubstr("line 1: a broken character"));
}

// A block has two symbols at least. Counters and zeros are the likeliest to raise a false alarm.
TEST(BlockFormat, ReadsAllThatItWritesWithNoOption) {
  internal::Random random(1);
  for (int trial = 0; trial < 3000; ++trial) {
    const BlockLayout layout{std::array{Format::hex, Format::dec, Format::bits}.at(random.below(3)),
                             std::array{2U, 7U, 16U, 256U, 1024U, 65536U}.at(random.below(6)),
                             random.between(2, 40)};
    std::size_t length = random.between(2, layout.length);
    std::vector<Word> blocks(4);
    std::string text;
    for (Word& block : blocks) {
      if (random.one_in(3)) length = random.between(2, layout.length);
      const std::size_t kind = random.below(3);
      for (std::size_t i = 0; i < length; ++i) {
        const std::size_t value = kind == 0 ? 0 : kind == 1 ? i : random.below(65536);
        block.push_back(static_cast<Symbol>(value % layout.alphabet_size));
      }
      text += format_block(block, layout);
    }
    ASSERT_EQ(read_words(text, layout.format, layout.alphabet_size, layout.length), blocks) << text;
  }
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
           "[1 2" + std::string(70, ' ') + "\n 3]\n[4. 5. 6.]", "[[1 2\n  3]\n [4 5\n  6]]",
           "[\n [\n 1,\n 2,\n 3\n ],\n [4, 5, 6]\n]", "[\n1 2 3\n4 5 6\n]",
           "[1;\n2;\n3;\n]\n[4 5 6]", "G = [1 2 3\n     4 5 6];", "[1, 2,\n 3]\n[4 5 6]",
           "x = [1, 2, 3; 4, 5, 6];", "[1 2 3;\n 4 5 6]", "[1 2 ...\n 3]\n[4; 5; 6]",
           "array([[1, 2, 3],\n       [4, 5, 6]], dtype=uint8)",
           "GF([1, 2, 3], order=2^8)\narray([4, 5, 6],\n      dtype=uint8)"}) {
    EXPECT_EQ(read_words(text, Format::dec), (std::vector<Word>{{1, 2, 3}, {4, 5, 6}})) << text;
  }
}

// 90 symbols, so many a line.
std::string folded(std::size_t width, const std::string& start, const char* form,
                   const std::string& gap, const std::string& end) {
  std::string text;
  for (std::size_t i = 0; i < 90; ++i) {
    text += (i % width == 0 ? start : gap) + fmt::format(fmt::runtime(form), i + 100);
    if (i % width == width - 1 || i == 89) text += end + "\n";
  }
  return text;
}

std::vector<Word> cut(std::size_t width) {
  std::vector<Word> words(internal::div_up(90, width));
  for (std::size_t i = 0; i < 90; ++i) words[i / width].push_back(static_cast<Symbol>(i + 100));
  return words;
}

TEST(BlockFormat, AsksWhatLineBreaksMeanInADumpOfAnyWidth) {
  for (const std::size_t width : {1U, 2U, 7U, 12U, 16U, 30U, 32U, 49U}) {
    for (const auto& [text, format] : std::vector<std::pair<std::string, Format>>{
             {folded(width, "", "{:02x}", "", ""), Format::hex},      // xxd -p
             {folded(width, " ", "{:02x}", " ", ""), Format::hex},    // od -An -tx1
             {folded(width, "\t", "{:02X}", " ", " "), Format::hex},  // a log
             {folded(width, "", "{:02x}", "  ", ""), Format::hex},
             {folded(width, " ", "{}", " ", ""), Format::dec},          // od -An -tu1
             {folded(width, "  ", "{:#04x}", ", ", ","), Format::hex},  // xxd -i
             {folded(width, "    ", "{:02x}", ":", ":"), Format::hex},  // openssl
             {folded(width, "", "{:08b}", " ", ""), Format::bits}}) {   // xxd -b
      const auto read = [&, &text = text, format = format](std::size_t length, Lines lines) {
        return read_words(text, format, 256U, length, lines);
      };
      EXPECT_THAT(refusal([&] { read(50, Lines::unsaid); }), HasSubstr("--lines stream")) << text;
      EXPECT_EQ(read(50, Lines::stream), cut(50)) << text;
      EXPECT_EQ(read(50, Lines::blocks), cut(width)) << text;
      EXPECT_EQ(read(width, Lines::unsaid), cut(width)) << text;
    }
  }
  EXPECT_THAT(refusal([] { read_words(folded(30, "", "{:02x}", "", ""), Format::hex, 256U, 20U); }),
              HasSubstr("--lines stream cuts"));
  // No dump has lines of these lengths.
  EXPECT_EQ(read_words("01020304\n0102\n01\n", Format::hex).size(), 3U);
  EXPECT_EQ(read_words("0102\n010203\n", Format::hex).size(), 2U);
}

TEST(BlockFormat, JoinsTheLinesInBracketsOnlyWhereTheyCannotBeRows) {
  const auto read = [](std::size_t width, std::size_t length, Lines lines = Lines::unsaid) {
    std::string text = "[" + folded(width, " ", "{}", " ", "").substr(1);
    text.back() = ']';
    return read_words(text, Format::dec, 256U, length, lines);
  };
  for (const std::size_t length : {50U, 90U, 188U}) {
    EXPECT_THAT(refusal([&] { read(30, length); }), HasSubstr("may be rows, or one row"));
    EXPECT_EQ(read(30, length, Lines::blocks), cut(30));
    EXPECT_EQ(read(30, length, Lines::stream), cut(length));
  }
  EXPECT_EQ(read(30, 30), cut(30));
  EXPECT_EQ(read(17, 17), cut(17));
  EXPECT_EQ(read(17, 90), cut(90));
  EXPECT_EQ(read(17, 188), cut(90));
  EXPECT_EQ(read(17, 188, Lines::blocks), cut(90));
  EXPECT_THAT(refusal([&] { read(17, 45); }), HasSubstr("--lines stream"));
  EXPECT_EQ(read(17, 45, Lines::blocks), cut(17));
  EXPECT_EQ(read(5, 188), cut(5));
  EXPECT_EQ(read_words("[1 2; 3; 4]", Format::dec), (std::vector<Word>{{1, 2}, {3}, {4}}));
  EXPECT_THAT(refusal([] { read_words("['0a1b',\n '0c0d']", Format::hex); }),
              HasSubstr("below 256"));
  for (const std::size_t length : {20U, 188U})
    EXPECT_THAT(refusal([&] { read(7, length); }), HasSubstr("--lines stream"));
}

TEST(BlockFormat, AsksWhetherARowThatCountsItsColumnsIsAHeader) {
  const auto read = [](const std::string& text, Header header = Header::unsaid) {
    return read_words(text, Format::hex, 256U, 12U, Lines::unsaid, header);
  };
  const std::vector<Word> rows{{7, 8, 9}};
  for (const std::string names : {"0,1,2", "0;1;2", "0\t1\t2", R"("0","1","2")", "A,B,C", "a, b, c",
                                  "d0,d1,d2", "C1,C2,C3", "1,2,3,4,5,6,7,8,9,10,11"}) {
    const std::string text = "# title\n" + names + "\n7,8,9\n";
    EXPECT_THAT(refusal([&] { read(text); }), testing::ContainsRegex("line 2: .*--header yes"))
        << names;
    EXPECT_EQ(read(text, Header::yes), rows);
    EXPECT_EQ(read(text, Header::no).size(), 2U);
    EXPECT_EQ(read(names).size(), 1U);
  }
  for (const std::string data : {"0 1 2", "a b c", "1,2,3", "0,1,3", "00,01,02", "[0, 1, 2]"})
    EXPECT_EQ(read(data + "\n0,1,2\n7,8,9").size(), 3U) << data;
  for (const char* names : {"x,y,z", "Byte 1,Byte 2", "A,B,C,D,E,F,G"})
    EXPECT_THAT(refusal([&] { read(names); }), HasSubstr("--header yes")) << names;
  EXPECT_THAT(refusal([&] { read("NaN,8,9"); }), testing::Not(HasSubstr("header")));
  EXPECT_EQ(read("sep=,\n\nit's [hex],\"a, b\",c d\n7,8,9", Header::yes), rows);
  EXPECT_THAT(refusal([&] { read(",0,1,2\n0,7,8,9", Header::yes); }), HasSubstr("an index"));
}

TEST(BlockFormat, RefusesAnEmptyCellThatWouldShortenABlock) {
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1,2,3,4\n1,2,,", "line 2: the last cell is empty"},
           {"1;2; ;", "line 1: the last cell is empty"},
           {"1\t2\t\t", "line 1: the last cell is empty"},
           {"1\t\t\t", "line 1: the last cell is empty"},
           {R"("1","2","3","")", "line 1: the last cell is empty"},
           {"['1', '2', ' ']", "line 1: the last cell is empty"},
           {"[1,2,3,4;1,2,,]", "line 1: the last cell is empty"},
           {R"(1 "" 3)", "line 1: a value is missing after the first 1"},
           {"1\t \t3", "line 1: a value is missing after the first 1"},
           {"1\t2\t3\t4\n\t2\t3\t4", "line 2: the first cell is empty"},
           {"1,2,3,4\n1,2,3,", "line 2: the last cell is empty, as line 1 has"},
           {"1,2,3,\n4,5,6,", "line 1: this short row ends in a separator"},
           {"1,2\n3,", "line 2: the last cell is empty"},
           {",1,2", "line 1: the first cell is empty"},
           {"[1;;2]", "a value is missing"},
           {"1\t2\t3\t\n\n1\t2\t3\t4", "line 1: this short row ends in a separator"}}) {
    EXPECT_THAT(refusal([&, &text = text] { read_blocks(text, Format::dec); }), HasSubstr(cause));
  }
  EXPECT_THAT(refusal([] { read_blocks("1,2,\n\n1,2,3", Format::dec, 256, 4, Lines::stream); }),
              HasSubstr("line 1: the last cell is empty, as line 3 has"));
}

TEST(BlockFormat, TakesSeparatorsThatHideNothing) {
  for (const char* const text :
       {"1,2,3,4,\n1,2,3,", "1,2,3,4,,\n1,2,3", "\t1\t2\t3\t4\n\t1 2 3", "1,2,3,4\n[1,2,3,]",
        "1 2 3 4\n1\t2\t3\t\t# short", "1,2,3,4\n\"\",\"\"\n1, 2, 3", "1 2\t3 4\n1 2 3;"}) {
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
                testing::ContainsRegex("line [12]: .*--lines stream"));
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
  for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
           {"1,0;2,0", "decimal commas"},
           {"1,0\t2,0", "decimal commas"},
           {"1,0 2,0", "decimal commas"},
           {"1,0\n2,0", "with a decimal comma"},
           {"5;1\u00a0023", "thousands"},
           {"5\t1 023", "as in 1 023"},
           {"sep=;\n1,5", "decimal commas"},
           {"1 2; 3 4", "several rows on a line"},
           {"\"1,023\"", "no comma"},
           {"[1:3]", "not a decimal symbol"},
           {"[1 2; 3 4]'", "follows the closing bracket"},
           {"array([[1, 2]]).T", "follows the closing bracket"},
           {"0010 1 2", "address of a dump"},
           {"5;1'023", "quote in them"},
           {"5;1.000", "may mean a thousand"},
           {" 09 10 11", "dump in hex or octal"},
           {"0000000 1 2", "address of a dump"},
           {"1 2\n*\n", "give od the option -v"}}) {
    EXPECT_THAT(refusal([&, &text = text] { read_blocks(text, Format::dec, 1024); }),
                HasSubstr(cause));
  }
  EXPECT_THAT(refusal([] { read_blocks("8'd5", Format::hex); }), HasSubstr("quote in them"));
  for (const char* text : {"[1:3]", "10: 1a"})
    EXPECT_THAT(refusal([&] { read_blocks(text, Format::hex); }), HasSubstr("this colon"));
  EXPECT_THAT(refusal([] { read_blocks("1.01E+2", Format::bits, 2); }), HasSubstr("not made of"));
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
  EXPECT_EQ(read_words("#####\n#TODO!\n1,2#note\n3\t4\t# OK!\n", Format::dec),
            (std::vector<Word>{{1, 2}, {3, 4}}));
  EXPECT_THAT(why("\t1\t2 # note", Format::dec), HasSubstr("the first cell is empty"));
  EXPECT_THAT(why("1\t\t3", Format::dec), HasSubstr("a value is missing after the first 1"));
  EXPECT_THAT(why("5,\"1,023\"", Format::dec), HasSubstr("no comma"));
  EXPECT_THAT(why("[1 2 3] 4 5)", Format::dec), HasSubstr("follows the closing bracket"));
  EXPECT_THAT(why("1 2 a = [4]", Format::dec), HasSubstr("stands before a bracket"));
  EXPECT_THAT(why("1,,3", Format::dec), HasSubstr("a value is missing after the first 1"));
  EXPECT_THAT(why("[1 2 ... 9]", Format::dec), HasSubstr("left out"));
  EXPECT_THAT(why("1\n[1 2\n3 4", Format::dec), HasSubstr("line 2: this bracket is never closed"));
  EXPECT_THAT(why("01020", Format::hex), HasSubstr("two digits a symbol"));
  EXPECT_THAT(why("01020304", Format::hex, 1024), HasSubstr("ambiguous"));
  EXPECT_THAT(why(std::string("12 \0", 4), Format::hex), HasSubstr("not text"));
  EXPECT_THAT(why("\1\2\3\4\5\11", Format::raw, 8), HasSubstr("byte 5: symbols must be below 8"));
  EXPECT_THAT(why("\1\2\3", Format::raw, 1024),
              HasSubstr("byte 2: the input ends in half a symbol"));
}

}  // namespace
}  // namespace gfec::test
