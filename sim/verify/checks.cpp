#include "verify/checks.hpp"

#include <tuple>

#include "support.hpp"

namespace gfec::sim {
namespace {

std::optional<std::string> block_difference(const BlockOut& got, const TestBlock& block) {
  const BlockOut& expected = block.expected;
  const auto differs = [](const std::string& what, auto core, auto codec) {
    return fmt::format("{}: RTL {:#x}, plain codec {:#x}", what, core, codec);
  };
  if (got.symbols.size() != expected.symbols.size()) {
    return fmt::format("m_axis_tlast: the block has {} symbols, but should have {}",
                       got.symbols.size(), expected.symbols.size());
  }
  if (got.failed != expected.failed) return differs("m_axis_tuser", +got.failed, +expected.failed);
  if (!block.data_is_defined) return std::nullopt;
  for (std::size_t i = 0; i < got.symbols.size(); ++i) {
    if (got.symbols[i] != expected.symbols[i]) {
      return differs(fmt::format("m_axis_tdata, symbol {} of the block", i), got.symbols[i],
                     expected.symbols[i]);
    }
  }
  if (got.corrected != expected.corrected)
    return differs("m_corrected", got.corrected, expected.corrected);
  return std::nullopt;
}

}  // namespace

std::optional<std::string> pin_difference(const CoreOutputs& a, std::string_view a_name,
                                          const CoreOutputs& b, std::string_view b_name,
                                          unsigned lanes) {
  using Pair = std::tuple<const char*, std::uint64_t, std::uint64_t>;
  const auto differs = [&](const std::string& pin, std::uint64_t in_a, std::uint64_t in_b) {
    return fmt::format("{}: {} {:#x}, {} {:#x}", pin, a_name, in_a, b_name, in_b);
  };
  for (const auto& [pin, in_a, in_b] :
       {Pair{"s_axis_tready", a.s_ready, b.s_ready}, Pair{"m_axis_tvalid", a.m_valid, b.m_valid},
        Pair{"m_axis_tlast", a.m_beat.last, b.m_beat.last},
        Pair{"m_axis_tkeep", a.m_beat.keep, b.m_beat.keep},
        Pair{"m_axis_tuser", a.m_beat.user, b.m_beat.user},
        Pair{"m_corrected", a.m_corrected, b.m_corrected}}) {
    if (in_a != in_b) return differs(pin, in_a, in_b);
  }
  for (unsigned lane = 0; lane < lanes; ++lane) {
    if (a.m_beat.data[lane] != b.m_beat.data[lane]) {
      return differs(lanes == 1 ? "m_axis_tdata" : fmt::format("m_axis_tdata, lane {}", lane),
                     a.m_beat.data[lane], b.m_beat.data[lane]);
    }
  }
  return std::nullopt;
}

std::optional<std::string> StreamRules::check(const CoreInputs& inputs,
                                              const CoreOutputs& outputs) {
  std::optional<CoreOutputs> stalled = std::exchange(stalled_, std::nullopt);
  const bool after_reset = std::exchange(after_reset_, inputs.rst);
  if (inputs.rst) return std::nullopt;
  if (after_reset && outputs.m_valid) return "m_axis_tvalid: high just after reset";
  if (stalled) {
    stalled->s_ready = outputs.s_ready;
    if (auto change = pin_difference(*stalled, "was", outputs, "is", lanes_)) {
      return *change + ", but a beat must stay until it is taken";
    }
  }
  if (!outputs.m_valid) return std::nullopt;
  const std::uint64_t keep = outputs.m_beat.keep;
  if (keep == 0 ||
      keep != internal::low_bits(outputs.m_beat.last ? internal::count_ones(keep) : lanes_)) {
    return fmt::format("m_axis_tkeep: {:#x}, but only the top lanes of a last beat may be empty",
                       keep);
  }
  if (!inputs.m_ready) stalled_ = outputs;
  return std::nullopt;
}

std::optional<std::string> Scoreboard::take(const CoreOutputs& outputs,
                                            std::optional<TestBlock>& finished) {
  if (waiting_.empty()) return "m_axis_tvalid: a beat came out, but every block is complete";
  const std::optional<BlockOut> got = collector_.take(outputs);
  if (!got) {
    const std::size_t length = waiting_.front().expected.symbols.size();
    if (collector_.symbols_so_far() < length) return std::nullopt;
    return fmt::format("m_axis_tlast: low at the end of a block of {} symbols", length);
  }
  finished = std::move(waiting_.front());
  waiting_.pop_front();
  return block_difference(*got, *finished);
}

}  // namespace gfec::sim
