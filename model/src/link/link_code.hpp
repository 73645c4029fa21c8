// Internal. A code and a randomiser together: which byte strings can stand on a link.
#pragma once

#include <optional>

#include "gfec/fast_codec.hpp"
#include "gfec/rs_codec.hpp"
#include "link/cadu.hpp"

namespace gfec::internal {

struct LinkWord {
  /// Corrected, and randomised as it was sent.
  std::string bytes;
  Positions corrections;
};

class LinkCode {
 public:
  /// Throws unless the code has byte symbols, as CADUs need.
  LinkCode(const FastCodec& codec, Randomiser randomiser);

  [[nodiscard]] const RsParams& params() const { return params_; }
  [[nodiscard]] Randomiser randomiser() const { return randomiser_; }
  [[nodiscard]] const RandomSequence& sequence() const { return sequence_; }
  [[nodiscard]] std::size_t length() const { return params_.n * params_.interleave; }
  /// The longest burst that is corrected, in bytes.
  [[nodiscard]] std::size_t reach() const {
    return (params_.n - params_.k) / 2 * params_.interleave;
  }

  [[nodiscard]] std::optional<LinkWord> decode(const std::string& block) const;
  [[nodiscard]] bool is_codeblock(const std::string& block) const;
  /// Whether noise would hardly come so near to a codeblock, in so many tries.
  [[nodiscard]] bool is_no_accident(const LinkWord& word, std::size_t tries) const;

 private:
  RsParams params_;
  FastCodec codec_;
  Randomiser randomiser_;
  RandomSequence sequence_;
};

}  // namespace gfec::internal
