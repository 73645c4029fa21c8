// Numbers and lists of them in arguments. `what` names the argument in an error.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gfec::cli {

double parse_real(std::string_view text, std::string_view what);
std::vector<unsigned> parse_whole_numbers(std::string_view text, std::string_view what);
/// "1,2,5", or FROM:STEP:TO. In a `geometric` range the step is a factor.
std::vector<double> parse_points(std::string_view text, bool geometric, std::string_view what);

}  // namespace gfec::cli
