#include "core_arguments.hpp"

#include <filesystem>
#include <system_error>
#include <utility>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/core_design.hpp"
#include "gfec/internal/progress.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {

void CoreArguments::declare(Arguments& arguments) {
  arguments.required("CODE", code, "", kCodeHelp);
  declare_options(arguments);
}

void CoreArguments::declare_options(Arguments& arguments) {
  declare_parameters(arguments);
  arguments.text("--rtl", rtl, "DIR", "Use this copy of rtl/");
}

void CoreArguments::declare_parameters(Arguments& arguments) {
  arguments.repeated("-P", parameters, "NAME=VALUE",
                     fmt::format("A core parameter: {} (see `gfec cores`)",
                                 fmt::join(internal::parameter_names(true), ", ")));
}

CoreChoice CoreArguments::resolve(std::map<std::string, std::string> code_keys) const {
  CoreChoice choice{internal::choose_core(code, parameters, std::move(code_keys), takes_links),
                    matrix_file()};
  for (const std::string& remark : choice.remarks) internal::show_warning(remark);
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

std::vector<Role> roles_named(const std::string& name) {
  if (name == "both") return {Role::encoder, Role::decoder};
  return {name == "encoder" ? Role::encoder : Role::decoder};
}

}  // namespace gfec::cli
