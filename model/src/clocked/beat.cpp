// These run on every clock. If they were inline, the linker could pick an unoptimised copy.
#include <cstddef>
#include <cstdint>

#include "gfec/core_model.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {
namespace {

LaneMask mask_of_halves(std::uint64_t lower, std::uint64_t upper) {
  return upper == 0 ? LaneMask(lower) : LaneMask(upper) << Beat::kLowerLanes | LaneMask(lower);
}

void split_in_halves(const LaneMask& lanes, std::uint64_t& lower, std::uint64_t& upper) {
  lower = (lanes & LaneMask(UINT64_MAX)).to_ullong();
  upper = lanes == LaneMask(lower) ? 0 : (lanes >> Beat::kLowerLanes).to_ullong();
}

}  // namespace

LaneMask first_lanes(std::size_t count) {
  return mask_of_halves(
      internal::low_bits(count),
      count > Beat::kLowerLanes ? internal::low_bits(count - Beat::kLowerLanes) : 0);
}

LaneMask Beat::kept() const { return mask_of_halves(keep, upper_keep); }

unsigned Beat::kept_count() const {
  return internal::count_ones(keep) + (upper_keep == 0 ? 0 : internal::count_ones(upper_keep));
}

void Beat::set_kept(const LaneMask& lanes) { split_in_halves(lanes, keep, upper_keep); }

LaneMask Beat::erased() const { return mask_of_halves(user, upper_user); }

void Beat::set_erased(const LaneMask& lanes) { split_in_halves(lanes, user, upper_user); }

}  // namespace gfec
