/* Font formats have narrow fields and few codes. This is how glyphs are held to them. */
#ifndef EMIT_FONT_FIELDS_H
#define EMIT_FONT_FIELDS_H

#include "emit/c_file.h"

/* The glyphs that do not fit a format's fields. Starts zeroed. */
struct overflow {
    struct character_list glyphs;
    uint32_t last_code;
};

/* Records the first field of each glyph that is outside its bounds. */
void overflow_check(struct overflow *overflow, uint32_t code, const char *field, int64_t value,
                    int32_t low, int32_t high);
/* Fails, and marks the job as too large, if anything was recorded. */
bool overflow_report(const struct overflow *overflow, struct emit_job *job, const char *format_name,
                     lcdkit_error *err);

/* Appends the box around the driven dots: its rows with no padding between them, high bit first. */
void add_ink_bits(struct buffer *bytes, const struct bitmap *dots);

/* For formats that address a glyph by one byte. */
struct byte_codes {
    const struct glyph *glyphs[256]; /* NULL where a code has none */
    int32_t first, last;
};

/* Characters up to U+00FF keep their codes; others take free ones, and a note lists those. */
bool byte_codes_assign(const struct artwork *art, const struct notes *notes,
                       struct byte_codes *codes, lcdkit_error *err);
/* Adds a string macro for each icon, and one such as NAME_U0416 for each character that was moved.
 */
void byte_codes_define(struct c_file *file, const struct byte_codes *codes);

/* The same codes, one for each glyph of the font, or NULL. Release them with free(). */
uint32_t *byte_codes_by_glyph(const struct artwork *art, const struct notes *notes,
                              lcdkit_error *err);

/* For formats with 16-bit codes: the code of each glyph, or NULL. Release them with free(). */
uint32_t *wide_codes_assign(const struct artwork *art, const struct notes *notes,
                            lcdkit_error *err);
/* The same macros, in UTF-8. */
void wide_codes_define(struct c_file *file, const uint32_t *codes);

/* The macros for one glyph, which the firmware writes as `text`. */
void define_glyph(struct c_file *file, uint32_t character, bool was_moved, const uint8_t *text,
                  size_t size);

/* Appends a font whose format is one array of bytes, with one-byte codes. */
typedef bool font_encoder(struct emit_job *job, const struct byte_codes *codes, struct buffer *out,
                          lcdkit_error *err);
/* Adds that array and its macros. `placement` is as in struct c_declaration. */
bool add_byte_font(struct c_file *file, font_encoder *encode, const char *placement,
                   lcdkit_error *err);

/* A paragraph that says what the job's font is, and the macros that every font has. */
void font_file_describe(struct c_file *file, const char *purpose);

#endif
