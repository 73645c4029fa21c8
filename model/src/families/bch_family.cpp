#include "families/family.hpp"
#include "fast/raw_coder.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"
#include "linear/linear_code.hpp"

namespace gfec::internal {
namespace {

std::shared_ptr<const Codec> make_bch(const CodeName& code) {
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

Facts bch_facts(const BchCodec& bch) {
  Facts facts = field_facts(bch.field());
  facts.push_back({"flash", bch.is_flash()});
  Word roots;
  for (unsigned power = 1; power < bch.distance(); ++power) roots.push_back(bch.field().exp(power));
  add_root_facts(facts, bch.field(), roots);
  return facts;
}

CodeView bch_view(const BchCodec& bch) {
  CodeView view(bch);
  view.designed_in = &bch.field();
  use_generator(view, bch.generator());
  view.check_matrix = [&bch] { return LinearCode(bch.block_length(), bch.generator(), true).h(); };
  view.facts = [&bch] { return bch_facts(bch); };
  view.explain = [&bch](const Block& block) {
    return std::vector<Facts>{working_facts(bch.explain(block.symbols, block.erasures), bch.field(),
                                            bch.field().alpha(), block.symbols.size())};
  };
  view.fast_coder = [&bch](const ByteKernel&) {
    return bch.t() <= kMostTableErrors ? make_bch_coder(bch) : nullptr;
  };
  return view;
}

}  // namespace

Family bch_family() {
  return {"bch", {"n", "k", "t", "m", "poly", "flash"}, make_bch, view_if<BchCodec, bch_view>};
}

}  // namespace gfec::internal
