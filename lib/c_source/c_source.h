/* The byte arrays and numeric macros in C source, whoever wrote it; and those in MicroPython. */
#ifndef C_SOURCE_C_SOURCE_H
#define C_SOURCE_C_SOURCE_H

#include "c_source/name_table.h"
#include "c_source/tokens.h"

/* An array or a struct, with one entry in `bytes` and in `numbers` for each of its values. */
struct c_array {
    char name[416];
    size_t line;
    char tag[LONGEST_TAG]; /* what follows "lcdkit:" in a comment before it, or empty */
    int32_t width, height; /* as a comment by it says, such as "16x16px"; or 0 */
    struct buffer bytes;
    bool ends_in_nul; /* it is a string, whose own NUL is not counted in `bytes` */

    size_t bad_line;    /* where it holds something that is not a byte, or 0 */
    bool is_unreadable; /* that is not just a wider number; `fault` says what it is */
    char fault[320];
    bool is_doubted; /* the fault is that it depends on an unknown condition */
    bool is_table;   /* it points to other arrays, and is no data itself */
    size_t branch;   /* the number of the unknown condition that it stands under, or 0 */
    /* The file's only width may differ from branch to branch. This is the one in force here. */
    size_t width_macro;   /* its place among the #define lines, from 1; or 0 */
    int32_t branch_width; /* its value, or 0 */

    /* For wider numbers and for structs, such as those of a font. */
    char declaration[96];     /* its first words, each with a space after it: "const GFXglyph " */
    int32_t element_bits;     /* 0 unless the type is known to be an integer */
    int32_t row_length;       /* the last of its dimensions, if it has several; else 0 */
    struct buffer numbers;    /* the low 32 bits as int32_t, unless it is declared as bytes */
    struct buffer references; /* the words in it, each with a space on both sides */

    /* For structs whose order is not known. Read them with c_source/structs.h. */
    size_t struct_count;
    struct buffer members, member_texts;
    bool lacks_members;  /* past MAX_C_MEMBER_BYTES */
    bool has_other_twin; /* another branch declares it with other members */
};

/* A macro, an enumerator or a variable that stands for a number or a short string. */
struct c_macro {
    char name[416];
    int32_t value;
    char text[32]; /* if it stands for a short string; its value is then 0 */
};

/* Starts zeroed. */
struct c_source {
    /* If set before parsing, a condition inside an initialiser takes unknown names as 0. */
    bool assumes_in_data;

    struct c_array *arrays;
    size_t array_count;
    struct c_macro *macros;
    size_t macro_count;
    bool is_our_module;              /* Python that lcdkit has written */
    struct buffer generated_comment; /* with which lcdkit opens a file, as one line; or empty */
    bool is_python;
    /* The first condition that left data out because the file does not define this name. */
    size_t assumed_line; /* or 0 */
    char assumed_name[64];
    size_t compound_line; /* of the first array that is a compound literal, or 0 */

    /* Both give the place of the first of each name, from 1. Macros are in lower case. */
    struct name_table array_names, macro_names;
    int32_t first_width, first_height; /* of the macros whose names end so, or 0 */
    size_t filled;                     /* counts towards MAX_C_FILLED */
    size_t member_bytes;               /* counts towards MAX_C_MEMBER_BYTES */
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
/* Two bytes as one number, with the high byte first. */
size_t c_array_be16(const struct c_array *array, size_t index);
/* Whether its initialiser has this name in it, as a struct has that of the array it points to. */
bool c_array_refers_to(const struct c_array *array, const char *name);
/* Fails, naming the line, unless the array holds only plain bytes. */
bool c_array_check(const struct c_array *array, lcdkit_error *err);
/* Gives the notes that `assumed_line` and `compound_line` call for, if any. */
void c_source_note_left_out(const struct c_source *source, const struct notes *notes);
void c_source_free(struct c_source *source);

/* For the readers in this folder. */

/* A new empty array with the scanner's tag, or NULL. It moves when the next is added. */
struct c_array *c_source_add_array(struct c_source *source, struct token name,
                                   struct scanner *scanner, lcdkit_error *err);
/* Gives the last array the scanner's size. Fails unless `is_closed`. */
bool c_source_end_array(struct c_source *source, struct scanner *scanner, bool is_closed,
                        lcdkit_error *err);
bool c_source_add_macro(struct c_source *source, const struct c_macro *macro, lcdkit_error *err);
/* Makes the value of a macro 0, when it turns out to depend on an unknown condition. */
void c_source_forget_macro(struct c_source *source, const char *name);
/* Marks the array as unreadable. The first cause is kept. */
void c_array_refuse(struct c_array *array, size_t line, const char *format, ...) PRINTF_LIKE(3);
void c_array_free(struct c_array *array);

#endif
