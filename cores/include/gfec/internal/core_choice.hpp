// Internal. A code and a core's settings, from a name and NAME=VALUE parameters.
#pragma once

#include <map>
#include <set>

#include "gfec/internal/core_design.hpp"

namespace gfec::internal {

struct CoreChoice {
  std::shared_ptr<const Codec> codec;
  CoreOptions options;
  /// The names of the settings that were given.
  std::set<std::string> given;
  /// What the name may have been meant for instead.
  std::vector<std::string> remarks;
};

/// `code_keys` count as part of the code's name. The codec is a Link only with `takes_links`.
CoreChoice choose_core(const std::string& code, const std::vector<std::string>& parameters,
                       std::map<std::string, std::string> code_keys = {}, bool takes_links = false);

std::vector<std::string> parameter_names(bool settings_only);

}  // namespace gfec::internal
