// Internal. Constant matrices, laid out so that a kernel can sum multiples of their rows.
#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "fast/kernel.hpp"

namespace gfec::internal {

using MatrixEntry = std::function<Symbol(std::size_t row, std::size_t column)>;

using BitImages = std::array<std::uint8_t, 8>;  // of 1, 2, 4, ... 128
ByteMap nibble_map(const BitImages& images);

/// Multiplication by each of `factors`, in a field of up to 8 bits, and then a linear table.
std::vector<ByteMap> multiplications(const Field& field, const Word& factors, const Word& table,
                                     const Kernel& kernel);

class RowStore {
 protected:
  RowStore(std::size_t count, std::size_t width, std::size_t bytes_a_column);
  [[nodiscard]] std::uint8_t& at(std::size_t row, std::size_t offset);
  [[nodiscard]] RowSpan span(std::size_t first, std::size_t every, std::size_t count,
                             std::size_t width) const {
    return {reinterpret_cast<const std::uint8_t*>(vectors_.data()) + first * stride_,
            every * stride_, count, width};
  }

 private:
  std::size_t stride_;
  std::vector<Aligned<std::uint8_t, kVectorBytes>> vectors_;
};

class ByteRows : RowStore {
 public:
  ByteRows(const Kernel& kernel, std::size_t count, std::size_t width, const MatrixEntry& entry);

  /// sum[0..width) += times[factors[i]] of row first + i * every, for i below count.
  void add(const std::vector<ByteMap>& times, const std::uint8_t* factors, std::size_t count,
           std::size_t first, std::size_t every, std::uint8_t* sum, std::size_t width) const {
    add_(times.data(), factors, span(first, every, count, width), sum);
  }

 private:
  Kernel::AddByteRows* add_;
};

/// For any field of characteristic 2.
class WideRows : RowStore {
 public:
  WideRows(const Kernel& kernel, const Field& field, std::size_t count, std::size_t width,
           const MatrixEntry& entry);

  /// The shuffles that 32 products take.
  static std::size_t cost(const Field& field);

  /// sum[0..width) = factors[i] times row first + i, for i below count. See kMostWideRows.
  void sum(const Symbol* factors, std::size_t count, std::size_t first, Symbol* sum,
           std::size_t width) const {
    sum_(form_, factors, span(first, 1, count, width), sum);
  }

 private:
  Kernel::SumWideRows* sum_;
  WideForm form_;
};

}  // namespace gfec::internal
