/* What an array of C source holds. */
#ifndef C_SOURCE_TAG_H
#define C_SOURCE_TAG_H

#include "c_source/c_source.h"
#include "pack/pack.h"

enum holds {
    HOLDS_DOTS,
    HOLDS_CGRAM,
    HOLDS_CODES,
    HOLDS_CHANGES,
    HOLDS_STRING,
    HOLDS_GLYPHS,
    HOLDS_NUMBERS
};

/* What an array holds. For codes, the size is in cells and `hp` is a cell's width. */
struct tag {
    int32_t holds, width, height, skip, chip, frames, rom;
    int32_t quarter_turns; /* by which the dots have been turned clockwise */
    struct packing packing;
    bool has_found_height;   /* from the length, so a few bytes may be left over */
    bool has_default_layout; /* neither the file nor an option states one */
};

/* From the array's "lcdkit:" comment. */
bool tag_read(const struct c_array *array, struct tag *tag, lcdkit_error *err);
/* Whether any array has such a comment. */
bool source_has_tags(const struct c_source *source);
/* How much a file that lcdkit did not write says of an array. */
enum stated { STATES_NOTHING, STATES_SIZE, STATES_LAYOUT };
/* Fills in what it states: by macros, an openGLCD prefix or a comment. The height may stay 0. */
enum stated tag_infer(const struct c_source *source, const struct c_array *array, struct tag *tag);
/* Sets the height from the width and the length. False for an array that is no bitmap. */
bool tag_find_height(const struct c_array *array, struct tag *tag);
/* The bytes of one frame. */
size_t tag_frame_size(const struct tag *tag);

#endif
