// Internal. Blocks in files: raw, hex, dec and bits. docs/formats.md describes them.
#pragma once

#include <memory>
#include <optional>

#include "gfec/codec.hpp"
#include "io/input.hpp"

namespace gfec::internal {

enum class Format { raw, hex, dec, bits };

/// What a line break in text means. Unsaid: the end of a block, unless the text looks like a
/// stream.
enum class Lines { unsaid, blocks, stream };

struct Block {
  Word symbols;
  Positions erasures;
};

struct BlockLayout {
  Format format = Format::raw;
  unsigned alphabet_size = 256;
  std::size_t length = 0;  // of a full block
  /// Filler bits of a message would be lost, so they must be zero. Those of a codeword are ignored.
  bool holds_messages = false;
  bool is_matrix = false;
  Lines lines = Lines::unsaid;

  [[nodiscard]] unsigned symbol_bits() const;
  /// The bytes that hold `symbols` symbols in the raw format.
  [[nodiscard]] std::size_t raw_bytes(std::size_t symbols) const;
};

class BlockReader {
 public:
  virtual ~BlockReader() = default;
  /// Throws on bad input, naming the place.
  virtual std::optional<Block> next() = 0;
  /// Throws an Error that names the place of the last block read.
  [[noreturn]] virtual void fail(const std::string& cause) const = 0;
};

std::unique_ptr<BlockReader> make_raw_reader(Input& input, const BlockLayout& layout);
std::unique_ptr<BlockReader> make_text_reader(Input& input, const BlockLayout& layout);

/// Between symbols and the raw format. Filler bits are ignored, and written as zeros.
Word unpack(const std::uint8_t* bytes, std::size_t length, unsigned alphabet_size);
void pack(const Word& symbols, unsigned alphabet_size, std::uint8_t* bytes);

std::string format_block(const Word& symbols, const BlockLayout& layout);

}  // namespace gfec::internal
