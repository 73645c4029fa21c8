#include "synth/logic_levels.hpp"

#include <algorithm>
#include <map>
#include <string>
#include <utility>
#include <vector>

#include "gfec/internal/support.hpp"

namespace gfec::flow {
namespace {

bool begins(const std::string& text, const char* prefix) { return text.rfind(prefix, 0) == 0; }

bool is_lut_memory(const std::string& type) {
  return begins(type, "SRL") || (begins(type, "RAM") && !begins(type, "RAMB"));
}

bool takes_a_lut(const std::string& type) {
  return begins(type, "LUT") || type == "INV" || is_lut_memory(type);
}

struct CellPin {
  std::string port;
  std::size_t bit;
  int net;
};

// Whether the output follows the input within a clock.
bool follows(const std::string& type, const CellPin& output, const CellPin& input) {
  if (type == "CARRY4") {
    // A sum takes the carry from below, so its own DI does not reach it.
    return input.port == "DI" && output.port == "O" ? input.bit < output.bit
                                                    : input.bit <= output.bit;
  }
  if (!is_lut_memory(type)) return takes_a_lut(type) || begins(type, "MUXF");
  if (begins(output.port, "DO")) return input.port == "ADDR" + output.port.substr(2);
  return output.port != "Q31" && begins(input.port, output.port == "DPO" ? "DPRA" : "A");
}

class LevelCounter {
 public:
  void add(const nlohmann::json& cell) {
    const std::string type = cell.at("type");
    if (!takes_a_lut(type) && type != "CARRY4" && !begins(type, "MUXF")) return;
    std::vector<CellPin> inputs;
    std::vector<CellPin> outputs;
    for (const auto& [port, nets] : cell.at("connections").items()) {
      auto& side = cell.at("port_directions").at(port) == "input" ? inputs : outputs;
      // A constant is a string.
      for (std::size_t bit = 0; bit < nets.size(); ++bit) {
        if (nets[bit].is_number()) side.push_back({port, bit, nets[bit].get<int>()});
      }
    }
    for (const CellPin& output : outputs) {
      Driver& driver = drivers_[output.net];
      driver.levels = takes_a_lut(type) ? 1 : 0;
      for (const CellPin& input : inputs) {
        if (follows(type, output, input)) driver.inputs.push_back(input.net);
      }
    }
  }

  std::size_t deepest() {
    std::size_t most = 0;
    for (const auto& driven : drivers_) most = std::max(most, levels_at(driven.first));
    return most;
  }

 private:
  struct Driver {
    std::vector<int> inputs;
    /// Its own, and once it is done, those before it too.
    std::size_t levels = 0;
    bool is_begun = false;
    bool is_done = false;
  };

  std::size_t levels_at(int net) {
    const auto found = drivers_.find(net);
    if (found == drivers_.end()) return 0;
    Driver& driver = found->second;
    if (driver.is_done) return driver.levels;
    if (std::exchange(driver.is_begun, true))
      internal::refuse("the netlist has a loop with no register in it");
    std::size_t before = 0;
    for (const int input : driver.inputs) before = std::max(before, levels_at(input));
    driver.is_done = true;
    return driver.levels += before;
  }

  std::map<int, Driver> drivers_;
};

}  // namespace

std::size_t logic_levels(const nlohmann::json& module) {
  LevelCounter counter;
  for (const nlohmann::json& cell : module.at("cells")) counter.add(cell);
  return counter.deepest();
}

}  // namespace gfec::flow
