#include "raw_stream.hpp"

#include <algorithm>
#include <future>
#include <string_view>

namespace gfec::cli {

void stream_whole_blocks(internal::FileInput& input, std::size_t block_bytes, const CodeBatch& code,
                         internal::Output& output) {
  // A batch stays in the cache through all its passes, and fills the coder's sets of 32 blocks.
  constexpr std::size_t kBatchBytes = 1 << 16;
  const std::size_t most = 32 * std::max<std::size_t>(kBatchBytes / (32 * block_bytes), 1);
  // A pipe may not bring more for a long time, and waiting on it flushes the output.
  const bool writes_behind = input.is_file();
  std::string coded;
  std::string leaving;
  std::future<void> written;
  for (bool is_refused = false; !is_refused;) {
    const std::string_view buffered = input.peek(block_bytes);
    const std::size_t blocks = buffered.size() / block_bytes;
    if (blocks == 0) break;
    const auto* const in = reinterpret_cast<const std::uint8_t*>(buffered.data());
    coded.clear();
    for (std::size_t done = 0; done < blocks && !is_refused; done += most) {
      const std::size_t count = std::min(most, blocks - done);
      is_refused = !code(in + done * block_bytes, count, coded);
      if (!is_refused) input.consume(count * block_bytes);
    }
    if (written.valid()) written.get();
    if (writes_behind && coded.size() > kBatchBytes) {
      leaving.swap(coded);
      written = std::async(std::launch::async, [&] { output.write(leaving); });
    } else {
      output.write(coded);
    }
  }
  if (written.valid()) written.get();
}

}  // namespace gfec::cli
