// Runs outside tools. No shell is involved, so arguments are only ever data.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace gfec::sim {

using Command = std::vector<std::string>;

struct Finished {
  int status = 0;      // 128 + the signal, if one ended it
  std::string output;  // standard output and error together
};

/// Throws if the program is not installed, naming its Debian package.
Finished run(const Command& command, const std::filesystem::path& directory = ".");
/// Returns the output. Throws, with the output's errors, unless the status is 0.
std::string run_checked(const Command& command, const std::filesystem::path& directory = ".");

/// The command as it would be typed into a shell.
std::string shell_text(const Command& command);

}  // namespace gfec::sim
