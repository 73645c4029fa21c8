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

/* Takes a code's name. Returns NULL on an error. Threads may share a codec. */
gfec_codec* gfec_open(const char* name);
void gfec_close(gfec_codec* codec);

/* Why this thread's last call returned NULL or GFEC_ERROR. */
const char* gfec_last_error(void);

int gfec_block_length(const gfec_codec* codec);
int gfec_message_length(const gfec_codec* codec);
int gfec_alphabet_size(const gfec_codec* codec);

/* These return the length that they wrote, or GFEC_ERROR. A short input is a shortened block. */
int gfec_encode(const gfec_codec* codec, const uint16_t* message, int length, uint16_t* block);
int gfec_message_of(const gfec_codec* codec, const uint16_t* block, int length, uint16_t* message);

/* Corrects in place. `erased` has a flag for each symbol; it and `corrected` may be NULL. */
int gfec_decode(const gfec_codec* codec, uint16_t* block, int length, const uint8_t* erased,
                int* corrected);

#ifdef __cplusplus
}
#endif

#endif
