// Internal. Which code and randomiser a downlink was made with.
#pragma once

#include "gfec/internal/link/link_code.hpp"

namespace gfec::internal {

struct LinkSettings {
  RsParams code;
  Randomiser randomiser;
  /// The pieces of the sample that decode.
  std::size_t good = 0;
};

/// Tries both bases, every depth and randomiser, and the length that the markers' spacing gives.
/// Returns those that decode more of a LinkSample's pieces than `given` does, the best first.
std::vector<LinkSettings> better_settings(const LinkCode& given,
                                          const std::vector<std::string>& pieces);

}  // namespace gfec::internal
