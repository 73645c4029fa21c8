#include "gfec/block_files.hpp"

#include <cstdlib>
#include <iterator>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/file_input.hpp"
#include "gfec/internal/residue_ring.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace internal {

std::unique_ptr<BlockReader> make_reader(Input& input, const BlockLayout& layout) {
  if (layout.length == 0 || layout.alphabet_size < 2 || layout.alphabet_size > kMaxFieldSize)
    refuse("a layout needs a length, and an alphabet of 2 to {} symbols", kMaxFieldSize);
  return (layout.format == Format::raw ? make_raw_reader : make_text_reader)(input, layout);
}

namespace {

class OwningReader final : public BlockReader {
 public:
  OwningReader(std::unique_ptr<Input> input, const BlockLayout& layout)
      : input_(std::move(input)), reader_(make_reader(*input_, layout)) {}

  std::optional<Block> next() override { return reader_->next(); }
  [[noreturn]] void fail(const std::string& cause) const override {
    reader_->fail(cause);
    std::abort();  // a call through a pointer is not known never to return
  }

 private:
  std::unique_ptr<Input> input_;
  std::unique_ptr<BlockReader> reader_;
};

}  // namespace
}  // namespace internal

std::unique_ptr<BlockReader> open_blocks(const std::string& path, const BlockLayout& layout) {
  return std::make_unique<internal::OwningReader>(std::make_unique<internal::FileInput>(path),
                                                  layout);
}

std::unique_ptr<BlockReader> parse_blocks(std::string_view bytes, const BlockLayout& layout) {
  return std::make_unique<internal::OwningReader>(
      std::make_unique<internal::Input>(internal::Input::Memory{bytes}), layout);
}

std::string format_block(const Word& symbols, const BlockLayout& layout) {
  const unsigned bits = internal::symbol_bits(layout.alphabet_size);
  std::string text;
  if (layout.format == Format::raw) {
    text.resize(internal::raw_bytes(symbols.size(), layout.alphabet_size));
    internal::pack(symbols, layout.alphabet_size, reinterpret_cast<std::uint8_t*>(text.data()),
                   layout.low_bit_first);
    return text;
  }
  const auto out = std::back_inserter(text);
  for (const Symbol symbol : symbols) {
    if (layout.format != Format::bits && !text.empty()) text += ' ';
    if (layout.format == Format::bits) fmt::format_to(out, "{:0{}b}", symbol, bits);
    if (layout.format == Format::hex)
      fmt::format_to(out, "{:0{}x}", symbol, internal::div_up(bits, 4));
    if (layout.format == Format::dec) fmt::format_to(out, "{}", symbol);
  }
  return text + '\n';
}

}  // namespace gfec
