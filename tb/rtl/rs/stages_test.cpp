// Each stage of the decoder alone, against its model on every clock.
#include <set>

#include "clocked/decoder_stages.hpp"
#include "clocked/rs_algebra.hpp"
#include "clocked/stream_parts.hpp"
#include "gfec/codes.hpp"
#include "gfec/internal/stimulus.hpp"
#include "gfec/internal/support.hpp"
#include "support/settings.hpp"
#include "support/words.hpp"
#include "verilated/block_pump.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

using internal::Job;
using internal::JobPtr;

constexpr int kClocks = 60000;

struct StageCase {
  std::string name;
  std::string code;
  CoreOptions options;
};

class RsStage : public testing::TestWithParam<StageCase> {
 protected:
  // The decoder's parameters, less those that this stage does not have.
  void build(const std::string& module, std::set<std::string> dropped, bool tagged) {
    dropped.insert({"DUAL_BASIS", "INTERLEAVE", "KEEP_PARITY", "BACK_PRESSURE"});
    internal::Module stage{module, {}};
    for (const auto& parameter : design.module.parameters) {
      if (dropped.count(parameter.first) == 0) stage.parameters.push_back(parameter);
    }
    if (tagged) stage.parameters.emplace_back("TAG_BITS", "16");
    rtl.emplace(flow::RtlSources::load(), stage);
    set("rst", 1);
    rtl->clock();
    set("rst", 0);
  }

  void set(const std::string& pin, std::uint64_t value) { rtl->pin(pin).set(value); }
  bool flip(const std::string& pin, bool value) {
    set(pin, value ? 1 : 0);
    return value;
  }
  std::uint64_t get(const std::string& pin) { return rtl->pin(pin).get(); }
  Word word(const std::string& pin) { return rtl->pin(pin).get_word(m); }

  // In a run's second half. A block may follow on the next clock, which a decoder never does.
  bool resets(int clock, bool has_result) {
    return flip("rst", clock >= kClocks / 2 && random.one_in(has_result ? 4 : 150));
  }

  JobPtr next_job() {
    Block block = stimulus.next().in;
    while (options.cut_through && block.symbols.size() != plan.n) block = stimulus.next().in;
    auto job = std::make_shared<Job>();
    job->received = block.symbols;
    job->erasures = block.erasures;
    algebra->find_syndromes(*job);
    return job;
  }

  // The bits of the erasure list, as docs/rs-stages.md lays it out.
  [[nodiscard]] Word erasure_list(const Job& job) const {
    if (!options.erasures) return {job.erasures.empty() ? Symbol{0} : Symbol{1}};
    Word list;
    const auto add = [&](std::uint64_t value, unsigned width) {
      for (unsigned b = 0; b < width; ++b) list.push_back(internal::bit(value, b) ? 1 : 0);
    };
    const auto place = [&](std::size_t beats) {
      return codec.field().exp(static_cast<std::int64_t>(beats * lanes * codec.params().prim));
    };
    const std::size_t beats = internal::div_up(job.received.size(), lanes);
    add(place(beats), m);
    for (std::size_t beat = beats; beat-- > 0;) {
      const std::uint64_t erased =
          flow::beat_of(Block{job.received, job.erasures}, beat, lanes).user;
      if (erased == 0 && beat > 0) continue;
      add(place(beat + 1), m);
      add(erased, lanes);
    }
    list.resize(std::min(list.size(), (plan.parity + 1) * (m + lanes) + m));
    return list;
  }

  CoreOptions options = GetParam().options;
  RsCodec codec = dynamic_cast<const RsCodec&>(*make_codec(GetParam().code));
  unsigned m = codec.field().m();
  unsigned lanes = options.lanes;
  internal::CoreDesign design = internal::core_design(codec, Role::decoder, options);
  internal::DecoderPlan plan{internal::rs_narrow_stages(codec.params(), options)};
  internal::AlgebraPtr algebra = std::make_shared<internal::RsAlgebra>(codec, options);
  internal::Stimulus stimulus{codec, design, 1};
  internal::Random random{2};
  std::optional<flow::Simulation> rtl;
  int results = 0;
};

TEST_P(RsStage, Syndromes) {
  build("gfec_rs_syndromes", {"CUT_THROUGH", "SOLVER_CYCLES"}, true);
  internal::SyndromeStage model(algebra);
  JobPtr job = next_job();
  std::size_t index = 0;
  for (int clock = 0; clock < kClocks; ++clock) {
    const Beat beat = flow::beat_of(Block{job->received, job->erasures}, index, lanes);
    const bool valid = flip("s_valid", !random.one_in(4));
    const bool ready = flip("m_ready", random.one_in(2));
    rtl->pin("s_data").set_fields(beat.data.data(), m);
    set("s_erased", beat.user);
    flip("s_last", beat.last);
    set("s_tag", job->received.size());
    rtl->settle();
    ASSERT_EQ(get("s_ready"), model.ready(ready)) << clock;
    ASSERT_EQ(get("m_valid"), model.result() != nullptr) << clock;
    if (const JobPtr& result = model.result()) {
      ASSERT_EQ(word("m_syndromes"), result->syndromes) << clock;
      ASSERT_EQ(get("m_tag"), result->received.size()) << clock;
      const Word expected = erasure_list(*result);
      Word list = rtl->pin("m_erasures").get_word(1);
      list.resize(expected.size());
      ASSERT_EQ(list, expected) << clock;
      ++results;
    }
    if (valid && model.ready(ready)) {
      index = beat.last ? 0 : index + 1;
      if (beat.last) job = next_job();
    }
    model.clock(valid ? &beat : nullptr, ready);
    if (resets(clock, get("m_valid") != 0)) {
      model = internal::SyndromeStage(algebra);
      index = 0;
    }
    rtl->rising_edge();
  }
  EXPECT_GT(results, 100);
}

TEST_P(RsStage, Solver) {
  build("gfec_rs_solver", {"CUT_THROUGH"}, true);
  internal::SolverStage model(algebra, plan);
  JobPtr job = next_job();
  for (int clock = 0; clock < kClocks; ++clock) {
    const bool valid = flip("s_valid", random.one_in(2));
    const bool ready = flip("m_ready", random.one_in(2));
    if (model.ready()) {
      rtl->pin("s_syndromes").set_word(job->syndromes, m);
      rtl->pin("s_erasures").set_word(erasure_list(*job), 1);
      set("s_tag", job->received.size());
    }
    rtl->settle();
    ASSERT_EQ(get("s_ready"), model.ready()) << clock;
    ASSERT_EQ(get("m_valid"), model.result() != nullptr) << clock;
    if (const JobPtr result = model.result()) {
      ASSERT_EQ(get("m_tag"), result->received.size()) << clock;
      ASSERT_EQ(get("m_failed"), result->failed) << clock;
      if (!result->failed) {
        ASSERT_EQ(get("m_degree"), result->degree) << clock;
        ASSERT_EQ(word("m_locator"), result->locator) << clock;
        ASSERT_EQ(word("m_evaluator"), result->evaluator) << clock;
        ++results;
      }
    }
    model.clock(valid && model.ready() ? std::exchange(job, next_job()) : nullptr, ready);
    if (resets(clock, get("m_valid") != 0)) model = internal::SolverStage(algebra, plan);
    rtl->rising_edge();
  }
  EXPECT_GT(results, 100);
}

TEST_P(RsStage, ChienAndForney) {
  build("gfec_rs_chien", {"SOLVER_CYCLES"}, false);
  internal::SearchStage model(algebra, plan);
  for (int clock = 0; clock < kClocks; ++clock) {
    const JobPtr job = flip("s_valid", random.one_in(2)) && model.ready() ? next_job() : nullptr;
    if (job) {
      algebra->solve(*job);
      const std::size_t last_index = (job->received.size() - 1) / lanes;
      rtl->pin("s_locator").set_word(job->locator, m);
      rtl->pin("s_evaluator").set_word(job->evaluator, m);
      set("s_degree", job->degree);
      flip("s_failed", job->failed);
      set("s_last_index", last_index);
      set("s_last_keep", internal::beat_of(job->received, last_index, lanes).keep);
    }
    rtl->settle();
    const internal::SearchStage::ErrorBeat& errors = model.errors();
    ASSERT_EQ(get("s_ready"), model.ready()) << clock;
    ASSERT_EQ(get("m_valid"), errors.job != nullptr) << clock;
    ASSERT_EQ(get("m_last"), errors.last) << clock;
    ASSERT_EQ(get("m_verdict"), model.checked().last) << clock;
    if (errors.job) {
      const Beat beat = internal::beat_of(errors.job->errors, errors.index, lanes);
      ASSERT_EQ(word("m_errors"), Word(beat.data.begin(), beat.data.begin() + lanes)) << clock;
    }
    if (model.checked().last) {
      const Job& checked = *model.checked().job;
      ASSERT_EQ(get("m_failed"), checked.failed) << clock;
      ASSERT_EQ(checked.failed ? 0 : get("m_corrected"), checked.corrected) << clock;
      ++results;
    }
    model.clock(job);
    if (resets(clock, get("m_last") != 0)) model = internal::SearchStage(algebra, plan);
    rtl->rising_edge();
  }
  EXPECT_GT(results, 100);
}

INSTANTIATE_TEST_SUITE_P(
    , RsStage,
    testing::Values(StageCase{"Dvb", "dvb", {}},
                    StageCase{"ErasuresInLanes", "rs:n=29,k=20,fcr=5,prim=3",
                              settings({{"LANES", 4}, {"ERASURES", 1}})},
                    StageCase{"CutThrough", "rs:n=15,k=9",
                              settings({{"LANES", 2}, {"CUT_THROUGH", 1}, {"SOLVER_CYCLES", 5}})}),
    [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace gfec::test
