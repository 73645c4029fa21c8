// Internal. Seeded streams for a link's cores, each with what the plain model makes of it.
#pragma once

#include "gfec/internal/core_design.hpp"
#include "gfec/internal/links.hpp"
#include "gfec/internal/random.hpp"

namespace gfec::internal {

/// All that goes into a core after one reset.
struct LinkStream {
  std::string in;
  /// A receiver's frames, or a transmitter's whole beats.
  std::vector<LinkOutput> expected;
  std::uint64_t slips = 0;
  /// The frames that a receiver's line was made of.
  std::vector<std::string> sent;
  /// What it exercises, for the coverage report.
  std::vector<std::string_view> kinds;
};

class LinkStimulus {
 public:
  /// It refers to both.
  LinkStimulus(const Link& link, const CoreDesign& design, std::uint64_t seed)
      : link_(link), design_(design), random_(seed, 1) {}

  /// So many frames hold each kind of fault once.
  [[nodiscard]] std::size_t frames_for_all_faults() const;
  /// The kinds of fault come in turn, from one stream to the next.
  LinkStream next(std::size_t frames);

 private:
  std::string frame();
  void add_false_markers(LinkStream& stream, bool in_every_frame);
  std::string damaged(std::string line, std::size_t first_frame, LinkStream& stream);

  const Link& link_;
  const CoreDesign& design_;
  Random random_;
  std::size_t streams_ = 0;
  std::size_t faults_ = 0;
};

}  // namespace gfec::internal
