#include "tools/verilator.hpp"

#include <algorithm>
#include <sstream>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"
#include "tools/cache.hpp"

namespace gfec::flow {

const std::string& verilator_version() {
  static const std::string version = checked_version({"verilator", "--version"}, "5.006");
  return version;
}

Preprocessed preprocess(const Command& arguments, const std::filesystem::path& directory) {
  verilator_version();
  const ScratchDirectory work;
  Command command{"verilator", "-E", "-Wno-fatal"};
  command.insert(command.end(), arguments.begin(), arguments.end());
  require_success(command, run(command, directory, work.path() / "text"));

  Preprocessed result;
  std::istringstream lines(internal::read_file(work.path() / "text"));
  for (std::string line; std::getline(lines, line); result.text += line + '\n') {
    const std::size_t open = line.find('"');
    const std::size_t close = line.rfind('"');
    if (line.substr(0, 6) != "`line " || open == close) continue;
    if (line.back() == '1') result.files.insert(line.substr(open + 1, close - open - 1));
    // Verilator cannot read back a name with a space.
    std::replace(&line[open], &line[close], ' ', '_');
  }
  return result;
}

}  // namespace gfec::flow
