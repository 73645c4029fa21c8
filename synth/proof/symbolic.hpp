// Runs a netlist on all data at once.
#pragma once

#include <gmpxx.h>

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "gfec/error.hpp"
#include "synth/proof/circuit.hpp"
#include "synth/yosys.hpp"

namespace gfec::flow {

/// What keeps a core from being proved.
class Refuted : public Error {
 public:
  using Error::Error;
};

/// The XOR of some free bits, such as those of the data, and a function of the errors alone.
struct Signal {
  mpz_class free_bits = 0;
  Circuit::Net of_errors = Circuit::kZero;
  /// The registers since the input. A constant has none.
  std::optional<std::size_t> clocks = {};
};

/// By port, with the top bit first.
using Signals = std::map<std::string, std::vector<Signal>>;

/// The core's outputs. Throws Refuted unless every net has that form, and all paths to a gate pass
/// the same number of registers.
Signals run_symbolically(const YosysJob& job, const SynthOptions& options, const Signals& inputs,
                         Circuit& circuit);

}  // namespace gfec::flow
