// Internal. What long or doubtful work has to say. A library says nothing; a program may listen.
#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <utility>

namespace gfec::internal {

class Stage;

/// Any thread may call it.
class Listener {
 public:
  virtual ~Listener() = default;
  virtual void warn(const std::string& /*text*/) {}
  virtual void begin(const Stage& /*stage*/) {}
  virtual void end(const Stage& /*stage*/) {}
};

/// Set as a program starts, before it has threads.
inline Listener* listener = nullptr;

inline void show_warning(const std::string& text) {
  if (listener != nullptr) listener->warn(text);
}

/// A piece of work, for as long as this object lives.
class Stage {
 public:
  /// `total` is 0 if the work cannot be counted.
  explicit Stage(std::string name, std::uint64_t total = 0)
      : name_(std::move(name)), total_(total) {
    if (listener != nullptr) listener->begin(*this);
  }
  Stage(const Stage&) = delete;
  Stage& operator=(const Stage&) = delete;
  ~Stage() {
    if (listener != nullptr) listener->end(*this);
  }

  void reach(std::uint64_t done) { done_.store(done, std::memory_order_relaxed); }
  void step() { ++done_; }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] std::uint64_t done() const { return done_; }
  [[nodiscard]] std::uint64_t total() const { return total_; }

 private:
  std::string name_;
  std::uint64_t total_;
  std::atomic<std::uint64_t> done_{0};
};

}  // namespace gfec::internal
