#include "identify/judge.hpp"

#include <cmath>
#include <map>

#include "families/family.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/catalogue.hpp"
#include "gfec/internal/support.hpp"
#include "identify/bit_polynomial.hpp"

namespace gfec::internal {
namespace {

constexpr std::size_t kVoters = 32;

double log2_of(std::size_t value) { return std::log2(static_cast<double>(value)); }

double parity_bits(const Codec& codec) {
  return static_cast<double>(codec.parity_length()) * log2_of(codec.alphabet_size());
}

// About the length of the name in a code that favours what is common.
double cost_of(const Codec& codec, const std::string& preset) {
  const CodeName code = CodeName::split(preset.empty() ? codec.name() : preset);
  const double m = code.text("m") ? code.required("m") : log2_of(codec.block_length());
  const auto parity = static_cast<double>(codec.parity_length());
  const auto k = static_cast<double>(codec.message_length());
  double cost = !preset.empty() ? 3 : code.family == "hamming" || code.family == "secded" ? 3.5 : 4;
  for (const auto& [key, value] : code.keys) {
    const auto is_not = [&, value = value](const char* usual) {
      return value != usual ? 1.0 : 0.0;
    };
    if (key == "n") cost += !preset.empty() ? 2 : 0;
    if (key == "k" && code.family != "hamming" && code.family != "secded")
      cost += std::log2(parity) + 1;
    if (key == "poly" && !code.text("p")) {
      const unsigned poly = code.required(key);
      cost += poly == likely_fields(bit_width(poly) - 1).front().poly ? 0
              : is_usual_field(poly)                                  ? 2
                                                                      : m - 1;
      cost += field_key(poly) == poly || !is_usual_field(poly) ? 0 : 3;
    }
    if (key == "fcr") cost += 1 + m * is_not("0") * is_not("1");
    if (key == "prim") cost += (m + 1) * is_not("1");
    if (key == "interleave") cost += 2 * log2_of(code.required(key));
    if (key == "gen") cost += parity + 1;
    if (key == "g") cost += parity * k + 2;
    if (key == "puncture") cost += 4 + log2_of(code.required(key));
    if (key == "basis" || key == "flash" || key == "bitorder") cost += 2;
    if (key == "extend" || key == "layout") cost += 3;
    if (key == "parity" || key == "order" || key == "fill") cost += 4;
  }
  return cost;
}

// What is left of a block after the codeword with its message, as the bits of a mask.
BitPolynomial residue_of(const Codec& codec, const Word& block) {
  const Word codeword = codec.encode(codec.message_of(block));
  const unsigned m = symbol_bits(codec.alphabet_size());
  Word bits(block.size() * m);
  for (std::size_t i = 0; i < bits.size(); ++i)
    bits[i] = bit(block[i / m] ^ codeword[i / m], m - 1 - i % m) ? 1 : 0;
  return BitPolynomial(bits);
}

// Of all masks with this residue, the shortest.
BitPolynomial shortest_mask(const Codec& codec, const BitPolynomial& residue) {
  const unsigned m = symbol_bits(codec.alphabet_size());
  const std::size_t n = codec.block_length();
  const BitPolynomial of_zero = residue_of(codec, Word(n));
  const BitPolynomial one(Word{1});
  struct Sum {
    BitPolynomial residue;
    BitPolynomial mask;
  };
  std::map<std::size_t, Sum> basis;  // by the size of the residue
  const auto eliminate = [&](Sum& sum) {
    for (auto it = basis.find(sum.residue.size()); it != basis.end();
         it = basis.find(sum.residue.size()))
      sum = {sum.residue.add(it->second.residue), sum.mask.add(it->second.mask)};
  };
  Sum left{residue, {}};
  for (std::size_t place = 0; left.residue.size() > 0; ++place) {
    if (place >= std::min(n, 2 * codec.parity_length()) * m) return residue;
    Word unit(n);
    unit[n - 1 - place / m] = static_cast<Symbol>(1U << place % m);
    Sum sum{residue_of(codec, unit).add(of_zero), BitPolynomial().add(one, place)};
    eliminate(sum);
    if (sum.residue.size() > 0) basis.emplace(sum.residue.size(), sum);
    eliminate(left);
  }
  return left.mask;
}

bool holds_a_message(const Codec& codec, const Word& block) {
  return block.size() > codec.parity_length() &&
         (block.size() == codec.block_length() || codec.can_shorten());
}

// A block whose residue is the commonest, and that residue; nothing unless most have it.
std::optional<std::pair<const Word*, BitPolynomial>> commonest_residue(const Codec& codec,
                                                                       const Reading& reading) {
  std::optional<std::pair<const Word*, BitPolynomial>> commonest;
  std::map<BitPolynomial, std::size_t> votes;
  const std::size_t voters = std::min(reading.blocks.size(), kVoters);
  std::size_t most = std::max<std::size_t>(voters / 2, 1);
  for (std::size_t i = 0; i < voters; ++i) {
    const Word& block = reading.blocks[i];
    if (!holds_a_message(codec, block)) continue;
    const BitPolynomial residue = residue_of(codec, block);
    if (++votes[residue] <= most) continue;
    most = votes[residue];
    commonest = {&block, residue};
  }
  return commonest;
}

// The ways to have so many errors, in bits.
double log2_patterns(std::size_t length, std::size_t errors, unsigned alphabet_size) {
  const auto log2_factorial = [](std::size_t count) {
    const double n = static_cast<double>(count) + 1.0 / 6;  // Gosper's form of Stirling's formula
    return count < 2 ? 0
                     : static_cast<double>(count) * (log2_of(count) - M_LOG2E) +
                           std::log2(2 * M_PI * n) / 2;
  };
  return log2_factorial(length) - log2_factorial(errors) - log2_factorial(length - errors) +
         static_cast<double>(errors) * log2_of(alphabet_size - 1);
}

// A block that is nearly all one symbol fits many codes, so it counts for no more than it holds.
double content_of(const Word& block, unsigned alphabet_size) {
  const auto same = std::max(std::count(block.begin(), block.end(), 0),
                             std::count(block.begin(), block.end(), block[block.size() / 2]));
  const std::size_t others = block.size() - static_cast<std::size_t>(same);
  return log2_patterns(block.size(), std::min(others, block.size() - block.size() / alphabet_size),
                       alphabet_size) +
         log2_of(block.size());
}

// Either all blocks are clean; or half are, a quarter have errors, and a quarter are noise.
std::optional<Verdict> weigh(const FastCodec& codec, const Reading& reading, bool may_correct) {
  constexpr std::size_t kPatience = 8;
  Verdict verdict;
  for (std::size_t i = 0; i < reading.blocks.size(); ++i) {
    const Word& block = reading.blocks[i];
    const bool is_filled = reading.filler == 0 || reading.has_zero_filler[i];
    const double of_clean = std::min(parity_bits(codec) + static_cast<double>(reading.filler),
                                     content_of(block, codec.alphabet_size()));
    const bool fits = is_filled && holds_a_message(codec, block);
    if (fits && codec.encode(codec.message_of(block)) == block) {
      ++verdict.clean;
      verdict.fit += of_clean - 1;
      continue;
    }
    Word word = block;
    const Decoding decoding = fits && may_correct ? codec.decode(word) : Decoding{};
    const std::size_t errors = decoding.positions.size();
    ++(decoding.ok ? verdict.corrected : verdict.failed);
    const double left = of_clean - log2_patterns(block.size(), errors, codec.alphabet_size()) -
                        log2_of((errors + 1) * std::max<std::size_t>(errors, 1));
    verdict.fit += (decoding.ok ? std::max(left, 0.0) : 0) - 2;
    if (2 * verdict.failed > reading.blocks.size() ||
        verdict.failed > kPatience + 2 * (verdict.clean + verdict.corrected))
      return std::nullopt;
  }
  if (verdict.clean == reading.blocks.size()) verdict.fit += static_cast<double>(verdict.clean);
  return verdict;
}

std::optional<Verdict> judge_layouts(const Candidate& candidate, const Reading& reading) {
  constexpr std::size_t kMostTableChecks = 16;
  constexpr double kAnyMask = 3;
  Layout layout = candidate.layout;
  layout.low_bit_first = layout.low_bit_first || reading.low_bit_first;
  const auto plain = with_layout(candidate.bare, layout);
  if (plain->block_length() < reading.length) return std::nullopt;
  const CodeView view = view_of(*candidate.bare);
  const bool may_correct = view.is_mds || view.designed_in != nullptr ||
                           !candidate.preset.empty() || plain->parity_length() <= kMostTableChecks;
  std::optional<Verdict> best;
  const auto consider = [&](const std::shared_ptr<const Codec>& codec, const FastCodec& fast,
                            double of_mask) {
    std::optional<Verdict> verdict = weigh(fast, reading, may_correct);
    if (!verdict) return;
    verdict->codec = codec;
    verdict->reading = &reading;
    verdict->cost = reading.rarity + cost_of(*plain, candidate.preset) + of_mask;
    if (!best || verdict->evidence() > best->evidence()) best = verdict;
  };
  const FastCodec fast(plain);
  consider(plain, fast, 0);

  const bool may_mask = view.field->p() == 2 && layout.mask.empty() && !layout_of(*plain).flash;
  const auto commonest = may_mask ? commonest_residue(fast, reading) : std::nullopt;
  if (!commonest || commonest->second.size() == 0) return best;
  const auto explains = [&](const Layout& masked, double cost) {
    const auto codec = with_layout(candidate.bare, masked);
    const Word& block = *commonest->first;
    if (!holds_a_message(*codec, block) || residue_of(*codec, block).size() > 0) return false;
    consider(codec, FastCodec(codec), cost);
    return true;
  };
  Layout inverted = layout;
  inverted.inverts_parity = true;
  Layout erased = layout;
  erased.flash = true;
  if ((view.designed_in != nullptr && explains(erased, kAnyMask)) || explains(inverted, kAnyMask))
    return best;
  layout.mask =
      (layout.parity_first ? shortest_mask(fast, commonest->second) : commonest->second).terms();
  explains(layout,
           kAnyMask + 1 +
               std::min(parity_bits(*plain), 1.1 * static_cast<double>(layout.mask.size()) + 4));
  return best;
}

}  // namespace

std::optional<Verdict> judge(const Candidate& candidate, const Reading& reading) {
  try {
    return judge_layouts(candidate, reading);
  } catch (const Error&) {
    return std::nullopt;  // the layout does not go with the code
  }
}

}  // namespace gfec::internal
