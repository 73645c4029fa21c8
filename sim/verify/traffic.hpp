// When a stream's source offers a beat, or its sink takes one.
#pragma once

#include <array>
#include <string_view>

#include "gfec/internal/random.hpp"

namespace gfec::flow {

/// after_valid is for a sink: it waits until it has seen a beat, as AXI allows.
enum class Pace { steady, often, seldom, long_pauses, after_valid };

inline constexpr std::array kPaces{Pace::steady, Pace::often, Pace::seldom, Pace::long_pauses};

class Traffic {
 public:
  /// A long pause lasts up to `longest_pause` clocks, which should be enough to fill the core.
  Traffic(Pace pace, std::size_t longest_pause) : pace_(pace), longest_pause_(longest_pause) {}

  [[nodiscard]] Pace pace() const { return pace_; }
  bool active(internal::Random& random, bool has_seen_a_beat = false) {
    if (pace_ == Pace::after_valid) return has_seen_a_beat;
    if (pace_ == Pace::steady) return true;
    if (pace_ != Pace::long_pauses) return random.one_in(3) == (pace_ == Pace::seldom);
    if (run_left_-- == 0) {
      running_ = !running_;
      run_left_ = random.below(random.one_in(2) ? longest_pause_ : 8);
    }
    return running_;
  }

 private:
  Pace pace_;
  std::size_t longest_pause_;
  std::size_t run_left_ = 0;
  bool running_ = false;
};

}  // namespace gfec::flow
