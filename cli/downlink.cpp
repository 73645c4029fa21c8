#include "downlink.hpp"

#include "coding.hpp"
#include "gfec/internal/link/link_settings.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {

Downlink::Downlink(internal::Input& input, const FastCodec& codec,
                   std::optional<Randomiser> randomiser)
    : input_(input), has_a_named_randomiser_(randomiser), link_(input, codec, randomiser) {}

std::optional<Block> Downlink::next() {
  check_the_last_frame_again();
  std::optional<internal::LinkFrame> found = link_.next();
  const internal::FrameCounts& counts = link_.finder().counts();
  if (!found && counts.frames == 0) {
    if (input_.offset() == 0) fail("no whole frame: the input is empty");
    if (counts.cut_off_bytes > 0)
      fail("no whole frame\n" + std::string(internal::trimmed(summary(0))));
    fail(fmt::format("no marker 1acffc1d in {}, at any bit offset or in either polarity",
                     internal::counted(input_.offset(), "byte")));
  }
  if (!found) return std::nullopt;
  last_sent_ = found->judged.sent;
  unsettled_.push_back(std::move(*found));
  return Block{link_.code().symbols_of(unsettled_.back().judged.block), {}};
}

void Downlink::check_the_last_frame_again() {
  const std::optional<internal::LinkFrame> again = link_.revised();
  if (!again || last_sent_.empty() || again->judged.sent == last_sent_) return;
  ++retracted_;
  fmt::print(stderr,
             "gfec: frame {} was passed as good while the input paused, but the marker after it "
             "shows a slip; do not use it\n",
             link_.finder().counts().frames - 1);
}

void Downlink::fail(const std::string& cause) const {
  internal::refuse("{}: {}", input_.name(), cause);
}

void Downlink::settle(flow::Result& result, Json* line) {
  const auto [found, judged] = std::move(unsettled_.front());
  unsettled_.pop_front();
  if (!judged.doubt.empty()) {
    Word received = link_.code().symbols_of(judged.block);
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
  if (framing.skipped_bits >= 8) (*line)["skipped"] = framing.skipped_bits / 8;
  if (framing.recovered && result.ok) (*line)["recovered"] = true;
  if (!framing.doubt.empty()) (*line)["doubt"] = framing.doubt;
}

std::string Downlink::summary(std::uint64_t failed) const {
  const internal::FrameCounts& counts = link_.finder().counts();
  std::string text = fmt::format(
      "{} skipped, {}, {}, {} inverted\n",
      internal::counted(internal::div_up(counts.skipped_bits, 8), "byte"),
      internal::counted(counts.damaged_markers, "damaged marker"),
      internal::counted(counts.relocks, "slip"), internal::counted(counts.inverted, "frame"));
  if (counts.frames > 0) text += on_the_randomiser();
  if (counts.lost_frames > 0) {
    text += fmt::format("about {} lost, in {} without a marker\n",
                        internal::counted(counts.lost_frames, "frame"),
                        internal::counted(counts.long_gaps, "gap"));
  }
  if (recovered_ > 0) text += internal::counted(recovered_, "frame") + " recovered from a slip\n";
  if (doubted_ > 0)
    text +=
        internal::counted(doubted_, "frame") + " failed for doubtful framing; --report says why\n";
  if (retracted_ > 0)
    text += internal::counted(retracted_, "frame") + " passed as good too early\n";
  if (counts.cut_off_bytes > 0) {
    text += fmt::format("the last frame is cut off after {} of its {} bytes, and is not written\n",
                        counts.cut_off_bytes, link_.code().length() + internal::kMarkerBytes);
  }
  const bool is_explained = link_.is_misread();
  return 10 * failed >= 9 * counts.frames && !is_explained ? text + advice() : text;
}

std::string Downlink::on_the_randomiser() const {
  const Randomiser used = link_.code().randomiser();
  const std::string removed =
      used == Randomiser::none
          ? "no random sequence was removed"
          : fmt::format("the {}-bit sequence was removed", internal::name_of(used));
  const internal::RandomiserEvidence& evidence = link_.evidence();
  const std::optional<Randomiser> other = evidence.other();
  if (!other) return removed + '\n';
  if (link_.is_misread()) {
    return fmt::format(
        "{}, but the frames' contents show that this is wrong, for all of them; use --randomiser "
        "{}\n",
        removed, internal::name_of(*other));
  }
  if (has_a_named_randomiser_) return removed + '\n';
  if (used == Randomiser::none)
    return removed +
           ", as with --randomiser none: the frames' contents show that the link has none\n";
  return removed +
         (evidence.confirms() || evidence.is_empty()
              ? "\n"
              : "; the frames decode with it and without, and do not show which is right\n");
}

std::string Downlink::advice() const {
  const std::vector<std::string> pieces = link_.finder().sample().pieces();
  const std::string sample = internal::counted(pieces.size(), "frame") + " from all over the input";
  const std::vector<internal::LinkSettings> better = better_settings(link_.code(), pieces);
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
