/* The reference model, for C and for anything that can call C. See docs/library.md. */
#ifndef GFEC_GFEC_H
#define GFEC_GFEC_H

#include <stdint.h> /* NOLINT(modernize-deprecated-headers): this is C */

#ifdef __cplusplus
extern "C" {
#endif

/* NOLINTBEGIN(modernize-use-using, readability-identifier-naming): this is C */
typedef struct gfec_codec gfec_codec;

enum { GFEC_OK = 0, GFEC_UNCORRECTABLE = 1, GFEC_ERROR = -1 };
/* NOLINTEND(modernize-use-using, readability-identifier-naming) */

/* `name` is a preset or FAMILY:key=value,... Returns NULL on an error; otherwise the caller must
 * close the codec. Threads may share it. */
gfec_codec* gfec_open(const char* name);
/* `codec` may be NULL. */
void gfec_close(gfec_codec* codec);

/* Why this thread's last call returned NULL or GFEC_ERROR. The text is good until its next error.
 */
const char* gfec_last_error(void);

/* In symbols, over all interleaved codewords. Their difference is the parity's length.
 * A symbol is one uint16_t, even if it is a bit, and is below the alphabet's size. */
int gfec_block_length(const gfec_codec* codec);
int gfec_message_length(const gfec_codec* codec);
int gfec_alphabet_size(const gfec_codec* codec);

/* message: `length` symbols, 1 to gfec_message_length(). Fewer give a shortened block.
 * block:   room for `length` symbols and the parity; gfec_block_length() is always enough.
 *          It may be `message` itself.
 * Returns the symbols written, or GFEC_ERROR and writes nothing. */
int gfec_encode(const gfec_codec* codec, const uint16_t* message, int length, uint16_t* block);

/* Takes the message out of a block, without correcting it.
 * block:   `length` symbols, 1 to gfec_block_length().
 * message: room for `length` less the parity's length; but for all `length` symbols if the block is
 *          too short to hold a message. gfec_block_length() is always enough.
 * Returns the symbols written, or GFEC_ERROR and writes nothing. */
int gfec_message_of(const gfec_codec* codec, const uint16_t* block, int length, uint16_t* message);

/* block:     `length` symbols, 1 to gfec_block_length(), corrected in place. A codeword that fails
 *            stays as it was.
 * erased:    NULL, or `length` flags that are not 0 for the erased symbols.
 * corrected: NULL, or gets the number of symbols that were changed.
 * Returns GFEC_OK, GFEC_UNCORRECTABLE, or GFEC_ERROR and changes nothing. */
int gfec_decode(const gfec_codec* codec, uint16_t* block, int length, const uint8_t* erased,
                int* corrected);

/* The same as gfec_encode() and gfec_message_of(), for an output with room for `room` symbols.
 * Too little room is an error. */
int gfec_encode_sized(const gfec_codec* codec, const uint16_t* message, int length, uint16_t* block,
                      int room);
int gfec_message_of_sized(const gfec_codec* codec, const uint16_t* block, int length,
                          uint16_t* message, int room);

/* The same as gfec_decode().
 * positions: NULL, or gets the places of the symbols that were changed, ascending from 0. Too
 * little `room` for them is an error; the parity's length is always enough. */
int gfec_decode_positions(const gfec_codec* codec, uint16_t* block, int length,
                          const uint8_t* erased, int* corrected, int* positions, int room);

#ifdef __cplusplus
}
#endif

#endif
