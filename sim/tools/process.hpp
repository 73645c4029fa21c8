// Runs outside tools. No shell sees their arguments, so those are only ever data.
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

/// Throws if the program is not installed, naming its Debian package, or if its status is lost.
/// Whatever it has started is ended when it ends, or when this program does.
/// If `results` names a file, standard output goes there.
Finished run(const Command& command, const std::filesystem::path& directory = ".",
             const std::filesystem::path& results = {});
/// Throws, with the output's errors, unless the status is 0.
void require_success(const Command& command, const Finished& finished);
/// Both of those; returns the output.
std::string run_checked(const Command& command, const std::filesystem::path& directory = ".");
/// Runs a command that prints a version, and returns that text. Throws if it is too old.
std::string checked_version(const Command& command, const std::string& oldest);

/// The command as it would be typed into a shell.
std::string shell_text(const Command& command);

}  // namespace gfec::sim
