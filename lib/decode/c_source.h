/* The byte arrays and numeric macros in C source, whoever wrote it; and those in MicroPython. */
#ifndef DECODE_C_SOURCE_H
#define DECODE_C_SOURCE_H

#include "core/buffer.h"

struct c_array {
    char name[416];
    char tag[160];         /* what follows "lcdkit:" in a comment before it, or empty */
    int32_t width, height; /* as a comment by it says, such as "16x16px"; or 0 */
    size_t bad_line;       /* where it holds something that is not a plain byte, or 0 */
    struct buffer bytes;
};

struct c_macro {
    char name[416];
    int32_t value;
};

/* Starts zeroed. */
struct c_source {
    struct c_array *arrays;
    size_t array_count;
    struct c_macro *macros;
    size_t macro_count;
    bool is_python;
};

/* A bare list of numbers counts as one array with no name. End with c_source_free(). */
bool c_source_parse(const uint8_t *data, size_t size, struct c_source *source, lcdkit_error *err);
/* The value of the first macro whose name ends in `suffix`, or 0. */
int32_t c_source_macro(const struct c_source *source, const char *suffix);
/* Fails, naming the line, unless the array holds only plain bytes. */
bool c_array_check(const struct c_array *array, lcdkit_error *err);
void c_source_free(struct c_source *source);

#endif
