#include "numbers.hpp"

#include <charconv>
#include <cmath>
#include <system_error>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::refuse;

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> items;
  for (std::size_t start = text.find_first_not_of(separators); start != std::string_view::npos;) {
    const std::size_t end = text.find_first_of(separators, start);
    items.push_back(text.substr(start, end - start));
    start = text.find_first_not_of(separators, end);
  }
  return items;
}

std::vector<std::string_view> list_items(std::string_view text, std::string_view what) {
  std::vector<std::string_view> items = split(text, ",; \t[]");
  if (items.empty()) refuse("{} needs at least one number", what);
  return items;
}

}  // namespace

double parse_real(std::string_view text, std::string_view what) {
  const std::string_view digits = internal::trimmed(text);
  double value = 0;
  const auto [stop, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
  if (error != std::errc() || stop != digits.data() + digits.size() || !std::isfinite(value)) {
    refuse("{} needs a number like 0.01 or 1e-3, not {}", what, internal::in_quotes(text));
  }
  return value;
}

std::vector<unsigned> parse_whole_numbers(std::string_view text, std::string_view what) {
  std::vector<unsigned> numbers;
  for (const std::string_view item : list_items(text, what))
    numbers.push_back(static_cast<unsigned>(internal::parse_number(item, what)));
  return numbers;
}

std::vector<double> parse_points(std::string_view text, bool geometric, std::string_view what) {
  std::vector<double> points;
  if (text.find(':') == std::string_view::npos) {
    for (const std::string_view item : list_items(text, what))
      points.push_back(parse_real(item, what));
    return points;
  }
  const std::vector<std::string_view> range = split(text, ":");
  if (range.size() != 3)
    refuse("{} needs a list or FROM:STEP:TO, not {}", what, internal::in_quotes(text));
  const double from = parse_real(range[0], what);
  const double step = parse_real(range[1], what);
  const double to = parse_real(range[2], what);
  const double steps = geometric ? std::log(to / from) / std::log(step) : (to - from) / step;
  if (std::isnan(steps) || steps < 0 || steps >= 1000) {
    refuse("{} must go from {} to {} in 1 to 1000 points, but {} {} does not", what, from, to,
           geometric ? "the factor" : "the step", step);
  }
  for (int i = 0; i <= static_cast<int>(steps + 1e-9); ++i) {
    // Rounded, so that 0.1 + 0.2 is printed as 0.3.
    points.push_back(parse_real(
        fmt::format("{:.12g}", geometric ? from * std::pow(step, i) : from + step * i), what));
  }
  return points;
}

}  // namespace gfec::cli
