// The clock-accurate models of the modules that stand beside a core.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <vector>

namespace gfec {

/// gfec_sideband, just reset. The core must take two clocks at least.
class SidebandModel {
 public:
  struct Inputs {
    bool rst = false;
    /// s_axis_tvalid and s_axis_tready are both high.
    bool beat_enters = false;
    bool last = false;
    std::uint64_t id = 0;
    /// In this block if no tlast comes; 0 for those of a full block.
    std::size_t beats = 0;
    /// m_axis_tvalid, m_axis_tready and m_axis_tlast are all high.
    bool block_leaves = false;
  };

  /// Its parameters BEATS and BLOCKS. Throws an Error where the Verilog would refuse.
  SidebandModel(std::size_t beats, std::size_t blocks);

  /// If not, the input's handshake is held low both ways.
  [[nodiscard]] bool has_room() const { return beats_left_ > 0 || ids_.size() < capacity_; }
  /// m_axis_tid, while m_axis_tvalid is high.
  [[nodiscard]] std::uint64_t id() const { return ids_.empty() ? 0 : ids_.front(); }
  void clock(const Inputs& inputs);

 private:
  std::size_t beats_;
  std::size_t capacity_ = 2;
  std::size_t beats_left_ = 0;
  std::deque<std::uint64_t> ids_;
};

/// gfec_statistics, just reset.
class StatisticsModel {
 public:
  /// The counters' addresses. Bin i of the histogram is at histogram + i.
  enum Address : unsigned { blocks, corrected_blocks, failed_blocks, corrected_symbols, histogram };

  struct Inputs {
    bool rst = false;
    bool done = false;
    bool failed = false;
    unsigned corrected = 0;
    unsigned address = 0;
    bool clear = false;
  };

  /// Its parameters. Throws an Error where the Verilog would refuse.
  StatisticsModel(unsigned counter_bits, unsigned histogram_bins);

  /// The counter that was addressed before the last edge.
  [[nodiscard]] std::uint64_t value() const { return value_; }
  void clock(const Inputs& inputs);

 private:
  void add(std::size_t address, unsigned amount);

  std::uint64_t most_;
  std::vector<std::uint64_t> counts_;
  Inputs arrived_;
  std::uint64_t value_ = 0;
};

}  // namespace gfec
