#include "vpi/vpi_simulator.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <sstream>
#include <utility>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

constexpr std::string_view kKnown = "01LH";

std::string last_lines(std::string_view output) {
  constexpr std::size_t kMostBytes = 1000;
  output = internal::trimmed(output);
  return std::string(output.substr(output.size() - std::min(output.size(), kMostBytes)));
}

}  // namespace

VpiSimulator::VpiSimulator(const VpiBuild& build, const Start& start) : is_quiet_(start.is_quiet) {
  std::array<int, 2> replies{};
  if (::pipe2(requests_.data(), O_CLOEXEC) != 0 || ::pipe2(replies.data(), O_CLOEXEC) != 0)
    internal::refuse("cannot make a pipe: {}", std::strerror(errno));
  replies_ = ::fdopen(replies[0], "r");
  // The child opens the ends by name, so that no other child inherits them.
  const auto path_of = [](int end) { return fmt::format("/proc/{}/fd/{}", ::getpid(), end); };
  Command command{"env", "GFEC_REQUESTS=" + path_of(requests_[0]),
                  "GFEC_REPLIES=" + path_of(replies[1])};
  command.insert(command.end(), build.command.begin(), build.command.end());
  if (!start.probes.wave.empty())
    command.push_back(build.wave_option + (work_.path() / "wave.vcd").string());
  process_ = std::async(std::launch::async, [command, folder = build.folder, end = replies[1]] {
    const std::shared_ptr<void> ends_the_replies(nullptr, [end](void*) { ::close(end); });
    return run(command, folder->path());
  });
  std::optional<std::string> line = next_line();
  for (; line && !line->empty(); line = next_line()) {
    ModulePort& port = ports_.emplace_back();
    std::istringstream(*line) >> port.name >> port.width >> port.is_input;
    bytes_.emplace_back(internal::div_up(port.width, 8));
  }
  words_.resize(ports_.size());
  if (line) return;
  const std::string output = last_lines(stop().output);
  static_cast<void>(std::fclose(replies_));
  internal::refuse("the simulation did not start: {}", output);
}

VpiSimulator::~VpiSimulator() {
  if (requests_[1] >= 0) ::close(requests_[1]);
  process_.wait();
  ::close(requests_[0]);
  static_cast<void>(std::fclose(replies_));
}

std::optional<std::string> VpiSimulator::next_line() {
  std::string line;
  for (int c = std::getc(replies_); c != '\n'; c = std::getc(replies_)) {
    if (c == EOF) return std::nullopt;
    line += static_cast<char>(c);
  }
  return line;
}

const Finished& VpiSimulator::stop() {
  if (requests_[1] >= 0) ::close(std::exchange(requests_[1], -1));
  return process_.get();
}

void VpiSimulator::evaluate() {
  std::string request;
  for (std::size_t i = 0; i < ports_.size(); ++i) {
    if (!ports_[i].is_input) continue;
    for (std::size_t bit = ports_[i].width; bit-- > 0;)
      request += internal::bit(bytes_[i][bit / 8], bit % 8) ? '1' : '0';
    request += ' ';
  }
  request += '\n';
  const bool is_sent =
      ::write(requests_[1], request.data(), request.size()) == static_cast<ssize_t>(request.size());
  const std::optional<std::string> reply = is_sent ? next_line() : std::nullopt;
  if (!reply) throw Halt("the simulation ended: " + last_lines(stop().output));
  has_unknowns_ = reply->find_first_not_of("01LH ") != std::string::npos;
  std::istringstream words(*reply);
  for (std::size_t i = 0; i < ports_.size(); ++i) {
    if (ports_[i].is_input) continue;
    std::string& word = words_[i];
    words >> word;
    word.resize(ports_[i].width, 'x');
    std::fill(bytes_[i].begin(), bytes_[i].end(), 0);
    for (std::size_t bit = 0; bit < word.size(); ++bit) {
      const char value = word[word.size() - 1 - bit];
      if (value == '1' || value == 'H')
        bytes_[i][bit / 8] |= static_cast<std::uint8_t>(1U << bit % 8);
    }
  }
}

bool VpiSimulator::is_unknown(std::size_t port, std::size_t bit) const {
  const std::string& word = words_[port];
  return bit < word.size() && kKnown.find(word[word.size() - 1 - bit]) == std::string_view::npos;
}

// Icarus goes on after $error and a failed assertion, and ends with status 0.
void VpiSimulator::finish() {
  const Finished& finished = stop();
  const std::size_t error = ('\n' + finished.output).find("\nERROR: ");
  if (error != std::string::npos)
    throw Halt("an error: " + last_lines(finished.output.substr(error, 400)));
  if (finished.status != 0) throw Halt("the simulation failed: " + last_lines(finished.output));
  std::istringstream lines(is_quiet_ ? "" : finished.output);
  for (std::string line; std::getline(lines, line);) {
    if (line.find("VPI module") == std::string::npos) fmt::print(stderr, "{}\n", line);
  }
}

std::string VpiSimulator::wave() {
  stop();
  return internal::read_file(work_.path() / "wave.vcd");
}

}  // namespace gfec::flow
