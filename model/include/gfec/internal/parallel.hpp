// Internal. Independent jobs on several threads.
#pragma once

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace gfec::internal {

/// 0 stands for one thread a core.
inline std::size_t thread_count(std::size_t asked) {
  return asked != 0 ? asked : std::max(1U, std::thread::hardware_concurrency());
}

/// Calls job(0) to job(count-1) in any order, and rethrows an exception if there is one.
template <typename Job>
void parallel_for(std::size_t count, std::size_t threads, const Job& job) {
  std::atomic<std::size_t> next{0};
  std::vector<std::future<void>> workers(std::min(count, thread_count(threads)));
  for (auto& worker : workers) {
    worker = std::async(std::launch::async, [&] {
      for (std::size_t index = next++; index < count; index = next++) job(index);
    });
  }
  for (auto& worker : workers) worker.get();
}

}  // namespace gfec::internal
