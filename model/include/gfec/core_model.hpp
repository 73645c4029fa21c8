#pragma once

#include <array>
#include <memory>

#include "gfec/codec.hpp"

namespace gfec {

inline constexpr unsigned kMaxLanes = 64;

/// What moves on a stream in one clock. Bit l of a mask belongs to lane l.
struct Beat {
  std::array<Symbol, kMaxLanes> data{};
  std::uint64_t keep = 0;
  /// tuser: the erased lanes on the way in; on the way out, 1 if the block failed.
  std::uint64_t user = 0;
  bool last = false;
};

struct CoreInputs {
  bool rst = false;
  bool s_valid = false;
  Beat s_beat;
  bool m_ready = false;
};

struct CoreOutputs {
  bool s_ready = false;
  bool m_valid = false;
  Beat m_beat;
  unsigned m_corrected = 0;
};

/// A stream core at its pins. No output depends on the inputs of the same clock.
class StreamCore {
 public:
  virtual ~StreamCore() = default;
  [[nodiscard]] virtual CoreOutputs outputs() const = 0;
  /// One rising edge, with these values on the pins. A beat moves if its valid and ready are both
  /// high before it, so read outputs() first.
  virtual void clock(const CoreInputs& inputs) = 0;
};

enum class Role { encoder, decoder };

/// The Verilog parameters that are not part of the code; `gfec cores MODULE` gives their meanings.
/// An encoder uses only lanes and back_pressure.
struct CoreOptions {
  unsigned lanes = 1;
  bool erasures = false;
  bool keep_parity = false;
  bool cut_through = false;
  unsigned solver_cycles = 0;
  /// Word-wide cores only.
  bool register_input = true;
  bool register_output = true;
  /// Stream cores only. Without it, m_ready is ignored, and a beat moves whenever it is valid.
  bool back_pressure = true;
};

/// For full-length blocks on a stream that neither idles nor stalls.
struct CoreTiming {
  std::size_t clocks_per_block = 0;
  /// From the first beat in to the first beat out.
  std::size_t latency = 0;
};

/// The clock-accurate model of a code's core, just reset. It does not refer to `codec`.
/// Both throw an Error if the Verilog would refuse, or if the code has only word-wide cores.
std::unique_ptr<StreamCore> make_core_model(const Codec& codec, Role role,
                                            const CoreOptions& options = {});
CoreTiming core_timing(const Codec& codec, Role role, const CoreOptions& options = {});

}  // namespace gfec
