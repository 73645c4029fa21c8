// Internal. The symbol representation on a link.
#pragma once

#include "gfec/rs_codec.hpp"

namespace gfec::internal {

/// Indexed by a conventional symbol, gives its form on the link. Both bases are linear maps.
Word link_table(const Field& field, Basis basis);
Word inverse_table(const Word& table);

}  // namespace gfec::internal
