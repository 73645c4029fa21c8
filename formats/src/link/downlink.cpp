#include "gfec/downlink.hpp"

#include "gfec/internal/bits.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/link/frame_judge.hpp"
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
      : input(path),
        codec(std::move(plain)),
        code(codec, randomiser),
        finder(input, code.length(), code.probe()) {}

  internal::FileInput input;
  FastCodec codec;
  internal::LinkCode code;
  internal::FrameFinder finder;
};

DownlinkReader::DownlinkReader(const std::string& path, std::shared_ptr<const Codec> codec,
                               Randomiser randomiser)
    : state_(std::make_unique<State>(path, std::move(codec), randomiser)) {}

DownlinkReader::~DownlinkReader() = default;

std::optional<Frame> DownlinkReader::next() {
  const std::optional<internal::FoundFrame> hasty = state_->finder.next();
  if (!hasty) return std::nullopt;
  const internal::FoundFrame found = state_->finder.revised().value_or(*hasty);
  const internal::JudgedFrame judged = judge(found, state_->code);
  Frame frame{state_->code.symbols_of(judged.block), {}, framing_of(found, judged)};
  if (judged.doubt.empty()) frame.decoding = state_->codec.decode(frame.block);
  return frame;
}

}  // namespace gfec
