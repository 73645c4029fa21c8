#include "fast/errata.hpp"

#include <algorithm>
#include <utility>

#include "fast/marks.hpp"

namespace gfec::internal {
namespace {

using TermLogs = std::array<std::uint32_t, 2 * kMostTableErrors + 3>;

// Rows for more would push each other out of the first cache.
constexpr std::size_t kSearchedAtOnce = 192;

void take_logs(const LogTables& field, const Symbol* terms, std::size_t count, TermLogs& logs) {
  for (std::size_t i = 0; i < count; ++i) logs[i] = field.log(terms[i]);
  logs[count] = logs[count + 1] = field.log(0);
}

// The terms of a * b from `first` to before `end`, where a has `size` terms and b enough.
void multiply(const LogTables& field, const TermLogs& a, std::size_t size, const TermLogs& b,
              std::size_t first, std::size_t end, Symbol* product) {
  for (std::size_t r = first; r < end; ++r) {
    Symbol sum = 0;
    for (std::size_t i = 0; i < std::min(size, r + 1); ++i) sum ^= field.exp(a[i] + b[r - i]);
    product[r - first] = sum;
  }
}

// Times 1 + Xx for each erasure.
void add_erasures(const LogTables& field, const Errata& erased, ShortPolynomial& locator) {
  for (std::size_t e = 0; e < erased.size; ++e) {
    locator.terms[locator.size] = 0;
    for (std::size_t i = locator.size++; i > 0; --i)
      locator.terms[i] ^= field.exp(erased.logs[e] + field.log(locator.terms[i - 1]));
  }
}

// Berlekamp-Massey, on the logarithms of `count` syndromes and of two zeros after them. Only every
// `step`th can bring a discrepancy. False once the register is longer than count/2.
bool find_locator(const LogTables& field, const TermLogs& syndromes, std::size_t count,
                  std::size_t step, ShortPolynomial& locator) {
  // The logarithms of terms, and then that of one zero.
  std::array<TermLogs, 3> buffers;
  std::uint32_t* logs = buffers[0].data();
  std::uint32_t* correction = buffers[1].data();
  std::uint32_t* spare = buffers[2].data();
  std::fill_n(locator.terms.begin(), count / 2 + 1, 0);
  locator.terms[0] = 1;
  logs[0] = correction[0] = 0;
  logs[1] = correction[1] = field.log(0);
  std::size_t size = 1;
  std::size_t correction_size = 1;
  std::uint32_t inverse = 0;  // of the discrepancy that the correction had
  Symbol discrepancy = field.exp(syndromes[0]);
  for (std::size_t r = 0, grown_at = 0; r < count; r += step) {
    const std::uint32_t* const next = &syndromes[r + step];
    if (discrepancy == 0) {
      for (std::size_t i = 0; i < size; ++i) discrepancy ^= field.exp(logs[i] + *(next - i));
      continue;
    }
    const std::size_t old_size = size;
    const bool grows = 2 * (size - 1) <= r;
    if (grows) size = r + 3 - size;
    if (2 * (size - 1) > count) return false;
    const std::uint32_t log = field.log(discrepancy);
    const std::uint32_t factor = field.reduced(log + inverse);
    // One pass changes the terms and finds the next discrepancy.
    discrepancy = field.exp(*next);
    for (std::size_t i = 1, shift = r + 1 - grown_at; i < size; ++i) {
      locator.terms[i] ^= field.exp(factor + correction[std::min(i - shift, correction_size)]);
      spare[i] = field.log(locator.terms[i]);
      discrepancy ^= field.exp(spare[i] + *(next - i));
    }
    spare[0] = 0;
    spare[size] = field.log(0);
    std::swap(logs, spare);
    if (grows) {
      std::swap(correction, spare);
      correction_size = old_size;
      inverse = field.reduced(field.period() - log);
      grown_at = r + 1;
    }
  }
  locator.size = size;
  return true;
}

// Both lists ascend, and so does the result. False if they share a place.
bool merge_into(Errata& errata, const Errata& more) {
  std::size_t own = errata.size;
  std::size_t other = more.size;
  errata.size += more.size;
  while (other > 0) {
    if (own > 0 && errata.powers[own - 1] == more.powers[other - 1]) return false;
    const bool takes_own = own > 0 && errata.powers[own - 1] > more.powers[other - 1];
    const Errata& from = takes_own ? errata : more;
    const std::size_t at = takes_own ? --own : --other;
    errata.powers[own + other] = from.powers[at];
    errata.logs[own + other] = from.logs[at];
  }
  return true;
}

// A search takes time in proportion to the length, and the trace algorithm to m times the degree.
bool search_is_faster(const LogTables& field, std::size_t cost, std::size_t length,
                      std::size_t degree) {
  return degree > kMostClosedDegree && 2 * length <= kMostMarkedBytes &&
         length * cost < 160 * field.m() * degree;
}

}  // namespace

ErrataFinder::ErrataFinder(const Field& field, const RootRun& run, std::size_t n,
                           const Kernel& kernel)
    : field_(field),
      run_(run),
      mark_zeros_(kernel.mark_zeros),
      power_of_(field.size(), UINT32_MAX) {
  for (std::uint32_t power = 0; power < n; ++power) {
    const Symbol place = field.pow(run.beta, power);
    log_of_power_.push_back(field.log(place));
    power_of_[place] = power;
  }
  if (search_is_faster(field_, WideRows::cost(field), n, run.count / 2)) {
    chien_rows_.emplace(kernel, field, run.count / 2 + 1, kSearchedAtOnce,
                        [&](std::size_t i, std::size_t power) {
                          return field.pow(run.beta, -static_cast<std::int64_t>(i * power));
                        });
  }
}

bool ErrataFinder::find(const Syndromes& syndromes, const Positions& erasures, std::size_t length,
                        Errata& errata) const {
  const std::size_t count = run_.count;
  if (erasures.size() > count) return false;
  TermLogs logs;
  take_logs(field_, syndromes.data(), count, logs);
  ShortPolynomial locator;
  TermLogs locator_logs;
  Syndromes terms;
  if (erasures.empty()) {
    if (!find_locator(field_, logs, count, 1, locator) || !locate(locator, length, errata))
      return false;
  } else {
    Errata erased;
    for (auto place = erasures.rbegin(); place != erasures.rend(); ++place, ++erased.size) {
      erased.powers[erased.size] = static_cast<std::uint32_t>(length - 1 - *place);
      erased.logs[erased.size] = log_of_power_[erased.powers[erased.size]];
    }
    // Forney's syndromes, in which only the errors are left.
    locator.terms[0] = 1;
    locator.size = 1;
    add_erasures(field_, erased, locator);
    take_logs(field_, locator.terms.data(), locator.size, locator_logs);
    multiply(field_, locator_logs, locator.size, logs, erased.size, count, terms.data());
    TermLogs of_errors;
    take_logs(field_, terms.data(), count - erased.size, of_errors);
    ShortPolynomial errors;
    if (!find_locator(field_, of_errors, count - erased.size, 1, errors) ||
        !locate(errors, length, errata)) {
      return false;
    }
    add_erasures(field_, errata, locator);
    if (!merge_into(errata, erased)) return false;
  }
  take_logs(field_, locator.terms.data(), locator.size, locator_logs);
  multiply(field_, locator_logs, locator.size, logs, 0, errata.size, terms.data());
  evaluate(locator, terms.data(), 0, errata);
  return true;
}

bool ErrataFinder::find_flips(const Syndromes& syndromes, std::size_t length,
                              Errata& errata) const {
  TermLogs logs;
  take_logs(field_, syndromes.data(), run_.count, logs);
  ShortPolynomial locator;
  if (!find_locator(field_, logs, run_.count, 2, locator) || !locate(locator, length, errata))
    return false;
  std::fill_n(errata.values.begin(), errata.size, 1);
  return true;
}

bool ErrataFinder::locate(const ShortPolynomial& locator, std::size_t length,
                          Errata& errata) const {
  errata.size = locator.size - 1;
  if (locator.terms[errata.size] == 0) return false;
  if (chien_rows_ && errata.size > kMostClosedDegree) {
    if (!search(locator, length, errata)) return false;
  } else {
    ShortPolynomial reversed;
    ShortPolynomial places;
    reversed.size = locator.size;
    std::reverse_copy(locator.terms.begin(), locator.terms.begin() + locator.size,
                      reversed.terms.begin());
    if (!find_roots(field_, reversed, places)) return false;
    TermLogs unsorted;
    for (std::size_t i = 0; i < errata.size; ++i) {
      unsorted[i] = power_of_[places.terms[i]];
      if (unsorted[i] >= length) return false;
    }
    // Each goes to its rank: sorting would mispredict its branches.
    for (std::size_t i = 0; i < errata.size; ++i) {
      std::size_t rank = 0;
      for (std::size_t j = 0; j < errata.size; ++j) rank += unsorted[j] < unsorted[i] ? 1 : 0;
      errata.powers[rank] = unsorted[i];
    }
  }
  for (std::size_t i = 0; i < errata.size; ++i) errata.logs[i] = log_of_power_[errata.powers[i]];
  return true;
}

bool ErrataFinder::search(const ShortPolynomial& locator, std::size_t length,
                          Errata& errata) const {
  Aligned<Symbol, kMostMarkedBytes / 2> values;
  TermLogs logs;
  take_logs(field_, locator.terms.data(), locator.size, logs);
  for (std::size_t at = 0; at < length; at += kSearchedAtOnce) {
    // The locator of x / X, for the X of the first of these places.
    ShortPolynomial moved;
    const std::uint32_t z = field_.reduced(field_.period() - log_of_power_[at]);
    for (std::uint32_t i = 0, power = 0; i < locator.size; ++i, power = field_.reduced(power + z))
      moved.terms[i] = field_.exp(logs[i] + power);
    chien_rows_->sum(moved.terms.data(), locator.size, 0, &values[at],
                     std::min(kSearchedAtOnce, length - at));
  }
  return find_zeros(mark_zeros_, values.data(), length, errata.size, errata.powers.data());
}

void ErrataFinder::evaluate(const ShortPolynomial& locator, const Symbol* evaluator,
                            std::uint32_t shift, Errata& errata) const {
  const std::size_t pairs = div_up(errata.size, 2);
  const std::uint32_t period = field_.period();
  const std::uint32_t first = static_cast<std::uint32_t>((run_.first + shift) % period);
  // Each pair of the evaluator's terms, and the locator's odd term, go with one power of z^2.
  std::array<std::array<std::uint32_t, 3>, kMostTableErrors> logs;
  for (std::size_t i = 0; i < pairs; ++i) {
    logs[i] = {field_.log(evaluator[2 * i]),
               field_.log(2 * i + 1 < errata.size ? evaluator[2 * i + 1] : Symbol{0}),
               field_.log(locator.terms[2 * i + 1])};
  }
  for (std::size_t e = 0; e < errata.size; ++e) {
    const std::uint32_t z = field_.reduced(period - errata.logs[e]);
    const std::uint32_t square = field_.reduced(2 * z);
    Symbol even = 0;
    Symbol odd = 0;
    Symbol slope = 0;
    for (std::uint32_t i = 0, power = 0; i < pairs; ++i, power = field_.reduced(power + square)) {
      even ^= field_.exp(power + logs[i][0]);
      odd ^= field_.exp(power + logs[i][1]);
      slope ^= field_.exp(power + logs[i][2]);
    }
    const Symbol ratio = field_.div(even ^ field_.exp(field_.log(odd) + z), slope);
    errata.values[e] =
        field_.exp(field_.log(ratio) + field_.reduced(z * first % period + errata.logs[e]));
  }
}

}  // namespace gfec::internal
