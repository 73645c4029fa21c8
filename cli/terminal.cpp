#include "terminal.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <string_view>

namespace gfec::cli {
namespace {

// Short work shows nothing.
constexpr std::chrono::milliseconds kRedraw{250};

// A job in the background must not write over the shell's line.
bool can_draw() {
  const char* const kind = std::getenv("TERM");
  const pid_t foreground = ::tcgetpgrp(STDERR_FILENO);
  return ::isatty(STDERR_FILENO) == 1 && (kind == nullptr || std::string_view(kind) != "dumb") &&
         (foreground < 0 || foreground == ::getpgrp());
}

std::size_t columns() {
  winsize size{};
  return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

Terminal::Terminal() {
  internal::listener = this;
  if (::isatty(STDERR_FILENO) == 1) drawer_ = std::thread([this] { keep_drawing(); });
}

Terminal::~Terminal() {
  internal::listener = nullptr;
  if (!drawer_.joinable()) return;
  {
    const std::lock_guard lock(mutex_);
    is_closed_ = true;
  }
  closing_.notify_one();
  drawer_.join();
}

void Terminal::warn(const std::string& text) {
  const std::lock_guard lock(mutex_);
  show("");
  std::cerr << "gfec: warning: " << text << '\n';
}

void Terminal::begin(const internal::Stage& stage) {
  const std::lock_guard lock(mutex_);
  running_.push_back({&stage, Clock::now()});
}

void Terminal::end(const internal::Stage& stage) {
  const std::lock_guard lock(mutex_);
  running_.erase(std::find_if(running_.begin(), running_.end(),
                              [&](const Running& it) { return it.stage == &stage; }));
  if (running_.empty()) show("");
}

void Terminal::keep_drawing() {
  std::unique_lock lock(mutex_);
  while (!closing_.wait_for(lock, kRedraw, [this] { return is_closed_; })) {
    if (can_draw()) show(line().substr(0, columns() - 1));
  }
}

std::string Terminal::line() const {
  std::string text;
  for (const auto& [stage, since] : running_) {
    const Clock::duration taken = Clock::now() - since;
    if (taken < kRedraw) continue;
    text += (text.empty() ? "" : "; ") + stage->name() + ": ";
    const std::uint64_t total = stage->total();
    const std::uint64_t done = std::min(stage->done(), total);
    if (total >= 100) text += fmt::format("{}%, ", 100 * done / total);
    if (total > 1 && total < 100) text += fmt::format("{} of {}, ", done, total);
    text += fmt::format("{} s", std::chrono::duration_cast<std::chrono::seconds>(taken).count());
  }
  return text;
}

void Terminal::show(const std::string& text) {
  if (text != shown_) std::cerr << "\r\033[K" + text;
  shown_ = text;
}

}  // namespace gfec::cli
