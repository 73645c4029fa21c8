// Reed-Solomon for m <= 8. Encoding, the syndromes, each Berlekamp-Massey step and the Chien
// search are all sums of multiples of rows. Many blocks at once start from their moments.
#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <utility>
#include <vector>

#include "fast/errata.hpp"
#include "fast/marks.hpp"
#include "fast/moments.hpp"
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

// A block's way through the solver.
struct KeyEquation {
  Byte* syndromes() { return &buffers[0][kFirstCell]; }

  std::array<Cells, 3> buffers;
  const Byte* solved;  // the last cells
  std::size_t degree;
};

// The cells are locator(x) * (S(x) + x^(parity+t)), so each step finds its discrepancy ready.
// A step writes new cells, so that the old ones can stay as the correction.
struct SolverState {
  Byte* cells;
  Byte* correction;
  Byte* spare;
  std::size_t saved_at;
  std::size_t degree;
  // Logarithms: of 1 over the correction's discrepancy, and of that times the cell after it.
  std::uint32_t inverse;
  std::uint32_t slope;
  Byte discrepancy;
};

// Each step waits for the one before, and the steps of other blocks can fill that time.
constexpr std::size_t kSolvedTogether = 4;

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
        chien_rows_(kernel, t_ + 2, codec.params().n, chien_matrix(codec)),
        moments_(codec, kernel),
        parity_of_moments_(kernel, parity_, parity_, moments_.to_parity(codec)),
        syndromes_of_moments_(kernel, parity_, parity_, moments_.to_syndromes(codec)) {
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

    KeyEquation equation;
    start(equation, syndrome_rows_, remainder.data());
    if (erasures.empty()) {
      solve<1>(&equation);
      return correct_errors(equation, block, length);
    }
    Syndromes syndromes;
    std::copy_n(equation.syndromes(), parity_, syndromes.begin());
    Errata errata;
    return finder_.find(syndromes, erasures, length, errata) ? correct(errata, block, length)
                                                             : Decoding{};
  }

  void encode_rows(const RawRows& rows, std::size_t length) const override {
    if (!moments_.pays(rows.count, length)) return RawCoder::encode_rows(rows, length);
    Moments moments;
    moments_.find(rows, length, length + parity_, moments);
    for (std::size_t row = 0; row < rows.count; ++row) {
      ByteRow parity;
      clear_vectors(parity.data(), parity_);
      parity_of_moments_.add(*link_products_, moments.of(row), parity_, 0, 1, parity.data(),
                             parity_);
      std::memcpy(rows[row] + length, parity.data(), parity_);
    }
  }

  void decode_rows(const RawRows& rows, std::size_t length, Decoding* decodings) const override {
    if (!moments_.pays(rows.count, length - parity_))
      return RawCoder::decode_rows(rows, length, decodings);
    Moments moments;
    moments_.find(rows, length, length, moments);
    std::array<std::size_t, kSideBySide> damaged;
    std::size_t count = 0;
    for (std::size_t row = 0; row < rows.count; ++row) {
      decodings[row] = {true, {}};
      damaged[count] = row;
      count += moments.are_zero(row) ? 0 : 1;
    }
    std::array<KeyEquation, kSolvedTogether> equations;
    for (std::size_t done = 0; done < count;) {
      const std::size_t together = count - done >= kSolvedTogether ? kSolvedTogether : 1;
      for (std::size_t i = 0; i < together; ++i)
        start(equations[i], syndromes_of_moments_, moments.of(damaged[done + i]));
      together == 1 ? solve<1>(equations.data()) : solve<kSolvedTogether>(equations.data());
      for (std::size_t i = 0; i < together; ++i, ++done)
        decodings[damaged[done]] = correct_errors(equations[i], rows[damaged[done]], length);
    }
  }

 private:
  void find_parity(const Byte* message, std::size_t length, ByteRow& parity) const {
    clear_vectors(parity.data(), parity_);
    parity_rows_.add(*link_products_, message, length, k_ - length, 1, parity.data(), parity_);
  }

  void start(KeyEquation& equation, const ByteRows& to_syndromes, const Byte* factors) const {
    clear_vectors(equation.buffers[0].data(), 2 * kVectorBytes + parity_ + 2 * t_);
    to_syndromes.add(*link_times_, factors, parity_, 0, 1, equation.syndromes(), parity_);
  }

  Decoding correct(const Errata& errata, Byte* block, std::size_t length) const {
    return apply(errata, length,
                 [block, to_link = to_link_.data()](std::size_t position, Symbol value) {
                   block[position] ^= static_cast<Byte>(to_link[value]);
                 });
  }

  Decoding correct_errors(const KeyEquation& equation, Byte* block, std::size_t length) const {
    Errata errata;
    return find_errors(equation, length, errata) ? correct(errata, block, length) : Decoding{};
  }

  bool find_errors(const KeyEquation& equation, std::size_t length, Errata& errata) const {
    const std::size_t degree = equation.degree;
    const Byte* const evaluator = equation.solved + parity_;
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

  template <std::size_t Count>
  void solve(KeyEquation* equations) const {
    const std::uint32_t zero = finder_.field().log(0);
    const std::size_t end = kVectorBytes + padded(parity_ + 2 * t_);
    std::array<SolverState, Count> states;
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Count; ++i) {
      auto& [cells, correction, spare] = equations[i].buffers;
      cells[kFirstCell + parity_ + t_] = 1;
      states[i] = {cells.data(), correction.data(), spare.data(), 0, 0, zero,
                   zero,         cells[kFirstCell]};
    }
    for (std::size_t r = 0; r < parity_; ++r) {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < Count; ++i) take_step(states[i], r, end);
    }
#pragma GCC unroll 4
    for (std::size_t i = 0; i < Count; ++i) {
      equations[i].solved = states[i].cells + kFirstCell;
      equations[i].degree = states[i].degree;
    }
  }

  [[gnu::always_inline]] void take_step(SolverState& it, std::size_t r, std::size_t end) const {
    const LogTables& field = finder_.field();
    const Byte next = it.cells[kFirstCell + r + 1];
    if (it.discrepancy == 0) {
      it.discrepancy = next;
      return;
    }
    const std::uint32_t log = field.log(it.discrepancy);
    // Worked out beside the vectors, which would take twice as long to give it.
    it.discrepancy = static_cast<Byte>(next ^ field.exp(log + it.slope));
    // The vector of the next cell. Those before that cell are spent, and may take any value.
    const std::size_t live = (r / kVectorBytes + 1) * kVectorBytes;
    // Any locator will do for the first discrepancy, so it adds 0 times the cells themselves.
    const Byte* const shifted =
        it.degree == 0 ? it.cells + live : it.correction + live - (r - it.saved_at);
    add_multiple_((*times_)[field.exp(log + it.inverse)], shifted, it.cells + live, it.spare + live,
                  end - live);
    std::swap(it.cells, it.spare);
    if (2 * it.degree <= r) {
      std::swap(it.correction, it.spare);
      it.saved_at = r;
      it.inverse = field.period() - log;
      it.slope = next == 0 ? field.log(0) : field.reduced(field.log(next) + it.inverse);
      it.degree = r + 1 - it.degree;
    }
  }

  bool search(const Byte* evaluator, const Byte* locator, std::size_t degree, std::size_t length,
              Errata& errata) const {
    std::array<std::array<Byte, 64>, 2> terms;  // even and odd
    for (std::size_t i = 0; 2 * i <= degree; ++i) {
      terms[0][i] = locator[2 * i];
      terms[1][i] = locator[2 * i + 1];
    }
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
  MomentFinder moments_;
  ByteRows parity_of_moments_;
  ByteRows syndromes_of_moments_;
  ByteRow forney_factors_{};
};

}  // namespace

RawCoderPtr make_byte_rs_coder(const RsCodec& codec, const Kernel& kernel) {
  return std::make_shared<ByteRsCoder>(codec, kernel);
}

}  // namespace gfec::internal
