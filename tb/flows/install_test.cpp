#include <regex>

#include "support/shell.hpp"

namespace gfec::test {
namespace {

constexpr const char* kRepaired = "ok=1 corrected=1 first=9\n";

class Installed : public InShell {
 protected:
  void SetUp() override { ok(R"(cmake --install "$BUILD" --prefix first && mv first moved)"); }
  static std::string in_prefix(const std::string& line) {
    return "export PKG_CONFIG_PATH=$(echo $PWD/moved/lib*/pkgconfig); " + line;
  }
};

TEST_F(Installed, TheCommandNeedsNoCheckout) {
  ok(R"(mv moved "it's here"; export GFEC_CACHE_DIR=$BUILD/cache; g="$PWD/it's here/bin/gfec"
        sed -i 's/A full-rate/A changed/' "it's here/share/gfec/rtl/prim/gfec_skid.v"
        "$g" verify hamming:n=7 --core encoder && "$g" synth hamming:n=7 --core encoder --seeds 0 --totals && "$g" export hamming:n=7 -o out --name x)");
  EXPECT_THAT(read("out/x_encoder.v"), HasSubstr("// A changed"));
}

TEST_F(Installed, TheCommandGoesOnWhenAnUpgradeReplacesIt) {
  ok(R"(exec 3<moved/bin/gfec; rm moved/bin/gfec; /dev/fd/3 export hamming:n=7 -o out --name x)");
  EXPECT_THAT(read("out/x_encoder.v"), HasSubstr("module x_encoder_skid"));
}

TEST_F(Installed, AProjectFindsItWithCmakeOrPkgConfig) {
  ok(R"(cmake -G Ninja -S moved/share/doc/gfec/examples/consumer -B b -DCMAKE_PREFIX_PATH="$PWD/moved" && cmake --build b)");
  EXPECT_EQ(ok("b/repair"), kRepaired);
  EXPECT_EQ(ok("b/repair_c"), kRepaired);
  EXPECT_EQ(ok("echo 0 2 3 7 6 4 4 | b/repair_file rs:n=7,k=3,fcr=0 -"), "1 2 3\n");
  EXPECT_EQ(shell("echo 0 2 3 7 6 4 4 | b/repair_file rs:n=7,k=3,fcr=0 - >/dev/full").status, 2);
  EXPECT_EQ(
      ok(in_prefix(
          R"(cc "$SOURCE/examples/consumer/repair.c" $(pkg-config --cflags --libs gfec) && ./a.out)")),
      kRepaired);
}

TEST_F(Installed, TheManualHasItsExamplesAndNoDeadLink) {
  namespace fs = std::filesystem;
  const fs::path manual = path("moved/share/doc/gfec");
  const std::regex link(R"(\]\((?!http)([^)#]*)#?([^)]*)\)|`(examples/[\w/.]+)`)");
  std::size_t links = 0;
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(manual)) {
    const fs::path& page = entry.path();
    if (page.extension() != ".md") continue;
    const std::string text = read(page);
    for (std::sregex_iterator it(text.begin(), text.end(), link), end; it != end; ++it, ++links) {
      const fs::path target = (*it)[3].matched     ? manual / it->str(3)
                              : it->str(1).empty() ? page
                                                   : page.parent_path() / it->str(1);
      ASSERT_TRUE(fs::exists(target)) << page << ": " << it->str();
      if (it->str(2).empty()) continue;
      const std::string anchors = ok("echo; sed -n 's/^#* //p' " + target.string() +
                                     " | tr 'A-Z ' 'a-z-' | tr -cd 'a-z0-9_\\n-'");
      EXPECT_THAT(anchors, HasSubstr('\n' + it->str(2) + '\n')) << page << ": " << it->str();
    }
  }
  EXPECT_GT(links, 50);
  EXPECT_EQ(ok("find moved/include -name internal"), "");
}

TEST_F(Installed, TheDpiScoreboardRunsUnderVerilator) {
  EXPECT_THAT(ok(in_prefix(R"(cp "$SOURCE"/examples/dpi_scoreboard/* . && make -s)")),
              testing::ContainsRegex("PASS: 40 blocks, [1-9][0-9]* of them"));
}

// A simulator may bring any libstdc++: nothing that is loaded may need a version after GCC 5's.
TEST_F(Installed, TheDpiLibraryTakesAnOldCppLibraryAndShowsNoneOfItsOwn) {
  const std::string library = ok("echo -n moved/lib*/libgfec_dpi.so");
  const std::string needs =
      ok("objdump -p " + library + " $(ldd " + library +
         " | grep -Eo '/[^ ]*lib(hwy|gmp|fmt)[^ ]*') | sed -n '/References/,/^$/p'");
  EXPECT_THAT(needs, HasSubstr("GLIBC_2"));
  EXPECT_FALSE(
      std::regex_search(needs, std::regex(R"(GLIBCXX_3\.4\.(2[2-9]|[3-9]\d)|CXXABI_1\.3\.\d\d)")))
      << needs;
  EXPECT_EQ(ok("nm -D --defined-only " + library + " | grep -vc ' gfec_' || true"), "0\n");
}

TEST_F(Installed, TheSystemCExampleBuildsAlone) {
  ok(R"(cmake -G Ninja -S moved/share/doc/gfec/examples/systemc_link -B b -DCMAKE_PREFIX_PATH="$PWD/moved" && cmake --build b)");
  EXPECT_EQ(ok("b/systemc_link"), ok("$BUILD/bin/systemc_link"));
}

TEST_F(Installed, TheDebianPackageHasItsDependencies) {
  ok(R"(cpack --config "$BUILD/CPackConfig.cmake" -B deb)");
  EXPECT_THAT(ok("dpkg-deb -f deb/*.deb Depends"),
              testing::AllOf(HasSubstr("verilator"), testing::ContainsRegex("libfmt[0-9]"),
                             HasSubstr("libpugixml")));
  EXPECT_THAT(ok("dpkg-deb -x deb/*.deb root && root/usr/bin/gfec export dvb -o out"),
              HasSubstr("rs_204_188.md"));
}

}  // namespace
}  // namespace gfec::test
