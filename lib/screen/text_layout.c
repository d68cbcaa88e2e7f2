#include "screen/text_layout.h"

#include <string.h>

#include "firmware/number.h"
#include "screen/conditions.h"
#include "screen/widest.h"
#include "text/text.h"

static bool add_string(struct screen_file *file, const struct item *item, const struct codes *codes,
                       size_t *blob, lcdkit_error *err)
{
    const struct pooled_font *font = &file->fonts.items[item->text->font];
    struct buffer bytes = {0}, label = {0};
    pooled_font_encode(font, codes, &bytes);
    for (size_t i = 0; i < codes->count; i++) {
        const uint32_t code = codes->items[i];
        if (code < ' ')
            buffer_text(&label, code == '\n' ? " / " : "{}");
        else
            utf8_add(&label, code > LAST_CODE_POINT ? U'◆' : code);
    }
    const bool ok = blobs_add(&file->blobs, BLOB_STRING, &bytes, buffer_string(&label), blob, err);
    buffer_free(&bytes);
    buffer_free(&label);
    return ok;
}

/* Gives the size of the longest string. A lone string needs no table, unless it is a label. */
static bool add_table(struct screen_file *file, const struct item *item, struct phrase_list *list,
                      size_t *longest, lcdkit_error *err)
{
    struct buffer table = {0};
    const size_t row_bytes = list->count * sizeof(const void *);
    bool ok = true;
    for (size_t i = 0; ok && i < item->text->languages * list->count; i++) {
        ok = add_string(file, item, &list->items[i], &list->table, err);
        const void *string = ok ? blob_data(&file->blobs, list->table) : "";
        buffer_add(&table, (const void *)&string, sizeof string);
        *longest = strlen(string) > *longest ? strlen(string) : *longest;
    }
    ok = ok && buffer_ok(&table, err);
    list->varies = ok && table.size > row_bytes &&
                   memcmp(table.data, table.data + row_bytes, table.size - row_bytes) != 0;
    if (ok && !list->varies)
        buffer_truncate(&table, row_bytes);
    if (ok && list->count && (list->varies || list != &item->text->templates))
        ok = blobs_add(&file->blobs, BLOB_STRINGS, &table, item->operand, &list->table, err);
    buffer_free(&table);
    return ok;
}

/* The most times that a code stands in the text of one language. */
static size_t most_uses(const struct item_text *text, char code)
{
    size_t most = 0;
    for (size_t i = 0; i < text->languages * text->templates.count; i++) {
        size_t count = 0;
        for (size_t at = 0; at < text->templates.items[i].count; at++)
            count += text->templates.items[i].items[at] == (uint32_t)code;
        most = count > most ? count : most;
    }
    return most;
}

static size_t number_bytes(const struct screen_value *value, int32_t number, int32_t digits)
{
    char buffer[LCD_NUMBER_SIZE];
    return strlen(lcd_format_number(buffer, number, (uint8_t)value->decimals, (uint8_t)digits));
}

static bool add_strings(struct screen_file *file, const struct item *item, lcdkit_error *err)
{
    struct item_text *text = item->text;
    size_t bytes = 0;
    bool ok = add_table(file, item, &text->templates, &bytes, err);
    for (size_t i = 0; ok && i < text->placeholder_count; i++) {
        struct placeholder *placeholder = &text->placeholders[i];
        const struct screen_value *value = &file->values.items[placeholder->value];
        size_t longest = value->kind == VALUE_TEXT ? value->size - 1 : strlen("--");
        for (int32_t end = 0; value->kind == VALUE_NUMBER && end < 2; end++)
            longest = (size_t)max32(
                (int32_t)longest,
                (int32_t)number_bytes(value, end ? value->high : value->low, placeholder->digits));
        ok = add_table(file, item, &placeholder->labels, &longest, err);
        bytes += most_uses(text, placeholder_mark(i)) * longest;
    }
    if (!text->is_menu && (text->placeholder_count || text->is_big))
        text->buffer_bytes = bytes * (text->is_big ? 2 : 1) + (size_t)text->most_lines + 1;
    return ok &&
           (text->buffer_bytes <= MAX_ITEM_TEXT_BYTES ||
            fail(err,
                 "with its values the text can take %zu bytes, which is past the limit of %d; "
                 "shorten it",
                 text->buffer_bytes, MAX_ITEM_TEXT_BYTES));
}

static bool add_alignments(struct screen_file *file, const struct item *item, lcdkit_error *err)
{
    struct item_text *text = item->text;
    struct buffer table = {0};
    bool varies = false;
    for (size_t i = 0; i < text->languages; i++) {
        text->how[i] |= text->buffer_bytes ? 0 : LCD_TEXT_IN_FLASH;
        varies |= text->how[i] != text->how[0];
        buffer_byte(&table, text->how[i]);
    }
    text->how_blob = NO_BLOB;
    const bool ok = !varies || blobs_add(&file->blobs, BLOB_BYTES, &table,
                                         "the direction of each language", &text->how_blob, err);
    buffer_free(&table);
    return ok;
}

/* Lines may touch if that is what it takes to show one more. */
static int32_t choose_pitch(const struct screen_file *file, const struct item *item,
                            int32_t line_size)
{
    const struct item_text *text = item->text;
    const int32_t room = item->box.height;
    if (text->is_menu) {
        const int32_t count = file->values.items[text->placeholders->value].high + 1;
        const int32_t rows = clamp32(room / line_size, 1, count);
        return clamp32(room / rows, line_size, text->line_pitch);
    }
    const int32_t lines = max32(text->most_lines, (int32_t)most_uses(text, '\n') + 1);
    if (room == 0 || text->scrolls || lines == 1)
        return text->line_pitch;
    return clamp32((room - line_size) / (lines - 1), line_size, text->line_pitch);
}

/* Labels stand in the middle of their rows, so that the bar of the chosen one has equal margins. */
static int32_t label_drop(const struct screen_file *file, const struct item *item, int32_t pitch)
{
    const struct item_text *text = item->text;
    if (!text->is_menu || file->in_cells || pitch > item->box.height)
        return 0;
    return max32(pitch - text->ink_bottom - text->ink_top, 0) / 2;
}

static void set_style(const struct screen_file *file, const struct item *item)
{
    struct item_text *text = item->text;
    const struct pooled_font *font = &file->fonts.items[text->font];
    const int32_t row = row_height(file), line_size = max32(font_height(&font->font), 1);
    const int32_t pitch = choose_pitch(file, item, line_size);
    /* A menu leaves a dot free at each side, or a cell for its mark. */
    const int32_t margins = !text->is_menu ? 0 : file->in_cells ? 1 : 2;
    int32_t step_ms = !file->in_cells ? SCROLL_DOTS_MS
                      : text->most_lines || (!item->options->text.no_wrap && most_uses(text, '\n'))
                          ? SCROLL_ROW_MS
                          : SCROLL_COLUMN_MS;
    step_ms = item->options->delay_ms == UNSET ? step_ms : item->options->delay_ms;
    text->style = (lcdkit_style){
        {font->bitmap.data, font->entries, font->range_count ? font->ranges : NULL,
         (uint16_t)font->range_count, (uint8_t)(font->height * row), (uint8_t)(pitch * row)},
        font->range_count ? lcdkit_next_glyph : lcdkit_next_byte,
        (uint8_t)(font->top * row + label_drop(file, item, pitch)),
        (uint8_t)(line_size * row),
        (int16_t)(item->box.width - margins),
        (int16_t)(item->box.height * row),
        (uint8_t)(item->box.height ? item->options->text.valign : 0),
        (uint8_t)row,
        (uint16_t)(text->scrolls ? clamp32(step_ms, 1, UINT16_MAX) : 0)};
}

/* A side that --size leaves open takes the widest case. */
static bool fit_box(const struct screen_file *file, struct item *item, struct readings *scratch,
                    lcdkit_error *err)
{
    struct item_text *text = item->text;
    struct extent most = {1, 1, 0};
    const int32_t most_lines = text->most_lines;
    for (size_t language = 0; language < text->languages; language++) {
        scratch->items[LANGUAGE_VALUE].number = (int32_t)language;
        if (text->languages > 1 && !item_allows(item, LANGUAGE_VALUE, (int32_t)language))
            continue;
        const struct extent extent = find_widest(file, item, scratch);
        most = (struct extent){max32(most.width, extent.width), max32(most.lines, extent.lines), 0};
    }
    if (most_lines && item->box.height == 0)
        text->most_lines = min32(most.lines, most_lines);
    text->sets_own_width = item->box.width == 0;
    if (text->sets_own_width)
        item->box.width = most.width;
    if (item->box.height == 0)
        item->box.height =
            ((most.lines - 1) * text->style.font.line_height + text->style.line_size) /
            text->style.row;
    text->style.width = (int16_t)item->box.width;
    text->style.height = (int16_t)(item->box.height * text->style.row);
    for (size_t i = 0; i < item->stroke_count; i++)
        item->strokes[i].box = item->box;
    return max32(item->box.width, item->box.height) <= MAX_SCREEN_SIDE ||
           fail(err, "the text can need more than the limit of %d a side; give it a --size",
                MAX_SCREEN_SIDE);
}

bool text_layout_finish(struct screen_file *file, struct item *item, struct readings *scratch,
                        lcdkit_error *err)
{
    if (!add_strings(file, item, err) || !add_alignments(file, item, err))
        return false;
    set_style(file, item);
    return (item->box.width && item->box.height) || fit_box(file, item, scratch, err);
}

/* The other members follow from the font. */
static bool have_equal_styles(const struct item_text *a, const struct item_text *b)
{
    return a->font == b->font && a->style.top == b->style.top &&
           a->style.font.line_height == b->style.font.line_height &&
           a->style.width == b->style.width && a->style.height == b->style.height &&
           a->style.valign == b->style.valign && a->style.step_ms == b->style.step_ms;
}

void number_styles(const struct screen_file *file)
{
    size_t count = 0;
    for (const struct item *item = file->items; item < file->items + file->item_count; item++) {
        if (!item->text)
            continue;
        const struct item *twin = file->items;
        while (!twin->text || !have_equal_styles(twin->text, item->text))
            twin++;
        item->text->style_number = twin == item ? ++count : twin->text->style_number;
    }
}
