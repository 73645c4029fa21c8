// Internal. A code's name, taken apart, with its preset filled in.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace gfec::internal {

struct CodeName {
  std::string family;
  std::map<std::string, std::string> keys;

  [[nodiscard]] std::optional<std::string> text(const std::string& key) const;
  [[nodiscard]] std::optional<unsigned> number(const std::string& key) const;
  [[nodiscard]] unsigned required(const std::string& key) const;
  [[nodiscard]] bool is_on(const std::string& key, bool otherwise = false) const;
  /// Throws if there is any other key.
  void allow_only(const std::vector<std::string_view>& allowed) const;
};

/// `more_keys` count as if they stood in the name.
CodeName parse_code_name(std::string_view name,
                         const std::map<std::string, std::string>& more_keys = {});

}  // namespace gfec::internal
