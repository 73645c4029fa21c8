#include <fmt/format.h>
#include <fmt/ranges.h>

#include "support/words.hpp"
#include "tools/cache.hpp"
#include "tools/process.hpp"
#include "tools/rtl_sources.hpp"

namespace gfec::test {
namespace {

// No pin shows where the state is kept, so the elaborated design is asked.
bool keeps_solver_state_in_a_memory(int back_pressure) {
  const flow::RtlSources sources = flow::RtlSources::load();
  const flow::ScratchDirectory work;
  sources.copy_to(work.path());
  const std::string script = fmt::format(
      "read_verilog -defer -I. {}; chparam -set N 100 -set K 92 -set CUT_THROUGH 1 -set "
      "BACK_PRESSURE {} gfec_rs_decoder; hierarchy -top gfec_rs_decoder; tee -o found select -list "
      "*gfec_bm_array*/t:*gfec_memory_delay*",
      fmt::join(sources.listed, " "), back_pressure);
  flow::run_checked({"yosys", "-q", "-p", script}, work.path());
  return std::filesystem::file_size(work.path() / "found") > 0;
}

TEST(Memories, OnlyALeanDecoderHasOneInItsSolver) {
  EXPECT_TRUE(keeps_solver_state_in_a_memory(0));
  EXPECT_FALSE(keeps_solver_state_in_a_memory(1));
}

}  // namespace
}  // namespace gfec::test
