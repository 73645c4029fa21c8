#include "gfec/systemc/tlm_device.hpp"

#include <algorithm>
#include <cstring>

#include "gfec/internal/support.hpp"

namespace gfec::systemc {

using internal::refuse;
using sc_core::sc_time_stamp;

TlmDevice::TlmDevice(const sc_core::sc_module_name& name, const std::shared_ptr<const Codec>& codec,
                     Role role, const sc_core::sc_time& clock_period, const CoreOptions& options)
    : sc_module(name),
      codec_(codec, role, clock_period, options),
      takes_erasures_(role == Role::decoder && options.erasures) {
  socket.register_b_transport(this, &TlmDevice::b_transport);
  socket.register_transport_dbg(this, &TlmDevice::transport_dbg);
}

void TlmDevice::b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
  try {
    payload.set_response_status(respond(payload, delay));
  } catch (const Error& error) {
    payload.set_response_status(refusal(tlm::TLM_GENERIC_ERROR_RESPONSE, error.what()));
  }
}

tlm::tlm_response_status TlmDevice::refusal(tlm::tlm_response_status status,
                                            const std::string& cause) {
  last_error_ = cause;
  return status;
}

tlm::tlm_response_status TlmDevice::respond(tlm::tlm_generic_payload& payload,
                                            sc_core::sc_time& delay) {
  const std::uint64_t address = payload.get_address();
  const std::size_t bytes = payload.get_data_length();
  std::uint8_t* const data = payload.get_data_ptr();
  if (address != block && (address > erase || address % 4 != 0))
    return refusal(tlm::TLM_ADDRESS_ERROR_RESPONSE, fmt::format("nothing is at {:#x}", address));
  if (payload.get_command() == tlm::TLM_IGNORE_COMMAND) return tlm::TLM_OK_RESPONSE;
  if (payload.get_byte_enable_ptr() != nullptr)
    return refusal(tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE, "byte enables are not supported");
  if (data == nullptr) refuse("the payload has no data");
  // The block's address is a port, so any streaming width gives the same bytes.
  if (address == block) {
    payload.is_write() ? write_block(data, bytes, delay) : read_block(data, bytes, delay);
    return tlm::TLM_OK_RESPONSE;
  }
  if (bytes != 4 || payload.get_streaming_width() < 4)
    return refusal(tlm::TLM_BURST_ERROR_RESPONSE, "a register is 4 bytes, all at once");
  if (payload.is_write() != (address >= next_symbols)) {
    return refusal(
        tlm::TLM_COMMAND_ERROR_RESPONSE,
        fmt::format("{:#x} cannot be {}", address, payload.is_read() ? "read" : "written"));
  }
  std::uint32_t value = payload.is_read() ? read_register(address) : 0;
  if (payload.is_read()) {
    std::memcpy(data, &value, 4);
    if (address >= failed && !results_.empty())
      delay = std::max(sc_time_stamp() + delay, results_.front().last_beat) - sc_time_stamp();
    return tlm::TLM_OK_RESPONSE;
  }
  std::memcpy(&value, data, 4);
  if (address == erase && !takes_erasures_) refuse("this core was built without erasures");
  if (address == erase) next_erasures_.push_back(value);
  if (address == next_symbols) next_symbols_ = value;
  return tlm::TLM_OK_RESPONSE;
}

void TlmDevice::write_block(const std::uint8_t* data, std::size_t bytes, sc_core::sc_time& delay) {
  const Positions erasures = std::exchange(next_erasures_, {});
  const std::size_t given = std::exchange(next_symbols_, 0);
  const std::size_t length = given != 0 ? given : codec_.symbols_in(bytes);
  if (bytes != codec_.raw_bytes(length))
    refuse("{} symbols take {} bytes, not {}", length, codec_.raw_bytes(length), bytes);
  results_.push_back(codec_.code(data, length, erasures, sc_time_stamp() + delay));
  delay = results_.back().taken - sc_time_stamp();
}

void TlmDevice::read_block(std::uint8_t* data, std::size_t bytes, sc_core::sc_time& delay) {
  if (results_.empty()) refuse("no result is waiting");
  const internal::TimedBlock& result = results_.front();
  if (bytes != codec_.raw_bytes(result.length))
    refuse("the result has {} bytes, not {}", codec_.raw_bytes(result.length), bytes);
  std::copy(result.sent.begin(), result.sent.end(), data);
  delay = std::max(sc_time_stamp() + delay, result.last_beat) - sc_time_stamp();
  results_.pop_front();
}

std::uint32_t TlmDevice::read_register(std::uint64_t address) const {
  if (address == waiting) return static_cast<std::uint32_t>(results_.size());
  if (results_.empty()) refuse("no result is waiting");
  const internal::TimedBlock& result = results_.front();
  if (address == failed) return result.failed ? 1 : 0;
  if (address == result_bytes) return static_cast<std::uint32_t>(codec_.raw_bytes(result.length));
  return static_cast<std::uint32_t>(address == corrected ? result.corrected : result.length);
}

// Only the registers, since reading them changes nothing.
unsigned TlmDevice::transport_dbg(tlm::tlm_generic_payload& payload) {
  const std::uint64_t address = payload.get_address();
  const std::uint64_t last = results_.empty() ? waiting : corrected;
  if (!payload.is_read() || payload.get_data_length() < 4 || address > last || address % 4 != 0)
    return 0;
  const std::uint32_t value = read_register(address);
  std::memcpy(payload.get_data_ptr(), &value, 4);
  return 4;
}

}  // namespace gfec::systemc
