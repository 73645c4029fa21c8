// Internal. A code's name, taken apart.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gfec::internal {

struct CodeName {
  /// `family` may still be a preset.
  static CodeName split(std::string_view name);
  /// Throws if the key is there already.
  void add(const std::string& key, std::string_view value);

  std::string family;
  std::map<std::string, std::string> keys;

  [[nodiscard]] std::optional<std::string> text(const std::string& key) const;
  [[nodiscard]] std::optional<unsigned> number(const std::string& key) const;
  [[nodiscard]] unsigned required(const std::string& key) const;
  [[nodiscard]] bool is_on(const std::string& key, bool otherwise = false) const;
  /// Throws if there is any other key.
  void allow_only(const std::vector<std::string_view>& allowed) const;
};

}  // namespace gfec::internal
