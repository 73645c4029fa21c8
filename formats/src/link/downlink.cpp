#include "gfec/downlink.hpp"

#include "gfec/internal/bits.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/link/link_reader.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {

std::string make_cadu(const Codec& codec, const Word& message, Randomiser randomiser) {
  internal::link_params(codec);
  if (message.size() != codec.message_length()) {
    internal::refuse("a CADU holds a whole frame of {} bytes, not {}", codec.message_length(),
                     message.size());
  }
  const Word block = codec.encode(message);
  return internal::RandomSequence(randomiser, block.size()).cadu_of({block.begin(), block.end()});
}

struct DownlinkReader::State {
  State(const std::string& path, std::shared_ptr<const Codec> plain, Randomiser randomiser)
      : input(path), codec(std::move(plain)), link(input, codec, randomiser) {}

  internal::FileInput input;
  FastCodec codec;
  internal::LinkReader link;
};

DownlinkReader::DownlinkReader(const std::string& path, std::shared_ptr<const Codec> codec,
                               Randomiser randomiser)
    : state_(std::make_unique<State>(path, std::move(codec), randomiser)) {}

DownlinkReader::~DownlinkReader() = default;

std::optional<Frame> DownlinkReader::next() {
  const std::optional<internal::LinkFrame> hasty = state_->link.next();
  if (!hasty) return std::nullopt;
  const auto [found, judged] = state_->link.revised().value_or(*hasty);
  Frame frame;
  frame.block = state_->link.code().symbols_of(judged.block);
  frame.framing = framing_of(found, judged);
  if (judged.doubt.empty()) frame.decoding = state_->codec.decode(frame.block);
  return frame;
}

}  // namespace gfec
