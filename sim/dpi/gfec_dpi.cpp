// The C side of gfec_pkg.sv. Only scalars cross, since simulators differ over open arrays.
#include <algorithm>
#include <cstdint>
#include <utility>
#include <vector>

#include "gfec/gfec.h"

namespace {

struct Buffer {
  std::vector<std::uint16_t> symbols;
  std::vector<std::uint8_t> erased;
};

thread_local Buffer buffer;

using Transform = int(const gfec_codec*, const std::uint16_t*, int, std::uint16_t*);

int transform(Transform* function, void* handle) {
  const auto* const codec = static_cast<const gfec_codec*>(handle);
  std::vector<std::uint16_t> result(
      static_cast<std::size_t>(std::max(gfec_block_length(codec), 1)));
  const int length = function(codec, buffer.symbols.data(), static_cast<int>(buffer.symbols.size()),
                              result.data());
  buffer.symbols = std::move(result);
  return length;
}

}  // namespace

extern "C" {

void gfec_dpi_clear() { buffer = {}; }

void gfec_dpi_push(std::uint16_t symbol, int erased) {
  buffer.symbols.push_back(symbol);
  buffer.erased.push_back(erased != 0 ? 1 : 0);
}

std::uint16_t gfec_dpi_symbol(int index) {
  return static_cast<std::size_t>(index) < buffer.symbols.size()
             ? buffer.symbols[static_cast<std::size_t>(index)]
             : 0;
}

int gfec_dpi_encode(void* codec) { return transform(gfec_encode, codec); }

int gfec_dpi_message_of(void* codec) { return transform(gfec_message_of, codec); }

int gfec_dpi_decode(void* codec, int* corrected) {
  buffer.erased.resize(buffer.symbols.size());
  return gfec_decode(static_cast<const gfec_codec*>(codec), buffer.symbols.data(),
                     static_cast<int>(buffer.symbols.size()), buffer.erased.data(), corrected);
}
}
