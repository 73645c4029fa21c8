#include "gfec/internal/stream_models.hpp"

#include <algorithm>

#include "clocked/binary_algebra.hpp"
#include "clocked/encoder_model.hpp"
#include "clocked/interleaved_model.hpp"
#include "clocked/rs_algebra.hpp"
#include "clocked/side_by_side.hpp"
#include "gfec/field_theory.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "rs/dual_basis.hpp"

namespace gfec::internal {
namespace {

template <typename Model>
auto resettable(const Model& model, const CoreOptions& options) {
  return [model, back_pressure = options.back_pressure] {
    return std::make_unique<Resettable<Model>>(model, back_pressure);
  };
}

StreamModel lfsr_encoder(const Codec& codec, EncoderAlgebra algebra, const CoreOptions& options,
                         unsigned interleave = 1) {
  const Rates rates(codec, Role::encoder, options);
  const EncoderModel model(std::make_shared<EncoderAlgebra>(std::move(algebra)), rates,
                           options.lanes, std::min(interleave, options.lanes));
  return {{div_up(codec.block_length(), options.lanes), model.latency()},
          resettable(model, options),
          rates,
          model.latency() + 1};
}

StreamModel algebraic_decoder(const Codec& codec, const AlgebraPtr& algebra,
                              const DecoderPlan& plan) {
  const Rates rates(codec, Role::decoder, plan.options);
  return {plan.timing(), resettable(DecoderModel(algebra, plan, rates), plan.options), rates,
          plan.most_blocks()};
}

// The products of the first 0, 1, 2 ... factors.
std::vector<Polynomial> products_of(const Field& field, const std::vector<Polynomial>& factors) {
  std::vector<Polynomial> products{{1}};
  for (const Polynomial& factor : factors)
    products.push_back(poly::mul(field, factor, products.back()));
  return products;
}

// Interleaved codewords together are a multiple of g(x^interleave).
Polynomial spread(const Polynomial& generator, std::size_t interleave) {
  Polynomial wide((generator.size() - 1) * interleave + 1);
  for (std::size_t i = 0; i < generator.size(); ++i) wide[i * interleave] = generator[i];
  return wide;
}

std::vector<Polynomial> generators_of(const RsCodec& codec, const CoreOptions& options) {
  const std::size_t interleave = codec.params().interleave;
  if (options.max_parity == 0) return {spread(codec.generator(), interleave)};
  std::vector<Polynomial> factors;
  for (const Symbol root : codec.roots()) factors.push_back(spread({root, 1}, interleave));
  return products_of(codec.field(), factors);
}

std::vector<Polynomial> generators_of(const BchCodec& codec, const CoreOptions& options) {
  if (options.max_t == 0) return {codec.generator()};
  std::vector<Polynomial> factors;
  for (unsigned power = 1; power < 2 * codec.t(); power += 2) {
    const Polynomial factor = minimal_polynomial(codec.field(), codec.field().exp(power));
    const bool is_new = std::find(factors.begin(), factors.end(), factor) == factors.end();
    factors.push_back(is_new ? factor : Polynomial{1});
  }
  return products_of(binary_field(), factors);
}

Word link_of(const BchCodec& codec) { return codec.is_flash() ? Word{1, 0} : Word{0, 1}; }

}  // namespace

StreamModel encoder_model(const RsCodec& codec, const CoreOptions& options) {
  const RsParams& code = codec.params();
  const Word to_link = link_table(codec.field(), code.basis);
  return lfsr_encoder(
      codec, {codec.field(), generators_of(codec, options), to_link, inverse_table(to_link)},
      options, static_cast<unsigned>(code.interleave));
}

StreamModel decoder_model(const RsCodec& codec, const CoreOptions& options) {
  const DecoderPlan plan = rs_decoder_plan(codec.params(), options);
  CoreOptions of_a_way = options;
  of_a_way.lanes /= static_cast<unsigned>(plan.ways);
  AlgebraPtr algebra = std::make_shared<RsAlgebra>(codec, of_a_way);
  if (plan.ways > 1) algebra = std::make_shared<SideBySide>(algebra, plan);
  if (codec.params().interleave == plan.ways) return algebraic_decoder(codec, algebra, plan);
  const Rates rates(codec, Role::decoder, options);
  const InterleavedModel model(algebra, plan, rates, codec.params().interleave / plan.ways);
  return {model.timing(), resettable(model, options), rates, model.most_blocks()};
}

StreamModel encoder_model(const BchCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(
      codec, {binary_field(), generators_of(codec, options), link_of(codec), link_of(codec)},
      options);
}

StreamModel decoder_model(const BchCodec& codec, const CoreOptions& options) {
  return algebraic_decoder(
      codec, std::make_shared<BchAlgebra>(codec.field(), codec.t(), options, link_of(codec)),
      bch_decoder_plan(codec, options));
}

StreamModel encoder_model(const LinearCodec& codec, const CoreOptions& options) {
  return lfsr_encoder(codec, {binary_field(), {codec.generator_polynomial()}, {0, 1}, {0, 1}},
                      options);
}

StreamModel decoder_model(const LinearCodec& codec, const CoreOptions& options) {
  const auto m = static_cast<unsigned>(codec.parity_length());
  const Field field({m, as_number(reversed(codec.generator_polynomial()))});
  return algebraic_decoder(codec, std::make_shared<HammingAlgebra>(field),
                           DecoderPlan({codec.block_length(), m, options, 0, 0, 3}));
}

std::size_t solver_steps(const BchCodec& codec, const CoreOptions& /*options*/) {
  return codec.t();
}

}  // namespace gfec::internal
