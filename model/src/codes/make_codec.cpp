#include "codes/make_codec.hpp"

#include "field/residue_ring.hpp"
#include "gfec/codes.hpp"
#include "gfec/rs_codec.hpp"
#include "io/text.hpp"
#include "support.hpp"

namespace gfec {
namespace internal {
namespace {

// Without m, the field is that of poly, or else the smallest that holds n.
FieldParams field_of(const CodeName& code, std::size_t n) {
  FieldParams field;
  field.p = code.number("p").value_or(2);
  field_size(field.p, 1);
  if (const auto poly = code.text("poly")) {
    field.poly = parse_polynomial_number(*poly, field.p, "poly");
  }
  if (const auto alpha = code.text("alpha")) {
    field.alpha = parse_polynomial_number(*alpha, field.p, "alpha");
  }
  if (n >= kMaxFieldSize) refuse("n must be below {}, not {}", kMaxFieldSize, n);
  const std::size_t digits =
      field.poly ? digits_of(*field.poly / field.p, field.p).size() : digits_of(n, field.p).size();
  field.m = code.number("m").value_or(std::max<std::size_t>(digits, 1));
  return field;
}

std::shared_ptr<const Codec> make_rs(const CodeName& code) {
  code.allow_only({"n", "k", "m", "poly", "alpha", "fcr", "prim", "basis", "interleave", "p"});
  RsParams params;
  params.n = code.required("n");
  params.k = code.required("k");
  params.field = field_of(code, params.n);
  params.fcr = code.number("fcr").value_or(1);
  params.prim = code.number("prim").value_or(1);
  params.interleave = code.number("interleave").value_or(1);
  const std::string basis = lower_case(code.text("basis").value_or("conventional"));
  if (basis != "conventional" && basis != "dual") {
    refuse("basis must be conventional or dual, not {}", in_quotes(basis));
  }
  params.basis = basis == "dual" ? Basis::dual : Basis::conventional;
  return std::make_shared<RsCodec>(params);
}

}  // namespace

std::shared_ptr<const Codec> make_codec(const CodeName& code) {
  if (code.family == "rs") return make_rs(code);
  refuse("{} is neither a preset (see `gfec codes`) nor the family rs", in_quotes(code.family));
}

}  // namespace internal

std::shared_ptr<const Codec> make_codec(std::string_view name) {
  return internal::make_codec(internal::parse_code_name(name));
}

}  // namespace gfec
