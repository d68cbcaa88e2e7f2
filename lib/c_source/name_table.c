#include "c_source/name_table.h"

#include <stdlib.h>
#include <string.h>

struct name_slot {
    size_t at, length; /* in `names` */
    size_t number;     /* 0 in an empty slot */
};

/* The slot that holds the name, or the empty one where it belongs. */
static struct name_slot *slot_for(const struct name_table *table, const char *name, size_t length)
{
    uint32_t hash = 2166136261U; /* FNV-1a */
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ (uint8_t)name[i]) * 16777619U;
    for (size_t at = hash % table->capacity;; at = (at + 1) % table->capacity) {
        struct name_slot *slot = &table->slots[at];
        if (!slot->number || (slot->length == length &&
                              memcmp(buffer_string(&table->names) + slot->at, name, length) == 0))
            return slot;
    }
}

size_t name_table_find(const struct name_table *table, const char *name, size_t length)
{
    return table->count ? slot_for(table, name, length)->number : 0;
}

static bool grow(struct name_table *table, lcdkit_error *err)
{
    struct name_table grown = *table;
    grown.capacity = table->capacity * 2 + 15;
    grown.slots = allocate(grown.capacity, sizeof *grown.slots, err);
    if (!grown.slots)
        return false;
    for (size_t i = 0; i < table->capacity; i++) {
        const struct name_slot slot = table->slots[i];
        if (slot.number)
            *slot_for(&grown, buffer_string(&table->names) + slot.at, slot.length) = slot;
    }
    free(table->slots);
    *table = grown;
    return true;
}

bool name_table_set(struct name_table *table, const char *name, size_t length, size_t number,
                    lcdkit_error *err)
{
    if (table->count * 2 >= table->capacity && !grow(table, err))
        return false;
    struct name_slot *slot = slot_for(table, name, length);
    if (!slot->number) {
        *slot = (struct name_slot){table->names.size, length, 0};
        buffer_add(&table->names, name, length);
        if (!buffer_ok(&table->names, err))
            return false;
        table->count++;
    }
    slot->number = number;
    return true;
}

void name_table_free(struct name_table *table)
{
    free(table->slots);
    buffer_free(&table->names);
    *table = (struct name_table){0};
}
