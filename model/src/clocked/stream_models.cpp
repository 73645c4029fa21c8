#include "gfec/internal/stream_models.hpp"

#include "clocked/binary_algebra.hpp"
#include "clocked/encoder_model.hpp"
#include "clocked/interleaved_model.hpp"
#include "clocked/rs_algebra.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "rs/dual_basis.hpp"

namespace gfec::internal {
namespace {

template <typename Model>
StreamModel resettable(const Model& model, const CoreTiming& timing) {
  return {timing, [model] { return std::make_unique<Resettable<Model>>(model); }};
}

StreamModel lfsr_encoder(const Codec& codec, EncoderAlgebra algebra, unsigned lanes) {
  return resettable(EncoderModel(std::make_shared<EncoderAlgebra>(std::move(algebra)),
                                 codec.message_length(), lanes),
                    {div_up(codec.block_length(), lanes), EncoderModel::kLatency});
}

StreamModel algebraic_decoder(const AlgebraPtr& algebra, const DecoderPlan& plan) {
  return resettable(DecoderModel(algebra, plan), plan.timing());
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
  return lfsr_encoder(codec, {codec.field(), generator, to_link, inverse_table(to_link)},
                      options.lanes);
}

StreamModel decoder_model(const RsCodec& codec, const CoreOptions& options) {
  const AlgebraPtr algebra = std::make_shared<RsAlgebra>(codec, options);
  const DecoderPlan plan = rs_decoder_plan(codec.params(), options);
  if (codec.params().interleave == 1) return algebraic_decoder(algebra, plan);
  const InterleavedModel model(algebra, plan, codec.params().interleave);
  return resettable(model, model.timing());
}

StreamModel encoder_model(const BchCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(codec, {binary_field(), codec.generator(), link_of(codec), link_of(codec)},
                      options.lanes);
}

StreamModel decoder_model(const BchCodec& codec, const CoreOptions& options) {
  return algebraic_decoder(
      std::make_shared<BchAlgebra>(codec.field(), codec.t(), options.lanes, link_of(codec)),
      bch_decoder_plan(codec, options));
}

StreamModel encoder_model(const LinearCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(codec, {binary_field(), codec.generator_polynomial(), {0, 1}, {0, 1}},
                      options.lanes);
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
