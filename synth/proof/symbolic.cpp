#include "synth/proof/symbolic.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "gfec/internal/file_input.hpp"
#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

using nlohmann::json;

class SymbolicRun {
 public:
  SymbolicRun(const json& module, std::string name, const Signals& inputs, Circuit& circuit)
      : module_(module), name_(std::move(name)), circuit_(circuit) {
    for (const json& cell : module.at("cells")) {
      const json& pins = cell.at("connections");
      if (pins.contains("Y") || pins.contains("Q"))
        drivers_[pins.at(pins.contains("Y") ? "Y" : "Q").at(0).get<int>()] = &cell;
    }
    for (const auto& [port, signals] : inputs) {
      const json& bits = module.at("ports").at(port).at("bits");
      if (bits.size() != signals.size()) refute(port + " has the wrong width");
      for (std::size_t i = 0; i < bits.size(); ++i)
        values_[bits[i].get<int>()] = signals[signals.size() - 1 - i];
    }
  }

  Signals outputs() {
    Signals all;
    for (const auto& [name, port] : module_.at("ports").items()) {
      if (port.at("direction") != "output") continue;
      for (const json& bit : port.at("bits")) all[name].insert(all[name].begin(), value_of(bit));
    }
    return all;
  }

 private:
  [[noreturn]] void refute(const std::string& cause) const {
    throw Refuted(fmt::format("in {}, {}", name_, cause));
  }

  static std::string place_of(const json& cell) {
    const std::string places = cell.at("attributes").value("src", "an unknown line");
    return places.substr(places.rfind('|') + 1);
  }

  Signal value_of(const json& bit) {
    if (bit == "0" || bit == "1") return {0, bit == "1" ? Circuit::kOne : Circuit::kZero};
    if (!bit.is_number()) refute("an output depends on an undefined value");
    const int net = bit.get<int>();
    if (const auto known = values_.find(net); known != values_.end()) return known->second;
    if (drivers_.count(net) == 0) refute("an output depends on a net that no gate drives");
    const json& cell = *drivers_.at(net);
    if (!started_.insert(net).second) refute("there is feedback at " + place_of(cell));
    Signal signal = output_of(cell);
    if (signal.free_bits == 0 && signal.of_errors <= Circuit::kOne) signal.clocks.reset();
    return values_[net] = signal;
  }

  [[nodiscard]] std::optional<std::size_t> clocks_of(const Signal& a, const Signal& b,
                                                     const json& cell) const {
    if (a.clocks && b.clocks && a.clocks != b.clocks)
      refute("the words of two clocks meet at " + place_of(cell));
    return a.clocks ? a.clocks : b.clocks;
  }

  Signal sum(const Signal& a, const Signal& b, const json& cell) {
    return {a.free_bits ^ b.free_bits, circuit_.xor_of(a.of_errors, b.of_errors),
            clocks_of(a, b, cell)};
  }

  Signal product(const Signal& a, const Signal& b, const json& cell) {
    if (!a.clocks) return a.of_errors == Circuit::kOne ? b : a;
    if (!b.clocks) return b.of_errors == Circuit::kOne ? a : b;
    if (a.free_bits != 0 || b.free_bits != 0)
      refute("the data itself decides what is corrected, at " + place_of(cell));
    return {0, circuit_.and_of(a.of_errors, b.of_errors), clocks_of(a, b, cell)};
  }

  Signal output_of(const json& cell) {
    const std::string type = cell.at("type");
    const auto pin = [&](const char* name) {
      return value_of(cell.at("connections").at(name).at(0));
    };
    const auto inverse = [&](const Signal& it) { return sum(it, {0, Circuit::kOne}, cell); };
    if (type == "$_NOT_") return inverse(pin("A"));
    if (type == "$_XOR_") return sum(pin("A"), pin("B"), cell);
    if (type == "$_XNOR_") return inverse(sum(pin("A"), pin("B"), cell));
    if (type == "$_AND_") return product(pin("A"), pin("B"), cell);
    if (type == "$_OR_") return inverse(product(inverse(pin("A")), inverse(pin("B")), cell));
    if (type == "$_MUX_") {
      const Signal choice = pin("S");
      if (!choice.clocks) return pin(choice.of_errors == Circuit::kOne ? "B" : "A");
      return sum(pin("A"), product(choice, sum(pin("A"), pin("B"), cell), cell), cell);
    }
    if (type != "$_DFF_P_" ||
        cell.at("connections").at("C") != module_.at("ports").at("clk").at("bits"))
      refute(fmt::format("there is a {} at {}, which is no plain register on clk", type,
                         place_of(cell)));
    Signal held = pin("D");
    if (held.clocks) ++*held.clocks;
    return held;
  }

  const json& module_;
  std::string name_;
  Circuit& circuit_;
  std::map<int, const json*> drivers_;
  std::map<int, Signal> values_;
  std::set<int> started_;
};

}  // namespace

Signals run_symbolically(const YosysJob& job, const SynthOptions& options, const Signals& inputs,
                         Circuit& circuit) {
  const json design =
      json::parse(internal::read_file(map_with(job, options, "yosys/plain_gates.ys").json));
  return SymbolicRun(design.at("modules").at(job.module.name), job.module.name, inputs, circuit)
      .outputs();
}

}  // namespace gfec::flow
