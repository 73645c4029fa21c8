#pragma once

#include <nlohmann/json.hpp>
#include <utility>

#include "command.hpp"
#include "gfec/internal/core_design.hpp"

namespace gfec::cli {

using Json = nlohmann::ordered_json;

inline constexpr const char* kJsonHelp = "Print JSON";

void print_json(const Json& json);
/// Numbers of any size, given in decimal. print_json writes them as numbers, digit for digit.
Json exact_numbers(const std::vector<std::string>& decimals);
/// An object of a module's parameters: numbers where they are plain, else Verilog literals.
Json parameters_json(const std::vector<std::pair<std::string, std::string>>& parameters);
/// The parameters of the modules beside a core, if there are any.
void add_companions(Json& json, const internal::CoreDesign& design);

}  // namespace gfec::cli
