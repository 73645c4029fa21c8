// The fast way through a raw file: many blocks at a time, straight between the buffers.
#pragma once

#include <functional>

#include "gfec/internal/engine.hpp"
#include "gfec/internal/file_input.hpp"

namespace gfec::cli {

struct BlockBytes {
  std::size_t in = 0;
  std::size_t out = 0;
};

/// It may use as many bytes at `out` as there are at `in`, even if fewer are kept.
/// The result has no symbols.
using CodeBlock = std::function<internal::Result(const std::uint8_t* in, std::uint8_t* out)>;

using BatchDone = std::function<void(std::string_view coded, std::vector<internal::Result>&)>;

/// Stops before a short last block, or before the batch with a block that `code` refuses, and
/// leaves the rest to a BlockReader, which can say where the fault is.
/// Blocks are coded on a second thread while this one reads, and gives each batch to `done`.
void stream_whole_blocks(internal::FileInput& input, const BlockBytes& bytes, const CodeBlock& code,
                         const BatchDone& done);

}  // namespace gfec::cli
