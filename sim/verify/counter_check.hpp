// Holds a decoder's counters to the plain codec's results, with no idea of their timing.
#pragma once

#include "gfec/internal/stimulus.hpp"

namespace gfec::flow {

/// The sum of all that is read from a counter as it is cleared must be the sum of its events.
class CounterCheck {
 public:
  explicit CounterCheck(const CoreOptions& options);

  /// None without COUNTER_BITS.
  [[nodiscard]] unsigned counters() const { return static_cast<unsigned>(books_.size()); }
  /// What each would show if it were never cleared.
  [[nodiscard]] std::vector<std::uint64_t> expected() const;

  void count(const internal::BlockOut& block);
  /// The pins of every clock.
  void watch(const CoreInputs& inputs, const CoreOutputs& outputs);
  /// For when the core is empty, and each counter has been cleared since.
  std::optional<std::string> settle();

 private:
  struct Book {
    std::uint64_t events = 0;
    std::uint64_t read = 0;
    bool has_saturated = false;
  };

  std::uint64_t most_;
  std::vector<Book> books_;
  std::optional<unsigned> cleared_;
};

}  // namespace gfec::flow
