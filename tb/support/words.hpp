// Small helpers for writing tests.
#pragma once

#include <gmock/gmock.h>

#include <filesystem>

#include "gfec/block_files.hpp"
#include "gfec/error.hpp"

namespace gfec::test {

using testing::HasSubstr;

/// "1 2? 3" in hex; a ? marks an erasure.
Block hex_block(const std::string& text);
/// "01?1".
Block bit_block(const std::string& text);
inline Word hex(const std::string& text) { return hex_block(text).symbols; }
inline Word bits(const std::string& text) { return bit_block(text).symbols; }
inline Word reversed(const Word& word) { return {word.rbegin(), word.rend()}; }

/// The message of the Error that `action` throws.
template <typename Action>
std::string refusal(const Action& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return "(nothing was refused)";
}

/// `text` with only the characters that a test's name may have.
std::string test_name(const std::string& text);
/// Names a parameterised test after its string parameter.
inline std::string named_by_value(const testing::TestParamInfo<std::string>& info) {
  return test_name(info.param);
}

inline std::filesystem::path source_directory() { return GFEC_SOURCE_DIR; }

}  // namespace gfec::test
