#include "gfec/internal/core_choice.hpp"

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/links.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

const Parameter& parameter_named(const std::string& name) {
  for (const Parameter* parameter : all_parameters()) {
    if (parameter->name == name && (parameter->is_setting() || parameter->key)) return *parameter;
  }
  refuse("the cores have no parameter {}; they take {} and those of the code{}", in_quotes(name),
         fmt::join(parameter_names(true), ", "), suggestion(name, parameter_names(false)));
}

}  // namespace

std::vector<std::string> parameter_names(bool settings_only) {
  std::vector<std::string> names;
  for (const Parameter* parameter : all_parameters()) {
    if (parameter->is_setting() || (parameter->key && !settings_only))
      names.push_back(parameter->name);
  }
  return names;
}

CoreChoice choose_core(const std::string& code, const std::vector<std::string>& parameters,
                       std::map<std::string, std::string> code_keys, bool takes_links) {
  CoreChoice choice;
  for (const std::string_view parameter : parameters) {
    const std::size_t equals = parameter.find('=');
    if (equals == std::string_view::npos)
      refuse("-P needs NAME=VALUE, not {}", in_quotes(parameter));
    const std::string name = upper_case(trimmed(parameter.substr(0, equals)));
    const std::string_view value = parameter.substr(equals + 1);
    const Parameter& described = parameter_named(name);
    if (described.is_setting()) {
      // Other ranges depend on the core, and are checked with it.
      const bool is_switch = std::holds_alternative<bool CoreOptions::*>(described.setting);
      described.set_in(choice.options, parse_number(value, name, is_switch ? 1 : INT32_MAX));
    }
    // A parameter that describes the code is another way to write one of its keys.
    const bool is_new = described.is_setting() ? choice.given.insert(name).second
                                               : code_keys.insert(described.key(value)).second;
    if (!is_new) refuse("-P {} is given twice", name);
  }
  if (takes_links && is_link_name(code)) {
    choice.codec = make_link(code, code_keys);
    return choice;
  }
  choice.codec = make_codec(parse_code_name(code, code_keys));
  choice.remarks = remarks_on(code, code_keys);
  return choice;
}

}  // namespace gfec::internal
