// Reed-Solomon for m <= 8. Encoding, the syndromes, each Berlekamp-Massey step and the Chien
// search are all sums of multiples of rows.
#include <algorithm>
#include <cstring>

#include "fast/errata.hpp"
#include "fast/marks.hpp"
#include "fast/rs_matrices.hpp"
#include "gfec/internal/dual_basis.hpp"
#include "gfec/internal/support.hpp"
#include "rs/root_run.hpp"

namespace gfec::internal {
namespace {

using Byte = std::uint8_t;
using ByteRow = Aligned<Byte, 256>;

// The solver's first cell is never updated, so the second starts a vector.
using Cells = Aligned<Byte, 2 * kVectorBytes + 512>;
constexpr std::size_t kFirstCell = kVectorBytes - 1;

constexpr std::size_t padded(std::size_t width) {
  return div_up(width, kVectorBytes) * kVectorBytes;
}

// Whole vectors, as a call of memset would take longer than this.
void clear_vectors(Byte* bytes, std::size_t count) {
  for (std::size_t at = 0; at < count; at += kVectorBytes) std::memset(bytes + at, 0, kVectorBytes);
}

// Row i holds z^i for the symbol at each power p, where z = beta^-p.
MatrixEntry chien_matrix(const RsCodec& codec) {
  return [&codec, beta = root_run_of(codec).beta](std::size_t i, std::size_t power) {
    return codec.field().pow(beta, -static_cast<std::int64_t>(power * i));
  };
}

using TimesTable = std::shared_ptr<const std::vector<ByteMap>>;

TimesTable times_table(const RsCodec& codec, const Kernel& kernel, Basis factors, Basis products) {
  const Field& field = codec.field();
  return std::make_shared<std::vector<ByteMap>>(multiplications(
      field, inverse_table(link_table(field, factors)), link_table(field, products), kernel));
}

class ByteRsCoder final : public RawCoder {
 public:
  ByteRsCoder(const RsCodec& codec, const Kernel& kernel)
      : add_multiple_(kernel.add_multiple),
        mark_zeros_(kernel.mark_zeros),
        finder_(codec.field(), root_run_of(codec), codec.params().n, kernel),
        k_(codec.params().k),
        parity_(codec.params().n - k_),
        t_(parity_ / 2),
        to_link_(link_table(codec.field(), codec.params().basis)),
        times_(times_table(codec, kernel, Basis::conventional, Basis::conventional)),
        link_times_(codec.params().basis == Basis::dual
                        ? times_table(codec, kernel, Basis::dual, Basis::conventional)
                        : times_),
        link_products_(codec.params().basis == Basis::dual
                           ? times_table(codec, kernel, Basis::dual, Basis::dual)
                           : times_),
        parity_rows_(kernel, k_, parity_, parity_matrix(codec, k_)),
        syndrome_rows_(kernel, parity_, parity_, syndrome_matrix(codec)),
        chien_rows_(kernel, t_ + 2, codec.params().n, chien_matrix(codec)) {
    for (std::size_t power = 0; power < codec.params().n; ++power)
      forney_factors_[power] =
          static_cast<Byte>(chien_matrix(codec)(parity_ + codec.params().fcr, power));
  }

  void encode(Byte* block, std::size_t length) const override {
    ByteRow parity;
    find_parity(block, length, parity);
    std::memcpy(block + length, parity.data(), parity_);
  }

  Decoding decode(Byte* block, std::size_t length, const Positions& erasures) const override {
    if (erasures.size() > parity_) return {};
    const Byte* const received = block + length - parity_;
    ByteRow remainder;
    find_parity(block, length - parity_, remainder);
    if (std::memcmp(remainder.data(), received, parity_) == 0) return {true, {}};
    add_bytes(received, parity_, remainder.data());

    std::array<Cells, 3> buffers;
    clear_vectors(buffers[0].data(), 2 * kVectorBytes + parity_ + 2 * t_);
    Byte* const cells = &buffers[0][kFirstCell];
    syndrome_rows_.add(*link_times_, remainder.data(), parity_, 0, 1, cells, parity_);
    Errata errata;
    if (erasures.empty() ? !find_errors(buffers, length, errata)
                         : !find_errata(cells, erasures, length, errata)) {
      return {};
    }
    return apply(errata, length, [&](std::size_t position, Symbol value) {
      block[position] ^= static_cast<Byte>(to_link_[value]);
    });
  }

 private:
  void find_parity(const Byte* message, std::size_t length, ByteRow& parity) const {
    clear_vectors(parity.data(), parity_);
    parity_rows_.add(*link_products_, message, length, k_ - length, 1, parity.data(), parity_);
  }

  bool find_errata(const Byte* cells, const Positions& erasures, std::size_t length,
                   Errata& errata) const {
    Syndromes syndromes;
    std::copy_n(cells, parity_, syndromes.begin());
    return finder_.find(syndromes, erasures, length, errata);
  }

  bool find_errors(std::array<Cells, 3>& buffers, std::size_t length, Errata& errata) const {
    std::size_t degree = 0;
    const Byte* const evaluator = solve(buffers, degree) + parity_;
    if (degree > t_) return false;
    const Byte* const locator = evaluator + t_;
    if (degree > 2) return search(evaluator, locator, degree, length, errata);
    ShortPolynomial few;
    few.size = degree + 1;
    std::copy_n(locator, 3, few.terms.begin());
    if (!finder_.locate(few, length, errata)) return false;
    const std::array<Symbol, 2> its_evaluator{evaluator[0], evaluator[1]};
    finder_.evaluate(few, its_evaluator.data(), static_cast<std::uint32_t>(parity_), errata);
    return true;
  }

  // The cells are locator(x) * (S(x) + x^(parity+t)), so each step finds its discrepancy ready.
  // A step writes new cells, so that the old ones can stay as the correction. Returns the last.
  const Byte* solve(std::array<Cells, 3>& buffers, std::size_t& degree) const {
    const LogTables& field = finder_.field();
    const ByteMap* const times = times_->data();
    const std::size_t end = kVectorBytes + padded(parity_ + 2 * t_);
    Byte* cells = buffers[0].data();
    Byte* correction = buffers[1].data();
    Byte* spare = buffers[2].data();
    cells[kFirstCell + parity_ + t_] = 1;
    std::size_t saved_at = 0;
    // Logarithms: of 1 over the correction's discrepancy, and of that times the cell after it.
    std::uint32_t inverse = field.log(0);
    std::uint32_t slope = field.log(0);
    degree = 0;
    Byte discrepancy = cells[kFirstCell];
    for (std::size_t r = 0; r < parity_; ++r) {
      const Byte next = cells[kFirstCell + r + 1];
      if (discrepancy == 0) {
        discrepancy = next;
        continue;
      }
      const std::uint32_t log = field.log(discrepancy);
      // Worked out beside the vectors, which would take twice as long to give it.
      discrepancy = static_cast<Byte>(next ^ field.exp(log + slope));
      // The vector of the next cell. Those before that cell are spent, and may take any value.
      const std::size_t live = (r / kVectorBytes + 1) * kVectorBytes;
      // Any locator will do for the first discrepancy, so it adds 0 times the cells themselves.
      const Byte* const shifted = degree == 0 ? cells + live : correction + live - (r - saved_at);
      add_multiple_(times[field.exp(log + inverse)], shifted, cells + live, spare + live,
                    end - live);
      std::swap(cells, spare);
      if (2 * degree <= r) {
        std::swap(correction, spare);
        saved_at = r;
        inverse = field.period() - log;
        slope = next == 0 ? field.log(0) : field.reduced(field.log(next) + inverse);
        degree = r + 1 - degree;
      }
    }
    return cells + kFirstCell;
  }

  bool search(const Byte* evaluator, const Byte* locator, std::size_t degree, std::size_t length,
              Errata& errata) const {
    std::array<std::array<Byte, 64>, 2> terms;  // even and odd
    for (std::size_t i = 0; i <= degree; ++i) terms[i % 2][i / 2] = locator[i];
    ByteRow odd;
    clear_vectors(odd.data(), odd.size());
    chien_rows_.add(*times_, terms[1].data(), (degree + 1) / 2, 1, 2, odd.data(), length);
    ByteRow whole = odd;
    chien_rows_.add(*times_, terms[0].data(), degree / 2 + 1, 0, 2, whole.data(), length);
    if (!find_zeros(mark_zeros_, whole.data(), length, degree, errata.powers.data())) return false;

    ByteRow values;
    clear_vectors(values.data(), values.size());
    chien_rows_.add(*times_, evaluator, degree, 0, 1, values.data(), length);
    errata.size = degree;
    const LogTables& field = finder_.field();
    for (std::size_t i = 0; i < degree; ++i) {
      const std::size_t at = errata.powers[i];
      errata.values[i] = field.mul(field.div(values[at], odd[at]), forney_factors_[at]);
    }
    return true;
  }

  Kernel::AddMultiple* add_multiple_;
  Kernel::MarkZeros* mark_zeros_;
  ErrataFinder finder_;
  std::size_t k_;
  std::size_t parity_;
  std::size_t t_;
  Word to_link_;
  // The second takes its factor in the link's basis, and the third gives its product in it too.
  // In the conventional basis they are one table, which leaves more of the cache to the rows.
  TimesTable times_;
  TimesTable link_times_;
  TimesTable link_products_;
  ByteRows parity_rows_;
  ByteRows syndrome_rows_;
  ByteRows chien_rows_;
  ByteRow forney_factors_{};
};

}  // namespace

RawCoderPtr make_byte_rs_coder(const RsCodec& codec, const Kernel& kernel) {
  return std::make_shared<ByteRsCoder>(codec, kernel);
}

}  // namespace gfec::internal
