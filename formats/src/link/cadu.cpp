#include "gfec/internal/link/cadu.hpp"

#include <cstring>

#include "gfec/internal/support.hpp"

namespace gfec::internal {

std::string name_of(Randomiser randomiser) {
  return randomiser == Randomiser::none           ? "none"
         : randomiser == Randomiser::short_period ? "255"
                                                  : "131071";
}

RandomSequence::RandomSequence(Randomiser randomiser, std::size_t length)
    : bytes_((randomiser == Randomiser::none           ? Sequence{}
              : randomiser == Randomiser::short_period ? kShortCcsdsSequence
                                                       : kLongCcsdsSequence)
                 .first_bytes(length)) {}

std::string RandomSequence::applied_to(std::string block) const {
  if (block.size() > bytes_.size()) refuse("a codeblock is longer than its random sequence");
  // Eight bytes a step: every frame comes through here three times.
  std::size_t done = 0;
  for (std::uint64_t data = 0, mask = 0; done + 8 <= block.size(); done += 8) {
    std::memcpy(&data, &block[done], 8);
    std::memcpy(&mask, &bytes_[done], 8);
    data ^= mask;
    std::memcpy(&block[done], &data, 8);
  }
  for (; done < block.size(); ++done) block[done] = static_cast<char>(block[done] ^ bytes_[done]);
  return block;
}

}  // namespace gfec::internal
