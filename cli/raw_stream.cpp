#include "raw_stream.hpp"

#include <future>
#include <string>
#include <utility>

#include "gfec/error.hpp"

namespace gfec::cli {
namespace {

struct Batch {
  std::string coded;
  std::vector<internal::Result> results;
};

// False if a block was refused.
bool code_batch(std::string_view blocks, const BlockBytes& bytes, const CodeBatch& code,
                Batch& batch) {
  const std::size_t count = blocks.size() / bytes.in;
  batch.results.clear();
  batch.coded.resize(count * bytes.out);
  try {
    code(reinterpret_cast<const std::uint8_t*>(blocks.data()), count,
         reinterpret_cast<std::uint8_t*>(batch.coded.data()), batch.results);
  } catch (const Error&) {
    return false;
  }
  return true;
}

}  // namespace

void stream_whole_blocks(internal::FileInput& input, const BlockBytes& bytes, const CodeBatch& code,
                         const BatchDone& done) {
  Batch coding;
  Batch finished;
  bool waiting_to_go = false;
  const auto send = [&] {
    if (std::exchange(waiting_to_go, false)) done(finished.coded, finished.results);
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
