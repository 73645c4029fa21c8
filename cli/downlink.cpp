#include "downlink.hpp"

#include "coding.hpp"
#include "io/text.hpp"
#include "link/link_settings.hpp"
#include "support.hpp"

namespace gfec::cli {

Downlink::Downlink(internal::Input& input, const FastCodec& codec, internal::Randomiser randomiser)
    : input_(input),
      code_(codec, randomiser),
      finder_(input, code_.length(),
              [this](const std::string& block) { return code_.decode(block).has_value(); }) {}

std::optional<internal::Block> Downlink::next() {
  check_the_last_frame_again();
  std::optional<internal::FoundFrame> found = finder_.next();
  const internal::FrameCounts& counts = finder_.counts();
  if (!found && counts.frames == 0) {
    if (input_.offset() == 0) fail("no whole frame: the input is empty");
    if (counts.cut_off_bytes > 0)
      fail("no whole frame\n" + std::string(internal::trimmed(summary(0))));
    fail(fmt::format("no marker 1acffc1d in {}, at any bit offset or in either polarity",
                     counted(input_.offset(), "byte")));
  }
  if (!found) return std::nullopt;
  internal::JudgedFrame judged = judge(*found, code_);
  last_sent_ = judged.sent;
  unsettled_.push_back({std::move(*found), std::move(judged)});
  return internal::Block{symbols_of(unsettled_.back().judged.block), {}};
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

Word Downlink::symbols_of(const std::string& block) const {
  const std::string bytes = code_.sequence().applied_to(block);
  return internal::unpack(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size(), 256);
}

void Downlink::fail(const std::string& cause) const {
  internal::refuse("{}: {}", input_.name(), cause);
}

void Downlink::settle(sim::Result& result, Json* line) {
  const auto [found, judged] = std::move(unsettled_.front());
  unsettled_.pop_front();
  if (!judged.doubt.empty()) {
    Word received = symbols_of(judged.block);
    received.resize(result.symbols.size());
    result = {std::move(received), false, 0, {}};
    ++doubted_;
  }
  recovered_ += judged.is_recovered && result.ok ? 1 : 0;
  if (line == nullptr) return;
  *line = {{"offset", found.place.bit / 8},
           {"bit", found.place.bit % 8},
           {"inverted", found.place.inverted},
           {"slip", found.slip ? Json(*found.slip) : Json()}};
  if (judged.is_recovered && result.ok) (*line)["recovered"] = true;
  if (!judged.doubt.empty()) (*line)["doubt"] = judged.doubt;
}

std::string Downlink::summary(std::uint64_t failed) const {
  const internal::FrameCounts& counts = finder_.counts();
  std::string text =
      fmt::format("{} skipped, {}, {}, {} inverted\n",
                  counted(internal::div_up(counts.skipped_bits, 8), "byte"),
                  counted(counts.damaged_markers, "damaged marker"),
                  counted(counts.relocks, "slip"), counted(counts.inverted, "frame"));
  if (recovered_ > 0) text += counted(recovered_, "frame") + " recovered from a slip\n";
  if (doubted_ > 0)
    text += counted(doubted_, "frame") + " failed for doubtful framing; --report says why\n";
  if (retracted_ > 0) text += counted(retracted_, "frame") + " passed as good too early\n";
  if (counts.cut_off_bytes > 0) {
    text += fmt::format("the last frame is cut off after {} of its {} bytes, and is not written\n",
                        counts.cut_off_bytes, code_.length() + internal::kMarkerBytes);
  }
  return 10 * failed >= 9 * counts.frames ? text + advice() : text;
}

std::string Downlink::advice() const {
  const std::vector<std::string> pieces = finder_.sample().pieces();
  const std::string sample = counted(pieces.size(), "frame") + " from all over the input";
  const std::vector<internal::LinkSettings> better = better_settings(code_, pieces);
  if (better.empty())
    return fmt::format("on {}, no other basis, depth or randomiser does better\n", sample);
  std::string text =
      fmt::format("hardly a frame decoded; of {}, up to {} do with\n", sample, better[0].good);
  for (const auto& [code, randomiser, good] : better) {
    text += fmt::format("  n={},basis={},interleave={} with --randomiser {}\n", code.n,
                        code.basis == Basis::dual ? "dual" : "conventional", code.interleave,
                        name_of(randomiser));
  }
  return text;
}

}  // namespace gfec::cli
