/* One source of glyphs: a font file, a sheet of glyphs in a picture, or the built-in font. */
#ifndef FONT_FACE_H
#define FONT_FACE_H

#include "core/unicode.h"
#include "font/font.h"

enum hinting { HINTING_MONO, HINTING_AUTO, HINTING_LIGHT, HINTING_NONE };
#define HINTING_NAMES "mono|auto|light|none"

struct font_options {
    int32_t px, height, cell_width, cell_height; /* 0 where not given */
    int32_t face_index;
    enum hinting hinting;
    int32_t spacing;
    bool fixed, proportional, tabular;
};

struct face;

struct face_type {
    bool (*has)(const struct face *face, uint32_t code);
    /* Fills in a glyph whose code is set. */
    bool (*render)(const struct face *face, struct glyph *glyph, lcdkit_error *err);
    /* These may be NULL. */
    bool (*set_size)(struct face *face, int32_t px, lcdkit_error *err);
    int32_t (*kerning)(const struct face *face, uint32_t left, uint32_t right);
    void (*close)(struct face *face);
};

struct face {
    const struct face_type *type;
    void *state;
    const char *label; /* for messages */
    char family[64];
    int32_t sizes[32]; /* those that a bitmap font has; none for outlines */
    size_t size_count;
    int32_t native_px; /* for outlines that are drawn on a pixel grid: its size */
    int32_t ascent, descent, line_height; /* as declared, at the current size */
};

void face_open_builtin(struct face *face);

/* Takes over `file`, whatever the result. */
bool face_open_freetype(struct face *face, struct buffer *file, int32_t index, enum hinting hinting,
                        const struct notes *notes, lcdkit_error *err);

/* The cells, in reading order, are the characters of `order`, or those from the space on. */
bool face_open_sheet(struct face *face, const struct buffer *file, int32_t cell_width,
                     int32_t cell_height, const struct codes *order, const struct notes *notes,
                     lcdkit_error *err);

#endif
