// Rows of the raw format, and what the plain codec makes of them.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/random.hpp"
#include "support/words.hpp"

namespace gfec::test {

using RawBytes = std::vector<std::uint8_t>;

/// Clean, corrected and failed blocks are mixed at random.
struct PlainBatch {
  PlainBatch(const Codec& plain, internal::Random& random, std::size_t length, std::size_t count,
             bool with_erasures) {
    const auto append = [&](RawBytes& rows, const Word& word) {
      const std::size_t at = rows.size();
      rows.resize(at + internal::raw_bytes(word.size(), plain.alphabet_size()));
      internal::bytes_from(plain, word, &rows[at]);
    };
    const std::size_t t = (plain.distance() - 1) / 2;
    for (std::size_t row = 0; row < count; ++row) {
      const Word message = random.word(length, plain.alphabet_size());
      Word block = plain.encode(message);
      append(messages, message);
      append(sent, block);
      const std::array<std::size_t, 6> errors{0, 1, t, t + 1, random.below(t + 1), 4 * t};
      for (const std::size_t at :
           random.sample(std::min(errors.at(random.below(6)), block.size()), block.size()))
        block[at] ^= static_cast<Symbol>(random.between(1, plain.alphabet_size() - 1));
      append(received, block);
      Positions erased;
      if (with_erasures && random.one_in(12))
        erased = random.sample(random.below(plain.distance()), block.size());
      if (count % 2 == 0) std::sort(erased.begin(), erased.end());
      if (with_erasures) erasures.push_back(erased);
      decodings.push_back(plain.decode(block, erased));
      append(decoded, block);
    }
  }

  void expect_decoded(const std::vector<Decoding>& got, const RawBytes& blocks) const {
    ASSERT_EQ(got.size(), decodings.size());
    for (std::size_t row = 0; row < got.size(); ++row) {
      ASSERT_EQ(got[row].ok, decodings[row].ok) << "row " << row;
      ASSERT_EQ(got[row].positions, decodings[row].positions) << "row " << row;
    }
    ASSERT_EQ(blocks, decoded);
  }

  RawBytes messages;
  RawBytes sent;
  RawBytes received;
  RawBytes decoded;
  std::vector<Positions> erasures;
  std::vector<Decoding> decodings;
};

}  // namespace gfec::test
