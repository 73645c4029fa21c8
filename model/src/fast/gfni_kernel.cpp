#include "fast/byte_kernel.hpp"

#ifdef __x86_64__
#include "fast/gfni_products.hpp"
#endif

namespace gfec::internal {

ByteKernel::AddProducts* gfni_kernel() {
#ifdef __x86_64__
  if (__builtin_cpu_supports("gfni") && __builtin_cpu_supports("avx2")) return gfni_add_products;
#endif
  return nullptr;
}

}  // namespace gfec::internal
