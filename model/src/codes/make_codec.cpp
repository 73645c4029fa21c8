#include "codes/make_codec.hpp"

#include <algorithm>

#include "field/residue_ring.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/codes.hpp"
#include "gfec/linear_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "io/text.hpp"
#include "linear/matrix_text.hpp"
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

std::shared_ptr<const Codec> make_bch(const CodeName& code) {
  code.allow_only({"n", "k", "t", "m", "poly", "flash"});
  BchParams params;
  params.k = code.number("k");
  params.t = code.number("t");
  params.flash = code.is_on("flash");
  // In a known field, k and t fix the length.
  const bool n_follows =
      !code.text("n") && params.k && params.t && (code.text("m") || code.text("poly"));
  params.n = n_follows ? 0 : code.required("n");
  const FieldParams field = field_of(code, params.n);
  params.m = field.m;
  params.poly = field.poly;
  if (n_follows) {
    for (const BchSize& size : bch_sizes(params.m, field_size(2, params.m) - 1)) {
      if (params.n == 0 && size.t >= params.t) params.n = params.k.value_or(0) + size.n - size.k;
    }
    if (params.n == 0) refuse("m={} has no BCH code with t={}", params.m, code.required("t"));
  }
  return std::make_shared<BchCodec>(params);
}

LinearOptions linear_options(const CodeName& code) {
  return {code.is_on("systematic", true), code.is_on("complete")};
}

std::shared_ptr<const Codec> make_hamming(const CodeName& code) {
  code.allow_only({"n", "k", "poly", "systematic", "complete"});
  const auto k = code.number("k");
  std::optional<std::uint64_t> poly;
  if (const auto text = code.text("poly")) poly = parse_polynomial_number(*text, 2, "poly");
  std::size_t n = k ? code.number("n").value_or(0) : code.required("n");
  std::size_t checks = poly ? bit_width(*poly / 2) : bit_width(n);
  if (k && !code.text("n")) {
    while (!poly && (checks < 2 || *k + checks >= std::size_t{1} << checks)) ++checks;
    n = *k + checks;
  }
  return std::make_shared<LinearCodec>(
      LinearCodec::hamming(n, k ? *k : n - std::min(n, checks), poly, linear_options(code)));
}

std::shared_ptr<const Codec> make_cyclic(const CodeName& code) {
  code.allow_only({"n", "k", "gen", "systematic", "complete"});
  if (!code.text("gen")) static_cast<void>(code.required("gen"));
  const Polynomial generator = parse_polynomial(code.keys.at("gen"), 2, "gen");
  const std::size_t checks = std::max<std::size_t>(generator.size(), 1) - 1;
  const std::size_t n =
      code.text("n") || !code.text("k") ? code.required("n") : code.required("k") + checks;
  if (code.text("k") && code.required("k") + checks != n) {
    refuse("n-k must be the degree {} of gen, but n={} and k={}", checks, n, code.required("k"));
  }
  return std::make_shared<LinearCodec>(LinearCodec::cyclic(n, generator, linear_options(code)));
}

std::shared_ptr<const Codec> make_secded(const CodeName& code) {
  code.allow_only({"k"});
  return std::make_shared<LinearCodec>(LinearCodec::secded(code.required("k")));
}

std::shared_ptr<const Codec> make_linear(const CodeName& code) {
  code.allow_only({"g", "h", "parity", "complete"});
  if (code.keys.count("g") == code.keys.count("h"))
    refuse("a linear code needs either g=FILE or h=FILE");
  const std::string where = lower_case(code.text("parity").value_or(""));
  if (code.text("parity") && where != "first" && where != "last") {
    refuse("parity must be first or last, not {}", in_quotes(where));
  }
  const ParityPlace place = where.empty()      ? ParityPlace::as_given
                            : where == "first" ? ParityPlace::first
                                               : ParityPlace::last;
  const bool complete = code.is_on("complete");
  return std::make_shared<LinearCodec>(
      code.text("g") ? LinearCodec::from_generator(load_matrix(code.keys.at("g")), place, complete)
                     : LinearCodec::from_check(load_matrix(code.keys.at("h")), place, complete));
}

}  // namespace

std::shared_ptr<const Codec> make_codec(const CodeName& code) {
  if (code.family == "rs") return make_rs(code);
  if (code.family == "bch") return make_bch(code);
  if (code.family == "hamming") return make_hamming(code);
  if (code.family == "cyclic") return make_cyclic(code);
  if (code.family == "secded") return make_secded(code);
  if (code.family == "linear") return make_linear(code);
  refuse(
      "{} is neither a preset (see `gfec codes`) nor a family: rs, bch, hamming, cyclic, secded or "
      "linear",
      in_quotes(code.family));
}

}  // namespace internal

std::shared_ptr<const Codec> make_codec(std::string_view name) {
  return internal::make_codec(internal::parse_code_name(name));
}

}  // namespace gfec
