// Other people's test data, in the folder `shared` beside the checkout.
#pragma once

#include <optional>

#include "support/words.hpp"

namespace gfec::test {

inline std::filesystem::path shared_directory() { return source_directory() / "../shared"; }

// scripts/test_summary.py knows these words.
#define GFEC_NEEDS_SHARED_DATA()                                  \
  if (!std::filesystem::exists(shared_directory() / "vectors")) { \
    GTEST_SKIP() << "there is no outside data in ../shared";      \
  }

struct Vector {
  std::string code;
  Word received;
  /// Absent if the word is uncorrectable.
  std::optional<Word> codeword;
};

std::vector<Vector> read_vectors(const std::string& set);

}  // namespace gfec::test
