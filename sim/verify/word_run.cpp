#include <algorithm>
#include <deque>

#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "verify/runs.hpp"
#include "verify/word_stimulus.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::sim {
namespace {

class Meter {
 public:
  // The rate shows in the results of words that went in back to back.
  void take(std::uint64_t went_in, std::uint64_t came_out, CoreTiming& worst) {
    const std::size_t gap = last_in_ != 0 && went_in == last_in_ + 1 ? came_out - last_out_ : 1;
    worst.clocks_per_block = std::max(worst.clocks_per_block, gap);
    worst.latency = std::max<std::size_t>(worst.latency, came_out - went_in);
    last_in_ = went_in;
    last_out_ = came_out;
  }

 private:
  std::uint64_t last_in_ = 0;  // clock 0 is a reset
  std::uint64_t last_out_ = 0;
};

}  // namespace

void run_words(WordCore& rtl, const CoreDesign& design, const VerifyOptions& options,
               VerifyReport& report) {
  const internal::WordCode& code = *design.word_code;
  const Ports<internal::WordOutputs> ports(design);
  std::optional<internal::WordModel> model;
  if (options.with_model) model.emplace(code, design.role, design.options);
  internal::Random random(options.seed);
  Meter meter;
  std::deque<std::pair<TestWord, std::uint64_t>> under_way;  // with the clock that each went in
  const std::size_t words = options.blocks == 0 ? 4000 : options.blocks;
  internal::Stage stage("verifying " + design.module.name, words);

  for (std::size_t sent = 0, waited = 0; report.blocks < words && !report.mismatch;
       ++report.clocks) {
    // No reset comes before a result has, or it would hide a core that gives none.
    const bool steady = sent < code.codec().block_length() || report.blocks == 0;
    const bool rst = report.clocks == 0 || (!steady && random.one_in(50));
    const bool valid = steady || !random.one_in(4);
    const TestWord word = test_word(code, design.role, sent, random);
    const internal::WordInputs inputs{rst, valid, word.in};
    rtl.drive(inputs);
    const internal::WordOutputs outputs = rtl.read();
    std::optional<std::string> finding;
    if (model && report.clocks > 0)
      finding = ports.difference(outputs, "RTL", model->outputs(inputs), "model");

    if (valid && !rst) under_way.emplace_back(word, report.clocks);
    if (outputs.valid && !rst && !finding && under_way.empty()) {
      finding = "a result came out, but no word is under way";
    } else if (outputs.valid && !rst && !finding) {
      const auto& [due, since] = under_way.front();
      finding = ports.difference(outputs, "RTL", due.expected, "plain codec");
      meter.take(since, report.clocks, report.timing);
      ++report.coverage[due.kind];
      stage.reach(++report.blocks);
      under_way.pop_front();
    }
    waited = outputs.valid && !rst ? 0 : waited + 1;
    if (waited > patience(design.timing))
      finding = fmt::format("no result has come out for {} clocks", waited);
    if (finding) report.mismatch = Mismatch{report.clocks, *finding};
    if (rst) under_way.clear();
    report.coverage["resets"] += rst ? 1 : 0;
    report.idle_clocks += valid ? 0 : 1;
    sent += valid && !rst ? 1 : 0;
    if (model) model->clock(inputs);
    rtl.rising_edge();
  }
  judge_timing(design, options, report);
}

}  // namespace gfec::sim
