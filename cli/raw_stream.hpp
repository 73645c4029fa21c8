// The fast way through a raw file: many blocks at a time, straight between the buffers.
#pragma once

#include <functional>

#include "gfec/internal/engine.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"

namespace gfec::cli {

struct BlockBytes {
  std::size_t in = 0;
  std::size_t out = 0;
};

/// It may use as many bytes at `out` as there are at `in`, even if fewer are kept.
/// The result has no symbols.
using CodeBlock = std::function<internal::Result(const std::uint8_t* in, std::uint8_t* out)>;

/// Stops before a short last block, or before the batch with a block that `code` refuses, and
/// leaves the rest to a BlockReader, which can say where the fault is.
/// Blocks are coded on a second thread while this one reads and writes; `done` runs on this one.
void stream_whole_blocks(internal::FileInput& input, internal::Output& output,
                         const BlockBytes& bytes, const CodeBlock& code,
                         const std::function<void(const internal::Result&)>& done);

}  // namespace gfec::cli
