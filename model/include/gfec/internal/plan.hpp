// Internal. What the parameters make of a core. The Verilog's plans work out the same.
#pragma once

#include <string>
#include <vector>

namespace gfec::internal {

/// The numbers are those of the parameters that choose them, where 0 leaves the choice open.
enum class Forney { per_lane = 1, shared };
enum class Solver { folded = 1, parallel, in_memory, shared };
enum class Buffer { banks = 1, delay_line, registered_banks };
enum class ParityEngine { lfsr = 1, pipelined_lfsr, interpolator, folded_interpolator };

struct StageDesign {
  /// In upper case, this is the parameter that chooses it.
  std::string stage;
  unsigned number = 0;
  std::string name;
  std::string meaning;
};

StageDesign described(Forney design);
StageDesign described(Solver design);
StageDesign described(Buffer design, bool cut_through);
StageDesign described(ParityEngine design, bool is_flex = false);

struct PlannedSize {
  /// In upper case, this is the Verilog's name for it.
  std::string name;
  std::size_t value = 0;
  std::string meaning;
};

struct Plan {
  /// The stream cores that it is a chain of, from the input; or just itself.
  std::vector<std::string> parts;
  std::vector<StageDesign> designs = {};
  std::vector<PlannedSize> sizes = {};
};

}  // namespace gfec::internal
