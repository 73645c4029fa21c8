// The step guard says the same of blocks that come in batches as of those that come one by one.
#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>
#include <tuple>
#include <vector>

#include "gfec/codes.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/step_guard.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

struct GuardVerdicts {
  // As received, the output, the doubt and the corrections.
  std::vector<std::tuple<std::string, std::string, std::string, Positions>> blocks;
  std::string findings;
};

// With batches of 0, the blocks are pushed one by one.
GuardVerdicts guard_in_batches(const FastCodec& codec, std::string_view stream, std::size_t batch) {
  GuardVerdicts verdicts;
  internal::StepGuard guard(codec, true, [&](const internal::StepGuard::Decoded& block) {
    verdicts.blocks.emplace_back(block.received, block.output + std::string(block.lent_output),
                                 block.doubt, block.result.positions);
  });
  const std::size_t n = codec.block_length();
  std::string received;
  std::string decoded;
  while (stream.size() >= n) {
    const std::size_t count = std::clamp<std::size_t>(batch, 1, stream.size() / n);
    decoded = received = stream.substr(0, count * n);
    stream.remove_prefix(count * n);
    std::vector<internal::Result> results;
    for (const Decoding& it :
         codec.decode_batch(reinterpret_cast<std::uint8_t*>(decoded.data()), n, count))
      results.push_back({{}, it.ok, it.positions.size(), it.positions});
    batch == 0 ? guard.push(received, n, decoded, results[0])
               : guard.push_batch(received, decoded, decoded, results);
    // The guard must not look at a batch again.
    std::fill(received.begin(), received.end(), '?');
    std::fill(decoded.begin(), decoded.end(), '?');
  }
  guard.finish();
  verdicts.findings = guard.findings();
  return verdicts;
}

TEST(StepGuard, SaysTheSameOfBatchesAsOfSingleBlocks) {
  const FastCodec codec(make_codec("g709"));
  internal::Random random(1);
  std::string sent;
  for (int i = 0; i < 210; ++i) {
    const Word block = codec.encode(random.word(codec.message_length(), 256));
    sent.append(block.begin(), block.end());
  }
  for (const std::size_t place : random.sample(100, sent.size())) sent[place] ^= 0x11;
  // Slips round the end of a batch of 100, and round the first block of it that is copied.
  for (const std::size_t block : {10U, 65U, 66U, 67U, 68U, 97U, 98U, 99U, 100U}) {
    const std::string stream = std::string(sent).insert(150 * 255, "xy").erase(block * 255 + 40, 2);
    const GuardVerdicts single = guard_in_batches(codec, stream, 0);
    ASSERT_THAT(single.findings, HasSubstr("out of step"));
    for (const std::size_t batch : {1U, 32U, 33U, 34U, 100U, 1000U}) {
      const GuardVerdicts batched = guard_in_batches(codec, stream, batch);
      EXPECT_EQ(batched.findings, single.findings) << block << ' ' << batch;
      EXPECT_TRUE(batched.blocks == single.blocks) << block << ' ' << batch;
    }
  }
}

// In a batch, the guard rules most shifts of a cyclic code out without decoding.
TEST(StepGuard, SaysTheSameOfBatchesWithErrorsAtTheEnds) {
  internal::Random random(2);
  int slips_seen = 0;
  for (const char* code : {"ccsds", "rs:n=63,k=59", "rs:n=31,k=25,interleave=2", "rs:n=60,k=50,m=6",
                           "rs:n=63,k=55,parity=first,mask=ones"}) {
    const FastCodec codec(make_codec(code));
    const std::size_t t = codec.distance() / 2;
    for (int trial = 0; trial < 40; ++trial) {
      std::string stream;
      for (int i = 0; i < 24; ++i) {
        Word block = codec.encode(random.word(codec.message_length(), codec.alphabet_size()));
        for (std::size_t errors = random.below(t + 1); errors > 0; --errors) {
          const std::size_t place = random.below(trial % 2 == 0 ? 8 : block.size());
          block[(place + block.size() - 4) % block.size()] ^= 1U;
        }
        stream.append(block.begin(), block.end());
      }
      const std::size_t place = random.below(stream.size() / 2);
      if (trial % 3 == 0) stream.erase(place, random.between(1, 2));
      if (trial % 3 == 1) stream.insert(place, random.between(1, 2), '\5');
      const GuardVerdicts single = guard_in_batches(codec, stream, 0);
      const GuardVerdicts batched = guard_in_batches(codec, stream, 1000);
      EXPECT_EQ(batched.findings, single.findings) << code << ' ' << trial;
      EXPECT_TRUE(batched.blocks == single.blocks) << code << ' ' << trial;
      slips_seen += single.findings.empty() ? 0 : 1;
    }
  }
  EXPECT_GT(slips_seen, 20);
}

}  // namespace
}  // namespace gfec::test
