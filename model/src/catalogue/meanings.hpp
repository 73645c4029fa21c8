// Internal. Names that people use for more than one block. docs/codes.md has the rule.
#pragma once

#include "gfec/internal/catalogue.hpp"

namespace gfec::internal {

/// With the numbers of a name like RS(255,223) as keys, and no preset filled in.
CodeName typed_name(std::string_view name, const std::map<std::string, std::string>& more_keys);

/// Whether a Hamming code of this size has a check bit to spare, as an extended one has.
bool is_named_like_secded(std::size_t n, std::size_t k);

/// Null if the name is no preset's. Throws if it leaves open which of two it is.
const Preset* preset_meant(const CodeName& typed);
/// For the name of a family. The message gives both spellings.
void refuse_two_meanings(const CodeName& typed);

}  // namespace gfec::internal
