// Names that are right as they stand, and are often meant for another code.
#include <algorithm>

#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/layout.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::internal {
namespace {

std::uint64_t poly_in(const CodeName& code) {
  return parse_polynomial_number(code.text("poly").value_or("0"), 2, "poly");
}

std::optional<std::string> on_the_field(const CodeName& given, const Codec& codec) {
  if (given.text("poly") || given.text("gen") || given.text("p")) return std::nullopt;
  const CodeName own = CodeName::split(codec.name());
  std::vector<std::string> others;
  for (const Preset& preset : presets()) {
    const CodeName other = CodeName::split(preset.code);
    const auto is_same = [&](const char* key) { return other.text(key) == own.text(key); };
    const bool is_allowed = other.family == own.family && (!given.text("m") || is_same("m"));
    if (is_allowed && other.text("poly") && is_same("n") && is_same("k") &&
        poly_in(other) != poly_in(own))
      others.push_back(fmt::format("{} has poly={}", preset.name, other.keys.at("poly")));
  }
  if (others.empty()) return std::nullopt;
  return fmt::format("this name leaves the field open, so it is poly={}; with the same n and k, {}",
                     own.keys.at("poly"), fmt::join(others, ", and "));
}

}  // namespace

std::vector<std::string> remarks_on(std::string_view name, const Codec& codec, bool is_for_data) {
  const CodeName typed = CodeName::split(name);
  const Preset* const preset = preset_named(typed.family);
  const bool has_layout =
      std::any_of(layout_keys().begin(), layout_keys().end(),
                  [&](std::string_view key) { return typed.text(std::string(key)); });
  std::vector<std::string> remarks;
  if (preset != nullptr) {
    if (is_for_data && !has_layout && !preset->is_as_sent) {
      remarks.push_back(fmt::format(
          "{} is the bare code, not the block that its standard sends; {}", preset->name,
          preset->as_sent.empty() ? "docs/codes.md says what that adds"
                                  : fmt::format("for that, use {}", preset->as_sent)));
    }
    return remarks;
  }
  if (const auto remark = on_the_field(typed, codec)) remarks.push_back(*remark);
  const std::size_t n = codec.block_length();
  const std::size_t k = codec.message_length();
  if (is_for_data && typed.family == "hamming" && !typed.text("extend") && !typed.text("poly") &&
      is_named_like_secded(n, k)) {
    remarks.push_back(fmt::format(
        "hamming:n={0},k={1} is a shortened code of distance {2}; the extended one, which "
        "flags every two errors, is hamming:n={0},k={1},extend=1",
        n, k, codec.distance()));
  }
  return remarks;
}

}  // namespace gfec::internal
