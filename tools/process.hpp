// Runs outside tools. No shell sees their arguments, so those are only ever data.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "gfec/error.hpp"

namespace gfec::flow {

using Command = std::vector<std::string>;

/// A tool is missing or too old, or there is no cache for its work.
class Unavailable : public Error {
 public:
  using Error::Error;
};

class OutOfTime : public Error {
 public:
  using Error::Error;
};

/// When a tool that is still running is ended, and OutOfTime is thrown.
using Deadline = std::optional<std::chrono::steady_clock::time_point>;

struct Finished {
  int status = 0;      // 128 + the signal, if one ended it
  std::string output;  // standard output and error together
};

/// Throws if the program is not installed, naming its Debian package, or if its status is lost.
/// Whatever it has started is ended when it ends, or when this program does.
/// If `results` names a file, standard output goes there.
Finished run(const Command& command, const std::filesystem::path& directory = ".",
             const std::filesystem::path& results = {}, const Deadline& deadline = {});
/// Throws, with the output's errors, unless the status is 0.
void require_success(const Command& command, const Finished& finished);
/// Both of those; returns the output.
std::string run_checked(const Command& command, const std::filesystem::path& directory = ".",
                        const Deadline& deadline = {});
/// Runs a command that prints a version, and returns that text. Throws if it is too old.
std::string checked_version(const Command& command, const std::string& oldest);

/// The command as it would be typed into a shell.
std::string shell_text(const Command& command);

}  // namespace gfec::flow
