// A decoder without erasure logic fails each codeword that has a mark on s_axis_tuser.
#include "gfec/codes.hpp"
#include "support/settings.hpp"
#include "support/shell.hpp"
#include "verilated/block_pump.hpp"
#include "verilated/core.hpp"

namespace gfec::test {
namespace {

// What the Verilog and the model make of a block, and then of the same without its marks.
void expect_results(const std::string& code, const CoreOptions& options, const Block& marked,
                    const internal::BlockOut& of_marked, const internal::BlockOut& of_unmarked) {
  const auto codec = make_codec(code);
  const auto design = internal::core_design(*codec, Role::decoder, options);
  for (const bool is_rtl : {false, true}) {
    std::vector<internal::BlockOut> results;
    flow::BlockPump pump(is_rtl ? std::make_unique<flow::RtlCore>(flow::RtlSources::load(), design)
                                : design.make_model(),
                         design,
                         [&](internal::BlockOut out) { results.push_back(std::move(out)); });
    pump.push(marked);
    pump.push({marked.symbols, {}});
    pump.drain();
    ASSERT_EQ(results.size(), 2);
    for (const auto& [got, due] : {std::pair{results[0], of_marked}, {results[1], of_unmarked}}) {
      EXPECT_EQ(got.symbols, due.symbols) << is_rtl;
      EXPECT_EQ(got.failed, due.failed) << is_rtl;
      EXPECT_EQ(got.corrected, due.corrected) << is_rtl;
    }
  }
}

TEST(Marks, FailABlockThatWouldBeMiscorrected) {
  // Without its marks, this is one error away from the codeword of all zeros.
  expect_results("rs:n=7,k=5", settings({{"KEEP_PARITY", 1}}),
                 {{0, 0, 0, 0, 0, 0, 3}, {0, 1, 2, 5}}, {{0, 0, 0, 0, 0, 0, 3}, true, 0},
                 {Word(7), false, 1});
}

TEST(Marks, LeaveTheOtherCodewordsOfABlockToBeCorrected) {
  Word block(60);
  block[0] = 5;
  block[2] = 6;
  Word message(40);
  message[2] = 6;
  expect_results("rs:n=15,k=10,interleave=4", settings({{"LANES", 2}, {"BACK_PRESSURE", 0}}),
                 {block, {58}}, {message, true, 1}, {Word(40), false, 2});
}

}  // namespace
}  // namespace gfec::test
