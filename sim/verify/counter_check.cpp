#include "verify/counter_check.hpp"

#include <algorithm>

#include "gfec/companions.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {

using Address = StatisticsModel::Address;

CounterCheck::CounterCheck(const CoreOptions& options)
    : most_(internal::low_bits(options.counter_bits)),
      books_(options.counter_bits == 0 ? 0 : Address::histogram + options.histogram_bins) {}

std::vector<std::uint64_t> CounterCheck::expected() const {
  std::vector<std::uint64_t> values;
  values.reserve(books_.size());
  for (const Book& book : books_) values.push_back(std::min(book.events, most_));
  return values;
}

void CounterCheck::count(const internal::BlockOut& block) {
  if (books_.empty()) return;
  ++books_[Address::blocks].events;
  books_[Address::corrected_blocks].events += !block.failed && block.corrected > 0 ? 1 : 0;
  books_[Address::failed_blocks].events += block.failed ? 1 : 0;
  books_[Address::corrected_symbols].events += block.corrected;
  if (!block.failed && counters() > Address::histogram)
    ++books_[std::min(Address::histogram + block.corrected, counters() - 1)].events;
}

void CounterCheck::watch(const CoreInputs& inputs, const CoreOutputs& outputs) {
  if (cleared_) {
    Book& book = books_[*cleared_];
    book.read += outputs.counter_value;
    book.has_saturated = book.has_saturated || outputs.counter_value == most_;
  }
  cleared_.reset();
  if (inputs.rst) {
    books_.assign(books_.size(), {});
  } else if (inputs.counter_clear && inputs.counter_address < counters()) {
    cleared_ = inputs.counter_address;
  }
}

std::optional<std::string> CounterCheck::settle() {
  for (unsigned address = 0; address < counters(); ++address) {
    const Book book = std::exchange(books_[address], {});
    if (book.has_saturated ? book.read > book.events : book.read != book.events) {
      return fmt::format("counter_value: counter {} gave {} in all, but the plain codec {}",
                         address, book.read, book.events);
    }
  }
  return std::nullopt;
}

}  // namespace gfec::flow
