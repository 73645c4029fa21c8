#include "report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <type_traits>

namespace gfec::cli {

Json json_of(const internal::Fact::Value& value) {
  const auto convert = [](const auto& held) -> Json {
    using Held = std::decay_t<decltype(held)>;
    if constexpr (std::is_same_v<Held, internal::Fact::Rows>) {
      Json rows = Json::array();
      for (const internal::Facts& facts : held) {
        Json& row = rows.emplace_back(Json::object());
        for (const internal::Fact& fact : facts) {
          if (fact.value.index() != 0) row[fact.key] = json_of(fact.value);
        }
      }
      return rows;
    } else if constexpr (std::is_same_v<Held, std::monostate>) {
      return nullptr;
    } else {
      return held;
    }
  };
  return std::visit(convert, value);
}

std::string label_of(std::string key) {
  std::replace(key.begin(), key.end(), '_', ' ');
  return key;
}

std::string plain_text(const Json& value) {
  if (value.is_null()) return "-";
  if (value.is_boolean()) return value.get<bool>() ? "yes" : "no";
  if (value.is_number_float()) return fmt::format("{:.4g}", value.get<double>());
  if (value.is_string()) return value.get<std::string>();
  if (!value.is_array()) return value.dump();
  std::string text;
  for (const Json& item : value) text += (text.empty() ? "" : " ") + plain_text(item);
  return text;
}

void Report::fact(const std::string& key, const Json& value, const std::string& text) {
  data(key, value);
  note(label_of(key), text.empty() ? plain_text(value) : text);
}

void Report::section(const std::string& key, const Json& value, const std::string& title,
                     const std::string& text) {
  data(key, value);
  sections_ += '\n' + title + '\n' + text;
}

void Report::table(const std::string& key, const Json& rows, const std::string& title) {
  std::vector<TableRow> lines(1);
  for (const Json& row : rows) {
    lines.emplace_back();
    for (const auto& [column, value] : row.items()) {
      if (lines.size() == 2) lines[0].push_back(label_of(column));
      lines.back().push_back(plain_text(value));
    }
  }
  section(key, rows, title, table_text(lines, "", "  "));
}

void Report::print(bool as_json) const {
  as_json ? print_json(json_) : cli::print(table_text(facts_) + sections_);
}

}  // namespace gfec::cli
