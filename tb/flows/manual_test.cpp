// The console blocks of the manual are run, and must print what they show.
#include <regex>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "support/shell.hpp"

namespace gfec::test {
namespace {

struct Example {
  std::string command;
  std::vector<std::string> shown;
};

std::vector<Example> examples_in(const std::string& page) {
  std::vector<Example> examples;
  std::istringstream lines(internal::read_file(source_directory() / page));
  bool in_console = false;
  for (std::string line; std::getline(lines, line);) {
    if (line.substr(0, 3) == "```") {
      in_console = line == "```console";
    } else if (in_console && line.substr(0, 2) == "$ ") {
      examples.push_back({line.substr(2), {}});
    } else if (in_console) {
      examples.back().shown.push_back(line);
    }
  }
  return examples;
}

class Manual : public InShell, public testing::WithParamInterface<std::string> {};

// A line of ... stands for any number of lines.
TEST_P(Manual, ShowsWhatItsCommandsPrint) {
  const std::vector<Example> examples = examples_in(GetParam());
  ASSERT_FALSE(examples.empty());
  for (const Example& example : examples) {
    std::istringstream printed(ok("{ " + example.command + "; } 2>&1"));
    bool skipping = false;
    std::string line;
    for (const std::string& shown : example.shown) {
      while (shown != "..." && std::getline(printed, line) && skipping && line != shown) {
      }
      skipping = shown == "...";
      ASSERT_TRUE(skipping || line == shown)
          << example.command << "\nshould print: " << shown << "\nbut prints:\n"
          << printed.str();
    }
    EXPECT_TRUE(skipping || !std::getline(printed, line))
        << example.command << "\nalso prints: " << line;
  }
}

INSTANTIATE_TEST_SUITE_P(, Manual, testing::Values("README.md", "docs/tutorial.md"),
                         named_by_value);

}  // namespace
}  // namespace gfec::test
