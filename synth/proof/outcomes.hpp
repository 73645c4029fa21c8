// Tries every error pattern of one codeword on a circuit.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <utility>
#include <vector>

#include "gfec/field.hpp"
#include "gfec/internal/progress.hpp"
#include "synth/proof/circuit.hpp"

namespace gfec::flow {

/// The wrong symbols, each with its error.
using ErrorPattern = std::vector<std::pair<std::size_t, Symbol>>;
/// The values that the watched nets take, each with a pattern that gives them.
using Outcomes = std::map<std::vector<bool>, ErrorPattern>;

/// `symbols` has the inputs of each symbol, its lowest bit first. Other inputs stay zero. It stops
/// once there are more than `most` outcomes. The stage steps once for each first wrong symbol.
Outcomes outcomes_of(const Circuit& circuit, const std::vector<std::vector<Circuit::Net>>& symbols,
                     std::size_t weight, const std::vector<Circuit::Net>& watched, std::size_t most,
                     internal::Stage& stage);

}  // namespace gfec::flow
