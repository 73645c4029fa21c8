#include "link/link_settings.hpp"

#include <set>

#include "support.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kMostDepth = 16;
constexpr std::size_t kFramesTried = 6;

// The bytes between the first two markers, or after the only one.
std::size_t marker_spacing(const std::string& sample) {
  Input input(Input::Memory{sample});
  FrameFinder finder(input, 0, [](const std::string&) { return false; });
  finder.next();
  finder.next();
  return finder.counts().skipped_bits / 8;
}

bool mostly_decodes(const FastCodec& codec, Randomiser randomiser, const std::string& sample) {
  const RandomSequence sequence(randomiser, codec.block_length());
  const FrameFinder::Probe decodes = decodes_with(codec, sequence);
  Input input(Input::Memory{sample});
  FrameFinder finder(input, codec.block_length(), decodes);
  std::size_t good = 0;
  while (finder.counts().frames < kFramesTried) {
    const std::optional<std::string> block = finder.next();
    if (!block) break;
    good += decodes(*block) ? 1 : 0;
  }
  return good > 0 && 3 * good >= finder.counts().frames;
}

}  // namespace

const RsCodec& link_codec(const Codec& codec) {
  const auto* rs = dynamic_cast<const RsCodec*>(&codec);
  if (rs == nullptr || codec.alphabet_size() != 256)
    refuse("CADUs need a Reed-Solomon code with m=8, not {}", codec.name());
  return *rs;
}

FrameFinder::Probe decodes_with(const FastCodec& codec, const RandomSequence& sequence) {
  return [&](const std::string& block) {
    std::string bytes = sequence.applied_to(block);
    return codec.decode_raw(reinterpret_cast<std::uint8_t*>(bytes.data()), bytes.size()).ok;
  };
}

std::vector<LinkSettings> settings_that_decode(const RsParams& code, const std::string& sample) {
  const std::size_t parity = code.n - code.k;
  const std::size_t spacing = marker_spacing(sample);
  std::vector<LinkSettings> found;
  RsParams tried = code;
  for (tried.interleave = 1; tried.interleave <= kMostDepth; ++tried.interleave) {
    for (const std::size_t n :
         std::set{code.n, spacing % tried.interleave == 0 ? spacing / tried.interleave : code.n}) {
      if (n <= parity || n > 255) continue;
      tried.n = n;
      tried.k = n - parity;
      for (const Basis basis : {Basis::conventional, Basis::dual}) {
        if (basis == Basis::dual && code.field.poly != 0x187U) continue;
        tried.basis = basis;
        const FastCodec codec(std::make_shared<RsCodec>(tried));
        for (const Randomiser randomiser :
             {Randomiser::short_period, Randomiser::long_period, Randomiser::none}) {
          if (mostly_decodes(codec, randomiser, sample)) found.push_back({tried, randomiser});
        }
      }
    }
  }
  return found;
}

}  // namespace gfec::internal
