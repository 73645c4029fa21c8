// Internal. Exact weight distributions of binary linear codes.
#pragma once

#include <gmpxx.h>

#include <functional>

#include "gfec/internal/code_view.hpp"
#include "gfec/matrix.hpp"

namespace gfec::internal {

/// The weights of a code or of its dual, whichever is smaller.
struct BinaryWeights {
  static constexpr std::size_t kMostDimensions = CodeView::kMostDimensions;

  /// Calls `take(w, A[w])` for w = 0, 1, ... until it returns false.
  void for_each(const std::function<bool(std::size_t, const mpz_class&)>& take) const;
  [[nodiscard]] unsigned distance() const;

  std::vector<std::uint32_t> counts;
  std::size_t dimensions = 0;
  bool of_the_dual = false;
};

/// Throws if both the code and its dual are too large to list.
BinaryWeights binary_weights(std::size_t n, std::size_t k,
                             const std::function<Word(const Word&)>& encode,
                             const std::function<Matrix()>& check_matrix);

/// The codewords of the k unit messages, less that of the zero message.
Matrix rows_of_encoder(const Field& field, std::size_t k,
                       const std::function<Word(const Word&)>& encode);

}  // namespace gfec::internal
