#include "novelty.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/support.hpp"
#include "readings.hpp"

namespace gfec::internal {
namespace {

// Between its first and last symbol other than zero. By Knuth, Morris and Pratt's borders.
bool repeats_itself(Word word) {
  while (!word.empty() && word.back() == 0) word.pop_back();
  word.erase(word.begin(),
             std::find_if(word.begin(), word.end(), [](Symbol it) { return it != 0; }));
  std::vector<std::size_t> borders(word.size());
  for (std::size_t i = 1, border = 0; i < word.size(); ++i) {
    while (border > 0 && word[i] != word[border]) border = borders[border - 1];
    if (word[i] == word[border]) ++border;
    borders[i] = border;
  }
  return !word.empty() && 2 * borders.back() >= word.size();
}

// In a table of numbers, each repeats the last or steps on as that did. This counts how many of the
// word's last symbols do not, with the width of a number that leaves fewest.
std::size_t fewest_surprises(const Word& word, std::size_t last, unsigned alphabet_size) {
  std::size_t fewest = last - last / alphabet_size;
  for (const std::size_t bytes : {1U, 2U, 4U, 8U}) {
    const std::size_t lag = alphabet_size == 2 ? 8 * bytes : bytes;
    if (word.size() < last + 2 * lag) break;
    std::size_t not_repeated = 0;
    std::size_t not_stepped = 0;
    for (std::size_t i = word.size() - last; i < word.size(); ++i) {
      not_repeated += word[i] != word[i - lag] ? 1 : 0;
      not_stepped +=
          word[i] != (2U * word[i - lag] + alphabet_size - word[i - 2 * lag]) % alphabet_size ? 1
                                                                                              : 0;
    }
    fewest = std::min({fewest, not_repeated, not_stepped});
  }
  return fewest;
}

}  // namespace

Novelty::Novelty(const Codec& codec, bool has_parity_first)
    : field_(*view_of(codec).field),
      message_length_(codec.message_length()),
      has_parity_first_(has_parity_first),
      parities_{Word(codec.parity_length())},
      has_changed_(codec.parity_length()) {}

double Novelty::of_parity(const Word& codeword) {
  constexpr std::size_t kRemembered = 8;
  const std::size_t size = parities_[0].size();
  const auto start =
      has_parity_first_ ? codeword.begin() : codeword.end() - static_cast<std::ptrdiff_t>(size);
  const Word parity(start, start + static_cast<std::ptrdiff_t>(size));
  std::size_t fewest = size - size / field_.size();
  for (const Word& earlier : parities_) {
    fewest =
        std::min(fewest, std::inner_product(parity.begin(), parity.end(), earlier.begin(),
                                            std::size_t{0}, std::plus<>(), std::not_equal_to<>()));
  }
  double bits = std::log2(static_cast<double>(parities_.size() * (size + 1))) +
                log2_patterns(size, fewest, field_.size());
  constexpr double kToChooseARule = 4;
  const std::size_t surprises =
      fewest_surprises(has_parity_first_ ? reversed(codeword) : codeword, size, field_.size());
  bits = std::min(bits, kToChooseARule + std::log2(static_cast<double>(size + 1)) +
                            log2_patterns(size, surprises, field_.size()));
  for (std::size_t i = 0; i < size && parities_.size() > 1; ++i)
    has_changed_[i] = has_changed_[i] || parity[i] != parities_.back()[i];
  if (parities_.size() == kRemembered) parities_.erase(parities_.begin() + 1);
  parities_.push_back(parity);
  return std::min(static_cast<double>(size) * std::log2(field_.size()), bits);
}

bool Novelty::is_mostly_constant() const {
  const auto changed =
      static_cast<std::size_t>(std::count(has_changed_.begin(), has_changed_.end(), true));
  return parities_.size() > 2 && 3 * changed < has_changed_.size();
}

bool Novelty::changes_in_step(const Word& codeword) {
  Word change = std::exchange(last_, codeword);
  for (std::size_t i = 0; i < change.size(); ++i) change[i] = field_.sub(codeword[i], change[i]);
  return repeats_itself(change);
}

bool Novelty::is_independent(Word codeword) {
  constexpr std::size_t kRichEnough = 24;
  if (basis_.size() == kRichEnough) return true;
  // Sums of bits are the same in every field and basis, so codes in all of those are judged alike.
  const Field& field = field_.p() == 2 ? binary_field() : field_;
  if (field_.p() == 2) codeword = split(codeword, field_.m(), 1, false);
  if (first_.empty()) {
    first_ = codeword;
    return true;
  }
  const auto subtract = [&](const Word& row, Symbol times) {
    for (std::size_t i = 0; i < row.size(); ++i)
      codeword[i] = field.sub(codeword[i], field.mul(times, row[i]));
  };
  subtract(first_, 1);
  for (const auto& [pivot, row] : basis_) subtract(row, field.div(codeword[pivot], row[pivot]));
  const auto pivot =
      std::find_if(codeword.begin(), codeword.end(), [](Symbol it) { return it != 0; });
  if (pivot == codeword.end()) return false;
  basis_.emplace_back(pivot - codeword.begin(), codeword);
  return true;
}

}  // namespace gfec::internal
