/* What a reader of a font in C source is given, and how it adds glyphs. */
#ifndef LCDKIT_EMIT_FONT_READING_H
#define LCDKIT_EMIT_FONT_READING_H

#include "c_source/c_source.h"
#include "font/face.h"
#include "pack/pack.h"

struct font_reading {
    const struct c_source *source;
    const struct c_array *array; /* the one that firmware names to choose the font */
    char name[sizeof(((struct c_array *)NULL)->name)]; /* of the font */
    const struct font_options *options;
    const struct face_request *request;

    /* The glyphs have the codes that the array gives them, in any order. */
    struct font font;
    bool lacks_baseline;    /* each `top` is 0, and `descent` is the height */
    bool has_blank_fillers; /* the format stores a blank cell for a code that has no glyph */
    const char *code_page;  /* if the format or the glyphs suggest one */
    bool has_unicode;       /* the format says that its codes are Unicode */
    uint32_t euro_code;     /* as in struct target */
    bool has_slot_codes;    /* a string has the CGRAM slot of a glyph, and not its code */
    bool has_named_glyphs;  /* the user has given their characters, so no code page applies */
    bool has_used_cell;
    size_t total_dots;
};

struct font_reader {
    const char *format; /* for messages: "a u8g2 font" */
    /* Whether the array is such a font. It checks enough that no picture passes for one. */
    bool (*recognise)(const struct c_source *source, const struct c_array *array);
    bool (*read)(struct font_reading *reading, lcdkit_error *err);
    const char *suffix; /* that the array's name has after the font's own, or NULL */
};

/* A new blank glyph, or NULL. It moves when the next is added. */
struct glyph *reading_add_glyph(struct font_reading *reading, uint32_t code, int32_t width,
                                int32_t height, lcdkit_error *err);
/* Fills a glyph's dots from the bytes at `offset`. Fails if the array ends before they do. */
bool reading_unpack(const struct c_array *bytes, size_t offset, struct packing packing,
                    struct glyph *glyph, lcdkit_error *err);
/* For a format whose glyphs hang from the top of a line of this height. */
void reading_set_height(struct font_reading *reading, int32_t height);
/* False, with a message that the font's data is damaged. */
bool reading_fail(const struct c_array *array, lcdkit_error *err);

#endif
