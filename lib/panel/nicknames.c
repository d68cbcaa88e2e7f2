#include "panel/nicknames.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/catalogue.h"
#include "panel/controllers.h"

static bool is_character_size(int32_t columns, int32_t rows)
{
    return columns >= 8 && columns <= 40 && columns % 4 == 0 && rows >= 1 && rows <= 4 && rows != 3;
}

bool nickname_resolve(const char *name, char *spec, size_t size)
{
    const char *digits = name + (starts_with_word(name, "lcd")  ? 3
                                 : starts_with_word(name, "wh") ? 2
                                                                : 0),
               *end = digits;
    int32_t columns, rows;
    lcdkit_error ignored;
    if (!parse_size(digits, INT16_MAX, &columns, &rows, &ignored)) {
        if (!scan_number(&end, 10, &columns) || end - digits != 4)
            return false;
        end += *end && *end != '-';
        rows = *end && *end != '-' ? 0 : columns % 100;
        columns /= 100;
    }
    /* wh2004 may be the catalogue's Cyrillic module or not. */
    for (size_t i = 0; catalogue_module(i); i++)
        if (starts_with_word(catalogue_module(i)->name, name))
            return false;
    snprintf(spec, size, "hd44780:%dx%d%s", columns, rows,
             part_is_cyrillic(name) ? ",rom=cyrillic" : "");
    return is_character_size(columns, rows);
}

/* Words in a name, and what they point to. The first that is found counts. */
static const char *const kinds[][2] = {
    {"oled", "ssd1306 or sh1106"},
    {"5110", "pcd8544"},
    {"nokia", "pcd8544"},
    {"ks0066", "hd44780:16x2"},
    {"st7066", "hd44780:16x2"},
    {"splc78", "hd44780:16x2"},
    {"ra6963", "t6963"},
    {"nt7108", "ks0108"},
    {"sbn1661", "sed1520:122x32"},
    {"hd61830", "lc7981:240x128"},
    {"128x32", "ssd1306:128x32"},
    {"12832", "ssd1306:128x32"},
    {"128x64", "ssd1306, sh1106, st7565, ks0108 or st7920"},
    {"12864", "ssd1306, sh1106, st7565, ks0108 or st7920"},
    {"122x32", "sed1520:122x32"},
    {"84x48", "pcd8544"},
    {"240x", "t6963:240x128 or lc7981:240x128"},
    {"24012", "t6963 or lc7981:240x128"},
    {"160128", "t6963:160x128 or lc7981:160x128"},
    {"160x", "t6963:160x128 or lc7981:160x128"},
    {"160", "hd44780:16x2"},
    {"16x", "hd44780:16x2"},
    {"200", "wh2004a or hd44780:20x4"},
    {"20x", "wh2004a or hd44780:20x4"},
};

/* The nearest names, if any is within two edits. */
static void add_nearest(const char *name, struct buffer *nearest)
{
    const char *candidates[32];
    size_t count = 0;
    for (size_t i = 0; controller_at(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = controller_at(i)->example;
    for (size_t i = 0; catalogue_module(i) && count < COUNT_OF(candidates); i++)
        candidates[count++] = catalogue_module(i)->name;

    char typed[32], stem[32];
    snprintf(typed, sizeof typed, "%.*s", (int)strcspn(name, ":-"), name);
    int32_t least = 2;
    for (size_t i = 0; i < count; i++) {
        snprintf(stem, sizeof stem, "%.*s", (int)strcspn(candidates[i], ":"), candidates[i]);
        const int32_t distance = starts_with_word(typed, stem) ? 0 : word_distance(typed, stem);
        if (distance < least)
            buffer_truncate(nearest, 0);
        if (distance <= least)
            buffer_join(nearest, " or ", candidates[i]);
        least = min32(least, distance);
    }
}

static const char *kind_of(const char *name)
{
    for (size_t i = 0; i < COUNT_OF(kinds); i++)
        for (const char *at = name; *at && *at != ':'; at++)
            if (starts_with_word(at, kinds[i][0]))
                return kinds[i][1];
    return NULL;
}

bool fail_unknown_panel(const char *name, lcdkit_error *err)
{
    struct buffer nearest = {0};
    /* A part number's digits give its size, and a wrong size is no near miss. */
    if (!kind_of(name))
        add_nearest(name, &nearest);
    const char *meant = nearest.size ? buffer_string(&nearest) : kind_of(name);
    if (meant)
        error_set(err, LCDKIT_ERROR_USAGE,
                  "unknown panel '%s'; did you mean %s? 'lcdconv panels' lists them all", name,
                  meant);
    else
        error_set(err, LCDKIT_ERROR_USAGE,
                  "unknown panel '%s'; 'lcdconv panels' lists them all, and for any other "
                  "monochrome one give --size and --layout",
                  name);
    buffer_free(&nearest);
    return false;
}
