// Results in the JUnit XML that CI systems read.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace gfec::flow {

struct JunitCase {
  std::string name;
  double seconds = 0;
  std::optional<std::string> failure;
  std::string output;
  /// Why there is no result.
  std::optional<std::string> error = std::nullopt;
};

std::string junit_xml(const std::string& suite, const std::vector<JunitCase>& cases);

}  // namespace gfec::flow
