// The GFNI kernel on SIMDe's emulation of the instructions, so that every machine tests it.
#define SIMDE_ENABLE_NATIVE_ALIASES
#define SIMDE_NO_NATIVE
#include <simde/x86/gfni.h>

#include <numeric>

#define GFEC_GFNI_TARGET
#include "fast/gfni_products.hpp"
#include "gfec/field.hpp"
#include "support/words.hpp"

namespace gfec::test {
namespace {

TEST(Gfni, MultipliesEveryPairOfElements) {
  const Field field({8, 0x187});
  std::array<std::uint8_t, 256> row{};
  std::iota(row.begin(), row.end(), std::uint8_t{0});
  for (const std::uint8_t factor : row) {
    std::array<std::uint8_t, 8> images{};
    for (unsigned b = 0; b < 8; ++b)
      images[b] = static_cast<std::uint8_t>(field.mul(factor, static_cast<Symbol>(1U << b)));
    const internal::Multiplier multiplier(images);
    std::array<std::uint8_t, 256> sum = row;
    internal::gfni_add_products(&multiplier, row.data(), 1, row.data(), 0, sum.data(), 256);
    for (const std::uint8_t element : row)
      ASSERT_EQ(sum[element], field.mul(factor, element) ^ element);
  }
}

}  // namespace
}  // namespace gfec::test
