// The blocks of `gfec verify`, for any code: whether we have a core for it does not matter.
#include "gfec/internal/stimulus.hpp"

#include <nanobind/stl/string.h>
#include <nanobind/stl/string_view.h>
#include <nanobind/stl/vector.h>

#include "gfec/fast_codec.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/support.hpp"
#include "parts.hpp"

namespace gfec::python {
namespace {

namespace nb = nanobind;

class BlockSource {
 public:
  BlockSource(FastCodec codec, bool is_decoder, std::uint64_t seed, bool erasures, bool keep_parity,
              const std::vector<std::string>& skipped)
      : codec_(std::move(codec)),
        stimulus_(codec_.plain(), design_, seed, skips_for(codec_, skipped)) {
    const unsigned size = codec_.alphabet_size();
    if ((size & (size - 1)) != 0)
      internal::refuse("stimulus is for symbols of whole bits, not GF({})", size);
    design_.role = is_decoder ? Role::decoder : Role::encoder;
    design_.options.erasures = erasures;
    design_.options.keep_parity = keep_parity;
    design_.interleave = internal::view_of(codec_).interleave();
  }
  BlockSource(const BlockSource&) = delete;
  BlockSource& operator=(const BlockSource&) = delete;

  nb::tuple next() { return as_tuple(stimulus_.next()); }
  [[nodiscard]] nb::tuple judged(Word symbols, Positions erasures) const {
    if (!erasures.empty() && !design_.options.erasures)
      internal::refuse("erasures need erasures=True");
    return as_tuple(
        judged_block(codec_.plain(), design_, {std::move(symbols), std::move(erasures)}));
  }

 private:
  static internal::Skips skips_for(const Codec& codec, const std::vector<std::string>& names) {
    internal::Skips skips = internal::skips_named(names);
    skips.unmarked = true;
    skips.short_blocks = skips.short_blocks || !codec.can_shorten();
    return skips;
  }

  [[nodiscard]] nb::tuple as_tuple(const internal::TestBlock& block) const {
    return nb::make_tuple(
        block.in.symbols, design_.options.erasures ? block.in.erasures : Positions{},
        block.expected.symbols, block.expected.failed, block.expected.corrected, block.kinds);
  }

  FastCodec codec_;
  internal::CoreDesign design_;
  internal::Stimulus stimulus_;
};

}  // namespace

void add_stimulus(nb::module_& module) {
  nb::class_<BlockSource>(module, "BlockSource")
      .def(nb::init<FastCodec, bool, std::uint64_t, bool, bool, const std::vector<std::string>&>())
      .def("next", &BlockSource::next)
      .def("judged", &BlockSource::judged);
}

}  // namespace gfec::python
