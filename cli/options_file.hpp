// The words of --options files, as part of a command line.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace gfec::cli {

inline constexpr const char* kOptionsFile = "--options";

struct OptionKind {
  bool takes_a_value = true;
  bool is_repeated = false;
  bool is_a_path = false;
  /// The path follows NAME=.
  bool has_a_name = false;
};

/// Throws for a name that is no option.
using OptionKinds = std::function<OptionKind(const std::string&)>;

/// The options that the files named in `typed` add to it. One that is typed too is left out; so is
/// a NAME=VALUE whose NAME is. A later file wins over an earlier one in the same way.
std::vector<std::string> options_from_files(const std::vector<std::string>& typed,
                                            const OptionKinds& kind_of);

}  // namespace gfec::cli
