#include "tools/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <map>
#include <sstream>

#include "io/text.hpp"
#include "support.hpp"

namespace gfec::sim {
namespace {

using internal::refuse;

[[noreturn]] void cannot_start(const std::string& program, int error) {
  if (error != ENOENT) refuse("cannot run {}: {}", program, std::strerror(error));
  const std::map<std::string, std::string> packages{
      {"c++", "g++"}, {"gnuplot", "gnuplot-nox"}, {"python3", "python3-venv"}};
  const auto package = packages.find(program);
  refuse("{} is not on the PATH; on Debian, install the package {}", program,
         package == packages.end() ? program : package->second);
}

pid_t spawn(const Command& command, const std::filesystem::path& directory, int output) {
  std::vector<std::string> words = command;
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&actions, output, STDERR_FILENO);
  posix_spawn_file_actions_addchdir_np(&actions, directory.c_str());

  // gfec ignores SIGPIPE, which a tool would otherwise inherit.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t defaults;
  sigemptyset(&defaults);
  sigaddset(&defaults, SIGPIPE);
  posix_spawnattr_setsigdefault(&attributes, &defaults);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGDEF);

  pid_t child = 0;
  errno = posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  const int error = errno;
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? child : -error;
}

// A tool's log can be long: keep it from its first error on.
std::string errors_in(const std::string& output) {
  constexpr std::size_t kMostLines = 20;
  std::vector<std::string> lines;
  std::istringstream stream(output);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  std::size_t first = 0;
  while (first < lines.size() &&
         internal::lower_case(lines[first]).find("error") == std::string::npos) {
    ++first;
  }
  if (first == lines.size()) first -= std::min(first, kMostLines);
  std::string text;
  for (std::size_t i = first; i < lines.size() && i < first + kMostLines; ++i) {
    text += "\n  " + lines[i];
  }
  return text;
}

}  // namespace

Finished run(const Command& command, const std::filesystem::path& directory) {
  std::array<int, 2> ends{};
  if (::pipe2(ends.data(), O_CLOEXEC) != 0) cannot_start(command[0], errno);
  const pid_t child = spawn(command, directory, ends[1]);
  ::close(ends[1]);

  Finished finished;
  std::array<char, 4096> chunk{};
  for (ssize_t got = 1; got > 0 || (got < 0 && errno == EINTR);) {
    got = ::read(ends[0], chunk.data(), chunk.size());
    if (got > 0) finished.output.append(chunk.data(), static_cast<std::size_t>(got));
  }
  ::close(ends[0]);
  if (child < 0) cannot_start(command[0], -child);

  int status = 0;
  while (::waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  finished.status = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
  return finished;
}

std::string run_checked(const Command& command, const std::filesystem::path& directory) {
  Finished finished = run(command, directory);
  if (finished.status != 0) {
    refuse("{} failed with status {}:{}", command[0], finished.status, errors_in(finished.output));
  }
  return std::move(finished.output);
}

std::string shell_text(const Command& command) {
  constexpr std::string_view kSafe =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=:,./@";
  std::string text;
  for (const std::string& word : command) {
    if (!text.empty()) text += ' ';
    if (!word.empty() && word.find_first_not_of(kSafe) == std::string::npos) {
      text += word;
      continue;
    }
    text += '\'';
    for (const char c : word) text += c == '\'' ? std::string("'\\''") : std::string(1, c);
    text += '\'';
  }
  return text;
}

}  // namespace gfec::sim
