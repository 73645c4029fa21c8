// One set of results, printed as readable text or as JSON.
#pragma once

#include "gfec/internal/code_view.hpp"
#include "json.hpp"
#include "table.hpp"

namespace gfec::cli {

class Report {
 public:
  /// A line at the top. Its label is the key with spaces; its text is the value's unless given.
  void fact(const std::string& key, const Json& value, const std::string& text = "");
  /// A titled part below the facts.
  void section(const std::string& key, const Json& value, const std::string& title,
               const std::string& text);
  /// The table is made from `rows`, an array of objects with the same keys.
  void table(const std::string& key, const Json& rows, const std::string& title);
  /// Only in the JSON, or only in the text.
  void data(const std::string& key, const Json& value) { json_[key] = value; }
  void note(const std::string& label, const std::string& text) { facts_.push_back({label, text}); }

  [[nodiscard]] const Json& json() const { return json_; }
  void print(bool as_json) const;

 private:
  Json json_ = Json::object();
  std::vector<TableRow> facts_;
  std::string sections_;
};

Json json_of(const internal::Fact::Value& value);
/// The key, with spaces.
std::string label_of(std::string key);
/// Strings without quotes, and arrays with spaces between their items.
std::string plain_text(const Json& value);

}  // namespace gfec::cli
