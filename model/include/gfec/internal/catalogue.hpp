// Internal. All the families and presets, and the ways from a name to a codec and back.
#pragma once

#include <memory>

#include "gfec/codes.hpp"
#include "gfec/internal/code_name.hpp"

namespace gfec::internal {

/// With its preset filled in. `more_keys` count as if they stood in the name.
CodeName parse_code_name(std::string_view name,
                         const std::map<std::string, std::string>& more_keys = {});
std::shared_ptr<const Codec> make_codec(const CodeName& code);

/// Null if there is none. Dashes, dots and underscores do not count.
const Preset* preset_named(std::string_view name);
/// Whether a Hamming code of this size has a check bit to spare, as an extended one has.
bool is_named_like_secded(std::size_t n, std::size_t k);
/// What a user may have meant instead, by a name that gave this codec. Some matter only for data.
std::vector<std::string> remarks_on(std::string_view name, const Codec& codec, bool is_for_data);

/// The codec itself, or the one that a FastCodec wraps.
const Codec& plain_codec(const Codec& codec);

/// For the code that belongs to a family: the codec as that family's class, or null.
template <typename Family>
const Family* as(const Codec& codec) {
  return dynamic_cast<const Family*>(&plain_codec(codec));
}

}  // namespace gfec::internal
