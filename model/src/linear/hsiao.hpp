// Internal. The check matrix of Hsiao's SECDED code.
#pragma once

#include "gfec/matrix.hpp"

namespace gfec::internal {

/// [data columns | I], with the same choice of columns as the Verilog. Stored words depend on it.
Matrix hsiao_matrix(std::size_t k);

}  // namespace gfec::internal
