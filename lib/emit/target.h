/*
 * All that the output formats need to know of a library that --for names. Each file of targets/
 * defines one. The rest of the code asks this row, and never which library it has.
 */
#ifndef EMIT_TARGET_H
#define EMIT_TARGET_H

#include "emit/artwork.h"
#include "emit/font_reading.h"
#include "emit/picture_reading.h"
#include "font/glyph_box.h"

struct c_file;
struct sketch;

enum target_ability {
    DRAWS_DOTS = 1,      /* a graphics library, with a bitmap layout and a font format of its own */
    PRINTS_CELLS = 2,    /* a library for character displays */
    NEEDS_CPP = 4,       /* its header is C++, so there can be no .c file */
    READS_UTF8 = 8,      /* its strings are UTF-8; otherwise they have one byte for each glyph */
    HAS_BYTE_CODES = 16, /* its fonts hold at most 256 glyphs */
    HAS_BYTE_COUNT = 32, /* they count their codes in one byte, so they span at most 255 */
    SKIPS_EMPTY_ROWS = 64, /* it draws several newlines in a row as one */
    PRINTS_STRINGS = 128,  /* it takes the formats of no library, but strings as text with a font */
    TURNS_DOTS = 256,      /* it follows the panel's key rotate, so its data in C stays upright */
    READS_PLAIN_DATA = 512, /* it reads through ordinary pointers, so no data is LCDKIT_FLASH */
    NAMES_MEMBERS =
        1024, /* its structs differ between versions, so initialisers name the members */
};

/* The C++ that wraps strings for a library of character displays. Each uses the file's name. */
struct string_wrappers {
    const char *suffix; /* for the plain arrays, since the wrappers take their names */
    void (*add_support)(struct c_file *file); /* the types and functions that the wrappers need */
    void (*add_string)(struct c_file *file);
    void (*add_table)(struct c_file *file);
    void (*add_glyph_loader)(struct c_file *file, int32_t cgram_bytes);
    /* For strings that need more than print(): with several rows, or with --cgram runtime. */
    void (*add_printer)(struct c_file *file);
    /* For a language that is chosen at run time. */
    void (*add_language_helpers)(struct c_file *file);
    void (*add_big_digits_printer)(struct c_file *file);
    /* These take the place of the recipe's `text`, after the same `position`. */
    const char *draw_rows, *draw_runtime;
    const char *draw_halves; /* for one row that is wired as two lines of @half columns */
};

/*
 * The parts of the firmware that draws a result, as templates (emit/draw_call.h). emit/recipe.h
 * puts them together for the header's comment. They are statements of an Arduino sketch, or of
 * plain C.
 */
struct recipe {
    bool is_plain_c;    /* it reads flash with LCDKIT_READ_BYTE, and not with Arduino's functions */
    const char *remark; /* a comment that says what the display's object is */
    /* Appends such a comment, where it depends on the job. */
    void (*add_remark)(const struct emit_job *job, struct buffer *out);
    const char *position;    /* declares where the drawing goes */
    const char *buffer;      /* declares what is drawn on; NULL if the library has that */
    const char *begin_frame; /* NULL if a frame of an animation needs no preparing */
    const char *clear;
    bool draws_in_block;    /* `clear` opens a block, and `send` closes it */
    bool declares_in_block; /* that block is repeated, and the drawing may change its variables */
    const char *send;       /* NULL if the library draws straight onto the glass */
    const char *wait;       /* for plain C or plain data: waits for @ms milliseconds */
    const char *bitmap,
        *masked_bitmap;         /* draw $data, of $width by $height, without or with $mask */
    const char *set_font;       /* chooses $font, or loads the glyphs of $set */
    const char *text;           /* draws $text */
    const char *flash_text;     /* the same straight from flash; NULL if it needs a copy in RAM */
    const char *code_page_text; /* `text` with --code-page; NULL if it does not differ */
    const char *row_pitch;      /* the step of @y from row to row; NULL if `text` draws all rows */
    const char *big_digits;     /* loads the glyphs of $name, and prints a number */
    const char *cgram_glyph;    /* loads and prints one glyph of $font */
    const char *screen;         /* shows the values @now of the screen file $name */
    const char *screen_changes; /* sends only what differs from @shown; NULL if it cannot */
};

/* How a library keeps a bitmap, where that is more than a plain array. Any member may be zero. */
struct bitmap_format {
    int32_t prefix_bytes; /* that stand before the dots, in C and as raw bytes */
    /* Appends those bytes. It fails for a bitmap that the library cannot hold. */
    bool (*add_prefix)(const struct bitmap *dots, struct buffer *out, lcdkit_error *err);
    const char *raw_note; /* what a user of -f bin or -f hex must know */

    /* These take the place of the plain C of emit/c_pictures.c, for a library with its own types.
     */
    void (*describe)(struct c_file *file); /* the mask and the recipe, in the opening comment */
    /* Adds the frames of a picture and of its mask, under the file's name. */
    bool (*add_picture)(struct c_file *file, const struct sequence *sequence, lcdkit_error *err);
    void (*add_table)(struct c_file *file); /* adds NAME_table, with a row for each picture */
};

struct target {
    const char *name; /* as its users call it */
    uint32_t abilities;

    /* Bitmaps, for a library that DRAWS_DOTS. */
    enum layout layout;
    struct bitmap_format bitmaps;
    const struct picture_reader *picture_reader; /* NULL if its bitmaps are plain arrays */
    const char *placement; /* the macro that puts an array in flash; NULL for LCDKIT_FLASH */
    const char *includes;  /* the lines that define that macro, or NULL */

    /* How the library keeps a whole picture of a panel in RAM. NULL if it has no such buffer. */
    struct packing (*buffer_packing)(const struct panel *panel);

    enum glyph_box glyph_box;
    uint8_t euro_code; /* where the library looks for the euro sign; 0 if it has no place for it */
    const struct font_reader *const *font_readers; /* ended by NULL; or NULL for none */
    /* Adds the job's font under the file's name. NULL if the library takes no font. */
    bool (*add_font)(struct c_file *file, lcdkit_error *err);
    /* Appends the font as raw bytes. NULL if the format holds pointers. */
    bool (*font_bytes)(struct emit_job *job, struct buffer *out, lcdkit_error *err);
    /* The code by which a string calls each glyph, or NULL on failure. Release it with free(). */
    uint32_t *(*glyph_codes)(const struct artwork *art, const struct notes *notes,
                             lcdkit_error *err);

    /* Screens and strings, for a library that PRINTS_CELLS. */
    bool (*write_screens)(struct emit_job *job, lcdkit_error *err);
    const struct string_wrappers *wrappers;

    struct recipe recipe;
    /* Takes the place of `recipe`, for a library whose calls depend on the panel and the result. */
    struct recipe (*choose_recipe)(const struct artwork *art);
    /*
     * Adds what a sketch needs before the recipe (emit/sketch.h). It fails if the library cannot
     * drive the panel, which is not NULL. NULL if no sketch can start the library.
     */
    bool (*add_start)(struct sketch *sketch, lcdkit_error *err);
};

static inline struct recipe recipe_of(const struct artwork *art)
{
    return art->target->choose_recipe ? art->target->choose_recipe(art) : art->target->recipe;
}

/* Whether it has formats of its own. Otherwise the panel and --layout decide. */
static inline bool target_is_foreign(const struct target *target)
{
    return target->abilities & (DRAWS_DOTS | PRINTS_CELLS);
}

/* Whether strings for a graphic panel are text with a font, and not bitmaps. */
static inline bool target_takes_strings(const struct target *target)
{
    return target->abilities & (DRAWS_DOTS | PRINTS_STRINGS);
}

static inline bool target_can(const struct target *target, enum target_ability ability)
{
    return target->abilities & ability;
}

/* The number of bytes that stand before the dots of a bitmap. */
static inline int32_t target_prefix_bytes(const struct target *target)
{
    return target->bitmaps.prefix_bytes;
}

#endif
