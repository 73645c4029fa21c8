#include "gfec/internal/link/link_settings.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace gfec::internal {
namespace {

// The commonest count of bytes up to the next marker, or to the end where there is none.
std::size_t marker_spacing(const std::vector<std::string>& pieces) {
  std::map<std::size_t, std::size_t> votes{{0, 0}};
  for (const std::string& piece : pieces) {
    const std::size_t marker = piece.find(kMarkerText);
    votes[std::min(marker, piece.size())] += marker == std::string::npos ? 1 : pieces.size() + 1;
  }
  return std::max_element(votes.begin(), votes.end(),
                          [](const auto& a, const auto& b) { return a.second < b.second; })
      ->first;
}

// A codeblock that is too long takes in the next marker, and may still decode, as a rotated one.
std::size_t good_pieces(const LinkCode& code, const std::vector<std::string>& pieces,
                        std::size_t spacing) {
  if (code.length() > spacing) return 0;
  std::size_t good = 0;
  for (const std::string& piece : pieces) {
    if (piece.size() < code.length()) continue;
    const std::optional<LinkWord> word = code.decode(piece.substr(0, code.length()));
    const bool is_fill = word && has_period(word->bytes, code.params().interleave) &&
                         code.randomiser() != Randomiser::none;
    good += word && !is_fill && code.is_no_accident(*word, 1) ? 1 : 0;
  }
  return good;
}

}  // namespace

std::vector<LinkSettings> better_settings(const LinkCode& given,
                                          const std::vector<std::string>& pieces) {
  const RsParams& code = given.params();
  const std::size_t parity = code.n - code.k;
  const std::size_t spacing = marker_spacing(pieces);
  const std::size_t to_beat = good_pieces(given, pieces, spacing);
  std::vector<LinkSettings> found;
  RsParams tried = code;
  for (tried.interleave = 1; tried.interleave <= kMostDepth; ++tried.interleave) {
    for (const std::size_t n :
         std::set{code.n, spacing % tried.interleave == 0 ? spacing / tried.interleave : code.n}) {
      if (n <= parity || n > 255) continue;
      tried.n = n;
      tried.k = n - parity;
      for (const Basis basis : {Basis::conventional, Basis::dual}) {
        if (basis == Basis::dual && code.field.poly != 0x187U) continue;
        tried.basis = basis;
        const FastCodec codec(std::make_shared<RsCodec>(tried));
        for (const Randomiser randomiser :
             {Randomiser::short_period, Randomiser::long_period, Randomiser::none}) {
          const std::size_t good = good_pieces(LinkCode(codec, randomiser), pieces, spacing);
          if (good > to_beat) found.push_back({tried, randomiser, good});
        }
      }
    }
  }
  std::stable_sort(found.begin(), found.end(),
                   [](const LinkSettings& a, const LinkSettings& b) { return a.good > b.good; });
  while (!found.empty() && 2 * found.back().good < found.front().good) found.pop_back();
  return found;
}

}  // namespace gfec::internal
