/* The fonts of a screen file. Items that have the same glyphs share a font. */
#ifndef LCDKIT_SCREEN_FONT_POOL_H
#define LCDKIT_SCREEN_FONT_POOL_H

#include "core/unicode.h"
#include "firmware/screen/lines.h"
#include "font/font.h"
#include "screen/symbols.h"

/* What the firmware writes into texts by itself, so that those glyphs must keep their codes. */
enum font_use { PRINTS_NUMBERS = 1, PRINTS_ANY_TEXT = 2 };

/* The bitmap of each glyph is just the part that is stored. On a character display, it has symbols.
 */
struct pooled_font {
    struct font font;
    uint32_t uses;
    uint32_t specials; /* the glyphs that are no characters */

    /* After font_pool_finish(). */
    uint32_t *codes; /* by which a text calls each glyph */
    struct buffer bitmap;
    lcdkit_font_glyph *entries;
    uint32_t *characters; /* of each entry, or 0 */
    size_t entry_count;
    lcdkit_font_range *ranges; /* none if a text has a byte for each glyph */
    size_t range_count;
    int32_t top, height; /* the rows of a line that any glyph uses */
};

struct font_pool {
    struct pooled_font *items;
    size_t count;
};

/*
 * Adds copies of the glyphs to a font that agrees with them, and gives its index. A glyph that is
 * no character gets another code, so `codes` receives the code of each glyph in that font.
 */
bool font_pool_add(struct font_pool *pool, const struct font *font, uint32_t uses, size_t *index,
                   uint32_t *codes, lcdkit_error *err);
/* Packs the fonts. `symbols` is NULL on a graphic panel. */
bool font_pool_finish(struct font_pool *pool, struct packing packing, const struct symbols *symbols,
                      lcdkit_error *err);
/* Appends a text as the firmware holds it. Control characters stay as they are. */
void pooled_font_encode(const struct pooled_font *font, const struct codes *text,
                        struct buffer *out);
/* The byte of a blank cell between two big digits. */
char pooled_font_gap(const struct pooled_font *font);
void font_pool_free(struct font_pool *pool);

#endif
