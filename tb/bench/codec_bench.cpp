// The fast codec beside Debian's libfec, in message bytes a second on one core.
#include <benchmark/benchmark.h>
extern "C" {
#include <fec.h>
}

#include <algorithm>
#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <tuple>
#include <vector>

#include "gfec/block_files.hpp"
#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/support.hpp"

namespace {

using gfec::Word;

constexpr const char* kConventional = "ccsds:basis=conventional";

struct Job {
  std::string name;
  int errors = 0;
  bool are_erased = false;
};
constexpr int kEncode = -1;

template <typename Element>
struct Sample {
  std::vector<Element> block;
  gfec::Positions erasures;
};

// Enough different words that the branch predictor cannot learn them.
template <typename Element, typename Convert>
std::vector<Sample<Element>> samples_of(const gfec::Codec& codec, const Job& job,
                                        const Convert& convert) {
  gfec::internal::Random random(1);
  std::vector<Sample<Element>> samples;
  for (int i = 0; i < 512; ++i) {
    Word block = codec.encode(random.word(codec.message_length(), codec.alphabet_size()));
    gfec::Positions places =
        random.sample(static_cast<std::size_t>(std::max(job.errors, 0)), block.size());
    std::sort(places.begin(), places.end());
    for (const std::size_t at : places)
      block[at] ^= static_cast<gfec::Symbol>(random.between(1, codec.alphabet_size() - 1));
    const auto elements = convert(block);
    samples.push_back(
        {{elements.begin(), elements.end()}, job.are_erased ? places : gfec::Positions{}});
  }
  return samples;
}

std::vector<Sample<std::uint8_t>> raw_samples(const gfec::Codec& codec, const Job& job) {
  return samples_of<std::uint8_t>(codec, job, [&](const Word& block) {
    return format_block(block, gfec::BlockLayout{gfec::Format::raw, codec.alphabet_size(), 0, false,
                                                 gfec::Lines::unsaid, codec.is_low_bit_first()});
  });
}

void count_messages(benchmark::State& state, const gfec::Codec& codec, std::size_t each_time) {
  const std::size_t bits =
      each_time * codec.message_length() * gfec::internal::bit_width(codec.alphabet_size() - 1);
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(bits) / 8);
}

// `work` returns the count of corrections, and gets a fresh copy of a block each time.
template <typename Element, typename Work>
void measure(benchmark::State& state, const gfec::Codec& codec, const Job& job,
             const std::vector<Sample<Element>>& samples, const Work& work) {
  std::vector<Element> block;
  std::size_t next = 0;
  while (state.KeepRunning()) {
    const Sample<Element>& sample = samples[next];
    next = next + 1 == samples.size() ? 0 : next + 1;
    block = sample.block;
    if (work(block.data(), sample.erasures) != job.errors)
      state.SkipWithError("a wrong count of corrections");
    benchmark::ClobberMemory();
  }
  count_messages(state, codec, 1);
}

void ours(benchmark::State& state, const char* code, const Job& job) {
  const gfec::FastCodec codec(gfec::make_codec(code));
  measure(state, codec, job, raw_samples(codec, job),
          [&](std::uint8_t* block, const gfec::Positions& erasures) {
            if (job.errors != kEncode) {
              return static_cast<int>(
                  codec.decode_erased_raw(block, codec.block_length(), erasures).positions.size());
            }
            codec.encode_raw(block, codec.message_length(), block);
            return kEncode;
          });
}

// All the samples in one call. Encoding copies each message, and decoding gets a fresh copy.
void ours_in_a_batch(benchmark::State& state, const char* code, const Job& job) {
  const gfec::FastCodec codec(gfec::make_codec(code));
  const auto samples = raw_samples(codec, job);
  const std::size_t count = samples.size();
  std::vector<std::uint8_t> received;
  std::vector<gfec::Positions> erasures;
  for (const auto& sample : samples) {
    received.insert(received.end(), sample.block.begin(), sample.block.end());
    if (job.are_erased) erasures.push_back(sample.erasures);
  }
  std::vector<std::uint8_t> messages(received.size());
  codec.messages_of_batch(received.data(), codec.block_length(), count, messages.data());
  std::vector<std::uint8_t> blocks(received.size());
  while (state.KeepRunning()) {
    if (job.errors == kEncode) {
      codec.encode_batch(messages.data(), codec.message_length(), count, blocks.data());
    } else {
      blocks = received;
      for (const gfec::Decoding& decoding :
           codec.decode_batch(blocks.data(), codec.block_length(), count, erasures)) {
        if (!decoding.ok || static_cast<int>(decoding.positions.size()) != job.errors)
          state.SkipWithError("a wrong count of corrections");
      }
    }
    benchmark::ClobberMemory();
  }
  if (job.errors == kEncode && blocks != received) state.SkipWithError("wrong blocks");
  count_messages(state, codec, count);
}

// libfec writes the places that it corrected over those that it was given.
struct LibfecErasures {
  explicit LibfecErasures(const gfec::Positions& erasures) {
    for (const std::size_t place : erasures) places[count++] = static_cast<int>(place);
  }
  int* data() { return count == 0 ? nullptr : places.data(); }

  std::array<int, 32> places;
  unsigned count = 0;
};

void libfec_ccsds(benchmark::State& state, const Job& job) {
  const auto codec = gfec::make_codec(kConventional);
  measure(state, *codec, job, raw_samples(*codec, job),
          [&](std::uint8_t* block, const gfec::Positions& erasures) {
            LibfecErasures erased(erasures);
            if (job.errors != kEncode)
              return decode_rs_8(block, erased.data(), static_cast<int>(erased.count), 0);
            encode_rs_8(block, block + 223, 0);
            return kEncode;
          });
}

void libfec_kp4(benchmark::State& state, const Job& job) {
  const auto codec = gfec::make_codec("kp4");
  const std::unique_ptr<void, void (*)(void*)> rs(init_rs_int(10, 0x409, 0, 1, 30, 1023 - 544),
                                                  free_rs_int);
  measure(state, *codec, job, samples_of<unsigned>(*codec, job, [](const Word& it) { return it; }),
          [&](unsigned* block, const gfec::Positions& erasures) {
            LibfecErasures erased(erasures);
            if (job.errors != kEncode)
              return decode_rs_int(rs.get(), block, erased.data(), static_cast<int>(erased.count));
            encode_rs_int(rs.get(), block, block + 514);
            return kEncode;
          });
}

std::vector<Job> jobs_for(int t, bool is_a_layout, bool has_a_peer) {
  std::vector<Job> jobs{{"encode", kEncode}, {"clean", 0}};
  if (!is_a_layout) jobs.insert(jobs.end(), {{"1 error", 1}, {"2 errors", 2}});
  jobs.push_back({fmt::format("{} errors", t), t});
  if (has_a_peer) jobs.push_back({"20 erasures", 20, true});
  return jobs;
}

}  // namespace

int main(int argc, char** argv) {
  using Libfec = void (*)(benchmark::State&, const Job&);
  for (const auto& [name, code, t, libfec] :
       {std::tuple<std::string, const char*, int, Libfec>{"RS(255,223)", kConventional, 16,
                                                          libfec_ccsds},
        {"RS(255,223), masked", "ccsds:basis=conventional,mask=ones", 16, nullptr},
        {"RS(255,223), reordered",
         "ccsds:basis=conventional,parity=first,order=ascending,bitorder=lsb", 16, nullptr},
        {"kp4", "kp4", 15, libfec_kp4},
        {"nand-bch8", "nand-bch8", 8, nullptr},
        {"nand-bch8, masked", "nand-bch8:mask=ones", 8, nullptr},
        {"nand-bch8, low bit first", "nand-bch8:bitorder=lsb", 8, nullptr}}) {
    for (const Job& job : jobs_for(t, name.find(", ") != std::string::npos, libfec != nullptr)) {
      benchmark::RegisterBenchmark(fmt::format("gfec/{}/{}", name, job.name).c_str(), ours, code,
                                   job);
      benchmark::RegisterBenchmark(fmt::format("batch/{}/{}", name, job.name).c_str(),
                                   ours_in_a_batch, code, job);
      if (libfec != nullptr)
        benchmark::RegisterBenchmark(fmt::format("libfec/{}/{}", name, job.name).c_str(), libfec,
                                     job);
    }
  }
  benchmark::Initialize(&argc, argv);
  benchmark::AddCustomContext("instruction_set", gfec::FastCodec::instruction_sets().front());
  benchmark::RunSpecifiedBenchmarks();
}
