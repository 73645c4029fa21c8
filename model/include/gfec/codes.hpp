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
  /// Whether the line carries the blocks as they are; if not, the preset that it does, if any.
  bool is_as_sent = true;
  std::string_view as_sent = {};
  /// What else the line needs, where there is no such preset.
  std::string_view line_needs = {};
  /// The standard changes the block itself, so that real ones do not decode as they stand.
  bool is_changed = false;
};

const std::vector<Preset>& presets();

/// Takes `FAMILY:key=value,...`, or a preset with optional overrides. See docs/codes.md.
/// Throws an Error that names the broken rule. The codec is a plain one; FastCodec wraps it.
std::shared_ptr<const Codec> make_codec(std::string_view name);

}  // namespace gfec
