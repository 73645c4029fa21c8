// Internal. What the TLM targets share: the fast codec, with the timing of the real core.
#pragma once

#include <systemc>

#include "gfec/core_model.hpp"
#include "gfec/fast_codec.hpp"

namespace gfec::internal {

struct TimedBlock {
  std::vector<std::uint8_t> bytes;  // the whole codeword, in the raw format
  std::vector<std::uint8_t> sent;   // what the core sends of it
  std::size_t length = 0;           // of that, in symbols
  bool failed = false;
  std::size_t corrected = 0;
  sc_core::sc_time taken, first_beat, last_beat;
};

class TimedCodec {
 public:
  TimedCodec(const std::shared_ptr<const Codec>& codec, Role role,
             const sc_core::sc_time& clock_period, const CoreOptions& options);

  [[nodiscard]] std::size_t raw_bytes(std::size_t symbols) const;
  /// As in a raw file, a short block of a binary code lacks whole bytes.
  [[nodiscard]] std::size_t symbols_in(std::size_t bytes) const;
  /// The symbols of the codeword for an input of this length. Throws if the core takes none such.
  [[nodiscard]] std::size_t codeword_length(std::size_t length) const;

  /// Throws on bad input, and then takes no time.
  TimedBlock code(const std::uint8_t* data, std::size_t length, const Positions& erasures,
                  const sc_core::sc_time& offered);

 private:
  [[nodiscard]] bool is_flex() const { return options_.max_parity != 0 || options_.max_t != 0; }
  [[nodiscard]] std::size_t longest_input() const;
  [[nodiscard]] Decoding transform(std::uint8_t* data, std::size_t length,
                                   const Positions& erasures) const;

  FastCodec codec_;
  Role role_;
  CoreOptions options_;
  CoreTiming timing_;
  sc_core::sc_time period_;
  sc_core::sc_time free_at_;
};

}  // namespace gfec::internal
