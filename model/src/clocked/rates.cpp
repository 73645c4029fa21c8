#include "gfec/internal/rates.hpp"

#include <algorithm>

#include "gfec/internal/catalogue.hpp"

namespace gfec::internal {
namespace {

std::size_t sent_length(const Codec& codec, const StreamLayout& layout) {
  if (layout.puncture == 0) return codec.block_length() + (layout.extend ? 1 : 0);
  return codec.block_length() - layout.puncture * as<RsCodec>(codec)->params().interleave;
}

}  // namespace

Rates::Rates(const Codec& codec, Role role, const CoreOptions& options, const StreamLayout& layout)
    : length_(sent_length(codec, layout)),
      is_binary_(options.max_t != 0),
      is_encoder_(role == Role::encoder),
      may_puncture_(is_encoder_ || options.erasures) {
  const std::size_t parity = length_ - codec.message_length();
  fixed_ = {is_encoder_ ? length_ - parity : length_, parity,
            options.cut_through ? length_ : parity + 1, 0, layout.puncture};
  fixed_.is_fixed = options.fixed_length;
  if (is_binary_) {
    sizes_ = {0};
    for (const BchSize& size : bch_sizes(as<BchCodec>(codec)->field().m(), length_))
      sizes_.resize(size.t + 1, size.n - size.k);
    sizes_.resize(options.max_t + 1);
  } else if (options.max_parity != 0) {
    for (std::size_t roots = 0; roots <= options.max_parity; ++roots)
      sizes_.push_back(roots * parity / options.max_parity);
  }
}

BlockRate Rates::of(const Rate& pins) const {
  if (!is_flex()) return fixed_;
  const unsigned roots =
      std::min(is_binary_ ? pins.t : pins.parity, static_cast<unsigned>(sizes_.size() - 1));
  const unsigned punctured = is_binary_ ? 0 : std::min(pins.punctured, roots);
  if (punctured > 0 && !may_puncture_) return {length_, 0, SIZE_MAX, roots, 0};
  const std::size_t tail = sizes_[roots - punctured];
  return {length_ - sizes_[is_encoder_ ? roots : punctured], tail, tail + 1, roots, punctured};
}

}  // namespace gfec::internal
