/* A font's own rules for choosing and placing glyphs, through HarfBuzz. */
#ifndef FONT_SHAPER_H
#define FONT_SHAPER_H

#include "core/buffer.h"

struct FT_FaceRec_;
struct shaper;

/* `*shaper` stays NULL for a font with no such rules. HarfBuzz is not loaded until it is needed. */
bool shaper_new(struct FT_FaceRec_ *font, struct shaper **shaper, lcdkit_error *err);
/* Accepts NULL. */
void shaper_free(struct shaper *shaper);
/* Must succeed before the calls below give anything. */
bool shaper_start(struct shaper *shaper, lcdkit_error *err);

/* The script of a character; 0 for one that all scripts share. */
uint32_t shaper_script_of(const struct shaper *shaper, uint32_t code);
/* Whether the font has substitutions for the script of this character. */
bool shaper_knows(const struct shaper *shaper, uint32_t code);
/* The one glyph that these ASCII letters become, or 0. It starts the shaper itself. */
uint32_t shaper_ligature(struct shaper *shaper, const char *letters);

/* The glyph that a language has for a character, if that is not the usual one; else 0. */
uint32_t shaper_local_form(struct shaper *shaper, uint32_t code, const char *language);

/* Lengths are in font units. */
struct shaped_glyph {
    uint32_t number;
    uint32_t cluster; /* the index of its first character */
    int32_t x, y, advance;
    int32_t own_advance; /* before kerning */
};

struct shaping_run {
    const uint32_t *text; /* all of it, for context */
    size_t text_length, start, end;
    uint32_t script;
    bool right_to_left, kerns;
    bool is_emoji;        /* the font joins sequences of emoji by its ligatures */
    const char *language; /* such as "sr", or NULL */
};

/* Appends the glyphs of the run from left to right, as struct shaped_glyph. */
bool shaper_shape(struct shaper *shaper, const struct shaping_run *run, struct buffer *glyphs,
                  lcdkit_error *err);

#endif
