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
        echo '// changed' >>"it's here/share/gfec/rtl/stream/gfec_skid.v"
        "$g" verify hamming:n=7 --core encoder && "$g" synth hamming:n=7 --core encoder --seeds 0 --totals && "$g" export hamming:n=7 -o out --name x)");
  EXPECT_THAT(read("out/x_skid.v"), HasSubstr("// changed"));
}

TEST_F(Installed, AProjectFindsItWithCmakeOrPkgConfig) {
  ok(R"(cmake -G Ninja -S "$SOURCE/examples/consumer" -B b -DCMAKE_PREFIX_PATH="$PWD/moved" && cmake --build b)");
  EXPECT_EQ(ok("b/repair"), kRepaired);
  EXPECT_EQ(ok("b/repair_c"), kRepaired);
  EXPECT_EQ(
      ok(in_prefix(
          R"(cc "$SOURCE/examples/consumer/repair.c" $(pkg-config --cflags --libs gfec) && ./a.out)")),
      kRepaired);
}

TEST_F(Installed, TheDpiScoreboardRunsUnderVerilator) {
  EXPECT_THAT(ok(in_prefix(R"(cp "$SOURCE"/examples/dpi_scoreboard/* . && make -s)")),
              testing::ContainsRegex("PASS: 40 blocks, [1-9][0-9]* of them"));
}

TEST_F(Installed, TheDebianPackageHasItsDependencies) {
  ok(R"(cpack --config "$BUILD/CPackConfig.cmake" -B deb)");
  EXPECT_THAT(
      ok("dpkg-deb -f deb/*.deb Depends"),
      testing::AllOf(HasSubstr("verilator"), HasSubstr("libfmt9"), HasSubstr("libpugixml")));
  EXPECT_THAT(ok("dpkg-deb -x deb/*.deb root && root/usr/bin/gfec export dvb -o out"),
              HasSubstr("rs_204_188.md"));
}

}  // namespace
}  // namespace gfec::test
