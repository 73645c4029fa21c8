#include "own/hints.hpp"

#include <algorithm>
#include <functional>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "own/other_codes.hpp"
#include "tools/process.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

constexpr std::size_t kFewBlocks = 32;

class Adviser {
 public:
  Adviser(const OwnCore& core, const Codec& codec, const OwnRequest& request,
          const VerifyOptions& options, const VerifyReport& report, const Diagnosis& diagnosis)
      : core_(core),
        codec_(codec),
        request_(request),
        options_(options),
        longest_wait_(report.timing.latency + report.timing.clocks_per_block),
        trials_(core.build()) {
    if (diagnosis.smallest && diagnosis.smallest->block) smallest_ = {*diagnosis.smallest->block};
  }

  void find_other_code(Diagnosis& diagnosis) {
    trials_.allow(1);
    for (const KeyChanges& changes : other_conventions(codec_)) {
      if (!trials_.may_go_on()) return;
      const std::optional<std::string> waivers = passes_as(changes);
      if (!waivers) continue;
      diagnosis.other_code = codec_with(changes)->name() + *waivers;
      for (const auto& [key, value] : changes)
        diagnosis.other_keys +=
            fmt::format("{}{}={}", diagnosis.other_keys.empty() ? "" : ",", key, value);
      return;
    }
  }

  std::vector<std::string> find_remedies() {
    trials_.allow(4);
    try_the_wiring();
    if (design().role == Role::decoder) try_the_results();
    // Without a ready, a core that is fed too fast just loses data.
    const Protocol& protocol = options_.adapter.protocol;
    if (design().shape.has_beats && options_.adapter.lacks("s_axis_tready")) {
      const std::size_t gap = 2 * protocol.gap.value_or(0) + 4 * design().timing.clocks_per_block;
      const std::size_t spacing = std::max<std::size_t>(2 * protocol.spacing, 16);
      unless_found(fmt::format("--gap {}", gap), [&](OwnRequest& it) { it.protocol.gap = gap; });
      unless_found(fmt::format("--spacing {}", spacing),
                   [&](OwnRequest& it) { it.protocol.spacing = spacing; });
    }
    if (design().shape.has_beats && protocol.flush == 0) {
      for (const std::size_t blocks : {1U, 2U, 4U})
        unless_found(fmt::format("--flush {}", blocks),
                     [&](OwnRequest& it) { it.protocol.flush = blocks; });
    }
    // Of several that help, the first gives up the least. These mend no block, but leave it out.
    smallest_.clear();
    for (const internal::SkipKind& kind : internal::skip_kinds()) {
      if (!(protocol.skips.*kind.member))
        unless_found(fmt::format("--skip {}", kind.name),
                     [&](OwnRequest& it) { it.protocol.skips.*kind.member = true; });
    }
    return remedies_;
  }

 private:
  using Change = std::function<void(OwnRequest&)>;

  [[nodiscard]] const CoreDesign& design() const { return core_.design(); }

  bool passes(const Codec& codec, const CoreDesign& design, const Change& change,
              const std::vector<TestBlock>& only = {}) {
    OwnRequest request = request_;
    change(request);
    VerifyOptions options = options_;
    options.only = only;
    try {
      options.adapter = core_.adapter(codec, request);
    } catch (const Error&) {
      return false;
    }
    // A try that hangs should not use up the budget of all the others.
    options.most_idle_clocks = 4 * patience(design.timing) + 2 * longest_wait_;
    return trials_.may_go_on() && !trials_.run(codec, design, options);
  }

  // A whole run is tried only with what mends the smallest case.
  void attempt(const std::string& words, const Change& change) {
    if (!smallest_.empty() && !passes(codec_, design(), change, smallest_)) return;
    if (passes(codec_, design(), change)) remedies_.push_back(words);
  }

  void unless_found(const std::string& words, const Change& change) {
    if (remedies_.empty()) attempt(words, change);
  }

  void try_inverted(const std::string& ours) {
    const auto theirs = options_.adapter.their_names.find(ours);
    if (theirs == options_.adapter.their_names.end()) return;
    const std::string& name = theirs->second;
    const std::string port =
        ours + '=' + (name[0] == '!' || name[0] == '~' ? name.substr(1) : '!' + name);
    attempt("--port " + shell_text({port}), [&](OwnRequest& it) {
      std::vector<std::string>& ports = it.map.ports;
      const auto is_it = [&](const std::string& text) {
        return internal::lower_case(split_assignment(text, "", "").first) == ours;
      };
      ports.erase(std::remove_if(ports.begin(), ports.end(), is_it), ports.end());
      ports.push_back(port);
    });
  }

  void try_the_wiring() {
    const bool first_is_high =
        request_.map.order.first_is_high.value_or(design().shape.first_is_high);
    if (design().options.lanes > 1 || !design().shape.has_beats) {
      attempt(first_is_high ? "--first-lane low" : "--first-lane high",
              [&](OwnRequest& it) { it.map.order.first_is_high = !first_is_high; });
    }
    for (const char* const port : {"rst", "clk"}) try_inverted(port);
    if (!options_.adapter.protocol.has_free_outputs)
      unless_found("--free-outputs", [](OwnRequest& it) { it.protocol.has_free_outputs = true; });
    if (!options_.adapter.protocol.has_parity_slots)
      unless_found("--parity-slots", [](OwnRequest& it) { it.protocol.has_parity_slots = true; });
    if (options_.adapter.protocol.reset_gap == 0 && !options_.adapter.lacks("rst")) {
      unless_found("--reset-clocks 16 --reset-gap 16",
                   [](OwnRequest& it) { it.protocol.reset_clocks = it.protocol.reset_gap = 16; });
    }
  }

  void try_the_results() {
    constexpr std::size_t kLatestStatus = 16;
    const Protocol& protocol = options_.adapter.protocol;
    if (design().shape.has_beats) {
      CoreDesign other = design();
      other.options.keep_parity = !other.options.keep_parity;
      // A module that has the parameter would be built anew with it.
      const internal::Parameters& passed = design().module.parameters;
      const bool is_passed = std::any_of(passed.begin(), passed.end(),
                                         [](const auto& it) { return it.first == "KEEP_PARITY"; });
      if (!is_passed && passes(codec_, other, [](OwnRequest&) {}))
        remedies_.push_back(fmt::format("-P KEEP_PARITY={:d}", other.options.keep_parity));
      const bool has_a_status =
          options_.adapter.adds("m_axis_tuser") || options_.adapter.adds("m_corrected");
      for (std::size_t delay = 0; has_a_status && delay <= kLatestStatus; ++delay) {
        if (delay != protocol.status_delay)
          unless_found(fmt::format("--status-delay {}", delay),
                       [&](OwnRequest& it) { it.protocol.status_delay = delay; });
      }
    }
    if (!protocol.may_alter)
      attempt("--allow altered", [](OwnRequest& it) { it.protocol.may_alter = true; });
    if (!protocol.may_miss)
      attempt("--allow missed", [](OwnRequest& it) { it.protocol.may_miss = true; });
  }

  [[nodiscard]] std::shared_ptr<const Codec> codec_with(const KeyChanges& changes) const {
    auto name = internal::CodeName::split(codec_.name());
    for (const auto& [key, value] : changes) name.keys[key] = value;
    return internal::make_codec(name);
  }

  // Nothing if it does not; else the waivers that it needs too. Most codes fail at their first
  // block.
  std::optional<std::string> passes_as(const KeyChanges& changes) {
    std::shared_ptr<const Codec> other;
    CoreDesign design = core_.design();
    try {
      other = codec_with(changes);
      if (other->block_length() != codec_.block_length() ||
          other->message_length() != codec_.message_length())
        return std::nullopt;
      if (!design.shape.has_beats) design.word_code = internal::WordCode::of_any(other);
      internal::Random random(options_.seed);
      const TestBlock block =
          design.shape.has_beats
              ? internal::Stimulus(*other, design, options_.seed).heaviest()
              : as_block(random_word(*design.word_code, design.role, random, true), design.role);
      if (trials_.run(*other, design, for_one(options_, block))) return std::nullopt;
      // The command must take that name too.
      if (design.description != nullptr) internal::core_design(*other, design.role, design.options);
    } catch (const Error&) {
      return std::nullopt;
    }
    trials_.allow(1);
    if (passes(*other, design, [](OwnRequest&) {})) return "";
    const Change waive = [](OwnRequest& it) {
      it.protocol.may_alter = it.protocol.may_miss = true;
    };
    if (design.role == Role::decoder && passes(*other, design, waive))
      return " --allow altered,missed";
    return std::nullopt;
  }

  const OwnCore& core_;
  const Codec& codec_;
  const OwnRequest& request_;
  const VerifyOptions& options_;
  std::size_t longest_wait_;
  Trials trials_;
  std::vector<TestBlock> smallest_;
  std::vector<std::string> remedies_;
};

}  // namespace

void add_hints(const OwnCore& core, const Codec& codec, const OwnRequest& request,
               const VerifyOptions& options, const VerifyReport& report, Diagnosis& diagnosis) {
  if (!report.mismatch || report.mismatch->kind != Mismatch::pins) return;
  Adviser adviser(core, codec, request, options, report, diagnosis);
  // A core for another code cannot have got far.
  const std::size_t early = kFewBlocks + (core.design().shape.has_beats ? 0 : codec.block_length());
  if (diagnosis.smallest && diagnosis.smallest->answer && report.blocks < early &&
      !core.design().flex)
    adviser.find_other_code(diagnosis);
  if (diagnosis.other_code.empty()) diagnosis.remedies = adviser.find_remedies();
}

}  // namespace gfec::flow
