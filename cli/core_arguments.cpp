#include "core_arguments.hpp"

#include <algorithm>
#include <cctype>
#include <filesystem>
#include <system_error>

#include "clocked/core_design.hpp"
#include "codes/make_codec.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec::cli {
namespace {

using internal::parse_number;
using internal::refuse;

// Returns false if `name` is not a core option.
bool set_option(CoreOptions& options, const std::string& name, std::string_view value) {
  const auto count = [&] { return static_cast<unsigned>(parse_number(value, name, INT32_MAX)); };
  const auto is_on = [&] { return parse_number(value, name, 1) == 1; };
  if (name == "LANES") {
    options.lanes = count();
  } else if (name == "SOLVER_CYCLES") {
    options.solver_cycles = count();
  } else if (name == "ERASURES") {
    options.erasures = is_on();
  } else if (name == "KEEP_PARITY") {
    options.keep_parity = is_on();
  } else if (name == "CUT_THROUGH") {
    options.cut_through = is_on();
  } else if (name == "REGISTER_INPUT") {
    options.register_input = is_on();
  } else if (name == "REGISTER_OUTPUT") {
    options.register_output = is_on();
  } else {
    return false;
  }
  return true;
}

// A Verilog parameter that describes the code is another way to write one of its keys.
std::pair<std::string, std::string> code_key(const std::string& name, std::string_view value) {
  if (name == "DUAL_BASIS")
    return {"basis", parse_number(value, name, 1) == 1 ? "dual" : "conventional"};
  for (const char* const known :
       {"M", "POLY", "ALPHA", "N", "K", "T", "FCR", "PRIM", "INTERLEAVE", "FLASH"}) {
    if (name == known) return {internal::lower_case(name), std::string(value)};
  }
  refuse(
      "the cores have no parameter {}; -P takes LANES, ERASURES, KEEP_PARITY, CUT_THROUGH, "
      "SOLVER_CYCLES, REGISTER_INPUT, REGISTER_OUTPUT and those of the code",
      internal::in_quotes(name));
}

}  // namespace

void CoreArguments::declare(Arguments& arguments) {
  arguments.required("CODE", code, "", kCodeHelp);
  declare_options(arguments);
}

void CoreArguments::declare_options(Arguments& arguments) {
  arguments.repeated("-P", parameters, "NAME=VALUE",
                     "A core parameter: LANES, ERASURES, KEEP_PARITY, CUT_THROUGH, SOLVER_CYCLES, "
                     "REGISTER_INPUT, REGISTER_OUTPUT");
  arguments.text("--rtl", rtl, "DIR", "Use this copy of rtl/");
}

CoreChoice CoreArguments::resolve(std::map<std::string, std::string> code_keys) const {
  CoreChoice choice;
  for (const std::string_view parameter : parameters) {
    const std::size_t equals = parameter.find('=');
    if (equals == std::string_view::npos)
      refuse("-P needs NAME=VALUE, not {}", internal::in_quotes(parameter));
    std::string name(internal::trimmed(parameter.substr(0, equals)));
    std::transform(name.begin(), name.end(), name.begin(),
                   [](unsigned char c) { return std::toupper(c); });
    const std::string_view value = parameter.substr(equals + 1);
    const bool is_new = set_option(choice.options, name, value)
                            ? choice.given.insert(name).second
                            : code_keys.insert(code_key(name, value)).second;
    if (!is_new) refuse("-P {} is given twice", name);
  }
  const internal::CodeName name = internal::parse_code_name(code, code_keys);
  choice.codec = internal::make_codec(name);
  std::error_code absent;
  if (const std::string matrix = name.text("g").value_or(name.text("h").value_or(""));
      std::filesystem::is_regular_file(matrix, absent))
    choice.matrix_file = matrix;
  if (internal::has_stream_core(*choice.codec) &&
      choice.given.count("REGISTER_INPUT") + choice.given.count("REGISTER_OUTPUT") > 0) {
    refuse("only the word-wide cores have REGISTER_INPUT and REGISTER_OUTPUT");
  }
  return choice;
}

std::vector<std::string> CoreArguments::words() const {
  std::vector<std::string> words{code};
  for (const std::string& parameter : parameters) words.insert(words.end(), {"-P", parameter});
  if (!rtl.empty()) words.insert(words.end(), {"--rtl", rtl});
  return words;
}

std::string name_of(Role role) { return role == Role::encoder ? "encoder" : "decoder"; }

std::vector<Role> roles_named(const std::string& name) {
  if (name == "both") return {Role::encoder, Role::decoder};
  return {name == "encoder" ? Role::encoder : Role::decoder};
}

}  // namespace gfec::cli
