// Internal. The fast coders. They work on the raw format, and trust its lengths and symbols.
#pragma once

#include <memory>

#include "code/arrangement.hpp"
#include "fast/byte_kernel.hpp"
#include "gfec/bch_codec.hpp"
#include "gfec/rs_codec.hpp"

namespace gfec::internal {

class RawCoder {
 public:
  virtual ~RawCoder() = default;
  /// Writes the parity after the message of `length` symbols that `block` starts with.
  virtual void encode(std::uint8_t* block, std::size_t length) const = 0;
  virtual Decoding decode(std::uint8_t* block, std::size_t length) const = 0;
  /// Leaves the message at the start of a block of `length` symbols.
  virtual void keep_message(std::uint8_t* /*block*/, std::size_t /*length*/) const {}
};

using RawCoderPtr = std::shared_ptr<const RawCoder>;

/// The parity of the table coders may have this many bytes, and their locators this degree.
inline constexpr std::size_t kMostTableParityBytes = 512;
inline constexpr std::size_t kMostTableErrors = 128;

/// These take one codeword, whatever the code's interleave.
RawCoderPtr make_byte_rs_coder(const RsCodec& codec, const ByteKernel& kernel);
RawCoderPtr make_wide_rs_coder(const RsCodec& codec);
RawCoderPtr make_bch_coder(const BchCodec& codec);
RawCoderPtr make_interleaved_coder(RawCoderPtr coder, const RsCodec& codec);
/// With `low_bit_first`, the bytes of a binary code are mirrored too.
RawCoderPtr make_arranged_coder(RawCoderPtr coder, const Arrangement& arrangement,
                                bool low_bit_first = false);

}  // namespace gfec::internal
