#include "raw_stream.hpp"

#include <future>
#include <utility>

#include "gfec/error.hpp"

namespace gfec::cli {
namespace {

struct Batch {
  std::string coded;
  std::vector<internal::Result> results;
};

// False if a block was refused.
bool code_batch(std::string_view blocks, const BlockBytes& bytes, const CodeBlock& code,
                Batch& batch) {
  batch.results.resize(blocks.size() / bytes.in);
  batch.coded.resize(batch.results.size() * bytes.out + bytes.in);
  const auto* const in = reinterpret_cast<const std::uint8_t*>(blocks.data());
  auto* const out = reinterpret_cast<std::uint8_t*>(batch.coded.data());
  try {
    for (std::size_t i = 0; i < batch.results.size(); ++i)
      batch.results[i] = code(in + i * bytes.in, out + i * bytes.out);
  } catch (const Error&) {
    return false;
  }
  return true;
}

}  // namespace

void stream_whole_blocks(internal::FileInput& input, const BlockBytes& bytes, const CodeBlock& code,
                         const BatchDone& done) {
  Batch coding;
  Batch finished;
  bool waiting_to_go = false;
  const auto send = [&] {
    if (!std::exchange(waiting_to_go, false)) return;
    done({finished.coded.data(), finished.results.size() * bytes.out}, finished.results);
  };
  for (std::string_view buffered = input.peek(bytes.in); buffered.size() >= bytes.in;
       buffered = input.peek(bytes.in)) {
    const std::string_view blocks = buffered.substr(0, buffered.size() / bytes.in * bytes.in);
    auto coded = std::async(waiting_to_go ? std::launch::async : std::launch::deferred,
                            [&] { return code_batch(blocks, bytes, code, coding); });
    send();
    if (!coded.get()) break;
    input.consume(blocks.size());
    std::swap(coding, finished);
    waiting_to_go = true;
    if (!input.is_file()) send();  // a pipe may not bring more for a long time
  }
  send();
}

}  // namespace gfec::cli
