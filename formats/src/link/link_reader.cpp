#include "gfec/internal/link/link_reader.hpp"

#include <utility>

namespace gfec::internal {

LinkReader::LinkReader(Input& input, const FastCodec& codec, std::optional<Randomiser> randomiser)
    : codec_(codec),
      may_choose_(!randomiser),
      code_(codec, randomiser.value_or(Randomiser::short_period)),
      finder_(input, code_.length(), code_.probe()),
      evidence_(code_, !may_choose_) {}

void LinkReader::learn(std::uint64_t place, const std::string& sent) {
  if (sent.empty() || (learnt_up_to_ && place <= *learnt_up_to_)) return;
  learnt_up_to_ = place;
  if (evidence_.wants_more()) evidence_.add(code_.sequence().applied_to(sent));
  neighbours_.add(place, code_.header_of(sent));
}

// The first frames have no earlier ones to be judged by, so those that follow are read ahead.
void LinkReader::survey(const Place& first) {
  constexpr std::size_t kFramesAhead = 32;
  const std::string_view bytes = finder_.ahead(kFramesAhead);
  const auto read_through = [&] {
    Input input(Input::Memory{bytes});
    FrameFinder finder(input, code_.length(), code_.probe());
    while (const auto found = finder.next())
      learn(first.bit / 8 * 8 + found->place.bit, judge(*found, code_, {}).sent);
  };
  read_through();
  const std::optional<Randomiser> other = evidence_.other();
  if (!may_choose_ || !other || !evidence_.proves_the_other()) return;
  code_ = LinkCode(codec_, *other);
  evidence_ = RandomiserEvidence(code_, false);
  neighbours_ = {};
  learnt_up_to_.reset();
  read_through();
}

LinkFrame LinkReader::judged(FoundFrame found) {
  JudgedFrame judged = judge(found, code_, neighbours_);
  if (!judged.sent.empty() && !learnt_up_to_) {
    survey(found.place);
    judged = judge(found, code_, neighbours_);
  }
  learn(found.place.bit, judged.sent);
  if (is_misread() && !judged.sent.empty())
    judged = {found.block(), "", "the frames' contents show another randomiser"};
  return {std::move(found), std::move(judged)};
}

std::optional<LinkFrame> LinkReader::next() {
  std::optional<FoundFrame> found = finder_.next();
  return found ? std::optional(judged(std::move(*found))) : std::nullopt;
}

std::optional<LinkFrame> LinkReader::revised() {
  std::optional<FoundFrame> found = finder_.revised();
  return found ? std::optional(judged(std::move(*found))) : std::nullopt;
}

}  // namespace gfec::internal
