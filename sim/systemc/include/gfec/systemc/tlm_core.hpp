// The fast codec as a loosely timed TLM-2.0 target, with the timing of the real core.
#pragma once

#include <tlm_utils/simple_target_socket.h>

#include <systemc>
#include <tlm>

#include "gfec/systemc/timed_codec.hpp"

namespace gfec::systemc {

/// Every transaction carries one. The payload's data holds the block in the raw format.
struct BlockExtension : tlm::tlm_extension<BlockExtension> {
  [[nodiscard]] tlm_extension_base* clone() const override { return new BlockExtension(*this); }
  void copy_from(const tlm_extension_base& other) override {
    *this = dynamic_cast<const BlockExtension&>(other);
  }

  /// In symbols: of the input, and on return of the result.
  std::size_t length = 0;
  /// Without options.erasures, a codeword that has any fails.
  Positions erasures;

  bool failed = false;
  std::size_t corrected = 0;
  /// From the result's first beat to its last.
  sc_core::sc_time duration;
  /// Why the response is not TLM_OK_RESPONSE.
  std::string error;
};

/// A write replaces the payload's data with the result. The call's time is that of the block's
/// first beat, and the time on return is that of the result's first beat, so targets can be
/// chained. The base protocol allows neither that nor a needed extension; TlmDevice keeps it.
class TlmCore : public sc_core::sc_module {
 public:
  TlmCore(const sc_core::sc_module_name& name, const std::shared_ptr<const Codec>& codec, Role role,
          const sc_core::sc_time& clock_period, const CoreOptions& options = {});

  tlm_utils::simple_target_socket<TlmCore> socket{"socket"};

 private:
  void b_transport(tlm::tlm_generic_payload& payload, sc_core::sc_time& delay);

  internal::TimedCodec codec_;
};

}  // namespace gfec::systemc
