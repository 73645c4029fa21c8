// A core behind a memory map, as a TLM-2.0 target that keeps the base protocol.
#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <deque>
#include <systemc>
#include <tlm>

#include "gfec/systemc/timed_codec.hpp"

namespace gfec::systemc {

/// Write a block, and read its result; results wait in order. It needs no extension, and changes
/// nothing in a payload but the data of a read and the response. docs/systemc.md has the details.
class TlmDevice : public sc_core::sc_module {
 public:
  /// Addresses. A register is 32 bits, in the host's byte order.
  enum Address : std::uint64_t {
    waiting = 0x00,         ///< Read: how many results wait. The next four are about the oldest.
    result_bytes = 0x04,    ///< Read
    result_symbols = 0x08,  ///< Read
    failed = 0x0c,          ///< Read: 1 if the block was uncorrectable
    corrected = 0x10,       ///< Read
    next_symbols = 0x14,    ///< Write: the next block's length, if its bytes do not show it
    erase = 0x18,           ///< Write: a position in the next block
    block = 0x100,          ///< A whole block in the raw format. A read removes the oldest result
  };

  TlmDevice(const sc_core::sc_module_name& name, const std::shared_ptr<const Codec>& codec,
            Role role, const sc_core::sc_time& clock_period, const CoreOptions& options = {});

  /// Why the last response was not TLM_OK_RESPONSE.
  [[nodiscard]] const std::string& last_error() const { return last_error_; }

  tlm_utils::simple_target_socket<TlmDevice> socket{"socket"};

 private:
  void b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay);
  unsigned transport_dbg(tlm::tlm_generic_payload& payload);
  tlm::tlm_response_status respond(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay);
  tlm::tlm_response_status refusal(tlm::tlm_response_status status, const std::string& cause);
  void write_block(const std::uint8_t* data, std::size_t bytes, sc_core::sc_time& delay);
  void read_block(std::uint8_t* data, std::size_t bytes, sc_core::sc_time& delay);
  [[nodiscard]] std::uint32_t read_register(std::uint64_t address) const;

  internal::TimedCodec codec_;
  bool takes_erasures_;
  std::size_t next_symbols_ = 0;
  Positions next_erasures_;
  std::deque<internal::TimedBlock> results_;
  std::string last_error_;
};

}  // namespace gfec::systemc
