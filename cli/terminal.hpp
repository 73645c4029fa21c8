// What the libraries have to say, on standard error: warnings, and on a terminal a line of
// progress.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>
#include <vector>

#include "gfec/internal/progress.hpp"

namespace gfec::cli {

/// It is the libraries' listener for as long as it lives.
class Terminal final : public internal::Listener {
 public:
  Terminal();
  Terminal(const Terminal&) = delete;
  Terminal& operator=(const Terminal&) = delete;
  ~Terminal() override;

  void warn(const std::string& text) override;
  void begin(const internal::Stage& stage) override;
  void end(const internal::Stage& stage) override;

 private:
  using Clock = std::chrono::steady_clock;
  struct Running {
    const internal::Stage* stage;
    Clock::time_point since;
  };

  void keep_drawing();
  [[nodiscard]] std::string line() const;
  void show(const std::string& text);

  std::mutex mutex_;
  std::condition_variable closing_;
  bool is_closed_ = false;
  std::vector<Running> running_;
  std::string shown_;
  std::thread drawer_;
};

}  // namespace gfec::cli
