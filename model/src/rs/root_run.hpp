// Internal. The roots of a Reed-Solomon code.
#pragma once

#include "code/algebraic_decoder.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {

/// The codec needs only its parameters and its field so far.
inline RootRun root_run_of(const RsCodec& codec) {
  const RsParams& code = codec.params();
  return {codec.field().exp(code.prim), code.fcr, code.n - code.k};
}

}  // namespace gfec::internal
