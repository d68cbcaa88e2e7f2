#include "font/charmap.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "core/utf8.h"

bool charmap_add(struct charmap *map, uint32_t code, uint32_t number, lcdkit_error *err)
{
    struct charmap_entry *entries = list_grow(map->entries, map->count, sizeof *entries, err);
    if (!entries)
        return false;
    map->entries = entries;
    entries[map->count++] = (struct charmap_entry){code, number};
    return true;
}

static int compare_entries(const void *a, const void *b)
{
    const struct charmap_entry *left = a, *right = b;
    if (left->code != right->code)
        return left->code > right->code ? 1 : -1;
    return (left->number > right->number) - (left->number < right->number);
}

void charmap_finish(struct charmap *map)
{
    if (map->count)
        qsort(map->entries, map->count, sizeof *map->entries, compare_entries);
}

uint32_t charmap_find(const struct charmap *map, uint32_t code)
{
    size_t low = 0;
    for (size_t high = map->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (map->entries[middle].code < code)
            low = middle + 1;
        else
            high = middle;
    }
    return low < map->count && map->entries[low].code == code ? map->entries[low].number : 0;
}

void charmap_free(struct charmap *map)
{
    free(map->entries);
    *map = (struct charmap){0};
}

/* X11's names that iconv does not know, by how they begin. */
static const struct {
    const char *name, *code_page;
    uint32_t high_bits;
    uint8_t prefix;
} x11_names[] = {
    {"iso10646", NULL, 0, 0},
    {"unicode", NULL, 0, 0},
    {"jisx0208", "EUC-JP", 0x8080, 0},
    {"jisx0212", "EUC-JP", 0x8080, 0x8F},
    {"jisx0213.2000-1", "EUC-JISX0213", 0x8080, 0},
    {"jisx0213.2004-1", "EUC-JISX0213", 0x8080, 0},
    {"jisx0213", "EUC-JISX0213", 0x8080, 0x8F},
    {"jisx0201", "SHIFT_JIS", 0, 0},
    {"gb2312", "GB2312", 0x8080, 0},
    {"gb18030", "GB18030", 0, 0},
    {"ksc5601.1992-3", "JOHAB", 0, 0},
    {"ksc5601", "EUC-KR", 0x8080, 0},
    {"ksx1001", "EUC-KR", 0x8080, 0},
    {"cns11643.1992-1", "EUC-TW", 0x8080, 0},
    {"big5hkscs", "BIG5-HKSCS", 0, 0},
    {"big5.", "BIG5", 0, 0},
    {"iso646.1991", "ASCII", 0, 0},
    {"tis620", "TIS-620", 0, 0},
    {"rawin", "CP1251", 0, 0},
    {"apple-roman", "MACINTOSH", 0, 0},
};

bool legacy_charset_open(struct legacy_charset *charset, const char *name)
{
    *charset = (struct legacy_charset){0};
    for (size_t i = 0; i < COUNT_OF(x11_names); i++) {
        if (starts_with_word(name, x11_names[i].name)) {
            const char *page = x11_names[i].code_page;
            *charset = (struct legacy_charset){page ? code_page_open(page) : NULL,
                                               x11_names[i].high_bits, x11_names[i].prefix,
                                               .has_yen = starts_with_word(name, "jisx0201")};
            return !page || charset->page;
        }
    }
    /* The rest are as "koi8-r", as "microsoft-cp1251", or as "gbk-0". */
    char registry[32];
    const char *hyphen = strchr(name, '-');
    snprintf(registry, sizeof registry, "%.*s", (int)strcspn(name, "-"), name);
    charset->page = code_page_open(name);
    if (!charset->page && hyphen)
        charset->page =
            code_page_open(hyphen[1] == '0' || hyphen[1] == '1' ? registry : hyphen + 1);
    if (same_word(name, "euc-jp") || same_word(name, "euc-kr") || same_word(name, "euc-cn"))
        charset->high_bits = 0x8080;
    return charset->page != NULL;
}

bool charmap_add_legacy(struct charmap *map, const struct legacy_charset *charset, uint32_t code,
                        uint32_t number, lcdkit_error *err)
{
    if (!charset->page)
        return charmap_add(map, code, number, err);
    /* Systems disagree on whether Shift JIS has these. */
    if (charset->has_yen && (code == '\\' || code == '~'))
        return charmap_add(map, code == '~' ? U'‾' : U'¥', number, err);
    const bool wide = code > UINT8_MAX;
    const uint8_t bytes[] = {charset->prefix, (uint8_t)((code | charset->high_bits) >> 8),
                             (uint8_t)(wide ? code | charset->high_bits : code)};
    const size_t size = !wide ? 1 : charset->prefix ? 3 : 2;
    struct buffer utf8 = {0};
    const bool valid =
        code <= UINT16_MAX &&
        code_page_read(charset->page, bytes + sizeof bytes - size, size, &utf8) == size &&
        utf8.size > 0 && utf8_read(utf8.data, utf8.size, &code) == utf8.size;
    buffer_free(&utf8);
    return !valid || charmap_add(map, code, number, err);
}

void legacy_charset_close(struct legacy_charset *charset)
{
    code_page_close(charset->page);
    charset->page = NULL;
}
