#pragma once

#include <string>
#include <vector>

namespace gfec::cli {

using TableRow = std::vector<std::string>;

/// Columns two spaces apart. `alignment` has an 'l' or an 'r' for each; further ones go left.
std::string table_text(const std::vector<TableRow>& rows, const std::string& alignment = "",
                       const std::string& indent = "");

}  // namespace gfec::cli
