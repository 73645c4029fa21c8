// Internal. The plain model of gfec_frame_sync: it works on places in a stream, and has no clock.
#pragma once

#include <functional>
#include <optional>
#include <utility>

#include "gfec/codec.hpp"
#include "gfec/internal/bit_stream.hpp"

namespace gfec::internal {

/// The module's parameters. A marker has up to 56 bits here.
struct SyncRules {
  enum Polarity { upright_only, made_upright, as_it_came };

  std::uint64_t marker = kMarker;
  unsigned marker_bits = 32;
  std::size_t period = 0;
  bool keeps_marker = false;
  Polarity polarity = made_upright;
  unsigned search_errors = 0;
  unsigned lock_errors = 0;
  unsigned checks = 1;
  unsigned flywheel = 2;
  bool heeds_rivals = true;

  [[nodiscard]] std::size_t dropped_bits() const { return keeps_marker ? 0 : marker_bits; }
};

struct SyncedFrame {
  /// Zeros fill up the last.
  std::string bytes;
  /// The first after a search.
  bool is_new = false;
  bool lacks_a_marker = false;
  bool next_is_damaged = false;
  /// The beats in which a clean marker starts, ascending. One in a dropped marker counts for beat
  /// 0.
  Positions rivals = {};
};

class FrameSync {
 public:
  using Sink = std::function<void(const SyncedFrame&)>;

  /// `width` is the bits of a beat. A search that starts again does so at the next beat.
  FrameSync(const SyncRules& rules, unsigned width, Sink sink)
      : rules_(rules), width_(width), sink_(std::move(sink)) {}

  /// A frame comes out when the core would have seen enough to judge it.
  void push(std::string_view bytes);
  /// For a stream that ends with `last`, which has not been pushed: what to send in its place, so
  /// that all its frames come out. If it ends right after a frame, that gets a marker.
  [[nodiscard]] std::string closing(std::string_view last, std::size_t more_beats) const;
  /// The times that it has lost lock.
  [[nodiscard]] std::uint64_t slips() const { return slips_; }

 private:
  struct Match {
    unsigned errors;
    bool is_inverted;
  };

  [[nodiscard]] std::uint64_t end() const { return first_bit_ + 8 * bytes_.size(); }
  [[nodiscard]] std::uint64_t needed_for(std::uint64_t marker) const;
  [[nodiscard]] Match match_at(std::uint64_t place) const;
  void run(bool waits_as_the_core);
  bool search();
  void end_frame(std::uint64_t start);

  SyncRules rules_;
  unsigned width_;
  Sink sink_;
  std::string bytes_;
  std::uint64_t first_bit_ = 0;
  std::uint64_t searched_ = 0;
  std::uint64_t last_judged_ = 0;
  std::optional<std::uint64_t> start_;  // of the frame that is coming in
  bool is_new_ = false;
  bool has_marker_ = false;
  bool is_inverted_ = false;
  unsigned checked_ = 0;
  unsigned missed_ = 0;
  std::uint64_t slips_ = 0;
};

}  // namespace gfec::internal
