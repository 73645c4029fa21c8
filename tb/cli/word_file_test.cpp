// Options files and file lists: how they may be saved, and their limits.
#include <fmt/format.h>

#include "own/file_list.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class WordFiles : public InShell {
 protected:
  [[nodiscard]] flow::OwnFiles listed(const std::string& list) const {
    flow::OwnFiles files;
    flow::read_file_list(path(list), files);
    return files;
  }
  [[nodiscard]] std::string why_not(const std::string& list) const {
    return refusal([&] { static_cast<void>(listed(list)); });
  }
};

TEST_F(WordFiles, AreReadHoweverTheyWereSaved) {
  write("clean", "// caf\u00e9\n\"\u00b5 \U0001f600.v\"\n+define+A\u00a0b.v\n");
  write("options", "# the code\n-P N=7\n-P FOO=1\n");
  for (const std::string save : {"cat", "iconv -f UTF-8 -t UTF-16", "iconv -f UTF-8 -t UTF-16BE",
                                 "sed 's/$/\\r/;1s/^/\\xef\\xbb\\xbf/'", "tr '\\n' '\\r'"}) {
    ok(fmt::format("{0} <clean >list; {0} <options >saved", save));
    EXPECT_THAT(listed("list").files,
                testing::ElementsAre(path("\u00b5 \U0001f600.v").string(), path("b.v").string()));
    EXPECT_THAT(listed("list").defines, testing::ElementsAre("A"));
    EXPECT_THAT(refused("gfec verify rs:k=3 --options saved"), HasSubstr("FOO")) << save;
  }
  write("list", "a.v\r'b.v\r'\r");
  EXPECT_THAT(why_not("list"), HasSubstr("line 2: the closing ' is missing"));
}

TEST_F(WordFiles, AListPastALimitIsRefused) {
  for (int i = 0; i < 17; ++i) {
    write(fmt::format("deep{}", i), fmt::format("-f deep{}", i + 1));
    write(fmt::format("wide{}", i), fmt::format("-f wide{0} -f wide{0}", i + 1));
  }
  write("deep17", "a.v");
  write("wide17", "");
  EXPECT_EQ(listed("deep1").files.size(), 1U);
  EXPECT_THAT(why_not("deep0"), HasSubstr("nested at most 16 deep"));
  EXPECT_THAT(why_not("wide1"), HasSubstr("at most 256 file lists"));

  ok("seq 10000 >most; seq 10001 >more; echo -f ./loop >loop");
  EXPECT_EQ(listed("most").files.size(), 10000U);
  EXPECT_THAT(why_not("more"), HasSubstr("at most 10000 files, folders and macros"));
  EXPECT_THAT(why_not("loop"), HasSubstr("names itself"));

  write("large", std::string((1U << 20U) + 1, 'a'));
  EXPECT_THAT(why_not("large"), HasSubstr("at most 1048576 bytes"));
  write("name", "$" + std::string(500000, 'a'));
  EXPECT_THAT(why_not("name"), HasSubstr("is not set"));
  ok("printf '$PATH%.0s' $(seq 200000) >values");
  EXPECT_THAT(why_not("values"), HasSubstr("too large with its variables"));
}

TEST_F(WordFiles, OptionsPastALimitAreRefused) {
  const std::string verify = "gfec verify dvb ";
  EXPECT_THAT(refused(verify + "--options <(yes '#')"), HasSubstr("at most 1048576 bytes"));
  EXPECT_THAT(refused(verify + "--options /dev/zero"), HasSubstr("not text"));
  ok("seq -f '--define D%g' 3000 >many; touch none");
  EXPECT_THAT(refused(verify + "--options many --options many"), HasSubstr("at most 10000 words"));
  EXPECT_THAT(refused(verify + "$(printf -- '--options none %.0s' $(seq 65))"),
              HasSubstr("at most 64 options files"));
}

}  // namespace
}  // namespace gfec::test
