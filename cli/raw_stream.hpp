// The fast way through a raw file: many blocks at a time, straight between the buffers.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

#include "gfec/internal/engine.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/output.hpp"

namespace gfec::cli {

/// Appends what comes of `count` blocks. False if it refuses them, and then it has changed nothing.
using CodeBatch =
    std::function<bool(const std::uint8_t* in, std::size_t count, std::string& coded)>;

/// Stops before a short last block, or before a batch that `code` refuses, and leaves the rest to
/// a BlockReader, which can say where the fault is.
/// A second thread writes while this one reads and codes, so `code` must not touch `output`.
void stream_whole_blocks(internal::FileInput& input, std::size_t block_bytes, const CodeBatch& code,
                         internal::Output& output);

}  // namespace gfec::cli
