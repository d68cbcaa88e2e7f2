/* The writers behind emit(), and what they share. */
#ifndef EMIT_FORMATS_H
#define EMIT_FORMATS_H

#include "core/unicode.h"
#include "emit/target.h"

emitter_fn emit_c_pictures, emit_bin, emit_hex, emit_xbm, emit_pbm, emit_png, emit_term;
emitter_fn emit_bmp, emit_gif;
emitter_fn emit_c_font, emit_bdf, emit_c_strings, emit_c_big_digits;
emitter_fn emit_python, emit_python_font, emit_python_strings, emit_python_big_digits;

/* A font as equal cells with no index, and as the external character ROM of an LC7981. */
bool font_cell_bytes(struct emit_job *job, struct buffer *out, lcdkit_error *err);
bool font_rom_bytes(const struct artwork *art, struct buffer *out, lcdkit_error *err);

/* The part of a frame that one SED1520 shows; with `chip` -1, all of it. */
struct rect chip_area(const struct artwork *art, const struct bitmap *dots, int32_t chip);
/* The RAM bytes for that part, after the prefix of the target's bitmaps. */
bool frame_bytes(const struct artwork *art, const struct bitmap *dots, int32_t chip,
                 struct buffer *out, lcdkit_error *err);

/* One frame as raw bytes: CGRAM and codes, or the dots of each chip in turn. */
bool whole_frame_bytes(const struct artwork *art, const struct frame *frame, struct buffer *out,
                       lcdkit_error *err);
/* The bytes of all its frames, or with `compress`, of their changes. */
bool sequence_bytes(const struct artwork *art, const struct sequence *sequence, struct buffer *out,
                    lcdkit_error *err);
/* What 'lcdconv decode' needs to know of an array of dots, after "lcdkit: ". */
void add_dots_tag(const struct artwork *art, const struct sequence *sequence, int32_t chip,
                  struct buffer *out);

/* The compiler's error for turned pictures beside a firmware library that turns. */
#define TURNED_TWICE "The firmware library turns pictures itself; convert them with --for lcdkit"

/* All the glyphs of a font on one sheet. */
bool draw_specimen(const struct font *font, struct bitmap *sheet, lcdkit_error *err);

struct c_name {
    char text[640];
};
/* Chooses the name of each sequence's data, for C or for Python. */
bool name_sequences(struct emit_job *job, bool for_python, lcdkit_error *err);
/* Tells how to choose other names, if some hold the codes of characters that are not ASCII. */
void note_names_with_codes(const struct emit_job *job);
const char *name_of(const struct emit_job *job, const struct sequence *sequence);
/* What a table's indexes begin with, and what one language's table and entries do. */
const char *index_table_name(const struct emit_job *job);
struct c_name language_name(const struct emit_job *job, size_t language);

#endif
