#include "gfec/systemc/tlm_core.hpp"

#include "analysis/code_view.hpp"
#include "io/block_format.hpp"
#include "support.hpp"

namespace gfec::systemc {

TlmCore::TlmCore(const sc_core::sc_module_name& name, const std::shared_ptr<const Codec>& codec,
                 Role role, const sc_core::sc_time& clock_period, const CoreOptions& options)
    : sc_module(name),
      codec_(codec),
      role_(role),
      options_(options),
      timing_(core_timing(*codec, role, options)),
      period_(clock_period) {
  socket.register_b_transport(this, &TlmCore::b_transport);
}

void TlmCore::transform(std::uint8_t* data, std::size_t room, BlockExtension& block) const {
  const internal::BlockLayout layout{internal::Format::raw, codec_.alphabet_size()};
  const std::size_t longest =
      role_ == Role::encoder ? codec_.message_length() : codec_.block_length();
  const std::size_t whole = block.length + codec_.block_length() - longest;
  if (block.length == 0 || block.length > longest)
    internal::refuse("the length must be 1 to {}, not {}", longest, block.length);
  if (data == nullptr || room < layout.raw_bytes(whole))
    internal::refuse("the payload needs {} bytes, but has {}", layout.raw_bytes(whole), room);

  Decoding decoding{true, {}};
  if (role_ == Role::encoder) {
    codec_.encode_raw(data, block.length, data);
  } else if (options_.cut_through && block.length < longest) {
    decoding.ok = false;
  } else if (options_.erasures && !block.erasures.empty()) {
    Word word = internal::unpack(data, block.length, codec_.alphabet_size());
    decoding = codec_.decode(word, block.erasures);
    internal::pack(word, codec_.alphabet_size(), data);
  } else {
    decoding = codec_.decode_raw(data, block.length);
  }
  const bool trims =
      role_ == Role::decoder && !options_.keep_parity && whole > codec_.parity_length();
  block.length = trims ? whole - codec_.parity_length() : whole;
  block.failed = !decoding.ok;
  block.corrected = decoding.positions.size();
}

void TlmCore::b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay) {
  auto* const block = payload.get_extension<BlockExtension>();
  if (!payload.is_write() || block == nullptr)
    return payload.set_response_status(tlm::TLM_COMMAND_ERROR_RESPONSE);
  if (payload.get_byte_enable_ptr() != nullptr)
    return payload.set_response_status(tlm::TLM_BYTE_ENABLE_ERROR_RESPONSE);
  try {
    transform(payload.get_data_ptr(), payload.get_data_length(), *block);
  } catch (const Error& error) {
    block->error = error.what();
    return payload.set_response_status(tlm::TLM_GENERIC_ERROR_RESPONSE);
  }

  const auto clocks = [&](std::size_t count) { return period_ * static_cast<double>(count); };
  const sc_core::sc_time start = std::max(sc_core::sc_time_stamp() + delay, free_at_);
  free_at_ = start + clocks(timing_.clocks_per_block);
  delay = start + clocks(timing_.latency) - sc_core::sc_time_stamp();
  // In cut-through the last beat waits for the verdict, which needs the parity to be searched.
  const std::size_t beats = internal::div_up(block->length, options_.lanes);
  const bool waits = role_ == Role::decoder && options_.cut_through && beats > 1 &&
                     internal::CodeView(codec_).interleave() == 1;
  block->duration = clocks((waits ? timing_.clocks_per_block : beats) - 1);
  payload.set_response_status(tlm::TLM_OK_RESPONSE);
}

}  // namespace gfec::systemc
