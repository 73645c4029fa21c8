#include "gfec/internal/skips.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {

const std::vector<SkipKind>& skip_kinds() {
  static const std::vector<SkipKind> all{
      {"runts", &Skips::runts, "blocks too short for a message", false},
      {"unmarked", &Skips::unmarked, "full blocks without tlast"},
      {"short", &Skips::short_blocks, "shortened blocks"},
      {"beyond", &Skips::beyond, "blocks beyond t", false, true},
      {"noise", &Skips::noise, "noise on idle inputs", true, true},
      {"idles", &Skips::idles, "pauses inside a block", true, true},
      {"stalls", &Skips::stalls, "stalls of the output"},
      {"resets", &Skips::resets, "resets while it works", true, true},
      {"power-up", &Skips::power_up, "registers that do not start at zero", true, true}};
  return all;
}

Skips skips_named(const std::vector<std::string>& names) {
  std::vector<std::string> known;
  for (const SkipKind& kind : skip_kinds()) known.emplace_back(kind.name);
  Skips skips;
  for (const std::string& name : names) {
    const auto at = std::find(known.begin(), known.end(), lower_case(name));
    if (at == known.end()) {
      refuse("cannot skip {}; there are {}{}", in_quotes(name), fmt::join(known, ", "),
             suggestion(name, known));
    }
    skips.*skip_kinds()[static_cast<std::size_t>(at - known.begin())].member = true;
  }
  return skips;
}

}  // namespace gfec::internal
