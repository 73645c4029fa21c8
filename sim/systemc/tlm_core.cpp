#include "gfec/systemc/tlm_core.hpp"

#include <algorithm>

#include "gfec/internal/support.hpp"

namespace gfec::systemc {

TlmCore::TlmCore(const sc_core::sc_module_name& name, const std::shared_ptr<const Codec>& codec,
                 Role role, const sc_core::sc_time& clock_period, const CoreOptions& options)
    : sc_module(name), codec_(codec, role, clock_period, options) {
  socket.register_b_transport(this, &TlmCore::b_transport);
}

void TlmCore::b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
  auto* const block = payload.get_extension<BlockExtension>();
  if (!payload.is_write() || block == nullptr)
    return payload.set_response_status(tlm::TLM_COMMAND_ERROR_RESPONSE);
  if (payload.get_byte_enable_ptr() != nullptr)
    return payload.set_response_status(tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE);
  try {
    std::uint8_t* const data = payload.get_data_ptr();
    const std::size_t needed = codec_.raw_bytes(codec_.codeword_length(block->length));
    if (data == nullptr || payload.get_data_length() < needed) {
      internal::refuse("the payload needs {} bytes, but has {}", needed, payload.get_data_length());
    }
    const internal::TimedBlock result =
        codec_.code(data, block->length, block->erasures, sc_core::sc_time_stamp() + delay);
    std::copy(result.bytes.begin(), result.bytes.end(), data);
    block->length = result.length;
    block->failed = result.failed;
    block->corrected = result.corrected;
    block->duration = result.last_beat - result.first_beat;
    delay = result.first_beat - sc_core::sc_time_stamp();
    payload.set_response_status(tlm::TLM_OK_RESPONSE);
  } catch (const Error& error) {
    block->error = error.what();
    payload.set_response_status(tlm::TLM_GENERIC_ERROR_RESPONSE);
  }
}

}  // namespace gfec::systemc
