#include <algorithm>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/block_readers.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::internal {
namespace {

class RawReader final : public BlockReader {
 public:
  RawReader(Input& input, const BlockLayout& layout) : input_(input), layout_(layout) {}

  std::optional<Block> next() override {
    const std::size_t full = raw_bytes(layout_.length, layout_.alphabet_size);
    const std::string_view bytes = input_.peek(full).substr(0, full);
    if (bytes.empty()) return std::nullopt;
    start_ = input_.offset();
    input_.consume(bytes.size());
    return Block{layout_.alphabet_size == 2 ? unpack_bits(bytes) : unpack_symbols(bytes), {}};
  }

  [[noreturn]] void fail(const std::string& cause) const override { fail_at(0, cause); }

 private:
  [[noreturn]] void fail_at(std::size_t byte, const std::string& cause) const {
    throw BadInput(fmt::format("{}, byte {}: {}", input_.name(), start_ + byte, cause));
  }

  // A short block lacks whole bytes, so it has as many filler bits as a full one.
  [[nodiscard]] Word unpack_bits(std::string_view bytes) const {
    const std::size_t filler =
        8 * raw_bytes(layout_.length, layout_.alphabet_size) - layout_.length;
    auto last = static_cast<std::uint8_t>(bytes.back());
    clear_filler(&last, 8 - filler, layout_.low_bit_first);
    if (layout_.holds_messages && last != static_cast<std::uint8_t>(bytes.back())) {
      fail_at(bytes.size() - 1,
              fmt::format("a message of {} bits starts on a byte, so the last {} bits of this one "
                          "must be zero; "
                          "to carry any bytes, shorten the code to a k that is a multiple of 8",
                          layout_.length, filler));
    }
    return unpack(reinterpret_cast<const std::uint8_t*>(bytes.data()), 8 * bytes.size() - filler, 2,
                  layout_.low_bit_first);
  }

  [[nodiscard]] Word unpack_symbols(std::string_view bytes) const {
    const std::size_t width = raw_bytes(1, layout_.alphabet_size);
    if (bytes.size() % width != 0) {
      fail_at(bytes.size() - 1,
              "the input ends in half a symbol; above 8 bits each takes two bytes");
    }
    Word symbols = unpack(reinterpret_cast<const std::uint8_t*>(bytes.data()), bytes.size() / width,
                          layout_.alphabet_size);
    for (std::size_t i = 0; i < symbols.size(); ++i) {
      if (symbols[i] >= layout_.alphabet_size) {
        fail_at(i * width, fmt::format("symbols must be below {}, but this one is {}",
                                       layout_.alphabet_size, symbols[i]));
      }
    }
    return symbols;
  }

  Input& input_;
  BlockLayout layout_;
  std::uint64_t start_ = 0;
};

}  // namespace

std::unique_ptr<BlockReader> make_raw_reader(Input& input, const BlockLayout& layout) {
  return std::make_unique<RawReader>(input, layout);
}

}  // namespace gfec::internal
