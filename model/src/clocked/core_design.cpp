#include "clocked/core_design.hpp"

#include "clocked/binary_algebra.hpp"
#include "clocked/encoder_model.hpp"
#include "clocked/interleaved_model.hpp"
#include "clocked/rs_algebra.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/linear_codec.hpp"
#include "io/text.hpp"
#include "rs/dual_basis.hpp"
#include "support.hpp"

namespace gfec {
namespace internal {
namespace {

void set(CoreDesign& design, const char* name, std::size_t value) {
  design.module.parameters.emplace_back(name, std::to_string(value));
}

void check_range(const char* what, std::size_t value, std::size_t least, std::size_t most) {
  if (value < least || value > most) {
    refuse("in the cores {} must be {} to {}, not {}", what, least, most, value);
  }
}

template <typename Model>
void use_model(CoreDesign& design, const Model& model) {
  design.make_model = [model] { return std::make_unique<Resettable<Model>>(model); };
}

void add_encoder(CoreDesign& design, const Codec& codec, EncoderAlgebra algebra) {
  const unsigned lanes = design.options.lanes;
  design.timing = {div_up(codec.block_length(), lanes), EncoderModel::kLatency};
  use_model(design, EncoderModel(std::make_shared<EncoderAlgebra>(std::move(algebra)),
                                 codec.message_length(), lanes));
}

void use_decoder_model(CoreDesign& design, const AlgebraPtr& algebra, const DecoderPlan& plan) {
  if (design.interleave > 1) {
    const InterleavedModel model(algebra, plan, design.interleave);
    design.timing = model.timing();
    use_model(design, model);
  } else {
    design.timing = plan.timing();
    use_model(design, DecoderModel(algebra, plan));
  }
}

void add_decoder(CoreDesign& design, const AlgebraPtr& algebra, const DecoderPlan& plan) {
  set(design, "KEEP_PARITY", design.options.keep_parity ? 1 : 0);
  set(design, "CUT_THROUGH", design.options.cut_through ? 1 : 0);
  set(design, "SOLVER_CYCLES", design.options.solver_cycles);
  use_decoder_model(design, algebra, plan);
}

void design_rs(CoreDesign& design, const RsCodec& codec) {
  const RsParams& code = codec.params();
  const Field& field = codec.field();
  if (field.p() != 2)
    refuse("the cores need characteristic 2; p={} is for the model only", field.p());
  check_range("m", field.m(), 3, 16);
  check_range("n-k", code.n - code.k, 1, 256);
  check_range("LANES", design.options.lanes, 1, 32);
  check_range("interleave", code.interleave, 1, 16);
  if (code.interleave > 1 && design.options.lanes > 1) {
    refuse("interleave above 1 needs LANES=1, but interleave={} and LANES={}", code.interleave,
           design.options.lanes);
  }

  design.symbol_bits = field.m();
  design.interleave = code.interleave;
  set(design, "M", field.m());
  set(design, "POLY", field.poly());
  set(design, "ALPHA", field.alpha());
  set(design, "N", code.n);
  set(design, "K", code.k);
  set(design, "FCR", code.fcr);
  set(design, "PRIM", code.prim);
  set(design, "DUAL_BASIS", code.basis == Basis::dual ? 1 : 0);
  set(design, "LANES", design.options.lanes);
  set(design, "INTERLEAVE", code.interleave);
  if (design.role == Role::encoder) {
    design.module.name = "gfec_rs_encoder";
    const Word to_link = link_table(field, code.basis);
    // Interleaved codewords together are a multiple of g(x^interleave).
    Polynomial generator(codec.parity_length() + 1);
    for (std::size_t i = 0; i <= code.n - code.k; ++i)
      generator[i * code.interleave] = codec.generator()[i];
    add_encoder(design, codec, {field, generator, to_link, inverse_table(to_link)});
  } else {
    design.module.name = "gfec_rs_decoder";
    set(design, "ERASURES", design.options.erasures ? 1 : 0);
    add_decoder(design, std::make_shared<RsAlgebra>(codec, design.options),
                rs_decoder_plan(code, design.options));
  }
}

void design_bch(CoreDesign& design, const BchCodec& codec) {
  const Field& field = codec.field();
  check_range("m", field.m(), 3, 16);
  check_range("t", codec.t(), 1, 64);
  check_range("LANES", design.options.lanes, 1, 64);
  if (design.options.erasures) refuse("the BCH core takes no erasures; only the model does");

  set(design, "M", field.m());
  set(design, "POLY", field.poly());
  set(design, "N", codec.block_length());
  set(design, "K", codec.message_length());
  set(design, "T", codec.t());
  set(design, "LANES", design.options.lanes);
  set(design, "FLASH", codec.is_flash() ? 1 : 0);
  const Word link = codec.is_flash() ? Word{1, 0} : Word{0, 1};
  if (design.role == Role::encoder) {
    design.module.name = "gfec_bch_encoder";
    add_encoder(design, codec, {Field({1}), codec.generator(), link, link});
  } else {
    design.module.name = "gfec_bch_decoder";
    add_decoder(design, std::make_shared<BchAlgebra>(field, codec.t(), design.options.lanes, link),
                bch_decoder_plan(codec, design.options));
  }
}

void design_hamming(CoreDesign& design, const LinearCodec& codec) {
  const CoreOptions& options = design.options;
  if (options.lanes != 1 || options.erasures || options.cut_through || options.solver_cycles != 0) {
    refuse(
        "the Hamming cores are serial, take no erasures and have only the parameter KEEP_PARITY; "
        "bch with t=1 is the same code, with more");
  }
  const Polynomial& generator = codec.generator_polynomial();
  std::uint64_t poly = 0;
  for (std::size_t i = 0; i < generator.size(); ++i) poly |= std::uint64_t{generator[i]} << i;
  const std::size_t m = codec.parity_length();
  set(design, "M", m);
  set(design, "POLY", poly);
  set(design, "N", codec.block_length());
  set(design, "K", codec.message_length());
  if (design.role == Role::encoder) {
    design.module.name = "gfec_hamming_encoder";
    add_encoder(design, codec, {Field({1}), generator, {0, 1}, {0, 1}});
  } else {
    design.module.name = "gfec_hamming_decoder";
    set(design, "KEEP_PARITY", options.keep_parity ? 1 : 0);
    use_decoder_model(design,
                      std::make_shared<HammingAlgebra>(Field({static_cast<unsigned>(m), poly})),
                      DecoderPlan({codec.block_length(), m, options, 0, 0, 3}));
  }
}

}  // namespace

bool has_stream_core(const Codec& codec) {
  const auto* linear = dynamic_cast<const LinearCodec*>(&codec);
  return linear == nullptr || (linear->family() == "hamming" && linear->options().systematic &&
                               !linear->options().complete);
}

CoreDesign core_design(const Codec& codec, Role role, const CoreOptions& options) {
  if (const auto* fast = dynamic_cast<const FastCodec*>(&codec))
    return core_design(fast->plain(), role, options);
  CoreDesign design;
  design.role = role;
  design.options = role == Role::decoder ? options : CoreOptions{options.lanes};
  if (const auto* rs = dynamic_cast<const RsCodec*>(&codec)) {
    design_rs(design, *rs);
  } else if (const auto* bch = dynamic_cast<const BchCodec*>(&codec)) {
    design_bch(design, *bch);
  } else if (const auto* linear = dynamic_cast<const LinearCodec*>(&codec);
             linear != nullptr && has_stream_core(codec)) {
    design_hamming(design, *linear);
  } else {
    refuse("{} has word-wide cores, not stream cores", codec.name());
  }
  return design;
}

// Much shortening can raise a Hamming code's distance, and the rule then asks for more corrections.
void require_the_decoding_rule(const Codec& codec, Role role) {
  const auto* hamming = dynamic_cast<const LinearCodec*>(&codec);
  if (role == Role::encoder || hamming == nullptr || hamming->distance() <= 4) return;
  refuse(
      "the serial Hamming decoder corrects one error, so it needs a distance of 3 or 4, but this "
      "shortened code has {}; bch:m={},n={},t=1,poly={} is the same code, decoded for one error",
      hamming->distance(), hamming->parity_length(), hamming->block_length(),
      hex_text(hamming->generator_polynomial()));
}

}  // namespace internal

std::unique_ptr<StreamCore> make_core_model(const Codec& codec, Role role,
                                            const CoreOptions& options) {
  return internal::core_design(codec, role, options).make_model();
}

CoreTiming core_timing(const Codec& codec, Role role, const CoreOptions& options) {
  return internal::core_design(codec, role, options).timing;
}

}  // namespace gfec
