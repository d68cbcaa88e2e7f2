/* A face whose glyphs are plain rows of bits, high bit leftmost: what PSF and .hex files hold. */
#ifndef FONT_FACE_ROWS_H
#define FONT_FACE_ROWS_H

#include "font/charmap.h"
#include "font/face.h"

struct rows_font {
    struct buffer bytes;
    struct rows_glyph {
        size_t offset;
        int32_t width;
    } * glyphs;
    size_t count;
    struct charmap map; /* to glyphs counted from 1 */
};

/* Gives the face an empty font, which it frees when it is closed. NULL on failure. */
struct rows_font *rows_font_begin(struct face *face, const char *family, lcdkit_error *err);
bool rows_font_add(struct rows_font *font, size_t offset, int32_t width, lcdkit_error *err);
/* With an `ascent` of 0, the baseline is found under a capital. */
void rows_font_finish(struct face *face, int32_t height, int32_t ascent);

#endif
