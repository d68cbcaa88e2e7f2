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
    if (code > LAST_CODE_POINT) {
        snprintf(name.text, sizeof name.text, "a shaped glyph");
    } else if (is_control(code)) {
        snprintf(name.text, sizeof name.text, "U+%04X", code);
    } else {
        utf8proc_encode_char((utf8proc_int32_t)code, bytes);
        snprintf(name.text, sizeof name.text, "'%s' (U+%04X)", (const char *)bytes, code);
    }
    return name;
}

void character_list_add(struct character_list *list, uint32_t code, const char *detail)
{
    enum { MOST_ITEMS = 10 };
    const bool all_named = list->named == list->count++;
    const bool grows = all_named && list->can_grow && !*detail && code == list->last + 1;
    if (!grows && (!all_named || list->items == MOST_ITEMS)) {
        snprintf(list->text + list->length, sizeof list->text - list->length, " and %zu more",
                 list->count - list->named);
        return;
    }
    if (!grows) {
        list->item_start =
            list->length +
            (list->items++ ? (size_t)snprintf(list->text + list->length, 3, ", ") : 0);
        list->first = code;
    }
    list->last = code;
    list->can_grow = !*detail;
    list->named++;
    char *item = list->text + list->item_start;
    snprintf(item, sizeof list->text / (MOST_ITEMS + 1), "%s%s%s", name_character(list->first).text,
             !grows                    ? ""
             : code == list->first + 1 ? ", "
                                       : " to ",
             grows ? name_character(code).text : detail);
    list->length = list->item_start + strlen(item);
}

bool is_mark(uint32_t code)
{
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
    return (category == UTF8PROC_CATEGORY_MN || category == UTF8PROC_CATEGORY_ME) &&
           !is_invisible(code);
}

bool should_have_ink(uint32_t code)
{
    enum { BLANK_BRAILLE = 0x2800 };
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)code);
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO &&
           !is_invisible(code) && code != BLANK_BRAILLE;
}

bool is_invisible(uint32_t code)
{
    return code <= LAST_CODE_POINT && utf8proc_get_property((utf8proc_int32_t)code)->ignorable;
}

uint32_t canonical_twin(uint32_t code)
{
    /* Each letter, then a sign that Unicode calls the same and that old fonts have in its place. */
    static const uint32_t signs[][2] = {
        {0x3A9, 0x2126}, {'K', 0x212A},   {0xC5, 0x212B},  {';', 0x37E},     {0xB7, 0x387},
        {0x2B9, 0x374},  {0x300, 0x340},  {0x301, 0x341},  {0x3008, 0x2329}, {0x3009, 0x232A},
        {0x3AC, 0x1F71}, {0x3AD, 0x1F73}, {0x3AE, 0x1F75}, {0x3AF, 0x1F77},  {0x3CC, 0x1F79},
        {0x3CD, 0x1F7B}, {0x3CE, 0x1F7D}};
    for (size_t i = 0; i < COUNT_OF(signs); i++)
        if (signs[i][0] == code)
            return signs[i][1];
    utf8proc_int32_t parts[4];
    utf8proc_ssize_t count = utf8proc_decompose_char((utf8proc_int32_t)code, parts, COUNT_OF(parts),
                                                     UTF8PROC_DECOMPOSE, NULL);
    if (count > 1 && count <= (utf8proc_ssize_t)COUNT_OF(parts))
        count = utf8proc_normalize_utf32(parts, count, UTF8PROC_COMPOSE | UTF8PROC_STABLE);
    return count == 1 ? (uint32_t)parts[0] : code;
}

bool codes_add_all(struct codes *codes, const struct codes *more, lcdkit_error *err)
{
    for (size_t i = 0; i < more->count; i++)
        if (!codes_add(codes, more->items[i], err))
            return false;
    return true;
}
