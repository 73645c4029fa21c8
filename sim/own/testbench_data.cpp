#include "own/testbench_data.hpp"

#include <algorithm>

#include "gfec/internal/bits.hpp"
#include "gfec/internal/pins.hpp"
#include "gfec/internal/stream_models.hpp"
#include "gfec/internal/word_stimulus.hpp"
#include "vectors/vectors.hpp"
#include "verilated/block_pump.hpp"

namespace gfec::flow {
namespace {

using internal::as_bits;
using Values = DataFile::Values;

constexpr std::size_t kRandomBlocks = 100;
constexpr std::size_t kPauseBits = 24;
constexpr std::size_t kCountBits = 16;

Word flag(bool is_set) { return {is_set ? Symbol{1} : Symbol{0}}; }

bool is_a_status(const std::string& port) {
  return port == "m_axis_tuser" || port == "m_corrected" || port.substr(0, 9) == "m_bits_to";
}

class Writer {
 public:
  Writer(const CoreDesign& design, const PortAdapter& adapter)
      : design_(design), adapter_(adapter), protocol_(adapter.protocol) {
    data.stimulus.fields = {
        {"pause_after", kPauseBits}, {"s_first", 1}, {"s_frame_end", 1}, {"s_empty", kCountBits}};
    data.results.fields = {{"is_last", 1}, {"m_first", 1}, {"m_empty", kCountBits}};
    for (const Port& port : payload_ports(design, true))
      data.stimulus.fields.emplace_back(port.name, port.bits);
    for (const Port& port : payload_ports(design, false))
      (is_a_status(port.name) ? data.statuses : data.results)
          .fields.emplace_back(port.name, port.bits);
  }

  void add_inputs(const TestBlock& block) {
    const internal::Ports<CoreInputs> ports(design_);
    const unsigned lanes = design_.options.lanes;
    const std::size_t size = block.in.symbols.size();
    const std::size_t whole =
        block.expected.symbols.size() + (design_.output == internal::OutputForm::parity ? size : 0);
    const std::size_t beats = internal::div_up(protocol_.has_parity_slots ? whole : size, lanes);
    for (std::size_t i = 0; i < beats; ++i) {
      Beat beat;
      beat.set_kept(first_lanes(lanes));
      if (i * lanes < size) beat = beat_of(block.in, i, lanes);
      beat.id = block.id;
      Values values = ports.bits({false, true, beat, true, block.rate});
      values["pause_after"] = as_bits(
          std::max(protocol_.spacing, i + 1 == beats ? protocol_.gap.value_or(0) : 0), kPauseBits);
      values["s_first"] = flag(i == 0);
      values["s_frame_end"] = flag(i + 1 == beats);
      values["s_empty"] = as_bits(lanes - beat.kept_count(), kCountBits);
      data.stimulus.add({values});
    }
  }

  void add_results(const TestBlock& block) {
    const internal::Ports<CoreOutputs> ports(design_);
    const unsigned lanes = design_.options.lanes;
    const BlockOut& due = block.expected;
    for (std::size_t i = 0; i * lanes < due.symbols.size(); ++i) {
      Beat beat = internal::beat_of(due.symbols, i, lanes);
      beat.user = due.failed ? 1 : 0;
      beat.id = block.id;
      Values values =
          ports.bits({true, true, beat, due.corrected, due.bits.to_one, due.bits.to_zero});
      const std::size_t empty = lanes - beat.kept_count();
      values["is_last"] = flag(beat.last);
      values["m_first"] = flag(i == 0);
      values["m_empty"] = as_bits(empty, kCountBits);
      Values care = cared_for(values, block, "m_axis_tuser");
      if (!beat.last) care.erase("m_empty");
      if (care.count("m_axis_tdata") != 0)
        std::fill_n(care["m_axis_tdata"].begin(), empty * design_.symbol_bits, 0);
      data.results.add({values, care});
      if (beat.last && design_.role == Role::decoder) data.statuses.add({values, care});
    }
    data.open_failures += is_open(block) ? 1 : 0;
  }

  void add(const internal::TestWord& word, bool is_a_filler) {
    Values inputs = internal::Ports<internal::WordInputs>(design_).bits({false, true, word.in});
    inputs["pause_after"] =
        as_bits(std::max(protocol_.spacing, protocol_.gap.value_or(0)), kPauseBits);
    inputs["s_first"] = flag(true);
    data.stimulus.add({inputs});
    if (is_a_filler) return;
    Values values =
        internal::Ports<internal::WordOutputs>(design_).bits(internal::in_its_form(design_, word));
    values["is_last"] = flag(true);
    const TestBlock block = internal::as_block(word, design_.role);
    data.results.add({values, cared_for(values, block, "out_uncorrectable")});
    data.open_failures += is_open(block) ? 1 : 0;
  }

  TestbenchData data;

 private:
  [[nodiscard]] bool is_open(const TestBlock& block) const {
    return block.expected.failed && block.is_beyond && protocol_.may_miss && !block.is_sure_to_fail;
  }

  // As Findings leave a core free.
  [[nodiscard]] Values cared_for(const Values& values, const TestBlock& block,
                                 const std::string& failed) const {
    const bool is_free = block.expected.failed && (is_open(block) || adapter_.lacks(failed) ||
                                                   protocol_.may_alter || !block.data_is_defined);
    Values care;
    for (const auto& [name, value] : values) {
      const bool is_framing = name == "m_first" || name == "m_empty" || name == "m_axis_tlast" ||
                              name == "m_axis_tkeep" || name == "m_axis_tid";
      if (!adapter_.adds(name) || (name == failed ? is_open(block) : is_free && !is_framing))
        continue;
      const std::vector<Wire::Bit>& bits = adapter_.harness.wires.find(name)->second.bits;
      Word& mask = care[name];
      // A count that is narrower than ours must still be right; a word may lack bits.
      for (auto bit = bits.rbegin(); bit != bits.rend(); ++bit)
        mask.push_back(bit->port.empty() && !design_.shape.has_beats ? 0 : 1);
    }
    return care;
  }

  const CoreDesign& design_;
  const PortAdapter& adapter_;
  const Protocol& protocol_;
};

}  // namespace

std::size_t DataFile::bits() const {
  std::size_t sum = 0;
  for (const auto& [name, width] : fields) sum += width;
  return sum;
}

void DataFile::add(const std::vector<Values>& parts) {
  Word line((4 - parts.size() * bits() % 4) % 4);
  for (const Values& part : parts) {
    for (const auto& [name, width] : fields) {
      Word value = part.count(name) == 0 ? Word{} : part.at(name);
      value.insert(value.begin(), width - std::min(width, value.size()), 0);
      line.insert(line.end(), value.end() - static_cast<std::ptrdiff_t>(width), value.end());
    }
  }
  for (auto digit = line.begin(); digit != line.end(); digit += 4)
    text += fmt::format("{:x}", internal::as_number({digit, digit + 4}));
  text += '\n';
  ++lines;
}

TestbenchData testbench_data(const Codec& codec, const CoreDesign& design,
                             const VerifyOptions& options) {
  const Protocol& protocol = options.adapter.protocol;
  const std::size_t more = options.blocks == 0 ? kRandomBlocks : options.blocks;
  Writer writer(design, options.adapter);
  const auto check_size = [&](std::uint64_t aimed) {
    if (aimed + more + options.replayed.size() > kMostVectorSymbols / codec.block_length())
      internal::refuse("a testbench may hold {} symbols, and this one would have more",
                       kMostVectorSymbols);
  };
  if (!design.shape.has_beats) {
    const internal::WordCode& code = *design.word_code;
    internal::WordSweep sweep(code, design.role, options.seed, protocol.skips);
    check_size(sweep.size());
    internal::Random random(options.seed);
    for (std::uint64_t i = 0; i < sweep.size(); ++i) writer.add(sweep.next(), false);
    for (const Block& block : options.replayed)
      writer.add(replayed_word(code, design.role, block.symbols), false);
    for (std::size_t i = 0; i < more + protocol.flush; ++i)
      writer.add(random_word(code, design.role, random, protocol.skips.beyond), i >= more);
    return writer.data;
  }
  internal::Skips skips = protocol.skips;
  skips.stray_marks = skips.unmarked = true;
  internal::Stimulus stimulus(codec, design, options.seed, skips);
  check_size(stimulus.aimed_left());
  const auto add = [&](const TestBlock& block) {
    writer.add_inputs(block);
    writer.add_results(block);
  };
  while (stimulus.aimed_left() > 0) add(stimulus.next_aimed());
  for (const Block& block : options.replayed) add(stimulus.replay(block));
  for (std::size_t i = 0; i < more; ++i) add(stimulus.next());
  for (std::size_t i = 0; i < protocol.flush; ++i) writer.add_inputs(stimulus.heaviest());
  return writer.data;
}

}  // namespace gfec::flow
