#include "downlink.hpp"

#include "coding.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec::cli {

Downlink::Downlink(internal::Input& input, const FastCodec& codec, internal::Randomiser randomiser)
    : input_(input),
      code_(internal::link_codec(codec.plain()).params()),
      codec_(codec),
      sequence_(randomiser, codec.block_length()),
      finder_(input, codec.block_length(), decodes_with(codec_, sequence_)) {}

std::optional<internal::Block> Downlink::next() {
  const std::optional<std::string> frame = finder_.next();
  const internal::FrameCounts& counts = finder_.counts();
  if (!frame && counts.frames == 0 && input_.offset() > 0) {
    if (counts.cut_off_bytes > 0)
      fail("no whole frame\n" + std::string(internal::trimmed(summary(0))));
    fail(fmt::format("no marker 1acffc1d in {}, at any bit offset or in either polarity",
                     counted(input_.offset(), "byte")));
  }
  if (!frame) return std::nullopt;
  const std::string bytes = sequence_.applied_to(*frame);
  return internal::Block{
      internal::unpack(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), 256), {}};
}

void Downlink::fail(const std::string& cause) const {
  internal::refuse("{}: {}", input_.name(), cause);
}

std::string Downlink::summary(std::uint64_t failed) const {
  const internal::FrameCounts& counts = finder_.counts();
  std::string text =
      fmt::format("{} skipped, {}, {}, {} inverted\n",
                  counted(internal::div_up(counts.skipped_bits, 8), "byte"),
                  counted(counts.damaged_markers, "damaged marker"),
                  counted(counts.relocks, "slip"), counted(counts.inverted, "frame"));
  if (counts.cut_off_bytes > 0) {
    text += fmt::format("the last frame is cut off after {} of its {} bytes, and is not written\n",
                        counts.cut_off_bytes, codec_.block_length() + internal::kMarkerBytes);
  }
  return 10 * failed >= 9 * counts.frames && !finder_.sample().empty() ? text + advice() : text;
}

std::string Downlink::advice() const {
  std::string text;
  for (const auto& [code, randomiser] : internal::settings_that_decode(code_, finder_.sample())) {
    text += fmt::format("  n={},basis={},interleave={} with --randomiser {}\n", code.n,
                        code.basis == Basis::dual ? "dual" : "conventional", code.interleave,
                        name_of(randomiser));
  }
  return text.empty() ? "no other basis, depth or randomiser does better\n"
                      : "hardly a frame decoded; the first few do with\n" + text;
}

}  // namespace gfec::cli
