#include "codes/code_name.hpp"

#include <algorithm>

#include "gfec/codes.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec::internal {
namespace {

void add_key(CodeName& code, const std::string& key, std::string_view value) {
  if (!code.keys.emplace(key, trimmed(value)).second)
    refuse("the key {} is given twice", in_quotes(key));
}

CodeName split(std::string_view name) {
  const std::size_t colon = std::min(name.find(':'), name.size());
  CodeName code{lower_case(trimmed(name.substr(0, colon))), {}};
  for (std::size_t start = colon + 1; start < name.size();) {
    const std::size_t end = std::min(name.find_first_of(",;\t\n", start), name.size());
    const std::string_view item = trimmed(name.substr(start, end - start));
    start = end + 1;
    if (item.empty()) continue;
    const std::size_t equals = item.find('=');
    if (equals == std::string_view::npos) {
      refuse("a code's parameters must be key=value, not {}", in_quotes(item));
    }
    add_key(code, lower_case(trimmed(item.substr(0, equals))), item.substr(equals + 1));
  }
  return code;
}

// A # starts a comment at the start of a line or after a blank; elsewhere it may be in a path.
std::string without_comments(std::string_view text) {
  std::string kept;
  bool in_comment = false;
  for (const char c : trimmed(text)) {
    if (c == '#' && (kept.empty() || trimmed({&kept.back(), 1}).empty())) in_comment = true;
    if (c == '\n') in_comment = false;
    if (!in_comment) kept += c;
  }
  return kept;
}

// Overriding only n or only k shortens the code: n-k stays. A BCH preset's t follows a new n and k,
// and a new t takes the place of its n, or of its k if n is given too.
void adapt_preset(CodeName& preset, CodeName& given) {
  const auto n = given.number("n");
  const auto k = given.number("k");
  if (!preset.number("n") || !preset.number("k")) return;
  if (n && k) {
    preset.keys.erase("t");
  } else if (given.text("gen")) {
    preset.keys.erase(k ? "n" : "k");
  } else if (given.text("t") && preset.text("t")) {
    const bool is_shortened = preset.required("n") + 1 < 1U << preset.required("m");
    preset.keys.erase(k || (!n && is_shortened) ? "n" : "k");
  } else if (n || k) {
    const std::uint64_t parity = preset.required("n") - preset.required("k");
    if (n && *n <= parity) {
      refuse("n must be above the {} parity symbols of {}, not {}", parity, given.family, *n);
    }
    given.keys[n ? "k" : "n"] = std::to_string(n ? *n - parity : *k + parity);
  }
}

}  // namespace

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
      refuse("{} codes have no key {}; their keys are {}", family, in_quotes(key),
             fmt::join(allowed, ", "));
    }
  }
}

CodeName parse_code_name(std::string_view name,
                         const std::map<std::string, std::string>& more_keys) {
  CodeName given = split(without_comments(name));
  for (const auto& [key, value] : more_keys) add_key(given, key, value);
  for (const Preset& preset : presets()) {
    if (preset.name != given.family) continue;
    CodeName base = split(preset.code);
    adapt_preset(base, given);
    given.family = base.family;
    given.keys.merge(base.keys);
    break;
  }
  return given;
}

}  // namespace gfec::internal
