#pragma once

#include <memory>
#include <string_view>

#include "gfec/codec.hpp"

namespace gfec {

struct Preset {
  std::string_view name;
  std::string_view code;
  std::string_view use;
};

const std::vector<Preset>& presets();

/// Takes `FAMILY:key=value,...`, or a preset with optional overrides. See docs/codes.md.
std::shared_ptr<const Codec> make_codec(std::string_view name);

}  // namespace gfec
