// Internal. The stimulus that a core does not promise to take.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gfec::internal {

struct Skips {
  bool short_blocks = false;
  bool runts = false;
  bool unmarked = false;
  bool beyond = false;
  bool idles = false;
  bool stalls = false;
  bool noise = false;
  bool resets = false;
  bool power_up = false;
  /// Marks for a decoder without erasure logic. Only ours promise to flag those, so it has no name.
  bool stray_marks = false;
};

struct SkipKind {
  std::string_view name;
  bool Skips::*member;
  /// What is then not sent.
  std::string_view meaning;
  bool is_for_encoders = true;
  bool is_for_words = false;
};

const std::vector<SkipKind>& skip_kinds();
/// Throws for a name that is none of those.
Skips skips_named(const std::vector<std::string>& names);

}  // namespace gfec::internal
