#include "core/unicode.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

bool codes_add(struct codes *codes, uint32_t code, lcdkit_error *err)
{
    uint32_t *items = list_grow(codes->items, codes->count, sizeof *items, err);
    if (!items)
        return false;
    codes->items = items;
    items[codes->count++] = code;
    return true;
}

static int compare_codes(const void *a, const void *b)
{
    const uint32_t left = *(const uint32_t *)a, right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}

void codes_make_set(struct codes *codes)
{
    if (codes->count == 0)
        return;
    qsort(codes->items, codes->count, sizeof *codes->items, compare_codes);
    size_t kept = 1;
    for (size_t i = 1; i < codes->count; i++)
        if (codes->items[i] != codes->items[kept - 1])
            codes->items[kept++] = codes->items[i];
    codes->count = kept;
}

size_t codes_index(const struct codes *set, uint32_t code)
{
    const uint32_t *found =
        set->count ? bsearch(&code, set->items, set->count, sizeof code, compare_codes) : NULL;
    return found ? (size_t)(found - set->items) : set->count;
}

bool codes_contain(const struct codes *set, uint32_t code)
{
    return codes_index(set, code) < set->count;
}

bool codes_insert(struct codes *set, uint32_t code, lcdkit_error *err)
{
    if (!codes_add(set, code, err))
        return false;
    size_t at = set->count - 1;
    for (; at > 0 && set->items[at - 1] > code; at--)
        set->items[at] = set->items[at - 1];
    set->items[at] = code;
    return true;
}

void codes_free(struct codes *codes)
{
    free(codes->items);
    *codes = (struct codes){0};
}

void utf8_add(struct buffer *buffer, uint32_t code)
{
    uint8_t bytes[4];
    buffer_add(buffer, bytes, (size_t)utf8proc_encode_char((utf8proc_int32_t)code, bytes));
}

struct character_name name_character(uint32_t code)
{
    struct character_name name;
    uint8_t bytes[5] = {0};
    if (code > LAST_CODE_POINT || is_control(code)) {
        snprintf(name.text, sizeof name.text, "U+%04X", code);
    } else {
        utf8proc_encode_char((utf8proc_int32_t)code, bytes);
        snprintf(name.text, sizeof name.text, "'%s' (U+%04X)", (const char *)bytes, code);
    }
    return name;
}

void character_list_add(struct character_list *list, uint32_t code, const char *detail)
{
    const struct character_name name = name_character(code);
    char *end = list->text + list->length;
    const size_t room = sizeof list->text - list->length;
    const size_t needed = strlen(name.text) + strlen(detail) + sizeof ",  and 4294967295 more";
    if (list->named == list->count++ && needed <= room) {
        const char *separator = list->named++ ? ", " : "";
        list->length += (size_t)snprintf(end, room, "%s%s%s", separator, name.text, detail);
    } else {
        snprintf(end, room, " and %zu more", list->count - list->named);
    }
}
