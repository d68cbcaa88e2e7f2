/* Which glyph each character has, for fonts that do not say so in Unicode. */
#ifndef FONT_CHARMAP_H
#define FONT_CHARMAP_H

#include "os/os.h"

/* Starts zeroed. Add to it, and then call charmap_finish(). */
struct charmap {
    struct charmap_entry {
        uint32_t code, number;
    } * entries;
    size_t count;
};

/* `number` is not 0. Of two glyphs for one character, the lower is kept. */
bool charmap_add(struct charmap *map, uint32_t code, uint32_t number, lcdkit_error *err);
void charmap_finish(struct charmap *map);
/* 0 if there is none. */
uint32_t charmap_find(const struct charmap *map, uint32_t code);
void charmap_free(struct charmap *map);

/* The meaning of a font's own codes, of one byte or two. */
struct legacy_charset {
    struct code_page *page; /* NULL if they are Unicode */
    uint32_t high_bits;     /* that the code page has set, and the font may not */
    uint8_t prefix;
    bool has_yen;
};

/* By an X11 name such as "jisx0208.1983-0", or one of iconv's. False if it is unknown. */
bool legacy_charset_open(struct legacy_charset *charset, const char *name);
/* Adds the glyph under the character that `code` stands for, if it stands for one. */
bool charmap_add_legacy(struct charmap *map, const struct legacy_charset *charset, uint32_t code,
                        uint32_t number, lcdkit_error *err);
void legacy_charset_close(struct legacy_charset *charset);

#endif
