#pragma once

#include <nlohmann/json.hpp>

#include "command.hpp"

namespace gfec::cli {

using Json = nlohmann::ordered_json;

inline constexpr const char* kJsonHelp = "Print JSON";

inline void print_json(const Json& json) {
  print(json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n');
}

/// An object of a module's parameters: numbers where they are plain, else Verilog literals.
inline Json parameters_json(const std::vector<std::pair<std::string, std::string>>& parameters) {
  Json json = Json::object();
  for (const auto& [name, value] : parameters) {
    json[name] = value.find('\'') == std::string::npos ? Json::parse(value) : Json(value);
  }
  return json;
}

}  // namespace gfec::cli
