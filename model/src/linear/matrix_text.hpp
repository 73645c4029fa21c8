// Internal. Binary matrices in files and in code names.
#pragma once

#include "gfec/matrix.hpp"
#include "io/input.hpp"

namespace gfec::internal {

Matrix read_matrix(Input& input);
/// A file's name, or the rows themselves as in 1101/0110.
Matrix load_matrix(const std::string& value);

std::string bit_text(const Word& bits);
std::string inline_matrix(const Matrix& rows);

}  // namespace gfec::internal
