#include "own/diagnosis.hpp"

#include <algorithm>
#include <functional>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "own/other_codes.hpp"
#include "verify/checks.hpp"

namespace gfec::sim {
namespace {

// For each of the searches, so that a slow core gets its verdict soon.
constexpr std::uint64_t kClocksToSpend = 2'000'000;
constexpr std::size_t kBlocksToConfirm = 32;

class Doctor {
 public:
  Doctor(const OwnCore& core, const Codec& codec, const OwnRequest& request,
         const VerifyOptions& options)
      : core_(core), codec_(codec), request_(request), options_(options) {
    options_.probes = {};
    options_.is_quiet = true;
  }

  std::optional<Mismatch> alone(const TestBlock& block) {
    VerifyOptions options = options_;
    options.only = {block};
    options.most_clocks_per_block.reset();
    return run(codec_, core_.design(), options);
  }

  // Takes away half the errors at a time, then fewer and fewer.
  Mismatch shrunk(Mismatch failing, const TestBlock& whole) {
    clocks_left_ = kClocksToSpend;
    Positions places = damaged_places(whole);
    const bool can_judge = (design().role == Role::encoder || !whole.sent.empty()) &&
                           !block_difference(with_only(whole, places).expected, whole.expected);
    for (std::size_t step = can_judge ? places.size() : 0; step > 0 && clocks_left_ > 0;) {
      const std::size_t before = places.size();
      for (std::size_t at = 0; at < places.size() && clocks_left_ > 0;) {
        Positions fewer = places;
        fewer.erase(
            fewer.begin() + static_cast<std::ptrdiff_t>(at),
            fewer.begin() + static_cast<std::ptrdiff_t>(std::min(at + step, places.size())));
        if (const auto found = alone(with_only(whole, fewer)); found && found->block) {
          failing = *found;
          places = fewer;
        } else {
          at += step;
        }
      }
      if (step > 1 || places.size() == before) step /= 2;
    }
    return failing;
  }

  void find_other_code(Diagnosis& diagnosis) {
    clocks_left_ = kClocksToSpend;
    for (const KeyChanges& changes : other_conventions(codec_)) {
      if (clocks_left_ == 0) return;
      const std::shared_ptr<const Codec> other = codec_with(changes);
      if (!other || !passes_as(*other, 1) || !passes_as(*other, kBlocksToConfirm)) continue;
      diagnosis.other_code = other->name();
      for (const auto& [key, value] : changes)
        diagnosis.other_keys +=
            fmt::format("{}{}={}", diagnosis.other_keys.empty() ? "" : ",", key, value);
      return;
    }
  }

  void find_remedies(std::vector<std::string>& remedies) {
    clocks_left_ = 4 * kClocksToSpend;
    const auto attempt = [&](const std::string& words,
                             const std::function<void(OwnRequest&)>& change) {
      OwnRequest request = request_;
      change(request);
      VerifyOptions options = options_;
      try {
        options.fit = core_.fit(codec_, request);
      } catch (const Error&) {
        return;
      }
      if (clocks_left_ > 0 && !run(codec_, design(), options)) remedies.push_back(words);
    };
    const bool first_is_high = request_.map.order.first_is_high.value_or(!design().is_stream());
    if (design().options.lanes > 1 || !design().is_stream()) {
      attempt(first_is_high ? "--first-lane low" : "--first-lane high",
              [&](OwnRequest& it) { it.map.order.first_is_high = !first_is_high; });
    }
    if (const auto clock = options_.fit.their_names.find("clk");
        clock != options_.fit.their_names.end() && clock->second[0] != '!') {
      attempt(fmt::format("--port 'clk=!{}'", clock->second), [&](OwnRequest& it) {
        std::vector<std::string>& ports = it.map.ports;
        ports.erase(std::remove(ports.begin(), ports.end(), "clk=" + clock->second), ports.end());
        ports.push_back("clk=!" + clock->second);
      });
    }
    const Habits& habits = options_.fit.habits;
    if (habits.reset_gap == 0 && !options_.fit.lacks("rst") && remedies.empty()) {
      attempt("--reset-clocks 16 --reset-gap 16",
              [](OwnRequest& it) { it.habits.reset_clocks = it.habits.reset_gap = 16; });
    }
    if (design().role == Role::decoder && !habits.may_alter)
      attempt("--allow altered", [](OwnRequest& it) { it.habits.may_alter = true; });
    if (design().role == Role::decoder && !habits.may_miss)
      attempt("--allow missed", [](OwnRequest& it) { it.habits.may_miss = true; });
    // Without a ready, a core that is fed too fast just loses data.
    if (design().is_stream() && options_.fit.lacks("s_axis_tready") && remedies.empty()) {
      const std::size_t gap = 2 * habits.gap.value_or(0) + 4 * design().timing.clocks_per_block;
      const std::size_t spacing = std::max<std::size_t>(2 * habits.spacing, 16);
      attempt(fmt::format("--gap {}", gap), [&](OwnRequest& it) { it.habits.gap = gap; });
      if (remedies.empty())
        attempt(fmt::format("--spacing {}", spacing),
                [&](OwnRequest& it) { it.habits.spacing = spacing; });
    }
    // Of several that help, the first gives up the least.
    for (const internal::SkipKind& kind : internal::skip_kinds()) {
      if (habits.skips.*kind.member || !remedies.empty()) continue;
      attempt(fmt::format("--skip {}", kind.name),
              [&](OwnRequest& it) { it.habits.skips.*kind.member = true; });
    }
  }

 private:
  [[nodiscard]] const CoreDesign& design() const { return core_.design(); }

  std::optional<Mismatch> run(const Codec& codec, const CoreDesign& design,
                              const VerifyOptions& options) {
    VerifyReport report = verify(core_.build(), codec, design, options);
    clocks_left_ -= std::min(clocks_left_, report.clocks + 200);
    return std::move(report.mismatch);
  }

  [[nodiscard]] TestBlock judged(const Codec& codec, const CoreDesign& design, Block in,
                                 Word sent) const {
    if (design.is_stream()) return judged_block(codec, design, std::move(in), std::move(sent));
    return as_block(judged_word(*design.word_code, design.role, in.symbols, sent), design.role);
  }

  [[nodiscard]] TestBlock with_only(const TestBlock& whole, const Positions& places) const {
    Block in{whole.sent, {}};
    in.symbols.resize(whole.in.symbols.size());
    const Positions& erased = whole.in.erasures;
    for (const std::size_t place : places) {
      in.symbols[place] = whole.in.symbols[place];
      if (std::count(erased.begin(), erased.end(), place) != 0) in.erasures.push_back(place);
    }
    TestBlock block =
        judged(whole.flex_codec ? *whole.flex_codec : codec_, design(), in, whole.sent);
    block.with_tlast = whole.with_tlast;
    block.rate = whole.rate;
    block.id = whole.id;
    block.flex_codec = whole.flex_codec;
    return block;
  }

  [[nodiscard]] std::shared_ptr<const Codec> codec_with(const KeyChanges& changes) const {
    auto name = internal::CodeName::split(codec_.name());
    for (const auto& [key, value] : changes) name.keys[key] = value;
    try {
      auto other = internal::make_codec(name);
      const bool is_alike = other->block_length() == codec_.block_length() &&
                            other->message_length() == codec_.message_length();
      return is_alike ? other : nullptr;
    } catch (const Error&) {
      return nullptr;
    }
  }

  // On full blocks that it must correct.
  bool passes_as(const Codec& other, std::size_t blocks) {
    CoreDesign design = core_.design();
    try {
      if (!design.is_stream()) design.word_code = std::make_shared<internal::WordCode>(other);
    } catch (const Error&) {
      return false;
    }
    internal::Stimulus stimulus(other, design, options_.seed);
    internal::Random random(options_.seed);
    VerifyOptions options = options_;
    options.most_clocks_per_block.reset();
    while (options.only.size() < blocks) {
      options.only.push_back(design.is_stream()
                                 ? stimulus.heaviest()
                                 : as_block(test_word(*design.word_code, design.role,
                                                      options.only.size(), random, true),
                                            design.role));
    }
    return !run(other, design, options);
  }

  const OwnCore& core_;
  const Codec& codec_;
  const OwnRequest& request_;
  VerifyOptions options_;
  std::uint64_t clocks_left_ = kClocksToSpend;
};

}  // namespace

Positions damaged_places(const TestBlock& block) {
  Positions places;
  const Positions& erased = block.in.erasures;
  for (std::size_t i = 0; i < block.in.symbols.size(); ++i) {
    if (block.in.symbols[i] != (block.sent.empty() ? 0 : block.sent[i]) ||
        std::binary_search(erased.begin(), erased.end(), i))
      places.push_back(i);
  }
  return places;
}

Diagnosis diagnose(const OwnCore& core, const Codec& codec, const OwnRequest& request,
                   const VerifyOptions& options, const VerifyReport& report) {
  Diagnosis diagnosis;
  if (!report.mismatch || report.mismatch->kind != Mismatch::pins) return diagnosis;
  const internal::Stage stage("looking for the cause");
  Doctor doctor(core, codec, request, options);
  if (const std::optional<TestBlock>& block = report.mismatch->block) {
    const std::optional<Mismatch> alone = doctor.alone(*block);
    diagnosis.needs_history = !alone;
    if (alone && alone->block) diagnosis.smallest = doctor.shrunk(*alone, *block);
    // A core for another code cannot have got far.
    if (alone && alone->answer && report.blocks < kBlocksToConfirm && !core.design().flex)
      doctor.find_other_code(diagnosis);
  }
  if (diagnosis.other_code.empty()) doctor.find_remedies(diagnosis.remedies);
  return diagnosis;
}

}  // namespace gfec::sim
