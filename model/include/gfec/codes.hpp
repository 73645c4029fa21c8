#pragma once

#include <memory>
#include <string_view>

#include "gfec/codec.hpp"

namespace gfec {

struct Preset {
  std::string_view name;
  /// The name that it stands for.
  std::string_view code;
  std::string_view use;
  /// Whether its standard sends the block as it is; if not, the preset that is, where there is one.
  bool is_as_sent = true;
  std::string_view as_sent = {};
};

const std::vector<Preset>& presets();

/// Takes `FAMILY:key=value,...`, or a preset with optional overrides. See docs/codes.md.
/// Throws an Error that names the broken rule. The codec is a plain one; FastCodec wraps it.
std::shared_ptr<const Codec> make_codec(std::string_view name);

}  // namespace gfec
