#include "gfec/internal/stream_models.hpp"

#include <algorithm>

#include "clocked/binary_algebra.hpp"
#include "clocked/encoder_model.hpp"
#include "clocked/interleaved_model.hpp"
#include "clocked/rs_algebra.hpp"
#include "clocked/side_by_side.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "rs/dual_basis.hpp"

namespace gfec::internal {
namespace {

template <typename Model>
StreamModel resettable(const Model& model, const CoreTiming& timing, const CoreOptions& options) {
  return {timing, [model, back_pressure = options.back_pressure] {
            return std::make_unique<Resettable<Model>>(model, back_pressure);
          }};
}

StreamModel lfsr_encoder(const Codec& codec, EncoderAlgebra algebra, const CoreOptions& options,
                         unsigned interleave = 1) {
  const EncoderModel model(std::make_shared<EncoderAlgebra>(std::move(algebra)),
                           codec.message_length(), options.lanes,
                           std::min(interleave, options.lanes));
  return resettable(model, {div_up(codec.block_length(), options.lanes), model.latency()}, options);
}

StreamModel algebraic_decoder(const AlgebraPtr& algebra, const DecoderPlan& plan) {
  return resettable(DecoderModel(algebra, plan), plan.timing(), plan.options);
}

Word link_of(const BchCodec& codec) { return codec.is_flash() ? Word{1, 0} : Word{0, 1}; }

}  // namespace

StreamModel encoder_model(const RsCodec& codec, const CoreOptions& options) {
  const RsParams& code = codec.params();
  const Word to_link = link_table(codec.field(), code.basis);
  // Interleaved codewords together are a multiple of g(x^interleave).
  Polynomial generator(codec.parity_length() + 1);
  for (std::size_t i = 0; i <= code.n - code.k; ++i)
    generator[i * code.interleave] = codec.generator()[i];
  return lfsr_encoder(codec, {codec.field(), generator, to_link, inverse_table(to_link)}, options,
                      static_cast<unsigned>(code.interleave));
}

StreamModel decoder_model(const RsCodec& codec, const CoreOptions& options) {
  const DecoderPlan plan = rs_decoder_plan(codec.params(), options);
  CoreOptions of_a_way = options;
  of_a_way.lanes /= static_cast<unsigned>(plan.ways);
  AlgebraPtr algebra = std::make_shared<RsAlgebra>(codec, of_a_way);
  if (plan.ways > 1) algebra = std::make_shared<SideBySide>(algebra, plan);
  if (codec.params().interleave == plan.ways) return algebraic_decoder(algebra, plan);
  const InterleavedModel model(algebra, plan, codec.params().interleave / plan.ways);
  return resettable(model, model.timing(), options);
}

StreamModel encoder_model(const BchCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(codec, {binary_field(), codec.generator(), link_of(codec), link_of(codec)},
                      options);
}

StreamModel decoder_model(const BchCodec& codec, const CoreOptions& options) {
  return algebraic_decoder(
      std::make_shared<BchAlgebra>(codec.field(), codec.t(), options.lanes, link_of(codec)),
      bch_decoder_plan(codec, options));
}

StreamModel encoder_model(const LinearCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(codec, {binary_field(), codec.generator_polynomial(), {0, 1}, {0, 1}},
                      options);
}

StreamModel decoder_model(const LinearCodec& codec, const CoreOptions& options) {
  const auto m = static_cast<unsigned>(codec.parity_length());
  const Field field({m, as_number(reversed(codec.generator_polynomial()))});
  return algebraic_decoder(std::make_shared<HammingAlgebra>(field),
                           DecoderPlan({codec.block_length(), m, options, 0, 0, 3}));
}

std::size_t solver_steps(const BchCodec& codec, const CoreOptions& /*options*/) {
  return codec.t();
}

}  // namespace gfec::internal
