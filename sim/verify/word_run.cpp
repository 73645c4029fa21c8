#include <algorithm>
#include <deque>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "verify/findings.hpp"
#include "verify/runs.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

using internal::TestWord;
using internal::WordInputs;
using internal::WordOutputs;

constexpr std::size_t kLongestFixedLatency = 64;
constexpr std::size_t kRandomWords = 4000;

class Meter {
 public:
  explicit Meter(std::size_t pause) : step_(pause + 1) {}

  // The rate shows in the results of words that went in back to back.
  void take(std::uint64_t went_in, std::uint64_t came_out, CoreTiming& worst) {
    const bool is_next = last_in_ != 0 && went_in == last_in_ + step_;
    worst.clocks_per_block =
        std::max<std::size_t>(worst.clocks_per_block, is_next ? came_out - last_out_ : step_);
    worst.latency = std::max<std::size_t>(worst.latency, came_out - went_in);
    last_in_ = went_in;
    last_out_ = came_out;
  }

 private:
  std::size_t step_;
  std::uint64_t last_in_ = 0;  // clock 0 is a reset
  std::uint64_t last_out_ = 0;
};

class WordBench {
 public:
  WordBench(WordCore& rtl, const CoreDesign& design, const VerifyOptions& options,
            VerifyReport& report)
      : rtl_(rtl),
        design_(design),
        options_(options),
        protocol_(options.adapter.protocol),
        code_(*design.word_code),
        ports_(design),
        enable_(rtl.added_pin("clock_enable")),
        pause_(std::max(protocol_.spacing, protocol_.gap.value_or(0))),
        random_(options.seed),
        sweep_(code_, options.only.empty() ? design.role : Role::encoder, options.seed,
               protocol_.skips),
        report_(report),
        findings_(options.adapter, "out_uncorrectable", report),
        meter_(pause_) {
    if (options.with_model) model_.emplace(code_, design.role, design.options);
    enable_.set(1);
  }

  void run() {
    if (options_.adapter.lacks("out_valid"))
      latency_ = protocol_.latency ? *protocol_.latency : measure_latency();
    report_.bins = sweep_.coverage();
    const std::size_t asked = options_.blocks;
    // Half of a run that is cut short is still random, after each single error.
    const std::size_t n = code_.codec().block_length();
    to_sweep_ = std::min<std::uint64_t>(
        sweep_.size(), asked == 0 ? SIZE_MAX : std::max(asked / 2, std::min(asked, n + 1)));
    steady_words_ = std::max(to_sweep_ + options_.replayed.size(), n);
    words_ = !options_.only.empty() ? options_.only.size()
             : asked == 0           ? to_sweep_ + kRandomWords / options_.slowness
                                    : asked;
    if (options_.only.empty()) words_ += options_.replayed.size();
    internal::Stage stage("verifying " + design_.module.name, words_);
    resets_left_ = protocol_.reset_clocks;
    for (; report_.blocks < words_ && !report_.mismatch; ++report_.clocks, ++now_) {
      clock();
      stage.reach(report_.blocks);
    }
    judge_timing(design_, options_, report_);
    findings_.close(options_.only.empty());
  }

 private:
  struct UnderWay {
    TestWord word;
    std::uint64_t since;
  };

  Word any_word() { return internal::random_word(code_, design_.role, random_).in; }

  // The clocks that the outputs take to settle, whether they are right or not.
  std::size_t measure_latency() {
    std::size_t latency = 0;
    WordOutputs before;
    for (unsigned trial = 0; trial < 12; ++trial) {
      const Word word = any_word();
      for (std::size_t age = 0; age <= kLongestFixedLatency; ++age, ++report_.clocks) {
        rtl_.drive({trial == 0, trial > 0, word});
        WordOutputs outputs = rtl_.read();
        if (trial > 1 && ports_.bits(outputs) != ports_.bits(before))
          latency = std::max(latency, age);
        before = std::move(outputs);
        rtl_.rising_edge();
      }
    }
    return latency;
  }

  void freeze() {
    enable_.set(0);
    rtl_.drive({false, random_.one_in(2), any_word()});
    if (protocol_.has_free_outputs) rtl_.hold_outputs();
    rtl_.rising_edge();
    enable_.set(1);
    ++report_.clocks;
    ++report_.coverage["clocks that are not enabled"];
  }

  TestWord next_word() {
    if (options_.only.empty() && sent_ >= to_sweep_ &&
        sent_ < to_sweep_ + options_.replayed.size()) {
      return internal::replayed_word(code_, design_.role,
                                     options_.replayed[sent_ - to_sweep_].symbols);
    }
    if (options_.only.empty())
      return sent_ < to_sweep_
                 ? sweep_.next()
                 : internal::random_word(code_, design_.role, random_, protocol_.skips.beyond);
    const TestBlock& block = options_.only[sent_ % options_.only.size()];
    return internal::judged_word(code_, design_.role, block.in.symbols, block.sent);
  }

  // A reset would hide a core that has hung. So there is none in the first half of a run, and
  // many must be followed by a result.
  [[nodiscard]] bool may_reset() const {
    return !protocol_.skips.resets && resets_left_ == 0 && !owes_a_result_ &&
           2 * report_.blocks > words_ + steady_words_;
  }

  void clock() {
    const bool steady = sent_ < steady_words_ || report_.blocks == 0 || !options_.only.empty();
    while (!steady && enable_.width() != 0 && random_.one_in(4)) freeze();
    if (!steady && may_reset() && random_.one_in(50 + 4 * (pause_ + latency_.value_or(0)))) {
      resets_left_ = protocol_.reset_clocks;
      owes_a_result_ = random_.one_in(2);
    }
    const bool rst = resets_left_ > 0;
    const bool valid = pause_left_ == 0 &&
                       (steady || protocol_.skips.idles || !random_.one_in(4)) &&
                       (!rst || options_.adapter.is_ours());
    const TestWord word = valid && !rst ? next_word() : TestWord{any_word(), {}, ""};
    const WordInputs inputs{rst, valid, valid || !protocol_.skips.noise ? word.in : Word{}};
    rtl_.drive(inputs);
    const WordOutputs outputs = rtl_.read();
    if (model_ && report_.clocks > 0)
      findings_.note(ports_.difference(outputs, "RTL", model_->outputs(inputs), "model"));

    if (valid && !rst) under_way_.push_back({word, now_});
    if (!rst && now_ >= protocol_.reset_clocks + protocol_.reset_gap &&
        rtl_.simulation().has_unknowns())
      findings_.note(rtl_.unknown_among({"out_valid"}));
    const bool has_result = !rst && take_result(outputs);
    waited_ = has_result || pause_left_ > 0 ? 0 : waited_ + 1;
    if (waited_ > patience(design_.timing) + latency_.value_or(0) + protocol_.reset_clocks)
      findings_.note(fmt::format("no result has come out for {} clocks", waited_));
    if (rst) under_way_.clear();
    if (rst && --resets_left_ == 0 && (!protocol_.skips.resets || options_.adapter.is_ours()))
      ++report_.coverage["resets"];
    report_.idle_clocks += valid || (rst && !options_.adapter.is_ours()) ? 0 : 1;
    sent_ += valid && !rst ? 1 : 0;
    pause_left_ = valid ? pause_ : pause_left_ - (pause_left_ > 0 ? 1 : 0);
    if (rst) pause_left_ = std::max(pause_left_, protocol_.reset_gap);
    if (model_) model_->clock(inputs);
    rtl_.release_outputs();
    rtl_.rising_edge();
  }

  bool take_result(const WordOutputs& outputs) {
    const bool is_valid = latency_
                              ? !under_way_.empty() && under_way_.front().since + *latency_ == now_
                              : outputs.valid;
    if (!is_valid || report_.mismatch) return false;
    if (under_way_.empty()) {
      findings_.note("a result came out, but no word is under way");
      return false;
    }
    const auto& [word, since] = under_way_.front();
    judge(word, outputs);
    meter_.take(since, now_, report_.timing);
    ++report_.coverage[word.kind];
    report_.bins.add(word.bins);
    ++report_.blocks;
    owes_a_result_ = false;
    under_way_.pop_front();
    return true;
  }

  void judge(const TestWord& word, const WordOutputs& outputs) {
    WordOutputs owed = internal::in_its_form(design_, word);
    WordOutputs otherwise = owed;
    otherwise.uncorrectable = false;
    const WordOutputs got = options_.adapter.is_ours() ? outputs : rtl_.read_or(otherwise);
    TestBlock block = internal::as_block(word, design_.role);
    block.expected = internal::as_block(owed, design_.role);
    const BlockOut answer = internal::as_block(got, design_.role);
    const BlockOut due = findings_.owed(block, answer);
    owed.uncorrectable = due.failed;
    if (block.expected.failed && !options_.adapter.is_ours() &&
        (protocol_.may_alter || !got.uncorrectable)) {
      owed.data = got.data;
      owed.codeword = got.codeword;
      owed.corrected = got.corrected;
      owed.count = got.count;
    }
    if (rtl_.simulation().has_unknowns()) {
      findings_.note(rtl_.unknown_among({"out_data", "out_codeword", "out_syndrome",
                                         "out_corrected", "out_uncorrectable", "out_count"}),
                     &block, &answer);
    }
    findings_.note(ports_.difference(got, "RTL", owed, "plain codec"), &block, &answer);
  }

  WordCore& rtl_;
  const CoreDesign& design_;
  const VerifyOptions& options_;
  const Protocol& protocol_;
  const internal::WordCode& code_;
  Ports<WordOutputs> ports_;
  Pin enable_;
  std::size_t pause_;
  internal::Random random_;
  internal::WordSweep sweep_;
  VerifyReport& report_;
  Findings findings_;
  Meter meter_;
  std::optional<internal::WordModel> model_;
  std::optional<std::size_t> latency_;  // of a core that does not mark its results

  std::deque<UnderWay> under_way_;
  std::uint64_t now_ = 0;  // in clocks that are enabled
  std::size_t words_ = 0;
  std::size_t to_sweep_ = 0;
  std::size_t steady_words_ = 0;
  bool owes_a_result_ = false;
  std::size_t sent_ = 0;
  std::size_t waited_ = 0;
  std::size_t resets_left_ = 0;
  std::size_t pause_left_ = 0;
};

}  // namespace

void run_words(WordCore& rtl, const CoreDesign& design, const VerifyOptions& options,
               VerifyReport& report) {
  WordBench(rtl, design, options, report).run();
}

}  // namespace gfec::flow
