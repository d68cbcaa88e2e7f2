/* The members of structs whose declaration is in a header that is not read. */
#ifndef LCDKIT_C_SOURCE_STRUCTS_H
#define LCDKIT_C_SOURCE_STRUCTS_H

#include "c_source/c_source.h"

/* A member that a reader wants: its name, and its position, such as "header.w" and "0.3". */
struct c_field {
    const char *name, *position;
};

/* A member that the initialiser leaves out is the number 0, and so is NULL. */
struct c_value {
    const char *name; /* of its field */
    int32_t number;
    const char *text; /* NULL for a number; else its tokens, each with a space on both sides */
};

/* Goes through an array of structs. A single struct counts as an array of one. */
struct c_struct_cursor {
    const struct c_array *array;
    size_t element, member; /* the next of each; both start at 0 */
};

/*
 * Gives the next struct's value for each of the fields. Other members are passed over. Fails if it
 * is not certain which member a value belongs to, or if a value depends on an unknown condition.
 */
bool c_struct_next(struct c_struct_cursor *cursor, const struct c_field *fields, size_t count,
                   struct c_value *values, lcdkit_error *err);
/* Fails, naming the member of `owner`, unless the value is a number from `low` to `high`. */
bool c_value_check(const struct c_array *owner, struct c_value value, int32_t low, int32_t high,
                   lcdkit_error *err);
/* Whether the value is this word alone. */
bool c_value_is(struct c_value value, const char *word);
/* The array or struct at whose start a member of `owner` points, or NULL with `err` filled. */
const struct c_array *c_value_follow(const struct c_source *source, const struct c_array *owner,
                                     struct c_value value, lcdkit_error *err);

/* For the readers in this folder. */

enum { MEMBER_PATH_SIZE = 64 };

struct c_member {
    uint32_t element;
    uint32_t path; /* in `member_texts`: as in struct c_field, with "?" for an unknown position */
    uint32_t text; /* in `member_texts`, or 0 for a number */
    int32_t number;
    bool is_doubted;
};

/* Adds a member to the struct that is being read. `text` is NULL for a number. */
void c_struct_add(struct c_source *source, struct c_array *array, struct c_member member,
                  const char *path, const char *text);

#endif
