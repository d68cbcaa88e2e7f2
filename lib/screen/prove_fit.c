#include "screen/prove.h"

#include <stdlib.h>
#include <string.h>

#include "core/parse.h"
#include "screen/conditions.h"
#include "screen/draw.h"
#include "screen/widest.h"

struct proof {
    const struct screen_file *file;
    struct faults *faults;
    struct readings readings;
    struct rect *reach; /* for each item and language, where its text can have dots */
};

static const char *unit(const struct screen_file *file, bool is_height, int32_t count)
{
    if (!file->in_cells)
        return count == 1 ? "dot" : "dots";
    return is_height ? (count == 1 ? "row" : "rows") : count == 1 ? "character" : "characters";
}

static struct extent widest_in(struct proof *proof, const struct item *item, size_t language)
{
    proof->readings.items[LANGUAGE_VALUE].number = (int32_t)language;
    return find_widest(proof->file, item, &proof->readings);
}

/* Appends NAME=VALUE for all that the item's text depends on, unless it is there already. */
static void add_causes(const struct proof *proof, const struct item *item, struct buffer *out)
{
    const struct item_text *text = item->text;
    for (size_t i = 0; text && i <= text->placeholder_count; i++) {
        const int32_t value = i < text->placeholder_count ? text->placeholders[i].value
                              : text->languages > 1       ? LANGUAGE_VALUE
                                                          : NO_VALUE;
        if (value == NO_VALUE)
            continue;
        struct buffer cause = {0};
        buffer_text(&cause, " ");
        reading_spell(&proof->readings.items[value], &proof->file->values.items[value], &cause);
        if (!strstr(buffer_string(out), buffer_string(&cause)))
            buffer_printf(out, "%s%s", out->size ? " and" : "with", buffer_string(&cause));
        buffer_free(&cause);
    }
}

static void end_causes(struct buffer *causes)
{
    buffer_text(causes, causes->size ? ", " : "");
}

static void report_overflow(const struct proof *proof, const struct item *item, bool is_height,
                            int32_t needed, const char *bound)
{
    const struct item_text *text = item->text;
    const bool can_scroll = !text->is_menu && !text->scrolls;
    const int32_t room = is_height ? item->box.height : text->style.width;
    struct buffer causes = {0};
    add_causes(proof, item, &causes);
    end_causes(&causes);
    warn_about(
        proof->faults, item->place,
        "%sthe %s is %s%d %s %s, but its box has room for %d, so it is cut; make the box %s%s",
        buffer_string(&causes), text->is_menu ? "label" : "text", bound, needed,
        unit(proof->file, is_height, needed), is_height ? "high" : "wide", max32(room, 0),
        is_height ? "higher" : "wider",
        can_scroll ? ", shorten the text, or use --scroll" : ", or shorten the text");
    buffer_free(&causes);
}

/* A text that scrolls moves only one way: sideways if it is too wide, and otherwise upwards. */
static void check_overflow(const struct proof *proof, const struct item *item, struct extent extent)
{
    const struct item_text *text = item->text;
    const bool is_too_wide = extent.width > text->style.width;
    const int32_t height = text_height(text, text->scrolls && !is_too_wide ? 1 : extent.lines);
    /* The firmware stops wrapping after the last line of the box. */
    const bool lacks_lines = is_too_wide && text->most_lines && extent.lines > text->most_lines;
    if (text->scrolls && (lacks_lines || extent.width >= LCDKIT_FARTHEST))
        warn_about(proof->faults, item->place,
                   "the text can be past the limit of %d %s for scrolling, so its end is cut; "
                   "shorten it, or give its value a smaller --length",
                   lacks_lines ? text->most_lines : LCDKIT_FARTHEST,
                   lacks_lines ? "lines" : "dots");
    else if (lacks_lines)
        report_overflow(proof, item, true, height, "more than ");
    else if (is_too_wide && !text->scrolls)
        report_overflow(proof, item, false, extent.width, "");
    else if (height > item->box.height)
        report_overflow(proof, item, true, height, "");
}

static struct rect reach_of(const struct screen_file *file, const struct item *item,
                            size_t language, struct extent extent)
{
    const struct item_text *text = item->text;
    struct rect box = item->box;
    if (item->options->picture.invert || text->most_lines)
        return box;
    if (text->is_menu) {
        const int32_t pitch = text->style.font.line_height / text->style.row,
                      count = file->values.items[text->placeholders->value].high + 1;
        box.height = min32(box.height, clamp32(box.height / pitch, 1, count) * pitch);
        if (file->in_cells && (text->how[language] & ~LCD_TEXT_IN_FLASH) == LCD_ALIGN_LEFT)
            box.width = min32(box.width, extent.width + 1);
        return box;
    }
    const int32_t row = text->style.row, spare = max32(box.width - extent.width, 0);
    const int32_t block = (extent.lines - 1) * text->style.font.line_height + text->style.line_size;
    const int32_t above = max32(box.height * row - block, 0) * text->style.valign / 2 / row;
    const int32_t bottom = min32(above + text_height(text, extent.lines), box.height);
    const int32_t top = text->scrolls && block > box.height * row ? 0 : above + text->ink_top;
    const int32_t align = text->how[language] & (LCD_ALIGN_CENTER | LCD_ALIGN_RIGHT);
    return (struct rect){box.x + spare * align / 2, box.y + top, box.width - spare, bottom - top};
}

static struct rect *reach_at(const struct proof *proof, const struct item *item, size_t language)
{
    return &proof->reach[(size_t)(item - proof->file->items) * language_count(proof->file) +
                         language];
}

static void check_text(struct proof *proof, const struct item *item)
{
    for (size_t language = 0; language < language_count(proof->file); language++) {
        struct rect *reach = reach_at(proof, item, language);
        if (language >= item_languages(item)) {
            *reach = *reach_at(proof, item, 0);
        } else if (!item->text) {
            *reach = item->stroke_count ? item->strokes->box : (struct rect){0};
        } else if (item_languages(item) == 1 ||
                   item_allows(item, LANGUAGE_VALUE, (int32_t)language)) {
            const struct extent extent = widest_in(proof, item, language);
            check_overflow(proof, item, extent);
            *reach = reach_of(proof->file, item, language, extent);
        }
    }
}

/* The language in which a text that sets its own size is the largest; and its readings. */
static void add_causes_of_size(struct proof *proof, const struct item *item, struct buffer *out)
{
    size_t widest = 0;
    for (size_t language = 0; language < item_languages(item); language++)
        if (reach_at(proof, item, language)->width > reach_at(proof, item, widest)->width)
            widest = language;
    widest_in(proof, item, widest);
    add_causes(proof, item, out);
}

static void check_place(struct proof *proof, const struct item *item)
{
    const struct screen_file *file = proof->file;
    const struct rect box = item->box;
    const int32_t excess[] = {-box.x, box.x + box.width - file->width, -box.y,
                              box.y + box.height - file->height};
    static const char *const sides[] = {"left", "right", "top", "bottom"};
    size_t side = 0;
    while (side < COUNT_OF(sides) && excess[side] <= 0)
        side++;
    if (side == COUNT_OF(sides))
        return;
    struct buffer causes = {0};
    if (item->text && item->text->sets_own_width && side == 1)
        add_causes_of_size(proof, item, &causes);
    end_causes(&causes);
    warn_about(
        proof->faults, item->place,
        "%sthe box of %dx%d at %d,%d leaves the panel of %dx%d by %d %s at the %s, so the %s "
        "is cut; change --at or --size",
        buffer_string(&causes), box.width, box.height, box.x, box.y, file->width, file->height,
        excess[side], unit(file, side > 1, excess[side]), sides[side], item->kind->name);
    buffer_free(&causes);
}

static struct rect shared_part(struct rect a, struct rect b)
{
    const int32_t x = max32(a.x, b.x), y = max32(a.y, b.y);
    return (struct rect){x, y, min32(a.x + a.width, b.x + b.width) - x,
                         min32(a.y + a.height, b.y + b.height) - y};
}

static bool overlap(struct rect a, struct rect b)
{
    const struct rect part = shared_part(a, b);
    return part.width > 0 && part.height > 0;
}

/* A text that never changes may leave a gap for another one, as in 'T:    C'. */
static bool leaves_gap(const struct proof *proof, const struct item *item, struct rect part)
{
    const bool is_fixed = !item->text || (!item->text->placeholder_count && !item->text->scrolls);
    return is_fixed && item_is_blank_in(proof->file, item, &proof->readings, part);
}

static bool can_cover(struct proof *proof, const struct item *a, const struct item *b,
                      size_t language)
{
    const struct rect first = *reach_at(proof, a, language), second = *reach_at(proof, b, language);
    const struct rect part = shared_part(first, second);
    proof->readings.items[LANGUAGE_VALUE].number = (int32_t)language;
    return overlap(first, second) && !leaves_gap(proof, a, part) && !leaves_gap(proof, b, part);
}

static void report_overlap(struct proof *proof, const struct item *item, const struct item *earlier,
                           size_t language)
{
    struct buffer causes = {0};
    const struct item *const both[] = {item, earlier};
    for (size_t i = 0; i < COUNT_OF(both); i++) {
        if (!both[i]->text || both[i]->text->is_menu)
            continue;
        widest_in(proof, both[i], language);
        add_causes(proof, both[i], &causes);
    }
    end_causes(&causes);
    warn_about(proof->faults, item->place,
               "%sthis %s and the %s of line %zu can cover each other; move one of them, or show "
               "only one at a time with --if",
               buffer_string(&causes), item->kind->name, earlier->kind->name, earlier->line);
    buffer_free(&causes);
}

/* One note for each item is enough to find it. */
static void check_overlaps(struct proof *proof, const struct item *item)
{
    const struct screen_file *file = proof->file;
    for (const struct item *earlier = file->items; earlier < item; earlier++) {
        if (!earlier->is_text || !overlap(item->box, earlier->box) ||
            !items_can_meet(file, item, earlier))
            continue;
        const struct interval span = allowed_span(file, item, earlier, LANGUAGE_VALUE);
        for (size_t language = (size_t)span.low; language <= (size_t)span.high; language++) {
            if (can_cover(proof, item, earlier, language)) {
                report_overlap(proof, item, earlier, language);
                return;
            }
        }
    }
}

static void check_item(struct proof *proof, const struct item *item)
{
    /* Its fault has been reported. */
    if (item->box.width == 0)
        return;
    if (!items_can_meet(proof->file, item, item)) {
        warn_about(proof->faults, item->place,
                   "no value in range meets the conditions of this %s; change --if, or the range",
                   item->kind->name);
        return;
    }
    if (item->is_text)
        check_text(proof, item);
    check_place(proof, item);
    if (item->is_text)
        check_overlaps(proof, item);
}

bool prove_fit(const struct screen_file *file, struct faults *faults, lcdkit_error *err)
{
    struct proof proof = {
        file, faults,
        .reach = allocate(file->item_count * language_count(file), sizeof *proof.reach, err)};
    const bool ok = proof.reach && readings_init(&proof.readings, &file->values, NULL, err);
    for (size_t i = 0; ok && i < file->item_count; i++) {
        faults->strict = file->items[i].options->strict;
        check_item(&proof, &file->items[i]);
    }
    faults->strict = file->options->strict;
    readings_free(&proof.readings);
    free(proof.reach);
    return ok;
}
