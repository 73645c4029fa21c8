#include "families/from_generator.hpp"
#include "fast/raw_coder.hpp"
#include "gfec/internal/family.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {
namespace {

std::shared_ptr<const Codec> make_rs(const CodeName& code) {
  if (const auto generator = code.text("gen")) {
    auto codec = make_rs(rs_keys_from_generator(code));
    if (view_of(*codec).generator != parse_generator(*generator, kMaxFieldSize))
      refuse("gen is not the generator that the other keys give; leave out fcr and prim");
    return codec;
  }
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

Matrix powers_of_roots(const RsCodec& rs) {
  const std::size_t n = rs.params().n;
  Matrix rows;
  for (const Symbol root : rs.roots()) {
    Word& row = rows.emplace_back(n);
    for (std::size_t j = 0; j < n; ++j)
      row[n - 1 - j] = rs.field().pow(root, static_cast<std::int64_t>(j));
  }
  return rows;
}

Facts rs_facts(const RsCodec& rs) {
  const RsParams& code = rs.params();
  Facts facts = field_facts(rs.field());
  facts.insert(facts.end(),
               {{"fcr", std::uint64_t{code.fcr}},
                {"prim", std::uint64_t{code.prim}},
                {"basis", std::string(code.basis == Basis::dual ? "dual" : "conventional")},
                {"interleave", std::uint64_t{code.interleave}}});
  add_root_facts(facts, rs.field(), rs.roots());
  return facts;
}

std::vector<Facts> explain_rs(const RsCodec& rs, const Block& block) {
  const std::size_t depth = rs.params().interleave;
  std::vector<Facts> codewords;
  for (const Working& working : rs.explain(block.symbols, block.erasures)) {
    const std::size_t length = (block.symbols.size() + depth - 1 - codewords.size()) / depth;
    codewords.push_back(
        working_facts(working, rs.field(), rs.field().exp(rs.params().prim), length));
  }
  return codewords;
}

RawCoderPtr fast_rs_coder(const RsCodec& rs, const Kernel& kernel) {
  if (rs.field().p() != 2 || 2 * rs.roots().size() > kMostTableParityBytes) return nullptr;
  return make_interleaved_coder(
      rs.field().m() <= 8 ? make_byte_rs_coder(rs, kernel) : make_wide_rs_coder(rs, kernel), rs);
}

CodeView rs_view(const RsCodec& rs) {
  CodeView view(rs);
  view.field = &rs.field();
  view.n = rs.params().n;
  view.k = rs.params().k;
  view.is_mds = true;
  use_generator(view, rs.generator());
  view.reciprocal = [&rs] {
    RsParams code = rs.params();
    const unsigned period = rs.field().size() - 1;
    code.fcr =
        period - 1 - static_cast<unsigned>((code.fcr + rs.roots().size() + period - 2) % period);
    return std::make_shared<RsCodec>(code);
  };
  view.check_matrix = [&rs] { return powers_of_roots(rs); };
  view.facts = [&rs] { return rs_facts(rs); };
  view.explain = [&rs](const Block& block) { return explain_rs(rs, block); };
  view.fast_coder = [&rs](const Kernel& kernel) { return fast_rs_coder(rs, kernel); };
  return view;
}

}  // namespace

Family rs_family() {
  return {"rs",
          {"n", "k", "m", "poly", "alpha", "fcr", "prim", "basis", "interleave", "p", "gen"},
          make_rs,
          view_if<RsCodec, rs_view>};
}

}  // namespace gfec::internal
