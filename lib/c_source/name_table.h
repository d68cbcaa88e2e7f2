/* Finds the place of a name in a list, in constant time. */
#ifndef LCDKIT_C_SOURCE_NAME_TABLE_H
#define LCDKIT_C_SOURCE_NAME_TABLE_H

#include "core/buffer.h"

/* Starts zeroed. It keeps copies of the names. */
struct name_table {
    struct name_slot *slots;
    size_t capacity, count;
    struct buffer names;
};

/* The number that was last set for the name, or 0. */
size_t name_table_find(const struct name_table *table, const char *name, size_t length);
/* `number` must not be 0. False if memory runs out. */
bool name_table_set(struct name_table *table, const char *name, size_t length, size_t number,
                    lcdkit_error *err);
void name_table_free(struct name_table *table);

#endif
