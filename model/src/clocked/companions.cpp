#include "gfec/companions.hpp"

#include <algorithm>

#include "gfec/internal/stream_models.hpp"
#include "gfec/internal/support.hpp"

namespace gfec {

using internal::refuse;

SidebandModel::SidebandModel(std::size_t beats, std::size_t blocks) : beats_(beats) {
  if (beats < 1) refuse("BEATS must be at least 1");
  if (blocks < 1 || blocks > 1024) refuse("BLOCKS must be 1 to 1024, not {}", blocks);
  while (capacity_ < blocks) capacity_ *= 2;
}

void SidebandModel::clock(const Inputs& inputs) {
  if (inputs.block_leaves && !ids_.empty()) ids_.pop_front();
  if (inputs.beat_enters) {
    if (beats_left_ == 0) {
      ids_.push_back(inputs.id);
      beats_left_ = inputs.beats == 0 ? beats_ : inputs.beats;
    }
    beats_left_ = inputs.last ? 0 : beats_left_ - 1;
  }
  if (inputs.rst) {
    ids_.clear();
    beats_left_ = 0;
  }
}

StatisticsModel::StatisticsModel(unsigned counter_bits, unsigned histogram_bins)
    : most_(internal::low_bits(counter_bits)) {
  if (counter_bits < 1 || counter_bits > 64)
    refuse("COUNTER_BITS must be 1 to 64, not {}", counter_bits);
  if (histogram_bins > 508) refuse("HISTOGRAM_BINS must be 0 to 508, not {}", histogram_bins);
  counts_.resize(histogram + histogram_bins);
}

void StatisticsModel::add(std::size_t address, unsigned amount) {
  counts_[address] += std::min<std::uint64_t>(amount, most_ - counts_[address]);
}

void StatisticsModel::clock(const Inputs& inputs) {
  const bool exists = inputs.address < counts_.size();
  value_ = exists ? counts_[inputs.address] : 0;
  if (exists && inputs.clear) counts_[inputs.address] = 0;
  if (arrived_.done) {
    add(blocks, 1);
    add(corrected_symbols, arrived_.corrected);
    if (arrived_.failed || arrived_.corrected > 0)
      add(arrived_.failed ? failed_blocks : corrected_blocks, 1);
    if (!arrived_.failed && counts_.size() > histogram)
      add(std::min<std::size_t>(histogram + arrived_.corrected, counts_.size() - 1), 1);
  }
  arrived_ = inputs;
  if (inputs.rst) {
    counts_.assign(counts_.size(), 0);
    arrived_ = {};
    value_ = 0;
  }
}

namespace internal {
namespace {

// The sideband is never asked for room, so Verilog whose sideband slows its core differs from this.
class Accompanied final : public StreamCore {
 public:
  Accompanied(const StreamModel& model, const CoreOptions& options)
      : core_(model.make()),
        rates_(model.rates),
        options_(options),
        sideband_(1, 1),
        statistics_(std::max(options.counter_bits, 1U), options.histogram_bins) {}

  [[nodiscard]] CoreOutputs outputs() const override {
    CoreOutputs outputs = core_->outputs();
    if (outputs.m_valid) outputs.m_beat.id = sideband_.id() & low_bits(options_.id_bits);
    if (options_.counter_bits != 0) outputs.counter_value = statistics_.value();
    return outputs;
  }

  void clock(const CoreInputs& inputs) override {
    const CoreOutputs outputs = core_->outputs();
    const bool done =
        outputs.m_valid && outputs.m_beat.last && (inputs.m_ready || !options_.back_pressure);
    sideband_.clock({inputs.rst, inputs.s_valid && outputs.s_ready, inputs.s_beat.last,
                     inputs.s_beat.id, div_up(rates_.of(inputs.s_rate).longest, options_.lanes),
                     done});
    statistics_.clock({inputs.rst, done, outputs.m_beat.user != 0, outputs.m_corrected,
                       inputs.counter_address, inputs.counter_clear});
    core_->clock(inputs);
  }

 private:
  std::unique_ptr<StreamCore> core_;
  Rates rates_;
  CoreOptions options_;
  SidebandModel sideband_;
  StatisticsModel statistics_;
};

}  // namespace

StreamModel with_companions(StreamModel model, const CoreOptions& options) {
  if (options.id_bits != 0 || options.counter_bits != 0)
    model.make = [model, options] { return std::make_unique<Accompanied>(model, options); };
  return model;
}

}  // namespace internal
}  // namespace gfec
