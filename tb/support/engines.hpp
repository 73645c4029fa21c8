// Lets one test run on the plain codec and on the Verilog.
#pragma once

#include "engine/engine.hpp"
#include "support/words.hpp"

namespace gfec::test {

using flow::Result;

inline auto both_engines() { return testing::Values("model", "rtl"); }

/// `engine` is "model" or "rtl". Decoders give whole codewords.
std::vector<Result> run_blocks(const std::string& engine, const std::string& code, Role role,
                               const std::vector<Block>& blocks, CoreOptions options = {});

class OnBothEngines : public testing::TestWithParam<std::string> {
 protected:
  static Word encode(const std::string& code, const Word& message) {
    return run_blocks(GetParam(), code, Role::encoder, {{message, {}}}).at(0).symbols;
  }
  static void expect_decodes(const std::string& code, const Block& received, const Word& codeword,
                             std::size_t corrected);
  static void expect_fails(const std::string& code, const Block& received);
};

}  // namespace gfec::test
