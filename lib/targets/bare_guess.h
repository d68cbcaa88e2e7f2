/* Finds the form of a bare array in which its glyphs look most like their characters. */
#ifndef LCDKIT_TARGETS_BARE_GUESS_H
#define LCDKIT_TARGETS_BARE_GUESS_H

#include "font/cell_names.h"
#include "targets/bare_form.h"

/* Only the forms that agree with this are tried. All of it may be 0. */
struct bare_filter {
    int32_t width, height;
    bool has_layout;
    enum layout layout;
    const struct cell_names *names; /* if NULL, the codes are guessed too */
    bool takes_any_signs;           /* beside the digits; their codes are then not to be trusted */
};

struct bare_guess {
    struct bare_form form; /* the best; its count is 0 if none was tried */
    size_t letters;        /* in it that could be compared */
    bool has_letters;      /* on the whole, they look like their characters */
    bool is_turned;        /* they do so even more in a mirror, or upside down */
    bool is_clear;         /* they do so throughout, and far more than in any other form */
    uint32_t stray_code;   /* where a run of glyphs begins that do not; or 0 */
};

/* The dots that all guesses about one file may look at, which takes about a second. */
enum { BARE_GUESS_DOTS = 100000000 };

/* Counts `*dots_left` down. If it runs out, the guess is not clear. */
struct bare_guess bare_guess(const struct bare_array *bare, const struct bare_filter *filter,
                             size_t *dots_left);
/* Whether the form has the size and the layout of the filter. */
bool bare_passes(const struct bare_array *bare, const struct bare_form *form,
                 const struct bare_filter *filter);
/* The way of counting the names that has one for each glyph, or NULL. */
const struct codes *bare_names_for(const struct bare_form *form, const struct cell_names *names);

#endif
