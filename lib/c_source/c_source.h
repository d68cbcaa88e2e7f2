/* The byte arrays and numeric macros in C source, whoever wrote it; and those in MicroPython. */
#ifndef C_SOURCE_C_SOURCE_H
#define C_SOURCE_C_SOURCE_H

#include "c_source/scanner.h"

struct c_array {
    char name[416];
    char tag[LONGEST_TAG]; /* what follows "lcdkit:" in a comment before it, or empty */
    int32_t width, height; /* as a comment by it says, such as "16x16px"; or 0 */
    size_t bad_line;       /* where it holds something that is not a plain byte, or 0 */
    struct buffer bytes;

    /* For arrays of structs, such as those of a font. */
    char declaration[96];     /* its first words, each with a space after it: "const GFXglyph " */
    int32_t row_length;       /* the last of its dimensions, if it has several; else 0 */
    struct buffer numbers;    /* as int32_t, unless it is declared as bytes */
    bool has_non_number;      /* such as a name or arithmetic */
    struct buffer references; /* the other words in it, each with a space on both sides */
};

struct c_macro {
    char name[416];
    int32_t value;
    char text[32]; /* if it stands for a short string; its value is then 0 */
};

/* Starts zeroed. */
struct c_source {
    struct c_array *arrays;
    size_t array_count;
    struct c_macro *macros;
    size_t macro_count;
    bool is_our_module;              /* Python that lcdkit has written */
    struct buffer generated_comment; /* with which lcdkit opens a file, as one line; or empty */
    bool is_python;
};

/* A bare list of numbers counts as one array with no name. End with c_source_free(). */
bool c_source_parse(const uint8_t *data, size_t size, struct c_source *source, lcdkit_error *err);
/* The value of the first macro whose name ends in `suffix`, or 0. */
int32_t c_source_macro(const struct c_source *source, const char *suffix);
/* The macro that is named `stem`_`suffix`, in any letter case, or NULL. */
const struct c_macro *c_source_find_macro(const struct c_source *source, const char *stem,
                                          const char *suffix);
/* The array that is named `stem` and then `suffix`, or NULL. */
const struct c_array *c_source_find_array(const struct c_source *source, const char *stem,
                                          const char *suffix);

static inline size_t c_array_number_count(const struct c_array *array)
{
    return array->numbers.size / sizeof(int32_t);
}

/* 0 past the end, as C fills an array. */
int32_t c_array_number(const struct c_array *array, size_t index);
uint8_t c_array_byte(const struct c_array *array, size_t index);
/* Fails, naming the line, unless the array holds only plain bytes. */
bool c_array_check(const struct c_array *array, lcdkit_error *err);
void c_source_free(struct c_source *source);

#endif
