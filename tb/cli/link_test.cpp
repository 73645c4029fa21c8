// `encode` and `decode` on the links. -P LANES=1 runs a core's clock-accurate model.
#include <fmt/format.h>

#include <sstream>
#include <tuple>

#include "gfec/internal/bit_stream.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/random.hpp"
#include "support/shared_data.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class LinkCommand : public InShell {
 protected:
  static std::string packets(std::size_t count) {
    std::string bytes = random_bytes(188 * count);
    for (std::size_t at = 0; at < bytes.size(); at += 188) bytes.replace(at, 2, "\x47\x01");
    return bytes;
  }

  // It starts so many bits late.
  static std::string moved(const std::string& line, unsigned bits, bool is_inverted) {
    return internal::bits_at('\0' + line, {8 - bits, is_inverted},
                             line.size() + (bits > 0 ? 1 : 0));
  }

  std::vector<std::string> good_ones(const std::string& words, const std::string& line,
                                     std::size_t length) {
    write("line", line);
    const Ran ran = shell("gfec decode " + words + " line --report report");
    status = ran.status;
    std::vector<std::string> good;
    std::istringstream report(read("report"));
    std::size_t at = 0;
    for (std::string row; std::getline(report, row); at += length) {
      if (nlohmann::json::parse(row)["ok"]) good.push_back(ran.out.substr(at, length));
    }
    return good;
  }

  static std::size_t never_sent(const std::vector<std::string>& good, const std::string& sent) {
    std::size_t count = 0;
    for (const std::string& it : good) count += sent.find(it) % it.size() == 0 ? 0 : 1;
    return count;
  }

  int status = 0;
};

TEST_F(LinkCommand, DvbIsGnuRadiosBothWays) {
  GFEC_NEEDS_SHARED_DATA();
  const std::string sent = internal::read_file(shared_directory() / "links/dvb_packets.ts");
  const std::string line = internal::read_file(shared_directory() / "links/dvb_line.bin");
  write("sent", sent);
  write("line", line);
  for (const std::string engine : {"model", "rtl"}) {
    EXPECT_EQ(ok("gfec encode dvb-link sent --engine " + engine).substr(0, line.size()), line);
    EXPECT_EQ(ok("gfec decode dvb-link line --engine " + engine), sent.substr(0, 53 * 188UL));
  }
}

TEST_F(LinkCommand, DvbLosesNoPacketOfAFileAndRepairsItsLongestBurst) {
  for (const std::size_t count : {1, 30}) {
    write("sent", packets(count));
    std::string line = ok("gfec encode dvb-link sent");
    EXPECT_EQ(line.size(), (count + 11) * 204);
    for (std::size_t i = 0; i < 96; ++i) line[2000 + i] ^= 0x33;
    for (unsigned bits = 0; bits < 8; ++bits) {
      write("line", moved(line, bits, bits % 2 == 1));
      EXPECT_EQ(ok("gfec decode dvb-link line"), read("sent")) << bits;
    }
  }
}

TEST_F(LinkCommand, DvbMarksWhatFails) {
  write("sent", packets(30));
  std::string line = ok("gfec encode dvb-link sent");
  for (std::size_t i = 1; i <= 9; ++i) line[5 * 204UL + 12 * i] ^= 1;
  write("line", line);
  const Ran ran = shell("gfec decode dvb-link line");
  EXPECT_EQ(ran.status, 1);
  ASSERT_EQ(ran.out.size(), 30 * 188);
  for (std::size_t i = 0; i < 30; ++i)
    EXPECT_EQ(ran.out.substr(188 * i, 2), i == 5 ? "\x47\x81" : "\x47\x01") << i;
}

// The sync bytes stay in place and the packets decode, but the sequence has moved on.
TEST_F(LinkCommand, DvbCallsNothingWrongGoodAfterLosingWholePackets) {
  const std::string sent = packets(70);
  write("sent", sent);
  const std::string line = ok("gfec encode dvb-link sent");
  for (std::size_t lost = 1; lost < 9; ++lost) {
    const auto good =
        good_ones("dvb-link", std::string(line).erase(5000 + 211 * lost, 204 * lost), 188);
    EXPECT_EQ(status, 1);
    EXPECT_GE(good.size(), 70 - 12 - 7 - lost);
    EXPECT_EQ(never_sent(good, sent), 0) << lost;
  }
}

TEST_F(LinkCommand, RefusesAStreamAtItsBadPacketAndLosesNothing) {
  write("sent", packets(9).replace(5 * 188UL, 1, "\x48"));
  write("kept", "mine");
  EXPECT_THAT(refused("gfec encode dvb-link sent -o kept"),
              HasSubstr("packet 5, at byte 940: it starts with 0x48, not with the sync byte"));
  EXPECT_EQ(read("kept"), "mine");
  EXPECT_EQ(shell("gfec encode dvb-link sent | gfec decode dvb-link").out,
            packets(9).substr(0, 940));
  EXPECT_THAT(refused("head -c 200 sent | gfec encode dvb-link"), HasSubstr("only 12 are left"));
  EXPECT_THAT(refused("gfec decode dvb-link sent -o kept"), HasSubstr("no whole packet"));
  EXPECT_EQ(read("kept"), "mine");
}

TEST_F(LinkCommand, CcsdsSendsWhatCaduDoes) {
  write("sent", random_bytes(3 * 5 * 223UL * 239));
  for (const auto& [link, code, length] : std::vector<std::tuple<std::string, std::string, int>>{
           {"", "ccsds", 223},
           {":k=239,randomiser=131071 -P LANES=8", "ccsds-e8 --randomiser 131071", 239},
           {":n=100,interleave=5,randomizer=none -P LANES=5",
            "ccsds:n=100,interleave=5 --randomiser none", 340}}) {
    const std::string frames = fmt::format("head -c {} sent | gfec encode ", 3 * length);
    EXPECT_EQ(ok(fmt::format("{}ccsds-link{}", frames, link)), ok(frames + code + " --cadu"))
        << link;
  }
}

TEST_F(LinkCommand, CcsdsReceiverRecoversWhatTheCommandDoesOfTheCaptures) {
  GFEC_NEEDS_SHARED_DATA();
  for (const auto& [file, keys, length, count] :
       std::vector<std::tuple<std::string, std::string, std::size_t, std::size_t>>{
           {"meteor_n22_80k", "interleave=4,basis=conventional", 892, 83},
           {"snpp_7", "interleave=4", 892, 7},
           {"noaa21", "interleave=5", 1115, 1},
           {"by701", "n=146,basis=conventional", 114, 27}}) {
    const std::string line =
        internal::read_file(shared_directory() / "captures" / ("ccsds_" + file + ".cadu"));
    const auto expected = good_ones("ccsds:" + keys + " --cadu", line, length);
    EXPECT_EQ(expected.size(), count);
    EXPECT_EQ(good_ones("ccsds-link:" + keys, line, length), expected);
    for (unsigned i = 0; i < 16; ++i) {
      EXPECT_TRUE(good_ones("ccsds-link:" + keys + " -P LANES=1", moved(line, i / 2, i % 2 == 1),
                            length) == expected)
          << file << ' ' << i;
    }
  }
}

// Each of these frames decodes, to a rotation of what was sent.
TEST_F(LinkCommand, CcsdsReceiverCallsNoSlippedFrameGood) {
  const std::string sent = random_bytes(223 * 200UL);
  write("sent", sent);
  std::string line = ok("gfec encode ccsds-link sent");
  for (std::size_t i = 0; i < 32; ++i) {
    const std::size_t start = 259 * (192 - 6 * i) + 4;
    i % 2 == 0 ? line.erase(start, i / 2 + 1) : line.insert(start, random_bytes(i / 2 + 1, i));
    if (i >= 6) line.replace(start + 255, 4, "\xe5\xcf\xfc\x1d");  // eight bits from the marker
  }
  const auto good = good_ones("ccsds-link -P LANES=1", line, 223);
  EXPECT_EQ(status, 1);
  EXPECT_GE(good.size(), 200 - 3 * 32);
  EXPECT_EQ(never_sent(good, sent), 0);
}

TEST_F(LinkCommand, CcsdsReceiverIsNotTrustedWithTheWrongRandomiser) {
  GFEC_NEEDS_SHARED_DATA();
  const std::string decode = "gfec decode ccsds-link:interleave=4";
  const std::string frames = ok(decode + " $SHARED/captures/ccsds_snpp_7.cadu | tee frames");
  ok("gfec encode ccsds-link:interleave=4,randomiser=none frames -o line");
  EXPECT_EQ(ok(decode + " line"), frames);
  EXPECT_THAT(refused(decode + " -P LANES=1 line"), HasSubstr("use randomiser=none"));
  EXPECT_EQ(ok(decode + ",randomiser=none -P LANES=1 line"), frames);
}

TEST_F(LinkCommand, KeepsTheRateOfTheLine) {
  for (const auto& [link, clocks] : {std::pair{"dvb-link", 204},
                                     {"ccsds-link:interleave=5", 1279},
                                     {"ccsds-link:interleave=4 -P LANES=4", 256},
                                     {"ccsds-link -P LANES=2", 2 + 128}}) {
    for (const nlohmann::json& core : json(std::string("gfec plan ") + link))
      EXPECT_EQ(core["clocks_per_block"], clocks) << link;
  }
}

TEST_F(LinkCommand, RefusesWhatIsNotForALink) {
  for (const auto& [words, cause] :
       {std::pair{"info dvb-link", "is a link, not a block code"},
        {"choose dvb-link --gbps 1 --target ice40", "is a link"},
        {"info dvb-lnk", "did you mean dvb-link"},
        {"encode dvb-link --format hex", "only raw files"},
        {"encode ccsds-link --cadu", "its own framing"},
        {"decode ccsds-link --randomiser none", "ccsds-link:randomiser=none"},
        {"decode dvb-link --keep-parity", "only its packets"},
        {"plan dvb-link:interleave=12", "interleave"},
        {"plan dvb-link -P LANES=2", "no parameter LANES"},
        {"plan dvb-link:checks=11", "checks must be 1 to 10"},
        {"plan ccsds-link:n=255,k=231,fcr=116", "the two CCSDS codes"},
        {"plan ccsds-link:randomiser=7", "255, 131071 or none"},
        {"plan ccsds-link -P LOCK_ERRORS=1", "must not be above lock_errors"},
        {"plan ccsds-link:n=40 -P LANES=16", "a quarter of a codeblock"},
        {"plan ccsds-link -P LANES=17", "LANES must be 1 to 16"}})
    EXPECT_THAT(refused(fmt::format("gfec {} </dev/null", words)), HasSubstr(cause));
  EXPECT_THAT(shell("gfec plan dvb:interleave=12").err, HasSubstr("dvb-link has DVB's"));
}

}  // namespace
}  // namespace gfec::test
