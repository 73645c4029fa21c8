#include "downlink.hpp"

#include "coding.hpp"
#include "gfec/internal/link/link_settings.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {

Downlink::Downlink(internal::Input& input, const FastCodec& codec, Randomiser randomiser)
    : input_(input), code_(codec, randomiser), finder_(input, code_.length(), code_.probe()) {}

std::optional<Block> Downlink::next() {
  check_the_last_frame_again();
  std::optional<internal::FoundFrame> found = finder_.next();
  const internal::FrameCounts& counts = finder_.counts();
  if (!found && counts.frames == 0) {
    if (input_.offset() == 0) fail("no whole frame: the input is empty");
    if (counts.cut_off_bytes > 0)
      fail("no whole frame\n" + std::string(internal::trimmed(summary(0))));
    fail(fmt::format("no marker 1acffc1d in {}, at any bit offset or in either polarity",
                     internal::counted(input_.offset(), "byte")));
  }
  if (!found) return std::nullopt;
  internal::JudgedFrame judged = judge(*found, code_);
  last_sent_ = judged.sent;
  unsettled_.push_back({std::move(*found), std::move(judged)});
  return Block{code_.symbols_of(unsettled_.back().judged.block), {}};
}

void Downlink::check_the_last_frame_again() {
  const std::optional<internal::FoundFrame> found = finder_.revised();
  if (!found || last_sent_.empty() || judge(*found, code_).sent == last_sent_) return;
  ++retracted_;
  fmt::print(stderr,
             "gfec: frame {} was passed as good while the input paused, but the marker after it "
             "shows a slip; do not use it\n",
             finder_.counts().frames - 1);
}

void Downlink::fail(const std::string& cause) const {
  internal::refuse("{}: {}", input_.name(), cause);
}

void Downlink::settle(sim::Result& result, Json* line) {
  const auto [found, judged] = std::move(unsettled_.front());
  unsettled_.pop_front();
  if (!judged.doubt.empty()) {
    Word received = code_.symbols_of(judged.block);
    received.resize(result.symbols.size());
    result = {std::move(received), false, 0, {}};
    ++doubted_;
  }
  recovered_ += judged.is_recovered && result.ok ? 1 : 0;
  if (line == nullptr) return;
  const Framing framing = framing_of(found, judged);
  *line = {{"offset", framing.bit_offset / 8},
           {"bit", framing.bit_offset % 8},
           {"inverted", framing.inverted},
           {"slip", framing.slip ? Json(*framing.slip) : Json()}};
  if (framing.recovered && result.ok) (*line)["recovered"] = true;
  if (!framing.doubt.empty()) (*line)["doubt"] = framing.doubt;
}

std::string Downlink::summary(std::uint64_t failed) const {
  const internal::FrameCounts& counts = finder_.counts();
  std::string text = fmt::format(
      "{} skipped, {}, {}, {} inverted\n",
      internal::counted(internal::div_up(counts.skipped_bits, 8), "byte"),
      internal::counted(counts.damaged_markers, "damaged marker"),
      internal::counted(counts.relocks, "slip"), internal::counted(counts.inverted, "frame"));
  if (recovered_ > 0) text += internal::counted(recovered_, "frame") + " recovered from a slip\n";
  if (doubted_ > 0)
    text +=
        internal::counted(doubted_, "frame") + " failed for doubtful framing; --report says why\n";
  if (retracted_ > 0)
    text += internal::counted(retracted_, "frame") + " passed as good too early\n";
  if (counts.cut_off_bytes > 0) {
    text += fmt::format("the last frame is cut off after {} of its {} bytes, and is not written\n",
                        counts.cut_off_bytes, code_.length() + internal::kMarkerBytes);
  }
  return 10 * failed >= 9 * counts.frames ? text + advice() : text;
}

std::string Downlink::advice() const {
  const std::vector<std::string> pieces = finder_.sample().pieces();
  const std::string sample = internal::counted(pieces.size(), "frame") + " from all over the input";
  const std::vector<internal::LinkSettings> better = better_settings(code_, pieces);
  if (better.empty())
    return fmt::format("on {}, no other basis, depth or randomiser does better\n", sample);
  std::string text =
      fmt::format("hardly a frame decoded; of {}, up to {} do with\n", sample, better[0].good);
  for (const auto& [code, randomiser, good] : better) {
    text += fmt::format("  n={},basis={},interleave={} with --randomiser {}\n", code.n,
                        code.basis == Basis::dual ? "dual" : "conventional", code.interleave,
                        internal::name_of(randomiser));
  }
  return text;
}

}  // namespace gfec::cli
