#include "tools/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstring>
#include <map>
#include <optional>
#include <regex>
#include <sstream>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

using internal::refuse;

[[noreturn]] void cannot_start(const std::string& program, int error) {
  if (error != ENOENT) refuse("cannot run {}: {}", program, std::strerror(error));
  const std::map<std::string, std::string> packages{{"c++", "g++"},
                                                    {"iverilog-vpi", "iverilog"},
                                                    {"gnuplot", "gnuplot-nox"},
                                                    {"python3", "python3-venv"}};
  const auto package = packages.find(program);
  throw Unavailable(fmt::format("{} is not on the PATH; on Debian, install the package {}", program,
                                package == packages.end() ? program : package->second));
}

// Closes the ends that are still open.
class Pipe {
 public:
  explicit Pipe(const std::string& program) {
    if (::pipe2(ends_.data(), O_CLOEXEC) != 0) cannot_start(program, errno);
  }
  Pipe(const Pipe&) = delete;
  Pipe& operator=(const Pipe&) = delete;
  ~Pipe() {
    close_input();
    ::close(ends_[0]);
  }

  [[nodiscard]] int output() const { return ends_[0]; }
  [[nodiscard]] int input() const { return ends_[1]; }
  void close_input() {
    if (ends_[1] >= 0) ::close(std::exchange(ends_[1], -1));
  }

 private:
  std::array<int, 2> ends_{};
};

struct Streams {
  int input = -1;  // /dev/null if negative
  int output = -1;
  std::filesystem::path results = {};  // takes standard output, if it is named
};

// Group 0 is a new one.
pid_t spawn(const Command& command, const std::filesystem::path& directory, const Streams& streams,
            pid_t group) {
  std::vector<std::string> words = command;
  std::vector<char*> arguments;
  arguments.reserve(words.size() + 1);
  for (std::string& word : words) arguments.push_back(word.data());
  arguments.push_back(nullptr);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  for (const auto& [from, to] : {std::pair{streams.input, STDIN_FILENO},
                                 {streams.output, STDOUT_FILENO},
                                 {streams.output, STDERR_FILENO}}) {
    from < 0 ? posix_spawn_file_actions_addopen(&actions, to, "/dev/null", O_RDWR, 0)
             : posix_spawn_file_actions_adddup2(&actions, from, to);
  }
  if (!streams.results.empty()) {
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, streams.results.c_str(),
                                     O_WRONLY | O_CREAT | O_TRUNC, 0666);
  }
  posix_spawn_file_actions_addchdir_np(&actions, directory.c_str());

  // A tool must not inherit the signals that gfec, or its caller, ignores or blocks.
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  for (const int signal : {SIGPIPE, SIGTERM, SIGCHLD}) sigaddset(&signals, signal);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setpgroup(&attributes, group);
  posix_spawnattr_setflags(&attributes,
                           POSIX_SPAWN_SETSIGDEF | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETPGROUP);

  pid_t child = 0;
  const int error =
      posix_spawnp(&child, arguments[0], &actions, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  if (error != 0) cannot_start(command[0], error);
  return child;
}

std::optional<int> wait_for(pid_t child) {
  int status = 0;
  while (::waitpid(child, &status, 0) < 0) {
    if (errno != EINTR) return std::nullopt;
  }
  return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

// A process group for a tool and all that it starts. Its leader waits for the end of a pipe that
// only gfec holds, and then ends the group: so no tool outlives gfec, however gfec dies.
class ProcessGroup {
 public:
  explicit ProcessGroup(const std::string& program)
      : lifeline_(program),
        leader_(spawn({"/bin/sh", "-c", "read -r line; kill 0"}, "/", {lifeline_.output()}, 0)) {}
  ProcessGroup(const ProcessGroup&) = delete;
  ProcessGroup& operator=(const ProcessGroup&) = delete;
  ~ProcessGroup() {
    lifeline_.close_input();
    wait_for(leader_);
  }

  [[nodiscard]] pid_t id() const { return leader_; }

 private:
  Pipe lifeline_;
  pid_t leader_;
};

bool is_readable_by(int descriptor, std::chrono::steady_clock::time_point deadline) {
  constexpr int kMillisecondsALook = 200;
  for (pollfd wanted{descriptor, POLLIN, 0}; std::chrono::steady_clock::now() < deadline;) {
    if (::poll(&wanted, 1, kMillisecondsALook) > 0) return true;
  }
  return false;
}

// The first number like 5.006 in the text, as its two parts.
std::optional<std::pair<int, int>> version_in(const std::string& text) {
  std::istringstream words(text);
  for (std::string word; words >> word;) {
    std::istringstream parts(word);
    std::pair<int, int> version;
    char dot = 0;
    if (parts >> version.first >> dot >> version.second && dot == '.') return version;
  }
  return std::nullopt;
}

// A tool's log can be long: keep it from its first error on.
std::string errors_in(const std::string& output) {
  constexpr std::size_t kMostLines = 20;
  std::vector<std::string> lines;
  std::istringstream stream(output);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  // A warning may quote a line with a signal of that name, so only a message's own forms count.
  static const std::regex error(
      R"(^(%Error|ERROR\b|[Ee]rror:)|^[^ |]+:( ?fatal| ?syntax)? ?(error|ERROR|sorry)\b)");
  std::size_t first = 0;
  while (first < lines.size() && !std::regex_search(lines[first].substr(0, 400), error)) ++first;
  if (first == lines.size()) first -= std::min(first, kMostLines);
  std::string text;
  for (std::size_t i = first; i < lines.size() && i < first + kMostLines; ++i) {
    text += "\n  " + lines[i];
  }
  return text;
}

}  // namespace

Finished run(const Command& command, const std::filesystem::path& directory,
             const std::filesystem::path& results, const Deadline& deadline) {
  const ProcessGroup group(command[0]);
  Pipe log(command[0]);
  const pid_t child = spawn(command, directory, {-1, log.input(), results}, group.id());
  log.close_input();

  Finished finished;
  std::array<char, 4096> chunk{};
  for (ssize_t got = 1; got != 0;) {
    if (deadline && !is_readable_by(log.output(), *deadline)) {
      ::kill(-group.id(), SIGKILL);
      wait_for(child);
      throw OutOfTime("the time limit was reached");
    }
    got = ::read(log.output(), chunk.data(), chunk.size());
    if (got > 0) finished.output.append(chunk.data(), static_cast<std::size_t>(got));
    if (got < 0 && errno != EINTR)
      refuse("cannot read the output of {}: {}", command[0], std::strerror(errno));
  }
  const std::optional<int> status = wait_for(child);
  if (!status) refuse("cannot tell whether {} succeeded: {}", command[0], std::strerror(errno));
  finished.status = *status;
  return finished;
}

void require_success(const Command& command, const Finished& finished) {
  if (finished.status == 0) return;
  // `env NAME=VALUE` may stand before the tool.
  const auto tool = std::find_if(command.begin(), command.end() - 1, [](const std::string& word) {
    return word != "env" && word.find('=') == std::string::npos;
  });
  refuse("{} failed with status {}:{}", *tool, finished.status, errors_in(finished.output));
}

std::string run_checked(const Command& command, const std::filesystem::path& directory,
                        const Deadline& deadline) {
  Finished finished = run(command, directory, {}, deadline);
  require_success(command, finished);
  return std::move(finished.output);
}

std::string checked_version(const Command& command, const std::string& oldest) {
  std::string text = run_checked(command);
  if (const auto found = version_in(text); found && found < version_in(oldest)) {
    throw Unavailable(fmt::format("{} {} or later is needed, but the one on the PATH is {}",
                                  command[0], oldest,
                                  internal::in_quotes(internal::trimmed(text))));
  }
  return text;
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

}  // namespace gfec::flow
