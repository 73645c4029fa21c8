// The quick form of the fuzzers: every seed, cut at every place and with every byte changed.
#include "fuzz/targets.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

class FuzzSeeds : public testing::TestWithParam<std::string> {};

TEST_P(FuzzSeeds, AreReadWhollyOrRefusedWhenDamaged) {
  std::size_t accepted = 0;
  for (const auto& file :
       std::filesystem::directory_iterator(GFEC_SOURCE_DIR "/tb/fuzz/seeds/" + GetParam())) {
    const std::string seed = internal::read_file(file.path());
    std::vector<std::string> inputs{seed};
    for (std::size_t at = 0; at < seed.size(); ++at) {
      inputs.push_back(seed.substr(0, at));
      for (const char byte : std::string("\0\n ,-19x\xff", 9))
        inputs.push_back(std::string(seed).replace(at, 1, 1, byte));
    }
    for (const std::string& input : inputs)
      ASSERT_NO_THROW(accepted += fuzz::accepts(GetParam(), input) ? 1 : 0)
          << testing::PrintToString(input);
  }
  EXPECT_GT(accepted, 10U);
}

INSTANTIATE_TEST_SUITE_P(Parsers, FuzzSeeds,
                         testing::Values("code_name", "polynomial", "matrix", "blocks", "cadu"),
                         named_by_value);

}  // namespace
}  // namespace gfec::test
