#include "own/other_codes.hpp"

#include <algorithm>
#include <numeric>

#include "gfec/internal/code_name.hpp"
#include "gfec/internal/code_view.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

constexpr unsigned kMostBitsToSearch = 10;

// `otherwise` is what a name without the key has.
std::vector<KeyChanges> either(const internal::CodeName& name, const std::string& key,
                               const std::string& otherwise, const std::string& other) {
  return {{}, {{key, name.text(key).value_or(otherwise) == otherwise ? other : otherwise}}};
}

std::vector<KeyChanges> crossed(const std::vector<KeyChanges>& slow,
                                const std::vector<KeyChanges>& fast) {
  std::vector<KeyChanges> all;
  for (const KeyChanges& first : slow) {
    for (KeyChanges second : fast) {
      second.insert(first.begin(), first.end());
      all.push_back(second);
    }
  }
  return all;
}

std::vector<KeyChanges> each_of(const internal::CodeName& name, const std::string& key,
                                const std::vector<unsigned>& values) {
  std::vector<KeyChanges> all{{}};
  for (const unsigned value : values) {
    if (name.number(key) != value)
      all.push_back({{key, fmt::format(key == "poly" ? "{:#x}" : "{}", value)}});
  }
  return all;
}

std::vector<unsigned> primitive_polynomials_of(unsigned m) {
  std::vector<unsigned> all;
  for (unsigned poly = (1U << m) + 1; poly < 2U << m && m <= kMostBitsToSearch; poly += 2) {
    if (internal::ResidueRing(2, poly).is_primitive(2)) all.push_back(poly);
  }
  return all;
}

}  // namespace

std::vector<KeyChanges> other_conventions(const Codec& codec) {
  const auto name = internal::CodeName::split(codec.name());
  std::vector<KeyChanges> all;
  const auto add = [&](const std::vector<KeyChanges>& more) {
    for (const KeyChanges& changes : more) {
      if (!changes.empty() && std::find(all.begin(), all.end(), changes) == all.end())
        all.push_back(changes);
    }
  };
  const unsigned m = name.number("m").value_or(0);
  const std::vector<KeyChanges> polys =
      each_of(name, "poly",
              name.text("poly") && m > 1 ? primitive_polynomials_of(m) : std::vector<unsigned>{});
  std::vector<KeyChanges> symbols{{}};
  std::vector<KeyChanges> roots{{}};
  if (codec.alphabet_size() > 2) {
    symbols = crossed(either(name, "bitorder", "msb", "lsb"),
                      either(name, "basis", "conventional", "dual"));
    const std::size_t parity = codec.parity_length() / internal::view_of(codec).interleave();
    const auto centred = static_cast<unsigned>((codec.alphabet_size() - parity) / 2);
    roots = each_of(name, "fcr", {0, 1, centred});
  }
  add(crossed(symbols, roots));
  add(crossed(either(name, "order", "descending", "ascending"),
              either(name, "parity", "last", "first")));
  add({{{"mask", name.text("mask") ? "0" : "ones"}}});
  add(crossed(polys, roots));
  if (codec.alphabet_size() > 2 && m <= kMostBitsToSearch) {
    std::vector<unsigned> every(codec.alphabet_size() - 1);
    std::iota(every.begin(), every.end(), 0U);
    add(crossed(symbols, each_of(name, "fcr", every)));
  }
  return all;
}

}  // namespace gfec::flow
