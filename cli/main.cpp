#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <exception>
#include <iostream>

#include "commands.hpp"
#include "gfec/internal/output.hpp"
#include "terminal.hpp"

namespace {

extern "C" void stop_cleanly(int signal) {
  gfec::internal::Output::remove_unfinished();
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

void handle_signals() {
  // A closed pipe or a size limit should be a write error with a message, not a silent death.
  for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
  // If the caller left this ignored, the status of every tool would be lost.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    if (std::signal(signal, stop_cleanly) == SIG_IGN)
      static_cast<void>(std::signal(signal, SIG_IGN));
  }
}

// A file would take the number of a closed stream, and get the messages that are meant for it.
// Input and output get stand-ins that refuse their use.
void fill_closed_streams() {
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(stream, F_GETFD) < 0)
      ::open("/dev/null", stream == STDOUT_FILENO ? O_RDONLY : O_WRONLY);
  }
}

}  // namespace

int main(int argc, char** argv) {
  using namespace gfec::cli;
  fill_closed_streams();
  handle_signals();
  try {
    Terminal terminal;
    return static_cast<int>(dispatch(
        {
            {"codes", "List the presets", codes_command()},
            {"cores", "List the Verilog cores, with their parameters and ports", cores_command()},
            {"plan", "Show the design, rate and latency that a core gets", plan_command()},
            {"info", "Show a code's parameters and properties", info_command()},
            {"field", "Show a finite field's tables, and calculate in it", field_command()},
            {"encode", "Encode a file or standard input", encode_command()},
            {"decode", "Decode a file or standard input", decode_command()},
            {"identify", "Find the code that sample blocks belong to", identify_command()},
            {"verify", "Run the Verilog cores against the model, clock by clock", verify_command()},
            {"prove", "Prove a word-wide encoder and decoder for all data", prove_command()},
            {"synth", "Measure a core's area, clock rate and throughput", synth_command()},
            {"choose", "List the best cores that reach a rate on a chip", choose_command()},
            {"ber", "Work out and simulate error-rate curves", ber_command()},
            {"vectors", "Write stimulus and expected results for other simulators",
             vectors_command()},
            {"export", "Write a self-contained Verilog core", export_command()},
        },
        argc, argv));
  } catch (const std::exception& error) {
    std::cerr << "gfec: " << error.what() << '\n';
    return static_cast<int>(Status::refused);
  }
}
