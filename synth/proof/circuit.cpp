#include "synth/proof/circuit.hpp"

#include <algorithm>

namespace gfec::flow {

Circuit::Net Circuit::input(std::size_t codeword) {
  gates_.push_back({Kind::input, 0, 0, std::uint32_t{1} << codeword});
  return static_cast<Net>(gates_.size() - 1);
}

Circuit::Net Circuit::gate(Kind kind, Net a, Net b) {
  const auto [entry, is_new] = known_.emplace(std::tuple(kind, a, b), gates_.size());
  if (is_new) gates_.push_back({kind, a, b, gates_[a].support | gates_[b].support});
  return entry->second;
}

Circuit::Net Circuit::and_of(Net a, Net b) {
  if (a > b) std::swap(a, b);
  return a == kZero ? kZero : a == kOne || a == b ? b : gate(Kind::both, a, b);
}

Circuit::Net Circuit::xor_of(Net a, Net b) {
  if (a > b) std::swap(a, b);
  if (a == b) return kZero;
  if (a == kZero) return b;
  const bool undoes = gates_[b].kind == Kind::either_alone && gates_[b].a == a;
  return undoes ? gates_[b].b : gate(Kind::either_alone, a, b);
}

std::vector<Circuit::Net> Circuit::cone_of(const std::vector<Net>& nets) const {
  std::vector<bool> is_needed(gates_.size());
  for (const Net net : nets) is_needed[net] = true;
  std::vector<Net> cone;
  for (auto net = static_cast<Net>(gates_.size()); net-- > 0;) {
    if (!is_needed[net]) continue;
    cone.push_back(net);
    is_needed[gates_[net].a] = is_needed[gates_[net].b] = true;
  }
  std::reverse(cone.begin(), cone.end());
  return cone;
}

}  // namespace gfec::flow
