#include "export/waveform.hpp"

#include <algorithm>
#include <set>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/stream_models.hpp"
#include "gfec/internal/support.hpp"
#include "verilated/core.hpp"

namespace gfec::flow {
namespace {

using Levels = std::map<std::string, Word>;  // by port, the top bit first

struct Trace {
  std::vector<Levels> clocks;
  std::set<std::size_t> shown{0, 1};
};

template <typename Inputs, typename Outputs>
void record(Trace& trace, const CoreDesign& core, const Inputs& inputs, const Outputs& outputs) {
  Levels& levels = trace.clocks.emplace_back(Ports<Inputs>(core).bits(inputs));
  levels.merge(Ports<Outputs>(core).bits(outputs));
}

Trace stream_trace(const CoreDesign& core, const Word& block) {
  const std::unique_ptr<StreamCore> model = core.make_model();
  const std::size_t beats = internal::div_up(block.size(), core.options.lanes);
  Trace trace;
  for (std::size_t sent = 0, received = 0, end = SIZE_MAX, clock = 0; clock <= end; ++clock) {
    CoreInputs inputs{false, sent < beats, {}, true, core.flex ? core.flex->own : Rate{}};
    if (inputs.s_valid) inputs.s_beat = internal::beat_of(block, sent, core.options.lanes);
    const CoreOutputs outputs = model->outputs();
    if (inputs.s_beat.last || (outputs.m_valid && (received++ == 0 || outputs.m_beat.last)))
      trace.shown.insert({clock, clock + 1});
    if (outputs.m_valid && outputs.m_beat.last) end = clock + 1;
    if (trace.shown.count(clock) != 0) record(trace, core, inputs, outputs);
    sent += inputs.s_valid && outputs.s_ready ? 1 : 0;
    model->clock(inputs);
  }
  return trace;
}

Trace word_trace(const CoreDesign& core, const Word& word) {
  internal::WordModel model(*core.word_code, core.role, core.options);
  Trace trace;
  for (std::size_t clock = 0; clock <= core.timing.latency + 1; ++clock) {
    const internal::WordInputs inputs{false, clock == 0, word};
    trace.shown.insert(clock);
    record(trace, core, inputs, model.outputs(inputs));
    model.clock(inputs);
  }
  return trace;
}

// Payload means nothing without its valid bit.
std::string cell_of(const Port& port, const CoreDesign& core, const Levels& levels,
                    std::size_t width) {
  const char* const valid = port.is_input() ? core.shape.in_valid : core.shape.out_valid;
  const Word& bits = levels.at(port.name);
  const bool is_valid = levels.at(valid).back() != 0;
  const bool is_level = port.bits == 1 && !port.is_data();
  if (is_level)
    return std::string(width, (is_valid || !port.is_payload()) && bits.back() != 0 ? '#' : '_');
  const std::size_t count =
      std::min<std::size_t>(bits.size(), port.is_data() ? core.symbol_bits : 16);
  const std::uint32_t value =
      internal::as_number({bits.end() - static_cast<std::ptrdiff_t>(count), bits.end()});
  return fmt::format("{:{}}", is_valid ? fmt::format("{:x}", value) : "", width);
}

std::string picture(const CoreDesign& core, const Trace& trace) {
  const std::size_t width =
      std::max<std::size_t>(std::to_string(*trace.shown.rbegin()).size(), 4) + 1;
  std::string text;
  const auto add_row = [&](const std::string& name, const auto& cell) {
    std::string row = fmt::format("{:19}", name);
    auto levels = trace.clocks.begin();
    for (const std::size_t clock : trace.shown) {
      if (clock > 0 && trace.shown.count(clock - 1) == 0) row += " ~ ";
      row += cell(clock, *levels++);
    }
    text += row.substr(0, row.find_last_not_of(' ') + 1) + '\n';
  };
  add_row("clock",
          [&](std::size_t clock, const Levels&) { return fmt::format("{:<{}}", clock, width); });
  static const std::set<std::string> left_out{"clk",          "rst",          "s_axis_tkeep",
                                              "m_axis_tkeep", "s_axis_tuser", "m_axis_tready"};
  for (const Port& port : core.ports) {
    if (port.is_beside || left_out.count(port.name) != 0) continue;
    add_row(port.name,
            [&](std::size_t, const Levels& levels) { return cell_of(port, core, levels, width); });
  }
  return "```text\n" + text + "```\n";
}

}  // namespace

std::string waveform(const Codec& codec, const CoreDesign& core) {
  Word block(codec.message_length());
  for (std::size_t i = 0; i < block.size(); ++i)
    block[i] = static_cast<Symbol>((i + 1) % codec.alphabet_size());
  if (core.role == Role::decoder) {
    block = codec.encode(block);
    // A frame may begin with a header.
    const unsigned width = core.symbol_bits;
    block[core.word_code ? core.word_code->symbols().front().bits.back() / width : 0] ^= 1U;
  }
  return fmt::format(
      "The message counts up from 1, modulo {}{}.\n{}\n\n{}", codec.alphabet_size(),
      core.role == Role::decoder ? ", and the lowest bit of its codeword's first symbol is wrong"
                                 : "",
      core.shape.waveform,
      picture(core, core.shape.has_beats ? stream_trace(core, block)
                                         : word_trace(core, core.word_code->bits_of(block))));
}

}  // namespace gfec::flow
