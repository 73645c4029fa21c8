#include "json.hpp"

namespace gfec::cli {

// The library has no type for long numbers, so they travel as strings that start with a zero byte,
// which no argument or file name can hold.
Json exact_numbers(const std::vector<std::string>& decimals) {
  Json numbers = Json::array();
  for (const std::string& decimal : decimals) numbers.push_back('\0' + decimal);
  return numbers;
}

void print_json(const Json& json) {
  const std::string marked = json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
  const std::string mark = R"("\u0000)";
  std::string text;
  std::size_t done = 0;
  for (std::size_t at = marked.find(mark); at != std::string::npos; at = marked.find(mark, done)) {
    const std::size_t end = marked.find('"', at + 1);
    text +=
        marked.substr(done, at - done) + marked.substr(at + mark.size(), end - at - mark.size());
    done = end + 1;
  }
  print(text + marked.substr(done));
}

Json parameters_json(const std::vector<std::pair<std::string, std::string>>& parameters) {
  Json json = Json::object();
  for (const auto& [name, value] : parameters) {
    const Json number = Json::parse(value, nullptr, false);
    json[name] = number.is_number_integer() ? number : Json(value);
  }
  return json;
}

void add_companions(Json& json, const internal::CoreDesign& design) {
  for (const internal::Companion& companion : design.companions)
    json["companions"][companion.module.name] = parameters_json(companion.module.parameters);
}

}  // namespace gfec::cli
