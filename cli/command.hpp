// What a subcommand declares. Only command.cpp sees the parser library, which is slow to compile.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace CLI {  // NOLINT(readability-identifier-naming): the library's name
class App;
}

namespace gfec::cli {

enum class Status { ok = 0, failed = 1, refused = 2 };

/// `names` is "-o,--output" for an option, or "CODE" for a positional argument.
class Arguments {
 public:
  explicit Arguments(CLI::App& app) : app_(app) {}

  void flag(const std::string& names, bool& value, const std::string& help);
  void text(const std::string& names, std::string& value, const std::string& type,
            const std::string& help);
  /// Has its value even if other arguments are refused.
  void early_text(const std::string& names, std::string& value, const std::string& type,
                  const std::string& help);
  void required(const std::string& names, std::string& value, const std::string& type,
                const std::string& help);
  void repeated(const std::string& names, std::vector<std::string>& values, const std::string& type,
                const std::string& help);
  void choice(const std::string& names, std::string& value, const std::vector<std::string>& choices,
              const std::string& help);
  void number(const std::string& names, std::uint64_t& value, std::uint64_t least,
              std::uint64_t most, const std::string& help);
  void number(const std::string& names, std::optional<std::size_t>& value, const std::string& type,
              const std::string& help);
  /// --options FILE, whose words count as if they were typed. What is typed wins over them.
  void options_file(std::vector<std::string>& files, const std::string& help);

 private:
  CLI::App& app_;
};

class Command {
 public:
  virtual ~Command() = default;
  virtual void declare(Arguments& arguments) = 0;
  virtual Status run() = 0;
  /// Called before the program ends with Status::refused, even if run() was never reached.
  virtual void on_refusal(const std::string& /*cause*/) {}

  /// The words after the program's name, for run().
  std::vector<std::string> typed;
};

struct NamedCommand {
  std::string name;
  std::string help;
  std::shared_ptr<Command> command;
};

/// Parses the command line and runs the command that it names.
Status dispatch(const std::vector<NamedCommand>& commands, int argc, char** argv);

/// Gives an options file to arguments that are not those of the command line.
void parse_options_file(const std::string& file, const std::function<void(Arguments&)>& declare);

/// Writes a result to standard output, and throws if that fails.
void print(const std::string& text);

}  // namespace gfec::cli
