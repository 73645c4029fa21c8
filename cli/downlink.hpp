// `decode --cadu`: the frames of a raw downlink as blocks, and what to tell the user about them.
#pragma once

#include "io/block_format.hpp"
#include "link/link_settings.hpp"

namespace gfec::cli {

class Downlink final : public internal::BlockReader {
 public:
  Downlink(internal::Input& input, const FastCodec& codec, internal::Randomiser randomiser);

  std::optional<internal::Block> next() override;
  [[noreturn]] void fail(const std::string& cause) const override;

  /// Lines on the framing, and if nearly all frames failed, on the settings that would work.
  [[nodiscard]] std::string summary(std::uint64_t failed) const;

 private:
  [[nodiscard]] std::string advice() const;

  internal::Input& input_;
  RsParams code_;
  FastCodec codec_;
  internal::RandomSequence sequence_;
  internal::FrameFinder finder_;
};

}  // namespace gfec::cli
