#include <gfec/gfec.h>
#include <stdio.h>

int main(void) {
  const uint16_t message[9] = {9, 0, 10, 12, 12, 3, 4, 3, 2};
  uint16_t block[15];
  int corrected = 0;
  gfec_codec* codec = gfec_open("rs:n=15,k=9");
  if (codec == NULL || gfec_encode(codec, message, 9, block) == GFEC_ERROR) {
    puts(gfec_last_error());
    return 1;
  }
  block[0] = 4;
  const int status = gfec_decode(codec, block, 15, NULL, &corrected);
  printf("ok=%d corrected=%d first=%d\n", status == GFEC_OK, corrected, block[0]);
  gfec_close(codec);
  return 0;
}
