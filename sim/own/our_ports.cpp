#include "own/our_ports.hpp"

#include <algorithm>
#include <set>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"

namespace gfec::flow {
namespace {

using internal::refuse;

OurPort described(const internal::Port& port, const internal::CoreDesign& design) {
  static const std::set<std::string> counts{"m_corrected", "m_bits_to_one", "m_bits_to_zero"};
  static const std::set<std::string> flags{"s_axis_tkeep", "m_axis_tkeep", "s_axis_tuser"};
  static const std::set<std::string> vital{"s_axis_tdata", "m_axis_tdata", "in_data", "in_codeword",
                                           "s_parity",     "s_punctured",  "s_t"};
  OurPort ours{port.name, port.is_input(), port.bits, OurPort::exact, OurPort::named};
  if (counts.count(port.name) != 0) ours.shape = OurPort::count;
  if (flags.count(port.name) != 0) ours.shape = OurPort::lane_flags;
  if (design.shape.has_beats && port.is_data()) ours.shape = OurPort::symbols;
  if (!design.shape.has_beats && port.is_payload() && port.bits > 1) ours.shape = OurPort::word;

  const CoreOptions& options = design.options;
  const bool is_idle = port.name == "s_axis_tuser" ? !options.erasures
                       : port.name == "m_axis_tready"
                           ? !options.back_pressure
                           : flags.count(port.name) != 0 && options.lanes == 1;
  if (is_idle) ours.need = OurPort::unnamed;
  if (vital.count(port.name) != 0 || port.is_beside ||
      (port.name == "clk" && design.shape.has_beats) ||
      (port.name == "s_axis_tuser" && options.erasures))
    ours.need = OurPort::always;
  const bool is_of_a_beat =
      port.name == "m_axis_tdata" || port.name == "m_axis_tlast" || port.name == "m_axis_tkeep";
  if (design.output == internal::OutputForm::list && is_of_a_beat) ours.need = OurPort::unnamed;
  return ours;
}

std::size_t lane_pitch(const OurPort& ours, std::size_t width, unsigned lanes,
                       const LaneOrder& order) {
  const std::size_t symbol = ours.bits / lanes;
  const auto padded = [](std::size_t bits) { return 8 * internal::div_up(bits, 8); };
  if (const std::optional<std::size_t> pitch = order.lane_bits) {
    if (*pitch < symbol) refuse("a symbol has {} bits, more than --lane-bits {}", symbol, *pitch);
    if (width != lanes * *pitch)
      refuse("it has {} bits, not the {} of --lane-bits {}", width, lanes * *pitch, *pitch);
    return *pitch;
  }
  if (width == ours.bits || width == padded(ours.bits)) return symbol;
  if (width == lanes * padded(symbol)) return padded(symbol);
  refuse("it must have {} bits, not {}; see -P LANES and --lane-bits", ours.bits, width);
}

// `length` bits of each lane, from `offset` on.
Wire lanes_of(const Wire& theirs, unsigned lanes, std::size_t pitch, std::size_t offset,
              std::size_t length, bool first_is_high) {
  Wire wire{{}, theirs.is_inverted};
  for (unsigned lane = 0; lane < lanes; ++lane) {
    const std::size_t start = (first_is_high ? lanes - 1 - lane : lane) * pitch + offset;
    for (std::size_t i = 0; i < length; ++i) wire.bits.push_back(theirs.bits[start + i]);
  }
  return wire;
}

}  // namespace

std::vector<OurPort> our_ports(const internal::CoreDesign& design) {
  std::vector<OurPort> ports;
  for (const internal::Port& port : design.ports) ports.push_back(described(port, design));
  const auto add = [&](const char* name, bool is_input, OurPort::Shape shape = OurPort::exact) {
    ports.push_back({name, is_input, shape == OurPort::count ? 16U : 1U, shape, OurPort::added});
  };
  add("clock_enable", true);
  if (!design.shape.has_beats) return ports;
  add("s_first", true);
  add("s_before", true);
  add("s_empty", true, OurPort::count);
  add("m_first", false);
  add("m_before", false);
  add("m_empty", false, OurPort::count);
  if (design.role == Role::encoder) {
    add("s_frame_end", true);
    return ports;
  }
  if (design.output == internal::OutputForm::list) {
    add("m_place", false, OurPort::count);
    add("m_value", false, OurPort::count);
  }
  add("status_valid", false);
  add("status_ready", true);
  return ports;
}

std::string stand_in_for(const std::string& port) {
  return port == "s_axis_tkeep" ? "s_empty" : port == "m_axis_tkeep" ? "m_empty" : "";
}

std::vector<Wire> fitted_wires(const OurPort& ours, Wire theirs, unsigned lanes,
                               const LaneOrder& order) {
  const std::size_t width = theirs.bits.size();
  const std::size_t gaps = theirs.gaps();
  if (gaps == width) refuse("it names no bit");
  if (gaps > 0 && (ours.shape != OurPort::word || ours.is_input))
    refuse("only a word that comes out may have bits that the core lacks");
  const bool first_is_high = order.first_is_high.value_or(ours.shape == OurPort::word);

  if (ours.shape == OurPort::symbols) {
    return {lanes_of(theirs, lanes, lane_pitch(ours, width, lanes, order), 0, ours.bits / lanes,
                     first_is_high)};
  }
  if (ours.shape == OurPort::lane_flags && width % lanes == 0) {
    const bool is_keep_in = ours.name == "s_axis_tkeep";
    std::vector<Wire> wires;
    for (std::size_t i = 0; i < (is_keep_in ? width / lanes : 1); ++i)
      wires.push_back(lanes_of(theirs, lanes, width / lanes, i, 1, first_is_high));
    return wires;
  }
  if (ours.shape == OurPort::count) theirs.bits.resize(ours.bits);
  if (theirs.bits.size() != ours.bits)
    refuse("it must have {}, not {}", internal::counted(ours.bits, "bit"), width);
  if (ours.shape == OurPort::word && !first_is_high)
    std::reverse(theirs.bits.begin(), theirs.bits.end());
  return {theirs};
}

}  // namespace gfec::flow
