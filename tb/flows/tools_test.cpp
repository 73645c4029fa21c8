// Outside tools that fail, are too old or are interrupted, and a cache that is damaged or has no
// locks.
#include <csignal>
#include <utility>

#include "support/shell.hpp"
#include "tools/process.hpp"

namespace gfec::test {
namespace {

class Tools : public InShell {
 protected:
  // The line that puts a script in the place of a tool, with a cache of its own.
  [[nodiscard]] std::string with_fake(const std::string& tool, const std::string& script) const {
    write(tool, "#!/bin/sh\n" + script + '\n');
    return "chmod +x " + tool + "; export PATH=$PWD:$PATH GFEC_CACHE_DIR=$PWD/cache; ";
  }

  static constexpr const char* kSynth = "gfec synth hamming:n=7 --target xc7 --totals";
};

TEST_F(Tools, AFailureCountsEvenIfTheCallerIgnoresChildren) {
  const std::string fake = with_fake("yosys", "echo Yosys 0.23; [ $1 = -V ] || exit 7");
  EXPECT_THAT(refused(fake + "env --ignore-signal=CHLD " + kSynth),
              HasSubstr("yosys failed with status 7"));
  EXPECT_EQ(ok("find cache -mindepth 1 -type d"), "");

  const auto handler = std::signal(SIGCHLD, SIG_IGN);
  const std::string cause = refusal([] { flow::run({"false"}); });
  static_cast<void>(std::signal(SIGCHLD, handler));
  EXPECT_THAT(cause, HasSubstr("cannot tell whether false succeeded"));
}

TEST_F(Tools, OnlyALackOfRoomMeansThatACoreDoesNotFit) {
  const auto synth = [&](const std::string& usage, const std::string& routing) {
    write("usage.json", R"({"utilization": {)" + usage + "}}");
    return with_fake("nextpnr-ice40",
                     "case $* in --version) cat $0 $HERE/usage.json;; *--pack-only*) cp "
                     "$HERE/usage.json report.json;; *) " +
                         routing + ";; esac") +
           "HERE=$PWD gfec synth secded:k=8 --core encoder --totals --seeds 1";
  };
  const std::string cells = R"("ICESTORM_LC": {"used": 9, "available": 7680})";
  EXPECT_THAT(ok(synth(cells + R"(, "ICESTORM_RAM": {"used": 33, "available": 32})", "exit 1")),
              HasSubstr("it needs 33 ICESTORM_RAM, and the device has 32"));
  EXPECT_THAT(refused(synth(cells + R"(, "$new": {"used": 5, "available": 0})", "exit 1")),
              HasSubstr("nextpnr does not know the $new cells"));
  EXPECT_THAT(refused(synth(cells, "kill -SEGV $$")), HasSubstr("failed with status 139"));
  EXPECT_THAT(refused(synth(cells, "echo ERROR: odd; exit 255")), HasSubstr("ERROR: odd"));
  EXPECT_THAT(refused(synth(cells, "echo { >report.json")), HasSubstr("missing or incomplete"));
}

TEST_F(Tools, WhatIsDamagedInTheCacheIsBuiltAgain) {
  const std::string verify = "gfec verify secded:k=8 --core encoder";
  const std::string synth = "gfec synth secded:k=8 --core encoder --totals --seeds 0";
  const std::string own = "export GFEC_CACHE_DIR=$PWD/cache GFEC_CXXFLAGS=-O0; ";
  for (const auto& [line, damage] :
       {std::pair{verify, "truncate -s 5000 cache/design-*/design.so"},
        {synth, "truncate -s 500 cache/yosys-*/netlist.json"},
        {synth, "sed -i s/SB_LUT4/SB_LUT5/ cache/nextpnr-*/report.json cache/yosys-*/*.json"},
        {synth, "rm cache/nextpnr-*/report.json"},
        {synth, "truncate -s 0 cache/yosys-*/.seal"}}) {
    const Ran whole = shell(own + line);
    EXPECT_EQ(whole.err, "");
    ok(damage);
    const Ran again = shell(own + line);
    EXPECT_EQ(again.status, 0) << damage;
    EXPECT_EQ(again.out, whole.out) << damage;
    EXPECT_THAT(again.err, HasSubstr("is damaged, so it is built again")) << damage;
  }
}

TEST_F(Tools, TheLinesOfVhdlAreKnownInTheCommentsOfAnyGhdl) {
  write("a.vhd", "");
  for (const std::string comment : {"/* a.vhd:20:10  */", "/*# a.vhd:20:10 */"}) {
    const std::string fake =
        with_fake("ghdl", "printf 'module a\\n  (input b);\\n  " + comment + "\\n  oops\\n'");
    EXPECT_THAT(refused(fake + "gfec verify rs:n=7,k=3 --core decoder --top a --source a.vhd"),
                HasSubstr("a.vhd:20"));
  }
}

TEST_F(Tools, OldOnesAreRefusedByName) {
  EXPECT_THAT(refused(with_fake("yosys", "echo 'Yosys 0.9 (git sha1 1979e0b)'") + kSynth),
              HasSubstr("yosys 0.23 or later is needed, but the one on the PATH is 'Yosys 0.9 "));
  EXPECT_THAT(
      refused(with_fake("verilator", "echo Verilator 4.038 2020-07-11") + "gfec verify dvb"),
      HasSubstr("verilator 5.006 or later is needed"));
  write("libhwy.pc", "Name: libhwy\nDescription: old\nVersion: 0.17.0\n");
  const Ran ran = shell(R"(PKG_CONFIG_PATH=$PWD cmake -S "$SOURCE" -B b)");
  EXPECT_NE(ran.status, 0);
  EXPECT_THAT(ran.err, HasSubstr("Highway 1.0.3 or later"));
}

TEST_F(Tools, EndWithTheCommandAndItsReportSaysThatItDidNotFinish) {
  const std::string fake =
      with_fake("c++", "[ $1 = --version ] && exit; sleep 600 & echo $! >>$PIDS; wait");
  for (const std::string signal : {"INT", "TERM", "KILL"}) {
    const std::string choice = "SIGNAL=" + signal;
    EXPECT_EQ(ok(fake + choice + R"sh(; export PIDS=$PWD/$SIGNAL; echo '<testsuites green/>' >r.xml
        env --default-signal=INT gfec verify dvb --core encoder --junit r.xml &
        until [ -s $PIDS ]; do sleep 0.05; done; kill -$SIGNAL $!; wait
        running() { for pid in $(cat $PIDS); do grep -s '^State:.[RS]' /proc/$pid/status; done; }
        for i in $(seq 200); do [ "$(running)" ] && sleep 0.05; done; running; true)sh"),
              "");
    EXPECT_THAT(read("r.xml"), HasSubstr("the run did not finish"));
  }
}

// Each build waits until both have begun, and then needs its own files to be still there.
TEST_F(Tools, RunsShareACacheOnAFileSystemWithoutLocks) {
  write("no_locks.c",
        "#include <errno.h>\nint flock(int file, int how) { errno = ENOLCK; return -1; }\n");
  const std::string fake = with_fake("yosys", R"([ $1 = -V ] && exec echo Yosys 0.23
      echo >>$BEGUN; for i in $(seq 600); do [ $(wc -l <$BEGUN) -ge 2 ] || sleep 0.05; done
      echo No timing paths found >../timing.txt
      test -f ../synth.ys && echo '{"modules":{"gfec_hamming_decoder":{"cells":{}}}}' >../netlist.json)");
  EXPECT_EQ(ok(fake + R"(cc -shared -fPIC no_locks.c -o no_locks.so; export BEGUN=$PWD/begun
      export ASAN_OPTIONS=$ASAN_OPTIONS:verify_asan_link_order=0
      run() { LD_PRELOAD=$PWD/no_locks.so )" +
               kSynth + R"( >/dev/null; }
      run & until [ -s begun ]; do sleep 0.05; done; run && wait $! && run && wc -l <begun)"),
            "2\n");
}

}  // namespace
}  // namespace gfec::test
