/* One source of glyphs: a font file, a sheet of glyphs in a picture, or the built-in font. */
#ifndef FONT_FACE_H
#define FONT_FACE_H

#include "core/unicode.h"
#include "font/cell_names.h"
#include "font/charmap.h"
#include "font/font.h"
#include "pack/pack.h"

enum hinting { HINTING_MONO, HINTING_AUTO, HINTING_LIGHT, HINTING_NONE };
#define HINTING_NAMES "mono|auto|light|none"

struct face;
struct face_request;
struct c_source;
struct target;

/* Opens a font that is C source. The readers live with the writers, in a higher layer. */
typedef bool source_opener(struct face *face, const struct c_source *source,
                           const struct face_request *request, lcdkit_error *err);

struct font_options {
    int32_t px, height, cell_width, cell_height; /* 0 where not given */
    bool cell_is_fixed; /* by the controller, so it says nothing of the input */
    int32_t face_index;
    enum hinting hinting;
    int32_t spacing;
    int32_t scale; /* each dot becomes this many by this many; 0 counts as 1 */
    bool fixed, proportional, tabular;
    int32_t weight;                          /* or 0 */
    const char *style, *encoding, *language; /* or NULL */
    const char *array;                       /* which of the fonts in C source, or NULL */
    bool has_layout;
    enum layout layout; /* of a bare array in C source */
    bool strict;        /* its glyphs must look like the letters that name them */
    source_opener *open_source;
};

struct face_type {
    /* The face's own number for the glyph of a character, or 0 if it has none. */
    uint32_t (*find)(const struct face *face, uint32_t code);
    /* Fills in a glyph whose code is set. */
    bool (*render)(const struct face *face, uint32_t number, struct glyph *glyph,
                   lcdkit_error *err);
    /* These may be NULL. */
    bool (*set_size)(struct face *face, int32_t px, lcdkit_error *err);
    /* The character that the glyph of this name has, or 0. Adds like names to `near`. */
    uint32_t (*find_named)(const struct face *face, const char *name, struct buffer *near);
    /* Makes `twin` draw as this face does at its size, on another thread. False if it cannot. */
    bool (*copy)(const struct face *face, struct face *twin);
    /* Why a glyph has no dots at any size, as a clause for a note; NULL if the size is the cause.
     */
    const char *(*explain_blank)(const struct face *face, uint32_t number);
    void (*close)(struct face *face);
};

struct face {
    const struct face_type *type;
    void *state;
    const char *label; /* for messages */
    char family[64];
    int32_t sizes[32]; /* those that a bitmap font has; none for outlines */
    size_t size_count;
    bool defaults_to_first_size;
    int32_t native_px; /* for outlines that are drawn on a pixel grid: its size */
    bool is_colour;    /* it is made for colour glyphs, and has no plain letters */
    bool is_symbol;
    bool is_monospaced;                /* by its format, whatever glyphs it has */
    bool takes_index, takes_code_page; /* --face and --font-encoding were looked at */
    bool is_from_source, is_bare_array;
    size_t drawn_cells;    /* of a sheet, up to the last that has dots; else 0 */
    bool holds_icons;      /* a sheet whose cells --icons names; it outranks the faces before it */
    int32_t cell_width;    /* of a font from source whose glyphs are all one cell; else 0 */
    bool has_used_cell;    /* --cell has said how the source is stored */
    char code_page[32];    /* of a font from source, if its codes are not Unicode */
    bool states_code_page; /* so that is no guess */
    const struct target *library; /* that a font from source was written for, or NULL */
    struct icons icons;           /* that a font from source has macros for */
    struct shaper *shaper;        /* NULL if it has no tables for shaping */
    /* At the current size: */
    int32_t px;
    int32_t ascent, descent, line_height; /* as declared */
    double unit;                          /* a font unit, in dots */
};

/* What opening a font file needs. */
struct face_request {
    const struct font_options *options;
    const struct notes *notes;
    int32_t index;                 /* in a collection */
    bool is_fallback;              /* so it need not have the weight or style */
    bool is_installed;             /* and was chosen for them */
    struct cell_names *cell_names; /* for a sheet or a bare array; or NULL */
    struct codes *icon_codes;      /* for a sheet, which may take them */
    const struct face *earlier;    /* the faces before this one */
    size_t earlier_count;
};

void face_open_builtin(struct face *face);

/* These may take over `file`. Whatever the result, a face that has a `type` must be closed. */
bool face_open_freetype(struct face *face, struct buffer *file, const struct face_request *request,
                        lcdkit_error *err);
bool face_open_psf(struct face *face, struct buffer *file, const struct face_request *request,
                   lcdkit_error *err);
bool face_open_hex(struct face *face, struct buffer *file, const struct face_request *request,
                   lcdkit_error *err);
/* Takes over `font`, whose glyphs are numbered from 1, and `map`. */
bool face_open_stored(struct face *face, struct font *font, struct charmap *map, lcdkit_error *err);
bool is_psf(const struct buffer *file);
bool is_hex_font(const struct buffer *file);

/*
 * The cells, in reading order, are the characters of `cell_names`; if NULL, those from the space
 * on. A sheet that would supply none of those takes `icon_codes`, if they fit its
 * cells.
 */
bool face_open_sheet(struct face *face, const struct buffer *file,
                     const struct face_request *request, lcdkit_error *err);

#endif
