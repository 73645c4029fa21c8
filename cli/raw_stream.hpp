// The fast way through a raw file: many blocks at a time, straight between the buffers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "gfec/internal/engine.hpp"
#include "gfec/internal/file_input.hpp"

namespace gfec::cli {

struct BlockBytes {
  std::size_t in = 0;
  std::size_t out = 0;
};

/// Codes `count` blocks. It may add a result for each, without symbols.
using CodeBatch = std::function<void(const std::uint8_t* in, std::size_t count, std::uint8_t* out,
                                     std::vector<internal::Result>& results)>;

using BatchDone = std::function<void(std::string_view coded, std::vector<internal::Result>&)>;

/// Stops before a short last block, or before the batch with a block that `code` refuses, and
/// leaves the rest to a BlockReader, which can say where the fault is.
/// Blocks are coded on a second thread while this one reads, and gives each batch to `done`.
void stream_whole_blocks(internal::FileInput& input, const BlockBytes& bytes, const CodeBatch& code,
                         const BatchDone& done);

}  // namespace gfec::cli
