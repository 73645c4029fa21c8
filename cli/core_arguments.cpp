#include "core_arguments.hpp"

#include <filesystem>
#include <system_error>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::Parameter;
using internal::refuse;

std::vector<std::string> names_of(bool settings_only) {
  std::vector<std::string> names;
  for (const Parameter* parameter : internal::all_parameters()) {
    if (parameter->is_setting() || (parameter->key && !settings_only))
      names.push_back(parameter->name);
  }
  return names;
}

const Parameter& parameter_named(const std::string& name) {
  for (const Parameter* parameter : internal::all_parameters()) {
    if (parameter->name == name && (parameter->is_setting() || parameter->key)) return *parameter;
  }
  refuse("the cores have no parameter {}; -P takes {} and those of the code{}",
         internal::in_quotes(name), fmt::join(names_of(true), ", "),
         internal::suggestion(name, names_of(false)));
}

}  // namespace

void CoreArguments::declare(Arguments& arguments) {
  arguments.required("CODE", code, "", kCodeHelp);
  declare_options(arguments);
}

void CoreArguments::declare_options(Arguments& arguments) {
  arguments.repeated(
      "-P", parameters, "NAME=VALUE",
      fmt::format("A core parameter: {} (see `gfec cores`)", fmt::join(names_of(true), ", ")));
  arguments.text("--rtl", rtl, "DIR", "Use this copy of rtl/");
}

CoreChoice CoreArguments::resolve(std::map<std::string, std::string> code_keys) const {
  CoreChoice choice;
  for (const std::string_view parameter : parameters) {
    const std::size_t equals = parameter.find('=');
    if (equals == std::string_view::npos)
      refuse("-P needs NAME=VALUE, not {}", internal::in_quotes(parameter));
    const std::string name = internal::upper_case(internal::trimmed(parameter.substr(0, equals)));
    const std::string_view value = parameter.substr(equals + 1);
    const Parameter& described = parameter_named(name);
    if (described.is_setting()) {
      // Other ranges depend on the core, and are checked with it.
      const bool is_switch = std::holds_alternative<bool CoreOptions::*>(described.setting);
      described.set_in(choice.options,
                       internal::parse_number(value, name, is_switch ? 1 : INT32_MAX));
    }
    // A parameter that describes the code is another way to write one of its keys.
    const bool is_new = described.is_setting() ? choice.given.insert(name).second
                                               : code_keys.insert(described.key(value)).second;
    if (!is_new) refuse("-P {} is given twice", name);
  }
  choice.codec = internal::make_codec(internal::parse_code_name(code, code_keys));
  choice.matrix_file = matrix_file();
  if (code_keys.count("poly") == 0) show_remarks(code, *choice.codec, is_for_data);
  return choice;
}

std::string CoreArguments::matrix_file() const {
  try {
    for (const auto& [key, value] : internal::CodeName::split(code).keys) {
      if (std::error_code absent;
          (key == "g" || key == "h") && std::filesystem::is_regular_file(value, absent))
        return value;
    }
  } catch (const Error&) {
    // resolve() reports it.
  }
  return "";
}

std::vector<std::string> CoreArguments::words() const {
  std::vector<std::string> words{code};
  for (const std::string& parameter : parameters) words.insert(words.end(), {"-P", parameter});
  if (!rtl.empty()) words.insert(words.end(), {"--rtl", rtl});
  return words;
}

void show_remarks(const std::string& name, const Codec& codec, bool is_for_data) {
  for (const std::string& remark : internal::remarks_on(name, codec, is_for_data))
    internal::show_warning(remark);
}

std::vector<Role> roles_named(const std::string& name) {
  if (name == "both") return {Role::encoder, Role::decoder};
  return {name == "encoder" ? Role::encoder : Role::decoder};
}

}  // namespace gfec::cli
