// Gates whose inputs are the bits of an error pattern.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <tuple>
#include <vector>

namespace gfec::flow {

class Circuit {
 public:
  /// A gate's number. Each gate comes after its inputs.
  using Net = std::uint32_t;
  static constexpr Net kZero = 0;
  static constexpr Net kOne = 1;

  enum class Kind : std::uint8_t { constant, input, both, either_alone };
  struct Gate {
    Kind kind;
    Net a;
    Net b;
    /// A bit for each codeword whose errors reach it.
    std::uint32_t support;
  };

  Net input(std::size_t codeword);
  Net and_of(Net a, Net b);
  Net xor_of(Net a, Net b);
  Net not_of(Net a) { return xor_of(a, kOne); }
  Net or_of(Net a, Net b) { return not_of(and_of(not_of(a), not_of(b))); }

  [[nodiscard]] const Gate& operator[](Net net) const { return gates_[net]; }
  [[nodiscard]] std::size_t size() const { return gates_.size(); }
  /// These nets and all that they depend on, in order.
  [[nodiscard]] std::vector<Net> cone_of(const std::vector<Net>& nets) const;

 private:
  Net gate(Kind kind, Net a, Net b);

  std::vector<Gate> gates_{{Kind::constant, 0, 0, 0}, {Kind::constant, 0, 0, 0}};
  std::map<std::tuple<Kind, Net, Net>, Net> known_;
};

}  // namespace gfec::flow
