#include "gfec/codec.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec {
namespace {

using internal::refuse;

void check_word(const Codec& codec, const Word& word, const char* what, std::size_t longest) {
  const unsigned alphabet_size = codec.alphabet_size();
  if (word.size() < longest && !codec.can_shorten()) {
    refuse("this code cannot be shortened, so a {} must have {} {}, not {}", what, longest,
           alphabet_size == 2 ? "bits" : "symbols", word.size());
  }
  if (word.empty() || word.size() > longest) {
    refuse("a {} must have 1 to {} symbols, not {}", what, longest, word.size());
  }
  Symbol largest = 0;
  for (const Symbol symbol : word) largest = std::max(largest, symbol);
  for (std::size_t i = 0; largest >= alphabet_size && i < word.size(); ++i) {
    if (word[i] >= alphabet_size) {
      refuse("symbols must be below {}, but position {} holds {}", alphabet_size, i, word[i]);
    }
  }
}

}  // namespace

Word Codec::encode(const Word& message) const {
  check_word(*this, message, "message", message_length());
  return encode_checked(message);
}

Decoding Codec::decode(Word& block, const Positions& erasures) const {
  const Positions sorted = check_block(block, erasures);
  return block.size() <= parity_length() ? Decoding{} : decode_checked(block, sorted);
}

Word Codec::message_of(const Word& block) const {
  Word message = block;
  if (block.size() > parity_length()) message.resize(block.size() - parity_length());
  return message;
}

Positions Codec::check_block(const Word& block, Positions erasures) const {
  check_word(*this, block, "block", block_length());
  std::sort(erasures.begin(), erasures.end());
  erasures.erase(std::unique(erasures.begin(), erasures.end()), erasures.end());
  if (!erasures.empty() && erasures.back() >= block.size()) {
    refuse("erasures must lie in the block of {} symbols, but one is at position {}", block.size(),
           erasures.back());
  }
  return erasures;
}

}  // namespace gfec
