/* How the glyphs of a bare array may be stored: a font of equal cells, with no index. */
#ifndef LCDKIT_TARGETS_BARE_FORM_H
#define LCDKIT_TARGETS_BARE_FORM_H

#include "c_source/c_source.h"
#include "core/unicode.h"
#include "pack/pack.h"

enum {
    GLYPHS_TO_Z = 'Z' - ' ' + 1,
    LONGEST_BARE_HEADER = 8,  /* elements */
    LARGEST_BARE_GLYPH = 4096 /* bytes, which is 256x128 dots */
};

/* The elements of an array as bytes that unpack() can read. End with bare_array_free(). */
struct bare_array {
    const struct c_array *array;
    size_t count;        /* of elements */
    size_t element_size; /* in bytes, by the values, since some tools declare bytes as short */
    size_t least_header; /* in elements; it covers those that are too large to be dots */
    struct buffer high_first, low_first;
};

/* All lengths are in elements. */
struct bare_form {
    size_t header, stride, count;
    bool has_widths; /* the first element of each glyph is its width */
    enum layout layout;
    bool is_swapped;       /* the bytes of each row or column are in the opposite order */
    int32_t width, height; /* in dots, with the bits that only fill an element */
    /* What the header says; all 0 unless it is of a known kind and agrees with the rest. */
    int32_t stated_width, stated_height;
    uint32_t stated_code;

    const struct codes *names; /* the character of each glyph, or NULL if `first_code` tells */
    uint32_t first_code;
    int32_t assumed_height; /* in dots, if no letters show the layout or the codes; otherwise 0 */
};

/* Whether the array is plain numbers that are not a picture or a string of ours. */
bool is_bare_data(const struct c_array *array);
bool bare_array_init(struct bare_array *bare, const struct c_array *array, lcdkit_error *err);
void bare_array_free(struct bare_array *bare);
/* For messages, since an array may have no name. */
const char *bare_name(const struct bare_array *bare);
/* The value of an element of any array, without a sign. 0 past the end. */
uint32_t bare_element(const struct c_array *array, size_t index);

/* Calls `visit` with each form that the length of the array allows. The codes are not set. */
void bare_each_form(const struct bare_array *bare,
                    void (*visit)(void *context, const struct bare_form *form), void *context);
/* Whether `layout` gives the same dots as the form's own, as pages and columns do for 8 rows. */
bool bare_has_layout(const struct bare_array *bare, const struct bare_form *form,
                     enum layout layout);
/* Whether glyphs of this size take the room that the form gives each. */
bool bare_has_size(const struct bare_array *bare, const struct bare_form *form, int32_t width,
                   int32_t height);
bool bare_is_by_rows(const struct bare_form *form);
bool bare_is_msb_first(const struct bare_form *form);

uint32_t bare_code(const struct bare_form *form, size_t index);
bool bare_has_same_codes(const struct bare_form *a, const struct bare_form *b);
/* The element before the dots of a glyph, in a form that has widths. */
int32_t bare_width(const struct bare_array *bare, const struct bare_form *form, size_t index);
bool bare_is_blank(const struct bare_array *bare, const struct bare_form *form, size_t index);
/* Sets the first code, if a blank space with ink in all glyphs after it, up to Z, tells it. */
bool bare_find_space(const struct bare_array *bare, struct bare_form *form);

struct bare_cell {
    uint8_t dots[LARGEST_BARE_GLYPH * 8];
};
/* The stored dots of a glyph. The result points into `cell`. */
struct bitmap bare_unpack(const struct bare_array *bare, const struct bare_form *form, size_t index,
                          struct bare_cell *cell);

#endif
