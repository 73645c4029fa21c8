// A preset with overrides, as the name of a family.
#include "gfec/codes.hpp"
#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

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

CodeName parse_code_name(std::string_view name,
                         const std::map<std::string, std::string>& more_keys) {
  CodeName given = CodeName::split(name);
  for (const auto& [key, value] : more_keys) {
    if (given.text(key)) refuse("{} is set both in the code's name and by an option", key);
    given.add(key, value);
  }
  for (const Preset& preset : presets()) {
    if (preset.name != given.family) continue;
    CodeName base = CodeName::split(preset.code);
    adapt_preset(base, given);
    given.family = base.family;
    given.keys.merge(base.keys);
    break;
  }
  return given;
}

}  // namespace gfec::internal
