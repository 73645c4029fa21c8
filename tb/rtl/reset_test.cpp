#include "gfec/codes.hpp"
#include "support/settings.hpp"
#include "support/words.hpp"
#include "verify/bench.hpp"

namespace gfec::test {
namespace {

void reset_at_every_moment(const std::string& code, Role role, const CoreOptions& options) {
  const auto codec = make_codec(code);
  const auto design = internal::core_design(*codec, role, options);
  flow::RtlCore rtl(flow::RtlSources::load(), design);
  flow::VerifyReport report;
  const flow::VerifyOptions defaults;
  flow::Bench bench(rtl, design, defaults, report);
  internal::Stimulus stimulus(*codec, design, 1);
  const auto blocks = [&] { return stimulus.heaviest(); };
  for (const flow::Pace sink : {flow::Pace::steady, flow::Pace::seldom}) {
    bench.set_paces(flow::Pace::steady, sink);
    for (std::size_t moment = 0; moment < 3 * design.timing.latency + 20; ++moment) {
      bench.send(blocks, SIZE_MAX, moment);
      bench.reset();
      const std::uint64_t before = report.blocks;
      bench.send(blocks, 1);
      bench.drain();
      ASSERT_FALSE(report.mismatch)
          << "moment " << moment << ": " << report.mismatch.value_or(flow::Mismatch{}).finding;
      ASSERT_EQ(report.blocks, before + 1);
    }
  }
}

TEST(Reset, OneClockIsEnoughAtEveryMoment) {
  reset_at_every_moment("rs:n=7,k=3,fcr=0", Role::encoder, {});
  reset_at_every_moment("rs:n=7,k=3,fcr=0", Role::decoder,
                        settings({{"ERASURES", 1}, {"KEEP_PARITY", 1}}));
  reset_at_every_moment("rs:n=15,k=10", Role::decoder,
                        settings({{"LANES", 4}, {"ERASURES", 1}, {"CUT_THROUGH", 1}}));
  reset_at_every_moment("rs:n=7,k=3,interleave=3", Role::decoder, settings({{"ERASURES", 1}}));
  reset_at_every_moment("bch:n=15,k=7", Role::decoder, settings({{"KEEP_PARITY", 1}}));
  reset_at_every_moment("hamming:n=7", Role::decoder, {});
}

TEST(Reset, OneClockIsEnoughForTheFlexCoresAndTheirCompanions) {
  for (const Role role : {Role::encoder, Role::decoder}) {
    reset_at_every_moment("rs:n=15,k=10,fcr=3", role,
                          settings({{"MAX_PARITY", 5},
                                    {"LANES", 3},
                                    {"ERASURES", 1},
                                    {"ID_BITS", 5},
                                    {"COUNTER_BITS", 6},
                                    {"HISTOGRAM_BINS", 3}}));
    reset_at_every_moment("bch:n=15,t=3", role, settings({{"MAX_T", 5}, {"CUT_THROUGH", 1}}));
  }
}

}  // namespace
}  // namespace gfec::test
