#include <algorithm>
#include <climits>
#include <exception>

#include "gfec/codes.hpp"
#include "gfec/fast_codec.hpp"
#include "gfec/gfec.h"
#include "gfec/internal/support.hpp"

struct gfec_codec {  // NOLINT(readability-identifier-naming): its C name
  gfec::FastCodec fast;
};

namespace {

using gfec::internal::refuse;

thread_local std::string last_error;

// No exception may cross into C.
template <typename Call>
int guarded(const Call& call) noexcept {
  try {
    return static_cast<int>(call());
  } catch (const std::exception& error) {
    last_error = error.what();
    return GFEC_ERROR;
  }
}

template <typename Pointer>
Pointer given(Pointer pointer, const char* what) {
  if (pointer == nullptr) refuse("{} is NULL", what);
  return pointer;
}

const gfec::Codec& codec_of(const gfec_codec* codec) { return given(codec, "the codec")->fast; }

gfec::Word word_of(const gfec_codec* codec, const std::uint16_t* symbols, int length) {
  const std::size_t longest = codec_of(codec).block_length();
  if (length < 1 || static_cast<std::size_t>(length) > longest)
    refuse("the length must be 1 to {}, not {}", longest, length);
  return {given(symbols, "the input"), symbols + length};
}

void require_room(std::size_t needed, int room, const char* what) {
  if (room < 0 || static_cast<std::size_t>(room) < needed)
    refuse("the output needs room for {} {}, but has it for {}", needed, what, room);
}

std::size_t copy_out(const gfec::Word& word, std::uint16_t* out, int room = INT_MAX) {
  require_room(word.size(), room, "symbols");
  std::copy(word.begin(), word.end(), given(out, "the output"));
  return word.size();
}

}  // namespace

gfec_codec* gfec_open(const char* name) {
  gfec_codec* codec = nullptr;
  guarded([&] {
    codec = std::make_unique<gfec_codec>(
                gfec_codec{gfec::FastCodec(gfec::make_codec(given(name, "the name")))})
                .release();
    return GFEC_OK;
  });
  return codec;
}

void gfec_close(gfec_codec* codec) { delete codec; }

const char* gfec_last_error() { return last_error.c_str(); }

int gfec_block_length(const gfec_codec* codec) {
  return guarded([&] { return codec_of(codec).block_length(); });
}

int gfec_message_length(const gfec_codec* codec) {
  return guarded([&] { return codec_of(codec).message_length(); });
}

int gfec_alphabet_size(const gfec_codec* codec) {
  return guarded([&] { return codec_of(codec).alphabet_size(); });
}

int gfec_encode(const gfec_codec* codec, const std::uint16_t* message, int length,
                std::uint16_t* block) {
  return gfec_encode_sized(codec, message, length, block, INT_MAX);
}

int gfec_encode_sized(const gfec_codec* codec, const std::uint16_t* message, int length,
                      std::uint16_t* block, int room) {
  return guarded([&] {
    return copy_out(codec_of(codec).encode(word_of(codec, message, length)), block, room);
  });
}

int gfec_message_of(const gfec_codec* codec, const std::uint16_t* block, int length,
                    std::uint16_t* message) {
  return gfec_message_of_sized(codec, block, length, message, INT_MAX);
}

int gfec_message_of_sized(const gfec_codec* codec, const std::uint16_t* block, int length,
                          std::uint16_t* message, int room) {
  return guarded([&] {
    return copy_out(codec_of(codec).message_of(word_of(codec, block, length)), message, room);
  });
}

int gfec_decode(const gfec_codec* codec, std::uint16_t* block, int length,
                const std::uint8_t* erased, int* corrected) {
  return gfec_decode_positions(codec, block, length, erased, corrected, nullptr, 0);
}

int gfec_decode_positions(const gfec_codec* codec, std::uint16_t* block, int length,
                          const std::uint8_t* erased, int* corrected, int* positions, int room) {
  return guarded([&] {
    gfec::Word word = word_of(codec, block, length);
    gfec::Positions erasures;
    for (std::size_t i = 0; erased != nullptr && i < word.size(); ++i) {
      if (erased[i] != 0) erasures.push_back(i);
    }
    const gfec::Decoding decoding = codec_of(codec).decode(word, erasures);
    if (positions != nullptr) {
      require_room(decoding.positions.size(), room, "positions");
      for (const std::size_t place : decoding.positions) *positions++ = static_cast<int>(place);
    }
    copy_out(word, block);
    if (corrected != nullptr) *corrected = static_cast<int>(decoding.positions.size());
    return decoding.ok ? GFEC_OK : GFEC_UNCORRECTABLE;
  });
}
