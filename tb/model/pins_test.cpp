#include "gfec/internal/pins.hpp"

#include "gfec/internal/core_choice.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

template <typename Pins>
void expect_every_bit_to_count(const internal::CoreDesign& design) {
  std::map<std::string, std::vector<std::uint8_t>> storage;
  std::map<std::string, std::size_t> widths;
  const internal::Ports<Pins> ports(design, [&](const internal::Port& port) {
    widths[port.name] = port.bits;
    storage[port.name].resize(internal::div_up(port.bits, 8));
    return internal::Pin(storage[port.name].data(), static_cast<unsigned>(port.bits));
  });
  ASSERT_GE(storage.size(), 6U);
  const auto all_low = storage;
  const Pins zeros = ports.read();
  for (const auto& [name, width] : widths) {
    for (std::size_t bit = 0; bit < width; ++bit) {
      storage[name][bit / 8] = static_cast<std::uint8_t>(1U << bit % 8);
      const auto one_high = storage;
      const Pins pins = ports.read();
      ASSERT_THAT(ports.difference(pins, "a", zeros, "b").value_or(""), testing::StartsWith(name))
          << bit;
      ports.write(zeros);
      ASSERT_EQ(storage, all_low);
      ports.write(pins);
      ASSERT_EQ(storage, one_high);
      ports.write(zeros);
    }
  }
}

TEST(Pins, EveryBitOfEveryPortIsReadWrittenAndCompared) {
  for (const auto& [code, parameters] :
       {std::pair<const char*, std::vector<std::string>>{"dvb", {}},
        {"kp4", {"LANES=64", "ERASURES=1"}},
        {"kp4", {"LANES=100", "ERASURES=1"}},
        {"rs:n=9,k=7,m=12", {"MAX_PARITY=2", "ID_BITS=64", "COUNTER_BITS=40"}},
        {"nand-bch8", {"LANES=13", "MAX_T=8"}}}) {
    SCOPED_TRACE(code);
    const internal::CoreChoice choice = internal::choose_core(code, parameters, {});
    const auto design = internal::core_design(*choice.codec, Role::decoder, choice.options);
    expect_every_bit_to_count<CoreInputs>(design);
    expect_every_bit_to_count<CoreOutputs>(design);
  }
}

}  // namespace
}  // namespace gfec::test
