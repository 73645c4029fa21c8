#include "gfec/internal/link/randomiser_evidence.hpp"

#include <algorithm>
#include <cmath>

namespace gfec::internal {
namespace {

// By how many standard deviations its bytes, or their steps, repeat more often than in noise.
double regularity(std::string_view frame) {
  std::array<std::array<unsigned, 256>, 2> seen{};
  std::array<double, 2> pairs{};
  for (std::size_t i = 1; i < frame.size(); ++i) {
    pairs[0] += seen[0].at(static_cast<std::uint8_t>(frame[i]))++;
    pairs[1] += seen[1].at(static_cast<std::uint8_t>(frame[i] - frame[i - 1]))++;
  }
  const auto size = static_cast<double>(frame.size());
  const double expected = size * size / 512;
  return std::max({pairs[0] - expected, pairs[1] - expected, 0.0}) / std::sqrt(expected + 1);
}

}  // namespace

RandomiserEvidence::RandomiserEvidence(const LinkCode& code, bool by_headers_alone)
    : sequence_(Randomiser::short_period, code.length()),
      frame_bytes_(code.params().k * code.params().interleave),
      by_headers_alone_(by_headers_alone) {
  const std::string zeros(code.length(), '\0');
  if (code.randomiser() == Randomiser::short_period && code.is_codeblock(zeros))
    other_ = Randomiser::none;
  if (code.randomiser() == Randomiser::none && code.is_codeblock(sequence_.applied_to(zeros)))
    other_ = Randomiser::short_period;
}

// The sequence leaves constant fields constant, but it breaks a count at every second step.
void RandomiserEvidence::weigh_headers(const std::array<FrameHeader, 2>& both) {
  const auto counts = [&](std::size_t reading, std::size_t like) {
    return both.at(like).has_a_known_version() &&
           std::any_of(headers_.begin(), headers_.end(), [&](const auto& earlier) {
             return both.at(reading).follows(earlier.at(reading), both.at(like));
           });
  };
  if (counts(0, 0) || (counts(0, 1) && !counts(1, 1))) {
    ++for_this_;
  } else if (counts(1, 1)) {
    ++(counts(0, 1) ? for_its_version_ : for_other_);
  }
}

void RandomiserEvidence::add(std::string_view frame) {
  constexpr double kClearly = 12;
  constexpr std::size_t kRemembered = 8;
  if (!wants_more()) return;
  ++frames_;
  frame = frame.substr(0, frame_bytes_);
  const std::string other = sequence_.applied_to(std::string(frame));
  const std::array<FrameHeader, 2> both{FrameHeader(frame), FrameHeader(other)};
  const double lead = regularity(other) - regularity(frame);
  if (lead <= -kClearly) {
    ++for_this_;
  } else if (lead >= kClearly && !by_headers_alone_) {
    ++for_other_;
  } else {
    weigh_headers(both);
  }
  if (headers_.size() == kRemembered) headers_.erase(headers_.begin());
  headers_.push_back(both);
}

}  // namespace gfec::internal
