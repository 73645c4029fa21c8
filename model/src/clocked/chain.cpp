#include <algorithm>

#include "gfec/internal/stream_models.hpp"

namespace gfec::internal {
namespace {

CoreInputs passed_on(const CoreOutputs& from, const CoreInputs& pins) {
  return {pins.rst, from.m_valid, from.m_beat, pins.m_ready};
}

CoreInputs with_sink(CoreInputs pins, bool m_ready) {
  pins.m_ready = m_ready;
  return pins;
}

class Chain final : public StreamCore {
 public:
  Chain(std::unique_ptr<StreamCore> first, std::unique_ptr<StreamCore> second)
      : first_(std::move(first)), second_(std::move(second)) {}

  [[nodiscard]] CoreOutputs outputs() const override {
    CoreOutputs outputs = second_->outputs();
    outputs.s_ready = first_->outputs().s_ready;
    return outputs;
  }

  void clock(const CoreInputs& inputs) override {
    const CoreOutputs from = first_->outputs();
    CoreInputs between = passed_on(from, inputs);
    between.s_beat.id = from.m_corrected;
    CoreInputs outer = with_sink(inputs, second_->outputs().s_ready);
    outer.s_beat.id = 0;
    first_->clock(outer);
    second_->clock(between);
  }

 private:
  std::unique_ptr<StreamCore> first_;
  std::unique_ptr<StreamCore> second_;
};

template <typename Item>
std::vector<Item> both(std::vector<Item> first, const std::vector<Item>& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

StreamModel one_after_another(const StreamModel& first, const StreamModel& second) {
  return {{std::max(first.timing.clocks_per_block, second.timing.clocks_per_block),
           first.timing.latency + second.timing.latency},
          [first, second] { return std::make_unique<Chain>(first.make(), second.make()); },
          first.rates,
          first.most_blocks + second.most_blocks,
          {both(first.plan.parts, second.plan.parts), both(first.plan.designs, second.plan.designs),
           both(first.plan.sizes, second.plan.sizes)}};
}

}  // namespace

StreamModel chain_of(const std::vector<StreamModel>& parts) {
  StreamModel chain = parts.front();
  for (std::size_t i = 1; i < parts.size(); ++i) chain = one_after_another(chain, parts[i]);
  return chain;
}

}  // namespace gfec::internal
