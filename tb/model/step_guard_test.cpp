// Streams that have lost or gained bytes, and streams that only look so. The judge is what was
// sent.
#include "gfec/internal/step_guard.hpp"

#include <set>

#include "gfec/codes.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/random.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

enum class Data { noise, text, constant_header, counter, zeros, repeated };
const std::vector<Data> kAllData{Data::noise,   Data::text,  Data::constant_header,
                                 Data::counter, Data::zeros, Data::repeated};

class Stream {
 public:
  struct Outcome {
    std::size_t failed = 0;
    std::size_t good_but_never_sent = 0;
    std::string findings;
  };

  Stream(const std::string& code, std::size_t blocks, Data data, std::uint64_t seed = 1)
      : codec_(make_codec(code)),
        size(internal::raw_bytes(codec_.block_length(), codec_.alphabet_size())) {
    for (std::size_t i = 0; i < blocks; ++i) {
      internal::Random random(seed, data == Data::repeated ? 0 : i);
      Word message = random.word(codec_.message_length(), codec_.alphabet_size());
      if (data == Data::text) {
        for (Symbol& symbol : message) symbol = '0' + symbol % 10;
      }
      if (data == Data::constant_header)
        std::fill_n(message.begin(), 2, 0x47 % codec_.alphabet_size());
      if (data == Data::counter || data == Data::zeros)
        std::fill(message.begin(), message.end(),
                  data == Data::zeros ? 0 : i % codec_.alphabet_size());
      std::string block(size, '\0');
      internal::bytes_from(codec_, codec_.encode(message),
                           reinterpret_cast<std::uint8_t*>(block.data()));
      sent_.insert(block);
      bytes += block;
    }
  }

  // A last block that is not whole is left off, as it would fail anyway.
  [[nodiscard]] Outcome decode(const std::string& received) const {
    Outcome outcome;
    internal::StepGuard guard(codec_, true, [&](const internal::StepGuard::Decoded& block) {
      const bool is_good = block.result.ok && block.doubt.empty();
      outcome.failed += is_good ? 0 : 1;
      outcome.good_but_never_sent += is_good && sent_.count(block.output) == 0 ? 1 : 0;
    });
    for (std::size_t at = 0; at + size <= received.size(); at += size) {
      std::string word = received.substr(at, size);
      const Decoding decoding =
          codec_.decode_raw(reinterpret_cast<std::uint8_t*>(word.data()), codec_.block_length());
      guard.push(received.substr(at, size), codec_.block_length(), word,
                 {{}, decoding.ok, decoding.positions.size(), decoding.positions});
    }
    guard.finish();
    outcome.findings = guard.findings();
    return outcome;
  }

 private:
  FastCodec codec_;
  std::set<std::string> sent_;

 public:
  std::size_t size;
  std::string bytes;
};

void add_errors(std::string& bytes, std::size_t count, std::uint64_t seed) {
  internal::Random random(seed);
  for (const std::size_t place : random.sample(count, bytes.size()))
    bytes[place] = static_cast<char>(bytes[place] ^ random.between(1, 255));
}

TEST(StepGuard, FailsEveryBlockAfterASlipAndKeepsThoseBefore) {
  for (const char* code : {"g709", "ccsds:interleave=4", "rs:n=255,k=247"}) {
    for (const Data data : {Data::noise, Data::text, Data::constant_header}) {
      const Stream it(code, 30, data);
      for (const std::size_t place :
           {10 * it.size - 2, 10 * it.size, 10 * it.size + 2, 10 * it.size + 99}) {
        for (const std::size_t count : {1U, 2U, 3U}) {
          SCOPED_TRACE(testing::Message()
                       << code << ' ' << static_cast<int>(data) << ' ' << place << ' ' << count);
          for (std::string received : {std::string(it.bytes).erase(place, count),
                                       std::string(it.bytes).insert(place, random_bytes(count))}) {
            add_errors(received, count == 2 ? 10 : 0, place);
            const Stream::Outcome outcome = it.decode(received);
            EXPECT_EQ(outcome.good_but_never_sent, 0);
            EXPECT_LE(outcome.failed, 22);
            EXPECT_THAT(outcome.findings,
                        HasSubstr(received.size() < it.bytes.size() ? "lost" : "gained"));
          }
        }
      }
    }
  }
}

TEST(StepGuard, SeesASlipBeforeTheLastFewBlocksOrTheFirst) {
  for (const std::size_t place : {0U, 2U, 4U}) {
    const Stream it("g709", 7, Data::noise);
    EXPECT_EQ(it.decode(std::string(it.bytes).erase(place * it.size, 1)).good_but_never_sent, 0)
        << place;
    EXPECT_EQ(it.decode(std::string(it.bytes).insert(place * it.size, "x")).good_but_never_sent, 0)
        << place;
  }
}

TEST(StepGuard, PassesBlocksAgainOnceTheyAreBackInStep) {
  const Stream it("g709", 60, Data::noise);
  const Stream::Outcome outcome =
      it.decode(std::string(it.bytes).insert(30 * it.size, "x").erase(10 * it.size, 1));
  EXPECT_EQ(outcome.good_but_never_sent, 0);
  EXPECT_LE(outcome.failed, 21);
}

// Nearly all words lie within one error of the first; the second is perfect; the third is binary.
TEST(StepGuard, SeesASlipThatACodeRepairsAtAnyPlace) {
  for (const auto& [code, lost] :
       {std::pair{"rs:n=255,k=253", 50U}, {"golay", 1U}, {"bch:n=255,t=10", 1U}}) {
    const Stream it(code, 40, Data::noise);
    const Stream::Outcome outcome = it.decode(std::string(it.bytes).erase(10 * it.size, lost));
    EXPECT_EQ(outcome.good_but_never_sent, 0) << code;
    EXPECT_THAT(outcome.findings, HasSubstr("out of step")) << code;
  }
}

TEST(StepGuard, RepairsTheSameRealErrorInEveryBlock) {
  for (const char* code : {"g709", "dvb", "ccsds:interleave=2", "rs:n=255,k=251"}) {
    for (const Data data : kAllData) {
      for (const std::size_t blocks : {1U, 2U, 3U, 300U}) {
        const Stream it(code, blocks, data);
        for (const Positions& places :
             {Positions{0}, {0, 1}, {it.size - 1}, {it.size - 2, it.size - 1}, {0, it.size - 1}}) {
          for (const std::size_t every : {1U, 2U}) {
            std::string received = it.bytes;
            for (std::size_t at = 0; at < received.size(); at += every * it.size) {
              for (const std::size_t place : places) received[at + place] ^= 1;
            }
            const Stream::Outcome outcome = it.decode(received);
            EXPECT_EQ(outcome.failed + outcome.good_but_never_sent, 0)
                << code << ' ' << static_cast<int>(data) << ' ' << blocks << ' ' << places[0] << ' '
                << every;
          }
        }
      }
    }
  }
}

TEST(StepGuard, RepairsBurstsAtTheEndsOfBlocks) {
  for (const Data data : kAllData) {
    const Stream it("ccsds", 400, data);
    std::string received = it.bytes;
    internal::Random random(3);
    for (std::size_t at = it.size; at < received.size(); at += it.size) {
      for (std::size_t i = at - random.between(0, 8), end = at + random.between(0, 8); i < end; ++i)
        received[i] = static_cast<char>(received[i] ^ random.between(1, 255));
    }
    EXPECT_EQ(it.decode(received).failed, 0) << static_cast<int>(data);
  }
}

TEST(StepGuard, FindsNoSlipInTheNoiseOfSmallCodes) {
  for (const auto& [code, bits] :
       {std::pair{"rs:n=7,k=3", 3U}, {"hamming:n=15", 7U}, {"golay", 7U}, {"rs:n=15,k=13", 4U}}) {
    for (const Data data : {Data::noise, Data::counter, Data::zeros, Data::repeated}) {
      const Stream it(code, 5000, data);
      std::string received = it.bytes;
      internal::Random random(5);
      for (std::size_t at = 0; at < received.size(); at += it.size) {
        char& byte = received[at + random.between(0, it.size - 1)];
        byte = static_cast<char>(byte ^ 1U << random.between(1, bits - 1));
      }
      EXPECT_EQ(it.decode(received).failed, 0) << code << ' ' << static_cast<int>(data);
    }
  }
}

}  // namespace
}  // namespace gfec::test
