// Internal. A code and a randomiser together: which byte strings can stand on a link.
#pragma once

#include <functional>
#include <optional>

#include "gfec/fast_codec.hpp"
#include "gfec/internal/link/cadu.hpp"
#include "gfec/internal/link/frame_header.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {

struct LinkWord {
  /// Corrected, and randomised as it was sent.
  std::string bytes;
  Positions corrections;
};

/// Throws unless it is a Reed-Solomon code with byte symbols, as CADUs need.
const RsParams& link_params(const Codec& codec);

class LinkCode {
 public:
  LinkCode(const FastCodec& codec, Randomiser randomiser);

  [[nodiscard]] const RsParams& params() const { return params_; }
  [[nodiscard]] Randomiser randomiser() const { return randomiser_; }
  [[nodiscard]] const RandomSequence& sequence() const { return sequence_; }
  [[nodiscard]] std::size_t length() const { return params_.n * params_.interleave; }
  /// The longest burst that is corrected, in bytes.
  [[nodiscard]] std::size_t reach() const {
    return (params_.n - params_.k) / 2 * params_.interleave;
  }

  /// For a FrameFinder. It refers to this object.
  [[nodiscard]] std::function<bool(const std::string&)> probe() const {
    return [this](const std::string& block) {
      const std::optional<LinkWord> word = decode(block);
      return word && is_no_accident(*word, 1);
    };
  }
  /// These two are without the random sequence.
  [[nodiscard]] FrameHeader header_of(std::string_view block) const {
    return FrameHeader(sequence_.applied_to(std::string(block.substr(0, FrameHeader::kBytes))));
  }
  [[nodiscard]] Word symbols_of(const std::string& block) const;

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
