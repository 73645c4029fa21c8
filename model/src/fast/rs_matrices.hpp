// Internal. The matrices that both RS coders multiply by. They refer to the codec.
#pragma once

#include "fast/rows.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {

/// Row i is the parity of the message of `length` symbols that has a 1 at place i.
inline MatrixEntry parity_matrix(const RsCodec& codec, std::size_t length) {
  const Polynomial& generator = codec.generator();
  const std::size_t parity = generator.size() - 1;
  Word rows((length + 1) * parity);
  rows[length * parity] = 1;
  // Each is x times the one below it.
  for (std::size_t i = length; i-- > 0;) {
    const Symbol* const below = &rows[(i + 1) * parity];
    for (std::size_t j = 0; j < parity; ++j) {
      rows[i * parity + j] = (j + 1 < parity ? below[j + 1] : Symbol{0}) ^
                             codec.field().mul(below[0], generator[parity - 1 - j]);
    }
  }
  return [rows = std::move(rows), parity](std::size_t i, std::size_t j) {
    return rows[i * parity + j];
  };
}

/// Row i is what parity symbol i adds to each syndrome.
inline MatrixEntry syndrome_matrix(const RsCodec& codec) {
  return [&codec](std::size_t i, std::size_t j) {
    return codec.field().pow(codec.roots()[j],
                             static_cast<std::int64_t>(codec.roots().size() - 1 - i));
  };
}

}  // namespace gfec::internal
