// Reed-Solomon for m <= 8. Encoding, the syndromes, each Berlekamp-Massey step and the Chien
// search are all sums of multiples of rows, so one vector kernel does them all.
#include <algorithm>
#include <cstring>

#include "fast/log_tables.hpp"
#include "fast/raw_coder.hpp"
#include "gfec/internal/support.hpp"
#include "rs/dual_basis.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;

template <std::size_t Size>
struct alignas(kVectorBytes) Buffer : std::array<Byte, Size> {};

// The solver's first cell is never updated, so the second starts a vector.
using Cells = Buffer<2 * kVectorBytes + 512>;
constexpr std::size_t kFirstCell = kVectorBytes - 1;

constexpr std::size_t padded(std::size_t width) {
  return div_up(width, kVectorBytes) * kVectorBytes;
}

class Rows {
 public:
  template <typename Element>
  Rows(std::size_t count, std::size_t width, const Element& element)
      : stride_(padded(width)), vectors_(count * stride_ / kVectorBytes) {
    for (std::size_t i = 0; i < count * width; ++i) {
      const std::size_t at = i / width * stride_ + i % width;
      vectors_[at / kVectorBytes][at % kVectorBytes] =
          static_cast<Byte>(element(i / width, i % width));
    }
  }

  [[nodiscard]] std::size_t stride() const { return stride_; }
  [[nodiscard]] const Byte* row(std::size_t index) const {
    return reinterpret_cast<const Byte*>(vectors_.data()) + index * stride_;
  }

 private:
  std::size_t stride_;
  std::vector<Buffer<kVectorBytes>> vectors_;
};

// Indexed by a factor's form in `table`.
std::vector<Multiplier> multipliers_of(const Field& field, const Word& table) {
  std::vector<Multiplier> multipliers;
  for (const Symbol factor : table) {
    std::array<Byte, 8> images{};
    for (unsigned b = 0; b < field.m(); ++b)
      images[b] = static_cast<Byte>(field.mul(factor, static_cast<Symbol>(1U << b)));
    multipliers.emplace_back(images);
  }
  return multipliers;
}

// Row i is the parity of the message that has a 1 at place i.
Rows parity_rows(const RsCodec& codec) {
  const std::size_t k = codec.params().k;
  const std::size_t parity = codec.params().n - k;
  std::vector<Polynomial> remainders{Polynomial(parity)};
  remainders[0].back() = 1;
  for (std::size_t i = 0; i < k; ++i) {
    remainders.push_back(poly::divide(codec.field(),
                                      poly::mul(codec.field(), {0, 1}, remainders.back()),
                                      codec.generator())
                             .second);
    remainders.back().resize(parity);
  }
  return {k, parity,
          [&](std::size_t i, std::size_t j) { return remainders[k - i][parity - 1 - j]; }};
}

// Row i holds z^(first + i) for the symbol at each power p, where z = beta^-p.
Rows chien_rows(const RsCodec& codec, std::size_t count, std::size_t first) {
  const Symbol beta = codec.field().exp(codec.params().prim);
  return {count, codec.params().n, [&](std::size_t i, std::size_t power) {
            return codec.field().pow(beta, -static_cast<std::int64_t>(power * (first + i)));
          }};
}

class ByteRsCoder final : public RawCoder {
 public:
  ByteRsCoder(const RsCodec& codec, const ByteKernel& kernel)
      : add_products_(kernel.add_products),
        tables_(codec.field()),
        k_(codec.params().k),
        parity_(codec.params().n - k_),
        t_(parity_ / 2),
        is_dual_(codec.params().basis == Basis::dual),
        to_link_(link_table(codec.field(), codec.params().basis)),
        times_(multipliers_of(codec.field(), link_table(codec.field(), Basis::conventional))),
        link_times_(multipliers_of(codec.field(), inverse_table(to_link_))),
        parity_rows_(parity_rows(codec)),
        syndrome_rows_(parity_, parity_,
                       [&](std::size_t i, std::size_t j) {
                         return codec.field().pow(codec.roots()[j],
                                                  static_cast<std::int64_t>(parity_ - 1 - i));
                       }),
        locator_rows_(chien_rows(codec, t_ + 2, 0)),
        evaluator_rows_(chien_rows(codec, t_ + 1, parity_ + codec.params().fcr)) {}

  void encode(Byte* block, std::size_t length) const override {
    Buffer<256> parity;
    find_parity(block, length, parity);
    std::memcpy(block + length, parity.data(), parity_);
  }

  Decoding decode(Byte* block, std::size_t length) const override {
    const Byte* const received = block + length - parity_;
    Buffer<256> remainder;
    find_parity(block, length - parity_, remainder);
    if (std::memcmp(remainder.data(), received, parity_) == 0) return {true, {}};
    for (std::size_t i = 0; i < parity_; ++i) remainder[i] ^= received[i];

    Cells buffer;
    std::memset(buffer.data(), 0, 2 * kVectorBytes + padded(parity_ + 2 * t_));
    Byte* const cells = &buffer[kFirstCell];
    add_rows(link_times_, remainder.data(), parity_, syndrome_rows_, 0, 1, cells, parity_);
    const std::size_t degree = solve(buffer);
    if (degree > t_) return {};
    return correct(block, length, cells + parity_, cells + parity_ + t_, degree);
  }

 private:
  void add_rows(const std::vector<Multiplier>& times, const Byte* factors, std::size_t count,
                const Rows& rows, std::size_t first, std::size_t every, Byte* sum,
                std::size_t width) const {
    add_products_(times.data(), factors, count, rows.row(first), every * rows.stride(), sum, width);
  }

  void find_parity(const Byte* message, std::size_t length, Buffer<256>& parity) const {
    for (std::size_t at = 0; at < parity_; at += kVectorBytes)
      std::memset(&parity[at], 0, kVectorBytes);
    add_rows(link_times_, message, length, parity_rows_, k_ - length, 1, parity.data(), parity_);
    for (std::size_t i = 0; is_dual_ && i < parity_; ++i)
      parity[i] = static_cast<Byte>(to_link_[parity[i]]);
  }

  // The cells are locator(x) * (S(x) + x^(parity+t)), so each step finds its discrepancy ready.
  // They stay in place while the correction shifts: a load that straddles two fresh stores stalls.
  std::size_t solve(Cells& buffer) const {
    const std::size_t end = kVectorBytes + padded(parity_ + 2 * t_);
    buffer[kFirstCell + parity_ + t_] = 1;
    std::array<Cells, 2> saved;
    Byte* correction = saved[0].data();
    Byte* spare = saved[1].data();
    std::size_t saved_at = 0;
    std::size_t degree = 0;
    Symbol last_discrepancy = 1;
    for (std::size_t r = 0; r < parity_; ++r) {
      const Byte discrepancy = buffer[kFirstCell + r];
      if (discrepancy == 0) continue;
      const bool grows = 2 * degree <= r;
      // The vector of the next cell. Those before that cell are spent, and may take any value.
      const std::size_t live = (r / kVectorBytes + 1) * kVectorBytes;
      for (std::size_t at = live - kVectorBytes; grows && at < end; at += kVectorBytes)
        std::memcpy(spare + at, &buffer[at], kVectorBytes);
      const auto factor = static_cast<Byte>(tables_.div(discrepancy, last_discrepancy));
      // Any locator will do for the first discrepancy, as no syndrome constrains it yet.
      if (degree > 0) {
        add_products_(times_.data(), &factor, 1, correction + live - (r - saved_at), 0,
                      &buffer[live], end - live);
      }
      if (grows) {
        std::swap(correction, spare);
        saved_at = r;
        last_discrepancy = discrepancy;
        degree = r + 1 - degree;
      }
    }
    return degree;
  }

  Decoding correct(Byte* block, std::size_t length, const Byte* evaluator, const Byte* locator,
                   std::size_t degree) const {
    std::array<std::array<Byte, 64>, 2> terms;  // even and odd
    for (std::size_t i = 0; i <= degree; ++i) terms[i % 2][i / 2] = locator[i];
    Buffer<256> odd{};
    add_rows(times_, terms[1].data(), (degree + 1) / 2, locator_rows_, 1, 2, odd.data(), length);
    Buffer<256> whole = odd;
    add_rows(times_, terms[0].data(), degree / 2 + 1, locator_rows_, 0, 2, whole.data(), length);

    Decoding decoding{true, Positions(degree)};
    const Byte* next = whole.data();
    for (auto position = decoding.positions.rbegin(); position != decoding.positions.rend();
         ++position) {
      next = static_cast<const Byte*>(
          std::memchr(next, 0, length - static_cast<std::size_t>(next - whole.data())));
      if (next == nullptr) return {};
      *position = length - static_cast<std::size_t>(++next - whole.data());
    }

    Buffer<256> values{};
    add_rows(times_, evaluator, degree, evaluator_rows_, 0, 1, values.data(), length);
    for (const std::size_t position : decoding.positions) {
      const std::size_t power = length - 1 - position;
      block[position] ^= static_cast<Byte>(to_link_[tables_.div(values[power], odd[power])]);
    }
    return decoding;
  }

  ByteKernel::AddProducts* add_products_;
  LogTables tables_;
  std::size_t k_;
  std::size_t parity_;
  std::size_t t_;
  bool is_dual_;
  Word to_link_;
  std::vector<Multiplier> times_;
  std::vector<Multiplier> link_times_;
  Rows parity_rows_;
  Rows syndrome_rows_;
  Rows locator_rows_;
  Rows evaluator_rows_;
};

}  // namespace

RawCoderPtr make_byte_rs_coder(const RsCodec& codec, const ByteKernel& kernel) {
  return std::make_shared<ByteRsCoder>(codec, kernel);
}

}  // namespace gfec::internal
