#include "command.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <exception>
#include <sstream>

#include "gfec/internal/output.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "options_file.hpp"

namespace gfec::cli {

using internal::refuse;

namespace {

// `gfec help verify` is `gfec verify --help`.
std::vector<std::string> words_to_parse(const std::vector<NamedCommand>& commands,
                                        std::vector<std::string> words) {
  if (!words.empty() && words[0] == "help") {
    words.erase(words.begin());
    words.emplace_back("--help");
  }
  std::vector<std::string> names{"help"};
  for (const NamedCommand& named : commands) names.push_back(named.name);
  if (words.empty() || words[0][0] == '-' || words[0] == "help") return words;
  if (std::find(names.begin(), names.end(), words[0]) == names.end()) {
    refuse("{} is not a command (see `gfec help`){}", internal::in_quotes(words[0]),
           internal::suggestion(words[0], names));
  }
  return words;
}

std::vector<std::string> option_names(const CLI::App& app) {
  std::vector<std::string> names;
  for (const CLI::Option* option : app.get_options()) {
    for (const std::string& name : option->get_lnames()) names.push_back("--" + name);
  }
  return names;
}

std::vector<std::string> with_options_files(CLI::App& app, std::vector<std::string> words) {
  if (words.empty() || words[0][0] == '-' || words[0] == "help") return words;
  const CLI::App& command = *app.get_subcommand(words[0]);
  if (command.get_option_no_throw(kOptionsFile) == nullptr) return words;
  const std::vector<std::string> more = options_from_files(words, [&](const std::string& name) {
    const CLI::Option* const option = command.get_option_no_throw(name);
    if (option == nullptr) {
      refuse("{} is not an option{}", internal::in_quotes(name),
             internal::suggestion(name, option_names(command)));
    }
    const std::string type = option->get_type_name();
    return OptionKind{option->get_expected_max() > 0, option->get_expected_max() > 1,
                      type == "FILE" || type == "DIR" || type == "NAME=FILE", type == "NAME=FILE"};
  });
  words.insert(words.begin() + 1, more.begin(), more.end());
  return words;
}

std::string nearest_option(const CLI::App& app) {
  const CLI::App& parsed = app.get_subcommands().empty() ? app : *app.get_subcommands().front();
  const std::vector<std::string> names = option_names(parsed);
  for (const std::string& word : parsed.remaining()) {
    if (word[0] == '-') return internal::suggestion(word.substr(0, word.find('=')), names);
  }
  return "";
}

Status parse_and_run(CLI::App& app, const std::vector<NamedCommand>& commands, int argc,
                     char** argv) {
  const std::vector<std::string> typed = words_to_parse(commands, {argv + 1, argv + argc});
  std::vector<std::string> words = typed;
  // What was typed is parsed even so, for the command to know where its refusal goes.
  std::optional<std::string> bad_file;
  try {
    words = with_options_files(app, typed);
  } catch (const Error& error) {
    bad_file = error.what();
  }
  try {
    app.parse(internal::reversed(words));
  } catch (const CLI::Success& help_or_version) {
    std::ostringstream text;
    app.exit(help_or_version, text);
    print(text.str());
    return Status::ok;
  } catch (const CLI::ParseError& error) {
    refuse("{}; see --help{}", error.what(), nearest_option(app));
  }
  if (bad_file) throw Error(*bad_file);
  for (const NamedCommand& named : commands) {
    named.command->typed = typed;
    if (app.got_subcommand(named.name)) return named.command->run();
  }
  refuse("a subcommand is needed\n\n{}", app.help());
}

}  // namespace

void Arguments::flag(const std::string& names, bool& value, const std::string& help) {
  app_.add_flag(names, value, help);
}

void Arguments::text(const std::string& names, std::string& value, const std::string& type,
                     const std::string& help) {
  // An unset variable in a script must not change unseen what is checked.
  app_.add_option(names, value, help)->type_name(type)->each([names](const std::string& text) {
    if (text.empty() && names.substr(0, 2) == "--")
      internal::show_warning(names + " is empty, and so ignored");
  });
}

void Arguments::early_text(const std::string& names, std::string& value, const std::string& type,
                           const std::string& help) {
  app_.add_option(names, value, help)->type_name(type)->trigger_on_parse();
}

void Arguments::required(const std::string& names, std::string& value, const std::string& type,
                         const std::string& help) {
  app_.add_option(names, value, help)->type_name(type)->required();
}

void Arguments::repeated(const std::string& names, std::vector<std::string>& values,
                         const std::string& type, const std::string& help) {
  app_.add_option(names, values, help)->type_name(type)->allow_extra_args(names[0] != '-');
}

void Arguments::choice(const std::string& names, std::string& value,
                       const std::vector<std::string>& choices, const std::string& help) {
  const auto store = [&value, names, choices](const std::string& text) {
    value = internal::lower_case(text);
    if (std::find(choices.begin(), choices.end(), value) != choices.end()) return;
    refuse("{}: {} is not in {{{}}}{}", names, internal::in_quotes(text), fmt::join(choices, ","),
           internal::suggestion(text, choices));
  };
  app_.add_option_function<std::string>(names, store, help)
      ->type_name(fmt::format("{{{}}}", fmt::join(choices, ",")))
      ->default_str(value);
}

void Arguments::number(const std::string& names, std::uint64_t& value, std::uint64_t least,
                       std::uint64_t most, const std::string& help) {
  const auto store = [&value, names, least, most](const std::string& text) {
    value = internal::parse_number(text, names, most);
    if (value < least) refuse("{} must be at least {}, not {}", names, least, value);
  };
  app_.add_option_function<std::string>(names, store, help)
      ->type_name("N")
      ->default_str(value == 0 ? "" : std::to_string(value));
}

void Arguments::number(const std::string& names, std::optional<std::size_t>& value,
                       const std::string& type, const std::string& help) {
  const auto store = [&value, names](const std::string& text) {
    value = internal::parse_number(text, names);
  };
  app_.add_option_function<std::string>(names, store, help)->type_name(type);
}

void Arguments::options_file(std::vector<std::string>& files, const std::string& help) {
  repeated(kOptionsFile, files, "FILE", help);
}

Status dispatch(const std::vector<NamedCommand>& commands, int argc, char** argv) {
  CLI::App app("Error-correction cores for FPGAs, and their reference model.", "gfec");
  app.set_version_flag("--version", "gfec " GFEC_VERSION);
  app.require_subcommand(0, 1);
  app.footer("`gfec help COMMAND` shows a command's options.");
  for (const NamedCommand& named : commands) {
    Arguments arguments(*app.add_subcommand(named.name, named.help)->footer(""));
    named.command->declare(arguments);
  }
  try {
    return parse_and_run(app, commands, argc, argv);
  } catch (const std::exception& error) {
    try {
      for (const NamedCommand& named : commands) {
        if (app.got_subcommand(named.name)) named.command->on_refusal(error.what());
      }
    } catch (const Error& second) {
      if (std::string_view(second.what()) != error.what())
        refuse("{}\ngfec: {}", error.what(), second.what());
    }
    throw;
  }
}

void parse_options_file(const std::string& file, const std::function<void(Arguments&)>& declare) {
  CLI::App app;
  Arguments arguments(*app.add_subcommand("file"));
  declare(arguments);
  try {
    app.parse(internal::reversed(with_options_files(app, {"file", kOptionsFile, file})));
  } catch (const CLI::ParseError& error) {
    refuse("{}: {}", file, error.what());
  }
}

void print(const std::string& text) { internal::write_file("-", text); }

}  // namespace gfec::cli
