#pragma once

#include "gfec/codec.hpp"

namespace gfec {

/// A message or a received word, as it comes from a file or a stream.
struct Block {
  Word symbols;
  /// Ascending.
  Positions erasures;
};

}  // namespace gfec
