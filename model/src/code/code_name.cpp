#include "gfec/internal/code_name.hpp"

#include <algorithm>
#include <cctype>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

bool is_blank(char c) { return std::isspace(static_cast<unsigned char>(c)) != 0; }

bool starts_with_a_key(std::string_view text) {
  const std::string_view key = trimmed(text.substr(0, text.find('=')));
  return !key.empty() && text.find('=') != std::string_view::npos &&
         std::all_of(key.begin(), key.end(),
                     [](char c) { return std::isalpha(static_cast<unsigned char>(c)) != 0; });
}

// The family, then each key=value. A # after a blank starts a comment. Quotes protect a path,
// and brackets a list.
std::vector<std::string> items_of(std::string_view name) {
  std::vector<std::string> items(1);
  bool quoting = false;
  bool listing = false;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const char c = name[at];
    const bool has_value = items.back().find('=') != std::string::npos;
    listing =
        c == '[' ? lower_case(trimmed(items.back())).substr(0, 3) == "gen" : listing && c != ']';
    if (c == '"') {
      quoting = !quoting;
    } else if (!quoting && c == '#' && (at == 0 || is_blank(name[at - 1]))) {
      at = std::min(name.find('\n', at), name.size()) - 1;
    } else if (!quoting && !listing &&
               (items.size() == 1
                    ? c == ':'
                    : c == ',' || c == ';' ||
                          (has_value && is_blank(c) && starts_with_a_key(name.substr(at, 32))))) {
      items.emplace_back();
    } else {
      items.back() += c;
    }
  }
  return items;
}

}  // namespace

CodeName CodeName::split(std::string_view name) {
  const std::vector<std::string> items = items_of(trimmed(name));
  CodeName code{lower_case(trimmed(items[0])), {}};
  for (std::size_t i = 1; i < items.size(); ++i) {
    const std::string_view item = trimmed(items[i]);
    if (item.empty()) continue;
    const std::size_t equals = item.find('=');
    if (equals == std::string_view::npos)
      refuse("a code's parameters must be key=value, not {}", in_quotes(item));
    code.add(lower_case(trimmed(item.substr(0, equals))), item.substr(equals + 1));
  }
  return code;
}

void CodeName::add(const std::string& key, std::string_view value) {
  if (!keys.emplace(key, trimmed(value)).second)
    refuse("the key {} is given twice", in_quotes(key));
}

std::optional<std::string> CodeName::text(const std::string& key) const {
  const auto found = keys.find(key);
  return found == keys.end() ? std::nullopt : std::optional(found->second);
}

std::optional<unsigned> CodeName::number(const std::string& key) const {
  const auto value = text(key);
  if (!value) return std::nullopt;
  return static_cast<unsigned>(parse_number(*value, key, INT32_MAX));
}

bool CodeName::is_on(const std::string& key, bool otherwise) const {
  const auto value = text(key);
  return value ? parse_number(*value, key, 1) == 1 : otherwise;
}

unsigned CodeName::required(const std::string& key) const {
  const auto value = number(key);
  if (!value) refuse("this code needs a value for {0}: add {0}=... to its name", key);
  return *value;
}

void CodeName::allow_only(const std::vector<std::string_view>& allowed) const {
  for (const auto& [key, value] : keys) {
    if (std::find(allowed.begin(), allowed.end(), key) == allowed.end()) {
      refuse("{} codes have no key {}; their keys are {}{}", family, in_quotes(key),
             fmt::join(allowed, ", "), suggestion(key, {allowed.begin(), allowed.end()}));
    }
  }
}

}  // namespace gfec::internal
