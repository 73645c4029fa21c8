// The fast codec beside Debian's libfec, in message bytes a second on one core.
#include <benchmark/benchmark.h>
extern "C" {
#include <fec.h>
}

#include <tuple>

#include "gfec/block_files.hpp"
#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/support.hpp"

namespace {

using gfec::Word;

constexpr int kEncode = -1;
constexpr const char* kConventional = "ccsds:basis=conventional";

// Enough different words that the branch predictor cannot learn them.
std::vector<Word> noisy_blocks(const gfec::Codec& codec, int errors) {
  gfec::internal::Random random(1);
  std::vector<Word> blocks;
  for (int i = 0; i < 512; ++i) {
    Word& block = blocks.emplace_back(
        codec.encode(random.word(codec.message_length(), codec.alphabet_size())));
    for (const std::size_t at :
         random.sample(static_cast<std::size_t>(std::max(errors, 0)), block.size())) {
      block[at] ^= static_cast<gfec::Symbol>(random.between(1, codec.alphabet_size() - 1));
    }
  }
  return blocks;
}

// `work` returns the count of corrections, and gets a fresh copy of a block each time.
template <typename Element, typename Work>
void measure(benchmark::State& state, const gfec::Codec& codec, int errors,
             const std::vector<std::vector<Element>>& blocks, const Work& work) {
  std::vector<Element> block;
  std::size_t next = 0;
  while (state.KeepRunning()) {
    block = blocks[next++ % blocks.size()];
    if (work(block.data()) != errors) state.SkipWithError("a wrong count of corrections");
    benchmark::ClobberMemory();
  }
  const std::size_t bits =
      codec.message_length() * gfec::internal::bit_width(codec.alphabet_size() - 1);
  state.SetBytesProcessed(state.iterations() * static_cast<std::int64_t>(bits) / 8);
}

std::vector<std::vector<std::uint8_t>> raw_blocks(const gfec::Codec& codec, int errors) {
  std::vector<std::vector<std::uint8_t>> blocks;
  for (const Word& block : noisy_blocks(codec, errors)) {
    const std::string bytes =
        format_block(block, gfec::BlockLayout{gfec::Format::raw, codec.alphabet_size(), 0, false,
                                              gfec::Lines::unsaid, codec.is_low_bit_first()});
    blocks.emplace_back(bytes.begin(), bytes.end());
  }
  return blocks;
}

void ours(benchmark::State& state, const char* code, int errors) {
  const gfec::FastCodec codec(gfec::make_codec(code));
  measure(state, codec, errors, raw_blocks(codec, errors), [&](std::uint8_t* block) {
    if (errors != kEncode)
      return static_cast<int>(codec.decode_raw(block, codec.block_length()).positions.size());
    codec.encode_raw(block, codec.message_length(), block);
    return kEncode;
  });
}

void libfec_ccsds(benchmark::State& state, int errors) {
  const auto codec = gfec::make_codec(kConventional);
  measure(state, *codec, errors, raw_blocks(*codec, errors), [&](std::uint8_t* block) {
    if (errors != kEncode) return decode_rs_8(block, nullptr, 0, 0);
    encode_rs_8(block, block + 223, 0);
    return kEncode;
  });
}

void libfec_kp4(benchmark::State& state, int errors) {
  const auto codec = gfec::make_codec("kp4");
  std::vector<std::vector<unsigned>> blocks;
  for (const Word& block : noisy_blocks(*codec, errors))
    blocks.emplace_back(block.begin(), block.end());
  const std::unique_ptr<void, void (*)(void*)> rs(init_rs_int(10, 0x409, 0, 1, 30, 1023 - 544),
                                                  free_rs_int);
  measure(state, *codec, errors, blocks, [&](unsigned* block) {
    if (errors != kEncode) return decode_rs_int(rs.get(), block, nullptr, 0);
    encode_rs_int(rs.get(), block, block + 514);
    return kEncode;
  });
}

}  // namespace

int main(int argc, char** argv) {
  using Libfec = void (*)(benchmark::State&, int);
  for (const auto& [name, code, t, libfec] :
       {std::tuple<std::string, const char*, int, Libfec>{"RS(255,223)", kConventional, 16,
                                                          libfec_ccsds},
        {"kp4", "kp4", 15, libfec_kp4},
        {"nand-bch8", "nand-bch8", 8, nullptr},
        {"RS(255,223), masked", "ccsds:basis=conventional,mask=ones", 16, nullptr},
        {"RS(255,223), reordered",
         "ccsds:basis=conventional,parity=first,order=ascending,bitorder=lsb", 16, nullptr},
        {"nand-bch8, masked", "nand-bch8:mask=ones", 8, nullptr},
        {"nand-bch8, low bit first", "nand-bch8:bitorder=lsb", 8, nullptr}}) {
    for (const auto& [job, errors] :
         {std::pair{"encode", kEncode}, {"clean", 0}, {"t errors", t}}) {
      benchmark::RegisterBenchmark(fmt::format("gfec/{}/{}", name, job).c_str(), ours, code,
                                   errors);
      if (libfec != nullptr)
        benchmark::RegisterBenchmark(fmt::format("libfec/{}/{}", name, job).c_str(), libfec,
                                     errors);
    }
  }
  benchmark::Initialize(&argc, argv);
  benchmark::AddCustomContext("instruction_set", gfec::FastCodec::instruction_sets().front());
  benchmark::RunSpecifiedBenchmarks();
}
