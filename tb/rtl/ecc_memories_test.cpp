// The ECC RAM and FIFO against a plain array and a queue. What a read owes comes from the plain
// codec.
#include <fmt/format.h>

#include <deque>

#include "gfec/codes.hpp"
#include "gfec/internal/bits.hpp"
#include "gfec/internal/random.hpp"
#include "gfec/internal/support.hpp"
#include "support/words.hpp"
#include "verilated/simulation.hpp"

namespace gfec::test {
namespace {

struct Protection {
  const char* name;
  const char* code;
  internal::Parameters parameters;
  std::size_t stages;
};

struct Decoded {
  [[nodiscard]] std::string text() const {
    return fmt::format("{:x} corrected {} uncorrectable {}", data, corrected, uncorrectable);
  }

  std::uint64_t data = 0;
  bool corrected = false;
  bool uncorrectable = false;
};

constexpr std::size_t kWords = 8;
constexpr std::size_t kWidth = 32;

class EccMemory : public testing::TestWithParam<Protection> {
 protected:
  void build(const char* module, internal::Parameters more = {}) {
    more.insert(more.end(), GetParam().parameters.begin(), GetParam().parameters.end());
    more.insert(more.end(), {{"WIDTH", "32"}, {"ADDRESS_BITS", "3"}});
    rtl_.emplace(flow::RtlSources::load(), flow::Module{module, more});
  }
  void set(const std::map<std::string, std::uint64_t>& pins) {
    for (const auto& [pin, value] : pins) rtl_->pin(pin).set(value);
    rtl_->settle();
  }
  std::uint64_t get(const std::string& pin) { return rtl_->pin(pin).get(); }

  [[nodiscard]] std::uint64_t encoded(std::uint64_t data) const {
    return number_of(codec_->encode(symbols_of(data, kWidth)));
  }
  [[nodiscard]] Decoded decoded(std::uint64_t stored) const {
    Word block = symbols_of(stored, m_ * codec_->block_length());
    const Decoding decoding = codec_->decode(block);
    return {number_of(codec_->message_of(block)), !decoding.positions.empty(), !decoding.ok};
  }
  std::uint64_t upset(std::size_t symbols) {
    std::uint64_t error = 0;
    for (const std::size_t place : random_.sample(symbols, codec_->block_length()))
      error |= std::uint64_t{random_.between(1, codec_->alphabet_size() - 1)} << m_ * place;
    return error;
  }
  std::uint64_t any_upset() { return random_.one_in(3) ? upset(random_.between(1, t_ + 1)) : 0; }

  void reset_the_ram() {
    set({{"rst", 1}, {"write_valid", 0}, {"read_valid", 0}, {"scrub", 0}, {"error_clear", 0}});
    rtl_->rising_edge();
    set({{"rst", 0}});
    for (std::size_t clock = 0; clock < kWords; ++clock, rtl_->clock())
      ASSERT_EQ(get("write_ready") + get("read_ready"), 0U);
  }
  void write_word(std::uint64_t address, std::uint64_t data, std::uint64_t error) {
    set({{"write_valid", 1},
         {"write_address", address},
         {"write_data", data},
         {"write_strobe", 15},
         {"write_inject", error}});
    ASSERT_EQ(get("write_ready"), 1U);
    rtl_->rising_edge();
    set({{"write_valid", 0}});
  }
  Decoded result() {
    return {get("out_data"), get("out_corrected") != 0, get("out_uncorrectable") != 0};
  }
  Decoded read_word(std::uint64_t address) {
    set({{"read_valid", 1}, {"read_address", address}});
    rtl_->rising_edge();
    set({{"read_valid", 0}});
    wait(latency() - 1);
    EXPECT_EQ(get("out_valid"), 1U);
    return result();
  }
  void wait(std::size_t clocks) {
    for (; clocks > 0; --clocks) rtl_->clock();
  }
  static std::size_t latency() { return GetParam().stages + 2; }

  std::shared_ptr<const Codec> codec_ = make_codec(GetParam().code);
  unsigned m_ = internal::symbol_bits(codec_->alphabet_size());
  std::size_t t_ = (codec_->distance() - 1) / 2;
  internal::Random random_{7};
  std::optional<flow::Simulation> rtl_;

 private:
  [[nodiscard]] Word symbols_of(std::uint64_t number, std::size_t bits) const {
    return internal::symbols_of_bits(internal::as_bits(number, bits), m_);
  }
  [[nodiscard]] std::uint64_t number_of(const Word& symbols) const {
    std::uint64_t number = 0;
    for (const Symbol symbol : symbols) number = number << m_ | symbol;
    return number;
  }
};

TEST_P(EccMemory, RamFollowsAnArrayOfCodewords) {
  build("gfec_ecc_ram");
  reset_the_ram();
  std::vector<std::uint64_t> stored(kWords, encoded(0));
  std::deque<std::optional<Decoded>> owed(latency());
  std::map<std::string, std::size_t> seen;
  for (std::size_t clock = 0, waited = 0; clock < 6000; ++clock) {
    if (waited == 0) {
      set({{"write_valid", random_.one_in(2)},
           {"write_address", random_.below(kWords)},
           {"write_data", random_.bits()},
           {"write_strobe", random_.one_in(2) ? 15 : random_.below(16)},
           {"write_inject", any_upset()}});
    }
    set({{"read_valid", random_.one_in(2)}, {"read_address", random_.below(kWords)}});
    ASSERT_EQ(get("out_valid") != 0, owed.front().has_value()) << clock;
    if (const std::optional<Decoded> due = owed.front()) {
      ASSERT_EQ(result().text(), due->text()) << clock;
      ++seen[due->uncorrectable ? "failed" : due->corrected ? "repaired" : "clean"];
    }
    owed.pop_front();
    owed.emplace_back();
    if (get("read_valid") != 0 && get("read_ready") != 0)
      owed.back() = decoded(stored[get("read_address")]);

    const std::uint64_t strobe = get("write_strobe");
    const bool is_taken = get("write_valid") != 0 && get("write_ready") != 0;
    if (is_taken) {
      ASSERT_EQ(waited, strobe == 15 ? 0 : latency()) << clock;
      std::uint64_t& word = stored[get("write_address")];
      const Decoded old = decoded(word);
      const bool is_lost = strobe != 15 && old.uncorrectable;
      ASSERT_EQ(get("write_failed") != 0, is_lost) << clock;
      std::uint64_t kept = 0;
      for (unsigned byte = 0; byte < 4; ++byte)
        kept |= internal::bit(strobe, byte) ? 0 : 0xffU << 8 * byte;
      if (!is_lost)
        word = encoded((old.data & kept) | (get("write_data") & ~kept)) ^ get("write_inject");
      ++seen[is_lost ? "refused" : strobe == 15 ? "whole" : "merged"];
    }
    waited = get("write_valid") != 0 && !is_taken ? waited + 1 : 0;
    rtl_->rising_edge();
  }
  EXPECT_EQ(seen.size(), 6U);
}

TEST_P(EccMemory, RamScrubsEveryWordAndLogsWhatItMeets) {
  build("gfec_ecc_ram");
  reset_the_ram();
  std::uint64_t fatal = upset(t_ + 1);
  while (!decoded(encoded(105) ^ fatal).uncorrectable) fatal = upset(t_ + 1);
  for (std::uint64_t address = 0; address < kWords; ++address)
    write_word(address, 100 + address, address == 5 ? fatal : address == 7 ? 0 : upset(t_));
  EXPECT_EQ(get("error_kind") + get("error_lost"), 0U);
  // One pass, which ends at a clean word.
  set({{"scrub", 1}});
  wait(kWords * (latency() + 2) - 3);
  set({{"scrub", 0}});
  wait(latency() + 2);
  EXPECT_EQ(get("error_kind"), 1U);
  EXPECT_EQ(get("error_address"), 6U);
  EXPECT_EQ(get("error_lost"), 1U);
  set({{"error_clear", 1}});
  rtl_->rising_edge();
  set({{"error_clear", 0}});
  EXPECT_EQ(get("error_kind") + get("error_lost"), 0U);
  for (std::uint64_t address = 0; address < kWords; ++address) {
    const Decoded due = address == 5 ? decoded(encoded(105) ^ fatal) : Decoded{100 + address};
    EXPECT_EQ(read_word(address).text(), due.text()) << address;
  }
  EXPECT_EQ(get("error_kind"), 2U);
  EXPECT_EQ(get("error_address"), 5U);
  reset_the_ram();
  EXPECT_EQ(read_word(5).text(), Decoded{}.text());
}

TEST_P(EccMemory, RamKeepsAWriteThatOvertakesTheScrubber) {
  build("gfec_ecc_ram");
  for (std::size_t delay = 0; delay < latency() + 3; ++delay) {
    reset_the_ram();
    write_word(0, 11, upset(t_));
    set({{"scrub", 1}});
    rtl_->rising_edge();
    set({{"scrub", 0}});
    wait(delay);
    write_word(0, 22, 0);
    wait(latency() + 3);
    EXPECT_EQ(read_word(0).text(), Decoded{22}.text()) << delay;
  }
}

TEST_P(EccMemory, FifoFollowsAQueueAndMovesAWordAClock) {
  build("gfec_ecc_fifo");
  std::deque<Decoded> held;
  std::size_t most = 0;
  for (std::size_t clock = 0; clock < 6000; ++clock) {
    const bool rst = clock % 2000 == 0;
    const bool is_steady = clock % 2000 < 200;
    const bool fills = clock / 100 % 2 == 0;
    set({{"rst", rst},
         {"s_valid", is_steady || random_.one_in(fills ? 1 : 3)},
         {"m_ready", is_steady || random_.one_in(fills ? 3 : 1)},
         {"s_data", random_.bits()},
         {"s_inject", any_upset()}});
    if (!rst && is_steady) {
      ASSERT_EQ(get("s_ready"), 1U) << clock;
      ASSERT_EQ(get("m_valid") != 0, clock % 2000 > latency() + 1) << clock;
    }
    if (!rst && get("m_valid") != 0) {
      ASSERT_FALSE(held.empty()) << clock;
      const Decoded got{get("m_data"), get("m_corrected") != 0, get("m_uncorrectable") != 0};
      ASSERT_EQ(got.text(), held.front().text()) << clock;
      if (get("m_ready") != 0) held.pop_front();
    }
    ASSERT_TRUE(rst || (get("s_ready") == 0) == (get("level") == kWords)) << clock;
    if (get("s_valid") != 0 && get("s_ready") != 0)
      held.push_back(decoded(encoded(get("s_data")) ^ get("s_inject")));
    if (rst) held.clear();
    most = std::max(most, held.size());
    rtl_->rising_edge();
  }
  EXPECT_GE(most, kWords + latency());
}

INSTANTIATE_TEST_SUITE_P(
    Codes, EccMemory,
    testing::Values(Protection{"secded", "secded:k=32,mask=0x2a", {{"MASK", "42"}}, 0},
                    Protection{"dected", "dected:k=32", {{"FAMILY", "1"}, {"STAGES", "1"}}, 1},
                    Protection{"rs",
                               "rs:n=7,k=4,m=8,fcr=0",
                               {{"FAMILY", "2"}, {"CHECK_BITS", "24"}, {"STAGES", "2"}},
                               2}),
    [](const auto& test) { return test.param.name; });

}  // namespace
}  // namespace gfec::test
