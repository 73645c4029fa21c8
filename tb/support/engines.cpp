#include "support/engines.hpp"

#include "gfec/codes.hpp"

namespace gfec::test {

std::vector<Result> run_blocks(const std::string& engine, const std::string& code, Role role,
                               const std::vector<Block>& blocks, CoreOptions options) {
  options.keep_parity = true;
  const flow::EngineJob job{make_codec(code), role, options, role == Role::decoder};
  std::vector<Result> results;
  const auto keep = [&](const Result& result) { results.push_back(result); };
  const auto running = engine == "rtl"
                           ? flow::make_core_engine(job, flow::RtlSources::load(), keep)
                           : internal::make_codec_engine(job, FastCodec(job.codec), keep);
  for (const Block& block : blocks) running->push(block);
  running->drain();
  return results;
}

void OnBothEngines::expect_decodes(const std::string& code, const Block& received,
                                   const Word& codeword, std::size_t corrected) {
  const Result result = run_blocks(GetParam(), code, Role::decoder, {received}).at(0);
  EXPECT_TRUE(result.ok);
  EXPECT_EQ(result.symbols, codeword);
  EXPECT_EQ(result.corrected, corrected);
}

void OnBothEngines::expect_fails(const std::string& code, const Block& received) {
  const Result result = run_blocks(GetParam(), code, Role::decoder, {received}).at(0);
  EXPECT_FALSE(result.ok);
  EXPECT_EQ(result.symbols, received.symbols);
  EXPECT_EQ(result.corrected, 0);
}

}  // namespace gfec::test
