#include "clocked/core_design.hpp"

#include "clocked/decoder_model.hpp"
#include "clocked/encoder_model.hpp"
#include "clocked/rs_algebra.hpp"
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

void add_decoder(CoreDesign& design, const AlgebraPtr& algebra, const DecoderPlan& plan) {
  set(design, "KEEP_PARITY", design.options.keep_parity ? 1 : 0);
  set(design, "CUT_THROUGH", design.options.cut_through ? 1 : 0);
  set(design, "SOLVER_CYCLES", design.options.solver_cycles);
  design.timing = plan.timing();
  use_model(design, DecoderModel(algebra, plan));
}

void design_rs(CoreDesign& design, const RsCodec& codec) {
  const RsParams& code = codec.params();
  const Field& field = codec.field();
  if (field.p() != 2)
    refuse("the cores need characteristic 2; p={} is for the model only", field.p());
  check_range("m", field.m(), 3, 16);
  check_range("n-k", code.n - code.k, 1, 256);
  check_range("LANES", design.options.lanes, 1, 32);
  check_range("interleave", code.interleave, 1, 1);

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
    add_encoder(design, codec, {field, codec.generator(), to_link, inverse_table(to_link)});
  } else {
    design.module.name = "gfec_rs_decoder";
    set(design, "ERASURES", design.options.erasures ? 1 : 0);
    add_decoder(design, std::make_shared<RsAlgebra>(codec, design.options),
                rs_decoder_plan(code, design.options));
  }
}

}  // namespace

CoreDesign core_design(const Codec& codec, Role role, const CoreOptions& options) {
  CoreDesign design;
  design.role = role;
  design.options = role == Role::decoder ? options : CoreOptions{options.lanes};
  if (const auto* rs = dynamic_cast<const RsCodec*>(&codec)) {
    design_rs(design, *rs);
  } else {
    refuse("{} has no stream core", codec.name());
  }
  return design;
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
