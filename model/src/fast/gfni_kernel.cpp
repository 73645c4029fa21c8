#include "fast/kernel.hpp"

#ifdef __x86_64__
#include "fast/gfni_products.hpp"
#endif

namespace gfec::internal {

bool take_gfni([[maybe_unused]] Kernel& kernel) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("gfni") && __builtin_cpu_supports("avx2")) {
    kernel = with_gfni(kernel);
    return true;
  }
#endif
  return false;
}

}  // namespace gfec::internal
