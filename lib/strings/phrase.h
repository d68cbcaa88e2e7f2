/* The three things that strings can become. Each gives the sequence of every phrase one frame. */
#ifndef LCDKIT_STRINGS_PHRASE_H
#define LCDKIT_STRINGS_PHRASE_H

#include "font/glyph_box.h"
#include "strings/string_table.h"
#include "text/fallback.h"
#include "text/joining.h"

/* The faults of single phrases are recorded, and the work goes on with the next. */
struct phrase_job {
    struct text_job text;
    struct notes notes; /* about the phrase in hand */
    struct faults *faults;
    struct string_table *table;
    struct sequence *sequences; /* language by language */
    const char *language;       /* from --language, which outranks what the files say; or NULL */
    const struct panel *panel;  /* or NULL */
    int32_t asked_height;       /* from --height, or 0 */
    bool is_sized_by_px;
    bool takes_size; /* its command does, so a note may propose --size */

    size_t paged_count; /* strings that fit their fields, and are higher than the panel */
    const char *first_paged;
};

/* ROM and CGRAM codes, with what they show. */
bool phrases_to_cells(struct phrase_job *job, struct cell_screen shape, lcdkit_error *err);
/* Shaped bitmaps. */
bool phrases_to_dots(struct phrase_job *job, lcdkit_error *err);
/* Makes a font of the strings' characters and of `extra`, and encodes each string for that font. */
bool phrases_to_font(struct phrase_job *job, const struct codes *extra, enum glyph_box box,
                     struct font *font, lcdkit_error *err);

/* Just the font. Each phrase has its characters from left to right, and is not yet wrapped. */
bool phrases_make_font(struct phrase_job *job, const struct codes *extra, enum glyph_box box,
                       struct font *font, lcdkit_error *err);

/* Makes the notes that follow be about this phrase. */
void phrase_address(struct phrase_job *job, const struct phrase *phrase);
/* The same, and takes the phrase as the job's text. */
bool phrase_begin(struct phrase_job *job, const struct phrase *phrase, lcdkit_error *err);

/* What a display can show. `shapes` may be NULL. */
struct alphabet {
    can_show_fn *can_show;
    shapes_fn *shapes;
    const void *context;
    const char *lack; /* why can_show() may be false, for a note */
};
/* Fills the `values` and the `text` of a phrase. After a fault, the text is empty. */
void phrase_prepare(struct phrase_job *job, struct phrase *phrase, const struct alphabet *alphabet);

/* Renders the characters that the font has, and skips the others. */
bool phrases_render(struct phrase_job *job, const struct codes *wanted, struct font *font,
                    lcdkit_error *err);
/* --height and --cell choose a size by the characters. This chooses it once, for all strings. */
bool phrases_settle_size(struct phrase_job *job, lcdkit_error *err);

#endif
