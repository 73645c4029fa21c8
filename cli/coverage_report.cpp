#include "coverage_report.hpp"

#include <array>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::cli {
namespace {

using internal::Coverage;

const char* state_of(const Coverage::Entry& entry) {
  constexpr std::array kWithoutHits{"hole", "impossible", "waived", "unsolved"};
  return entry.hits > 0 ? "hit" : kWithoutHits.at(static_cast<std::size_t>(entry.state));
}

}  // namespace

Json coverage_json(const Coverage& coverage) {
  const Coverage::Counts counts = coverage.counts();
  Json json{
      {"hit", counts.hit},       {"holes", counts.holes},       {"impossible", counts.impossible},
      {"waived", counts.waived}, {"unsolved", counts.unsolved}, {"bins", Json::array()}};
  for (const auto& [bin, entry] : coverage.bins) {
    json["bins"].push_back({{"group", name_of(bin.group)},
                            {"bin", label_of(bin, coverage.is_binary)},
                            {"cross", name_of(bin.cross)},
                            {"state", state_of(entry)},
                            {"hits", entry.hits},
                            {"reason", entry.hits > 0 ? "" : entry.reason}});
  }
  return json;
}

std::string coverage_text(const Coverage& coverage) {
  if (coverage.bins.empty()) return "";
  const Coverage::Counts counts = coverage.counts();
  std::string text =
      fmt::format("  functional coverage: {} of {} bins hit{}", counts.hit,
                  counts.hit + counts.holes, counts.holes > 0 ? ", so the run is INCOMPLETE" : "");
  for (const auto& [count, what] : {std::pair{counts.impossible, "cannot occur"},
                                    {counts.waived, "waived"},
                                    {counts.unsolved, "with no known errors"}}) {
    if (count > 0) text += fmt::format("; {} {}", count, what);
  }
  text += '\n';
  std::map<internal::Group, std::pair<std::size_t, std::string_view>> holes;
  for (const auto& [bin, entry] : coverage.bins) {
    if (entry.hits > 0 || entry.state != Coverage::State::reachable) continue;
    ++holes[bin.group].first;
    holes[bin.group].second = entry.reason.empty() ? "too few --blocks" : entry.reason;
  }
  for (const auto& [group, hole] : holes)
    text += fmt::format("    {} in \"{}\": {}\n", internal::counted(hole.first, "hole"),
                        name_of(group), hole.second);
  return text;
}

}  // namespace gfec::cli
