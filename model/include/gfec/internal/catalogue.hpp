// Internal. All the families and presets, and the ways from a name to a codec and back.
#pragma once

#include <memory>

#include "gfec/codes.hpp"
#include "gfec/internal/code_name.hpp"

namespace gfec::internal {

/// With its preset filled in. `more_keys` count as if they stood in the name. Throws for a name
/// that people use for two different blocks.
CodeName parse_code_name(std::string_view name,
                         const std::map<std::string, std::string>& more_keys = {});
std::shared_ptr<const Codec> make_codec(const CodeName& code);

/// Null if there is none. Dashes, dots and underscores do not count.
const Preset* preset_named(std::string_view name);
/// What a user may have meant instead, by a name that is valid. `more_keys` are as above.
std::vector<std::string> remarks_on(std::string_view name,
                                    const std::map<std::string, std::string>& more_keys = {});

/// The codec itself, or the one that a FastCodec wraps.
const Codec& plain_codec(const Codec& codec);

/// For the code that belongs to a family: the codec as that family's class, or null.
template <typename Family>
const Family* as(const Codec& codec) {
  return dynamic_cast<const Family*>(&plain_codec(codec));
}

}  // namespace gfec::internal
