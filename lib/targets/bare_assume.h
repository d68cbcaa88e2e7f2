/* How a bare array is read if no letters show its form, as for a set of icons. */
#ifndef LCDKIT_TARGETS_BARE_ASSUME_H
#define LCDKIT_TARGETS_BARE_ASSUME_H

#include "font/face.h"
#include "targets/bare_guess.h"

/* Whether the array is bytes that make a whole number of glyphs of this size, in pages. */
bool bare_fits_cell(const struct c_array *array, int32_t width, int32_t height);
/* Pages or columns, numbered from the space or from 0. The array must fit the size. */
struct bare_form bare_assume_form(const struct bare_array *bare, int32_t width, int32_t height);
/* Whether the form has a blank space, and ink in all glyphs after it up to Z. */
bool bare_has_space(const struct bare_array *bare, struct bare_form form);
/*
 * The size in which to assume the glyphs: that of the options if it shows a space, or else the
 * width of one page that shows a space and a narrow '!', or else that of --cell. All 0 if none
 * fits.
 */
struct bare_filter bare_assume_size(const struct bare_array *bare,
                                    const struct font_options *options);
/* Whether the form has several letters or digits, and these do not look like their characters. */
bool bare_has_unlike_letters(const struct bare_array *bare, const struct bare_form *form);

enum bare_doubt {
    BARE_NO_DOUBT,
    BARE_SHOWS_NUMBERS, /* a header, or a width before each glyph */
    BARE_SHOWS_LETTERS, /* in another layout, or under other codes */
    BARE_SHOWS_LAYOUT   /* the glyphs are clearly smoother in another one */
};

/* What speaks against a form that was assumed for the filter's size. Fails only without memory. */
bool bare_find_doubt(const struct bare_array *bare, const struct bare_form *assumed,
                     const struct bare_filter *filter, enum bare_doubt *doubt, lcdkit_error *err);

#endif
