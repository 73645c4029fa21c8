#include "own/port_map.hpp"

#include <algorithm>
#include <iterator>
#include <set>

#include "gfec/internal/support.hpp"
#include "gfec/internal/text.hpp"
#include "own/port_guess.hpp"

namespace gfec::flow {
namespace {

using internal::refuse;

class Mapper {
 public:
  Mapper(const internal::CoreDesign& design, const ModulePorts& theirs, const LaneOrder& order)
      : design_(design), ours_(our_ports(design)), theirs_(theirs), order_(order) {}

  void tie(const std::string& name, const std::string& value_text) {
    const Wire wire = parse_wire(name, theirs_);
    const std::uint64_t value =
        internal::parse_number(value_text, "the value", internal::low_bits(wire.bits.size()));
    for (std::size_t i = 0; i < wire.bits.size(); ++i) {
      if (wire.bits[i].port.empty()) refuse("? names no bit");
      use(wire.bits[i], true);
      if ((i < 64 && internal::bit(value, i)) != wire.is_inverted)
        adapter_.harness.high.push_back(wire.bits[i]);
    }
  }

  void map(const std::string& our_name, const std::string& text) {
    const OurPort& ours = our_port(our_name);
    if (!decided_.insert(ours.name).second &&
        (!ours.is_input || text.empty() || !adapter_.adds(ours.name)))
      refuse("{} is given twice", ours.name);
    if (text.empty() && ours.need == OurPort::always) refuse("no core can be checked without it");
    if (text.empty()) return;
    if (ours.name == "s_axis_tuser" && !design_.options.erasures &&
        internal::lower_case(text) != ours.name)
      refuse("erasures are sent only with -P ERASURES=1");
    const Wire theirs = parse_wire(text, theirs_);
    for (const Wire::Bit& bit : theirs.bits) {
      if (bit.port.empty()) continue;
      require_direction(bit.port, ours.is_input);
      named_.insert(bit.port);
    }
    for (const Wire& wire : fitted_wires(ours, theirs, design_.options.lanes, order_)) {
      for (const Wire::Bit& bit : wire.bits) {
        if (!bit.port.empty()) use(bit, ours.is_input);
      }
      adapter_.harness.wires.emplace(ours.name, wire);
    }
    adapter_.their_names.emplace(ours.name, text.size() <= 40 ? text : ours.name);
  }

  // What is not named keeps our name.
  void map_the_rest() {
    std::vector<std::string> faults;
    std::vector<OurPort> missing;
    // With no input of one bit, it can have no clock, and so no other control either.
    const bool is_combinational =
        !design_.shape.has_beats &&
        std::none_of(theirs_.begin(), theirs_.end(),
                     [](const ModulePort& port) { return port.is_input && port.width == 1; });
    for (const OurPort& ours : ours_) {
      const bool is_control = ours.name == "clk" || ours.name == "rst" || ours.name == "in_valid" ||
                              ours.name == "out_valid";
      if (is_combinational && is_control && port_named(theirs_, ours.name) == nullptr) continue;
      if (decided_.count(ours.name) != 0 || ours.need == OurPort::added) continue;
      const ModulePort* const same = port_named(theirs_, ours.name);
      if (same != nullptr && named_.count(same->name) == 0) {
        try {
          map(ours.name, same->name);
        } catch (const Error& error) {
          faults.push_back(fmt::format("the port {}: {}", same->name, error.what()));
        }
      } else if (ours.need == OurPort::always && same != nullptr) {
        faults.push_back(
            fmt::format("{} is tied or used otherwise, so --port must name another", same->name));
      } else if (ours.need == OurPort::always || (ours.need == OurPort::named && same == nullptr &&
                                                  !adapter_.adds(stand_in_for(ours.name)))) {
        missing.push_back(ours);
      }
    }
    if (!missing.empty()) faults.push_back(missing_text(missing));
    if (!faults.empty()) refuse("{}", fmt::join(faults, "\n"));
  }

  PortAdapter finished() {
    for (const bool is_input : {true, false}) {
      std::vector<std::string> left;
      for (const ModulePort& port : theirs_) {
        if (port.is_input == is_input) add_unused(port, left);
      }
      if (left.empty()) continue;
      adapter_.unchecked.push_back(fmt::format(
          "{}: {}", is_input ? "inputs held at 0" : "outputs not read", fmt::join(left, ", ")));
    }
    return adapter_;
  }

 private:
  [[nodiscard]] const OurPort& our_port(const std::string& name) const {
    std::vector<std::string> names;
    for (const OurPort& port : ours_) {
      if (port.name == internal::lower_case(name)) return port;
      names.push_back(port.name);
    }
    refuse("our side comes first, and is one of {}{}", fmt::join(names, ", "),
           internal::suggestion(name, names));
  }

  void require_direction(const std::string& port, bool is_input) const {
    if (port_named(theirs_, port)->is_input != is_input)
      refuse("{} must be an {}", port, is_input ? "input" : "output");
  }

  void use(const Wire::Bit& bit, bool is_input) {
    require_direction(bit.port, is_input);
    named_.insert(bit.port);
    if (!used_.emplace(bit.port, bit.index).second && is_input)
      refuse("bit {} of {} is driven twice", bit.index, bit.port);
  }

  void add_unused(const ModulePort& port, std::vector<std::string>& left) const {
    const auto is_free = [&](unsigned bit) { return used_.count({port.name, bit}) == 0; };
    for (unsigned end = port.width; end > 0; --end) {
      if (!is_free(end - 1)) continue;
      const unsigned top = end - 1;
      while (end > 1 && is_free(end - 2)) --end;
      left.push_back(top + 2 - end == port.width ? port.name
                     : top == end - 1            ? fmt::format("{}[{}]", port.name, top)
                                      : fmt::format("{}[{}:{}]", port.name, top, end - 1));
    }
  }

  [[nodiscard]] std::string missing_text(const std::vector<OurPort>& missing) const {
    std::vector<std::string> names;
    names.reserve(missing.size());
    for (const OurPort& port : missing) names.push_back(port.name);
    std::vector<OurPort> open = missing;
    for (const OurPort& port : ours_) {
      if (decided_.count(port.name) == 0 && port.need >= OurPort::unnamed) open.push_back(port);
    }
    ModulePorts free;
    std::copy_if(theirs_.begin(), theirs_.end(), std::back_inserter(free),
                 [&](const ModulePort& port) { return named_.count(port.name) == 0; });
    return fmt::format("{} has no port {}\n{}", design_.module.name, fmt::join(names, ", "),
                       guessed_map(open, free, design_.options.lanes, order_));
  }

  const internal::CoreDesign& design_;
  std::vector<OurPort> ours_;
  const ModulePorts& theirs_;
  LaneOrder order_;
  PortAdapter adapter_;
  std::set<std::string> decided_;  // of ours
  std::set<std::string> named_;    // of theirs
  std::set<std::pair<std::string, unsigned>> used_;
};

}  // namespace

PortAdapter wire_up(const internal::CoreDesign& design, const ModulePorts& theirs,
                    const PortMap& map) {
  Mapper mapper(design, theirs, map.order);
  std::vector<std::string> faults;
  const auto each = [&](const std::vector<std::string>& all, const char* option, const char* form,
                        auto take) {
    for (const std::string& text : all) {
      const auto [name, value] = split_assignment(text, option, form);
      try {
        (mapper.*take)(name, value);
      } catch (const Error& error) {
        faults.push_back(fmt::format("{} {}: {}", option, internal::in_quotes(text), error.what()));
      }
    }
  };
  each(map.ties, "--tie", "THEIRS=VALUE", &Mapper::tie);
  each(map.ports, "--port", "OURS=THEIRS", &Mapper::map);
  if (!faults.empty()) refuse("{}", fmt::join(faults, "\n"));
  mapper.map_the_rest();
  return mapper.finished();
}

}  // namespace gfec::flow
