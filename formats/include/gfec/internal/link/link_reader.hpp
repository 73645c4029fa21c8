// Internal. The frames of a downlink, each found and then judged by its markers and its neighbours.
#pragma once

#include "gfec/internal/link/frame_judge.hpp"
#include "gfec/internal/link/randomiser_evidence.hpp"

namespace gfec::internal {

struct LinkFrame {
  FoundFrame found;
  JudgedFrame judged;
};

class LinkReader {
 public:
  /// Without a randomiser it takes the 255-bit one, unless the frames show that there is none.
  LinkReader(Input& input, const FastCodec& codec, std::optional<Randomiser> randomiser);
  LinkReader(const LinkReader&) = delete;
  LinkReader& operator=(const LinkReader&) = delete;

  /// As those of FrameFinder.
  std::optional<LinkFrame> next();
  std::optional<LinkFrame> revised();

  /// Its randomiser may change at the first good frame.
  [[nodiscard]] const LinkCode& code() const { return code_; }
  /// Whether the frames speak against that one. One that was named needs clearer evidence.
  [[nodiscard]] bool is_misread() const {
    return may_choose_ ? evidence_.refutes() : evidence_.proves_the_other();
  }
  [[nodiscard]] const FrameFinder& finder() const { return finder_; }
  [[nodiscard]] const RandomiserEvidence& evidence() const { return evidence_; }

 private:
  void survey(const Place& first);
  void learn(std::uint64_t place, const std::string& sent);
  LinkFrame judged(FoundFrame found);

  FastCodec codec_;
  bool may_choose_;
  LinkCode code_;
  FrameFinder finder_;
  RandomiserEvidence evidence_;
  Neighbours neighbours_;
  std::optional<std::uint64_t> learnt_up_to_;
};

}  // namespace gfec::internal
