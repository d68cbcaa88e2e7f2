#include "screen/widest.h"

#include <string.h>

#include "screen/conditions.h"
#include "screen/draw.h"

struct search {
    const struct screen_file *file;
    const struct item *item;
    struct readings *readings;
    bool goes_by_sum;
};

size_t item_languages(const struct item *item)
{
    return item->text ? item->text->languages : 1;
}

int32_t text_height(const struct item_text *text, int32_t lines)
{
    return (lines - 1) * text->style.font.line_height / text->style.row + text->ink_bottom;
}

static struct extent measure(const struct search *search)
{
    char buffer[MAX_ITEM_TEXT_BYTES];
    struct extent extent = {0};
    lcdkit_writer writer;
    lcdkit_begin_text(&writer, &search->item->text->style,
                      item_spell(search->file, search->item, search->readings, buffer), 0);
    do {
        const int32_t width = lcdkit_pass_text_line(&writer, 0, NULL);
        extent = (struct extent){max32(extent.width, width), extent.lines + 1, extent.sum + width};
    } while (lcdkit_next_line(&writer.pen));
    return extent;
}

/* Takes the present readings as the best, if they are better. */
static bool improves(const struct search *search, struct extent *best)
{
    const struct extent extent = measure(search);
    const bool is_better = extent.lines != best->lines ? extent.lines > best->lines
                           : search->goes_by_sum       ? extent.sum > best->sum
                                                       : extent.width > best->width;
    if (is_better)
        *best = extent;
    return is_better;
}

static void try_number(const struct search *search, int32_t value, int32_t number,
                       struct extent *best)
{
    struct reading *reading = &search->readings->items[value];
    const int32_t old = reading->number;
    if (!value_is_valid(&search->file->values.items[value], number) ||
        !item_allows(search->item, value, number))
        return;
    reading->number = number;
    if (!improves(search, best))
        reading->number = old;
}

/* Digits have equal widths. But the first can reach out to the left, so each is tried there. */
static void widen_number(const struct search *search, int32_t value, struct extent *best)
{
    const struct interval span = allowed_span(search->file, search->item, search->item, value);
    const int32_t ends[] = {span.high, span.low};
    for (size_t i = 0; i < COUNT_OF(ends); i++) {
        int32_t unit = ends[i] < 0 ? -1 : 1;
        while (ends[i] / unit >= 10)
            unit *= 10;
        try_number(search, value, ends[i], best);
        for (int32_t digit = 0; digit < 10; digit++)
            try_number(search, value, digit * unit, best);
    }
}

/* The characters of a text value that advance the most, and that reach farthest to each side. */
struct extremes {
    const struct glyph *widest, *leftmost, *rightmost;
};

static struct extremes find_extremes(const struct font *font, const struct screen_value *value)
{
    struct extremes found = {0};
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        if (glyph->code > LAST_CODE_POINT || glyph->dots.width == 0 ||
            (value->characters.count && !codes_contain(&value->characters, glyph->code)))
            continue;
        if (!found.widest)
            found = (struct extremes){glyph, glyph, glyph};
        /* Of equal ones, a W says best what is meant. */
        if (glyph->advance + (glyph->code == 'W') > found.widest->advance)
            found.widest = glyph;
        if (glyph->advance - min32(glyph->left, 0) >
            found.leftmost->advance - min32(found.leftmost->left, 0))
            found.leftmost = glyph;
        if (glyph->left + glyph->dots.width > found.rightmost->left + found.rightmost->dots.width)
            found.rightmost = glyph;
    }
    return found;
}

static void fill_text(const struct screen_value *value, const uint32_t codes[3], char *text)
{
    struct buffer bytes = {0};
    for (int32_t i = 0; i < value->length; i++)
        utf8_add(&bytes, codes[i + 1 == value->length ? 2 : i > 0]);
    memset(text, 0, value->size);
    memcpy(text, buffer_string(&bytes), min_size(bytes.size, value->size - 1));
    buffer_free(&bytes);
}

static void widen_text(const struct search *search, int32_t index, struct extent *best)
{
    const struct screen_value *value = &search->file->values.items[index];
    struct reading *reading = &search->readings->items[index];
    const struct extremes found =
        find_extremes(&search->file->fonts.items[search->item->text->font].font, value);
    for (int32_t ends = 0; found.widest && ends < 4; ends++) {
        char old[4 * MAX_TEXT_VALUE_LENGTH + 1];
        const uint32_t codes[] = {(ends & 1 ? found.leftmost : found.widest)->code,
                                  found.widest->code,
                                  (ends & 2 ? found.rightmost : found.widest)->code};
        memcpy(old, reading->text, value->size);
        fill_text(value, codes, reading->text);
        if (!improves(search, best))
            memcpy(reading->text, old, value->size);
    }
    reading->number = *reading->text != '\0';
}

static void widen(const struct search *search, int32_t index, struct extent *best)
{
    const struct screen_value *value = &search->file->values.items[index];
    if (value->kind == VALUE_TEXT)
        widen_text(search, index, best);
    else if (value->kind == VALUE_NUMBER)
        widen_number(search, index, best);
    for (int32_t choice = 0; value->kind == VALUE_CHOICE && choice <= value->high; choice++)
        try_number(search, index, choice, best);
}

/* A menu shows its labels whichever is chosen. */
static struct extent widest_label(const struct search *search)
{
    const int32_t index = search->item->text->placeholders->value;
    int32_t *number = &search->readings->items[index].number, widest = 0;
    struct extent best = {0};
    for (*number = 0; *number <= search->file->values.items[index].high; ++*number)
        widest = improves(search, &best) ? *number : widest;
    *number = widest;
    return best;
}

/*
 * The widths of the values add up, so each can be made widest by itself. Going by the sum first
 * also widens the lines that are not yet the widest.
 */
struct extent find_widest(const struct screen_file *file, const struct item *item,
                          struct readings *readings)
{
    const struct item_text *text = item->text;
    struct search search = {file, item, readings, true};
    if (text->is_menu)
        return widest_label(&search);
    struct extent best = measure(&search);
    for (int32_t pass = 0; pass < 2; pass++, search.goes_by_sum = false) {
        for (size_t i = 0; i < text->placeholder_count; i++) {
            const int32_t value = text->placeholders[i].value;
            if (readings->items[value].is_set || (value == LANGUAGE_VALUE && text->languages > 1))
                continue;
            /* The reading that is there may be one with which the item is not shown. */
            best.lines = pass == 0 ? 0 : best.lines;
            widen(&search, value, &best);
        }
    }
    return measure(&search);
}

/* Where several texts show a value, the first of them decides. */
void make_widest(const struct screen_file *file, struct readings *readings)
{
    readings->items[SCREEN_VALUE].is_set = readings->items[LANGUAGE_VALUE].is_set = true;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (!item->text || item->text->is_menu || !item_is_shown(item, readings))
            continue;
        find_widest(file, item, readings);
        for (size_t i = 0; i < item->text->placeholder_count; i++)
            readings->items[item->text->placeholders[i].value].is_set = true;
    }
}
