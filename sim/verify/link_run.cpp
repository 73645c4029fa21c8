// The run of a link's core. Its pins are held to the clock-accurate model, and its output to the
// plain one. Apart from both, each frame that a receiver calls good must have been sent.
#include <algorithm>

#include "gfec/internal/link_pump.hpp"
#include "gfec/internal/link_stimulus.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "verify/checks.hpp"
#include "verify/runs.hpp"
#include "verify/traffic.hpp"

namespace gfec::flow {
namespace {

using internal::Link;
using internal::LinkOutput;
using internal::LinkStream;

class LinkBench {
 public:
  LinkBench(RtlCore& rtl, const Link& link, const CoreDesign& design, const VerifyOptions& options,
            VerifyReport& report)
      : rtl_(rtl),
        link_(link),
        design_(design),
        model_(options.with_model ? design.make_model() : nullptr),
        ports_(design),
        random_(options.seed, 2),
        report_(report),
        collector_(link, design) {}

  /// From a reset. With `most_clocks`, the next reset cuts it short.
  void run(const LinkStream& stream, Pace source_pace, Pace sink_pace, std::uint64_t most_clocks) {
    reset(stream);
    const std::vector<Beat> beats = beats_of(stream);
    Traffic source(source_pace, link_.period());
    Traffic sink(sink_pace, 12 * link_.period());
    const bool must_not_wait = sink_pace == Pace::steady && never_waits();
    std::size_t taken = 0;
    bool is_offered = false;
    for (std::size_t quiet = 0; quiet < settling_clocks(link_); --most_clocks) {
      if (most_clocks == 0 || report_.mismatch) return;
      is_offered = taken < beats.size() && (is_offered || source.active(random_));
      const CoreInputs inputs{false, is_offered, is_offered ? beats[taken] : noise(),
                              sink.active(random_)};
      const CoreOutputs outputs = clock(inputs);
      const bool enters = is_offered && outputs.s_ready;
      if (is_offered && !enters && must_not_wait)
        note("s_axis_tready: low, though the sink is always ready");
      if (is_offered && !enters) ++report_.held_clocks;
      if (!is_offered && taken < beats.size()) ++report_.idle_clocks;
      quiet = enters || outputs.m_valid || (!is_offered && taken < beats.size()) ? 0 : quiet + 1;
      taken += enters ? 1 : 0;
      is_offered = is_offered && !enters;
    }
    close(taken == beats.size());
  }

 private:
  [[nodiscard]] bool never_waits() const {
    return design_.role == Role::decoder &&
           design_.timing.clocks_per_block * design_.options.lanes == link_.period();
  }

  // A transmitter must also take what is not quite in order.
  std::vector<Beat> beats_of(const LinkStream& stream) {
    std::vector<Beat> plain = input_beats(link_, design_, stream.in);
    if (design_.role == Role::decoder) return plain;
    std::vector<Beat> beats;
    for (const Beat& beat : plain) {
      beats.emplace_back(beat).last = beat.last && random_.one_in(2);
      for (; link_.is_dvb() && beat.last && random_.one_in(4); ++strays_)
        beats.emplace_back().data[0] =
            static_cast<Symbol>(Link::kDvbSync ^ random_.between(1, 255));
    }
    if (strays_ > 0) report_.coverage["bytes between packets"] += strays_;
    return beats;
  }

  Beat noise() {
    Beat beat;
    for (unsigned lane = 0; lane < design_.options.lanes; ++lane)
      beat.data[lane] = static_cast<Symbol>(random_.below(256));
    beat.last = random_.one_in(2);
    return beat;
  }

  void reset(const LinkStream& stream) {
    const CoreInputs inputs{true, random_.one_in(2), noise(), random_.one_in(2)};
    rtl_.clock(inputs);
    if (model_) model_->clock(inputs);
    ++report_.coverage["resets"];
    ++report_.clocks;
    stream_ = &stream;
    collector_ = {link_, design_};
    stalled_.reset();
    outputs_ = slips_ = strays_ = first_unseen_ = 0;
  }

  CoreOutputs clock(const CoreInputs& inputs) {
    const CoreOutputs before = rtl_.outputs();
    rtl_.drive(inputs);
    const CoreOutputs outputs = rtl_.outputs();
    if (model_) {
      note(ports_.difference(outputs, "RTL", model_->outputs(), "model"));
      model_->clock(inputs);
    }
    if (const auto change = ports_.difference(before, "was", outputs, "became"))
      note(*change + " when only the inputs changed");
    if (stalled_) {
      const CoreOutputs held = internal::with_status(*stalled_, outputs);
      if (const auto change = ports_.difference(held, "was", outputs, "is"))
        note(*change + ", but a beat must stay until it is taken");
    }
    stalled_ = outputs.m_valid && !inputs.m_ready ? std::optional(outputs) : std::nullopt;
    report_.stalled_clocks += stalled_ ? 1 : 0;
    slips_ += outputs.slipped ? 1 : 0;
    if (outputs.m_valid && inputs.m_ready) {
      if (const auto output = collector_.take(outputs)) judge(*output);
    }
    rtl_.rising_edge();
    ++report_.clocks;
    return outputs;
  }

  static BlockOut as_block(const LinkOutput& output) {
    BlockOut block{{}, output.failed, output.corrected};
    for (const char byte : output.bytes) block.symbols.push_back(static_cast<std::uint8_t>(byte));
    return block;
  }

  void judge(const LinkOutput& output) {
    if (outputs_ == stream_->expected.size())
      return note("m_axis_tvalid: more came out than the plain model gives");
    note(block_difference(as_block(output), as_block(stream_->expected[outputs_++])));
    if (design_.role == Role::encoder) return;
    ++report_.blocks;
    ++report_
          .coverage[fmt::format("{}s that {}", link_.noun(), output.failed ? "fail" : "are good")];
    if (output.failed) return;
    const std::vector<std::string>& sent = stream_->sent;
    const auto found = std::find(sent.begin() + first_unseen_, sent.end(), output.bytes);
    if (found != sent.end()) {
      first_unseen_ = std::min(found + 1, sent.end() - 1) - sent.begin();
    } else if (2 * output.corrected + 1 < link_.distance()) {
      // With t corrections it may be a miscorrection, which no receiver can tell.
      note(fmt::format("m_axis_tuser: low for a {} that was never sent", link_.noun()));
    }
  }

  void close(bool has_taken_all) {
    if (!has_taken_all) return note("s_axis_tready: low for good");
    if (outputs_ < stream_->expected.size()) {
      return note(fmt::format("m_axis_tvalid: {} outputs, but the plain model gives {}", outputs_,
                              stream_->expected.size()));
    }
    if (slips_ != stream_->slips + strays_) {
      note(fmt::format("slipped: high {} times, but should be {} times", slips_,
                       stream_->slips + strays_));
    }
    if (design_.role == Role::encoder) report_.blocks += stream_->sent.size();
    if (stream_->slips > 0) report_.coverage["losses of lock"] += stream_->slips;
    for (const std::string_view kind : stream_->kinds) ++report_.coverage[std::string(kind)];
  }

  void note(const std::optional<std::string>& finding) {
    if (finding && !report_.mismatch) report_.mismatch = Mismatch{report_.clocks, *finding};
  }

  RtlCore& rtl_;
  const Link& link_;
  const CoreDesign& design_;
  std::unique_ptr<StreamCore> model_;
  Ports<CoreOutputs> ports_;
  internal::Random random_;
  VerifyReport& report_;
  const LinkStream* stream_ = nullptr;
  internal::LinkCollector collector_;
  std::optional<CoreOutputs> stalled_;
  std::size_t outputs_ = 0;
  std::size_t slips_ = 0;
  std::size_t strays_ = 0;
  std::ptrdiff_t first_unseen_ = 0;  // of the frames that were sent
};

}  // namespace

void run_link(RtlCore& rtl, const Link& link, const CoreDesign& design,
              const VerifyOptions& options, VerifyReport& report) {
  constexpr std::size_t kStreams = 8;
  internal::LinkStimulus stimulus(link, design, options.seed);
  internal::Random random(options.seed, 3);
  const std::size_t blocks =
      options.blocks == 0 ? 4 * stimulus.frames_for_all_faults() : options.blocks;
  const std::size_t frames =
      std::clamp<std::size_t>(blocks / kStreams, link.frames_in_flight() * 5 + 8, 400);
  const std::size_t streams = std::max(kStreams, blocks / frames);
  internal::Stage stage("verifying " + design.module.name, streams);
  LinkBench bench(rtl, link, design, options, report);
  for (std::size_t i = 0; i < streams && !report.mismatch; stage.reach(++i)) {
    const LinkStream stream = stimulus.next(frames);
    // Half of them at full rate, and the others with each pace on each side.
    const Pace source = i % 2 == 0 ? Pace::steady : kPaces.at((i / 2 + 1) % kPaces.size());
    const Pace sink = i % 2 == 0 ? Pace::steady : kPaces.at((i / 2 + i / 8 + 3) % kPaces.size());
    bench.run(stream, source, sink, random.below(2 * design.timing.latency + 4 * link.period()));
    bench.run(stream, source, sink, UINT64_MAX);
  }
  if (report.mismatch) return;
  report.timing = measured_timing(rtl, link, design);
  judge_timing(design, options, report);
}

}  // namespace gfec::flow
