// Internal. Binary matrices in files and in code names.
#pragma once

#include "gfec/internal/input.hpp"
#include "gfec/matrix.hpp"

namespace gfec::internal {

Matrix read_matrix(Input& input);
/// A file's name, or the rows themselves as in 1101/0110.
Matrix load_matrix(const std::string& value);

}  // namespace gfec::internal
