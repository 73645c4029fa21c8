#include <algorithm>

#include "families/from_generator.hpp"
#include "fast/raw_coder.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/internal/family.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"
#include "linear/linear_code.hpp"

namespace gfec::internal {
namespace {

// The least field, from the one that holds n, in which k and t go together; or that first one.
unsigned field_that_fits(const BchParams& code) {
  for (unsigned m = code.m; m <= 16; ++m) {
    const std::vector<BchSize> sizes = bch_sizes(m, code.n);
    const auto size =
        std::find_if(sizes.begin(), sizes.end(), [&](const BchSize& it) { return it.t >= code.t; });
    if (size != sizes.end() && size->k == code.k) return m;
  }
  return code.m;
}

// Of the code with this k, t and m; 0 if the field has none so strong.
std::size_t length_for(const BchParams& code) {
  for (const BchSize& size : bch_sizes(code.m, field_size(2, code.m) - 1)) {
    if (size.t >= code.t) return code.k.value_or(0) + size.n - size.k;
  }
  return 0;
}

bool has_room(const BchParams& code) {
  const std::size_t n = length_for(code);
  return n != 0 && n < field_size(2, code.m);
}

std::shared_ptr<const Codec> make_bch(const CodeName& code) {
  if (code.text("gen")) return make_bch(bch_keys_from_generator(code));
  BchParams params;
  params.k = code.number("k");
  params.t = code.number("t");
  params.flash = code.is_on("flash");
  // k and t fix the length, in a known field or else in the least that has room.
  const bool n_follows = !code.text("n") && params.k && params.t;
  const bool is_field_open = !code.text("m") && !code.text("poly");
  params.n = n_follows ? 0 : code.required("n");
  const FieldParams field = field_of(code, params.n);
  params.m = field.m;
  params.poly = field.poly;
  if (n_follows && is_field_open) {
    for (params.m = 3; params.m < 16 && !has_room(params);) ++params.m;
  } else if (params.k && params.t && is_field_open) {
    params.m = field_that_fits(params);
  }
  if (n_follows) {
    params.n = length_for(params);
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
  view.reciprocal = [&bch] {
    return std::make_shared<BchCodec>(BchParams{bch.block_length(), std::nullopt, bch.t(),
                                                bch.field().m(), reciprocal_poly(bch.field())});
  };
  view.check_matrix = [&bch] { return LinearCode(bch.block_length(), bch.generator(), true).h(); };
  view.facts = [&bch] { return bch_facts(bch); };
  view.explain = [&bch](const Block& block) {
    return std::vector<Facts>{working_facts(bch.explain(block.symbols, block.erasures), bch.field(),
                                            bch.field().alpha(), block.symbols.size())};
  };
  view.fast_coder = [&bch](const Kernel& kernel) {
    return bch.t() <= kMostTableErrors ? make_bch_coder(bch, kernel) : nullptr;
  };
  return view;
}

}  // namespace

Family bch_family() {
  return {
      "bch", {"n", "k", "t", "m", "poly", "flash", "gen"}, make_bch, view_if<BchCodec, bch_view>};
}

}  // namespace gfec::internal
