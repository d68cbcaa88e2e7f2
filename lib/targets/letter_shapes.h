/* How much a glyph of any size looks like a letter or a digit of the built-in font. */
#ifndef LCDKIT_TARGETS_LETTER_SHAPES_H
#define LCDKIT_TARGETS_LETTER_SHAPES_H

#include "core/bitmap.h"

enum { SHAPE_COLUMNS = 4, SHAPE_ROWS = 5, SHAPE_PARTS = SHAPE_COLUMNS * SHAPE_ROWS };
enum { SHAPE_CODES = 'z' + 1 };

/* The ink in each part of a coarse grid over the glyph's dots. */
struct shape {
    double parts[SHAPE_PARTS];
};

struct letter_shapes {
    struct shape of[SHAPE_CODES];
    struct shape of_square_digit[10]; /* as seven segments draw them */
};

void letter_shapes_init(struct letter_shapes *shapes);
/* Whether the character is an ASCII letter or digit. */
bool has_letter_shape(uint32_t code);

enum { MIRRORED = 1, UPSIDE_DOWN = 2, VIEW_COUNT = 4 };

/*
 * For each view of the glyph, of which the first is the plain one: about 0.6 for that letter in a
 * usual font, and 0 on average for another letter or for noise.
 */
struct likeness {
    double in_view[VIEW_COUNT];
};

/* The character must be one that has a shape. */
struct likeness letter_likeness(const struct letter_shapes *shapes, const struct bitmap *dots,
                                uint32_t code);
/* Fills in the plain view's likeness for each code, or 0 if it has no shape. Returns the highest.
 */
double likeness_to_each(const struct letter_shapes *shapes, const struct bitmap *dots,
                        double likenesses[SHAPE_CODES]);
/* Whether the dots are the sign '-', '.', '/' or ':' of a font whose 0 has the ink `zero`. */
bool looks_like_sign(const struct bitmap *dots, uint32_t code, struct rect zero);

#endif
