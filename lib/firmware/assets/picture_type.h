#include <stdint.h>

/* --- type --- */
#ifndef LCDKIT_PICTURE_TYPE
#define LCDKIT_PICTURE_TYPE
/* A table is in flash too: on an AVR, copy a row out with memcpy_P(). */
typedef struct {
    const uint8_t *data;
    uint16_t width, height, frames;
} lcdkit_picture;
#endif
