#include "screen/item_font.h"

#include "cells/big_digits.h"
#include "core/parse.h"
#include "strings/phrase_rows.h"
#include "text/repertoire.h"
#include "text/to_frames.h"

/* Whether the display and the item's fonts have a character. */
struct source {
    can_show_fn *can_show;
    const void *context;
};

static const struct screen_value *value_at(const struct compiler *compiler, size_t placeholder)
{
    return &compiler->file->values.items[compiler->item->text->placeholders[placeholder].value];
}

uint32_t item_font_uses(const struct compiler *compiler)
{
    uint32_t uses = compiler->item->text->is_big ? PRINTS_NUMBERS : 0;
    for (size_t i = 0;
         !compiler->item->text->is_menu && i < compiler->item->text->placeholder_count; i++)
        uses |= value_at(compiler, i)->kind == VALUE_TEXT ? PRINTS_ANY_TEXT : PRINTS_NUMBERS;
    return uses;
}

static bool add_if_there(struct source source, const char *characters, struct codes *set,
                         lcdkit_error *err)
{
    for (const char *c = characters; *c; c++)
        if (source.can_show(source.context, (uint32_t)*c) && !codes_add(set, (uint32_t)*c, err))
            return false;
    return true;
}

static bool add_number_characters(const struct screen_value *value, struct source source,
                                  struct codes *set, lcdkit_error *err)
{
    struct character_list lacking = {0};
    for (const char *c = "-.0123456789"; *c; c++) {
        const bool is_needed = *c == '-' ? value->low < 0 : *c != '.' || value->decimals > 0;
        if (is_needed && !source.can_show(source.context, (uint32_t)*c))
            character_list_add(&lacking, (uint32_t)*c, "");
        else if (is_needed && !codes_add(set, (uint32_t)*c, err))
            return false;
    }
    return lacking.count == 0 ||
           fail(err, "the font lacks %s, which %s needs; add a further --font, such as builtin",
                lacking.text, value->name);
}

static bool add_text_characters(const struct compiler *compiler, const struct screen_value *value,
                                struct source source, struct codes *set, lcdkit_error *err)
{
    struct character_list lacking = {0};
    const struct codes *wanted = &value->characters;
    for (size_t i = 0; i < (wanted->count ? wanted->count : LAST_CODE_POINT + 1U); i++) {
        const uint32_t code = wanted->count ? wanted->items[i] : (uint32_t)i;
        const bool is_there = source.can_show(source.context, code);
        if ((!is_there && !wanted->count) || is_control(code) || is_invisible(code))
            continue;
        if (!is_there && should_have_ink(code))
            character_list_add(&lacking, code, "");
        else if (is_there && !codes_add(set, code, err))
            return false;
    }
    if (lacking.count)
        warn_about(
            compiler->faults, compiler->item->place,
            "%s may hold %s, which would show as '?'; add a further --font, or give the value "
            "fewer characters with --range or --chars",
            value->name, lacking.text);
    return add_if_there(source, " ?", set, err) &&
           (set->count > 0 ||
            fail(err, "the font has no character of %s; choose another --font", value->name));
}

/* The characters that the firmware writes by itself. A value that is not valid shows as dashes. */
static bool collect_for_values(const struct compiler *compiler, struct source source,
                               struct codes *set, lcdkit_error *err)
{
    const struct item_text *text = compiler->item->text;
    bool ok = !text->is_big || add_if_there(source, " ", set, err);
    for (size_t i = 0; ok && !text->is_menu && i < text->placeholder_count; i++) {
        const struct screen_value *value = value_at(compiler, i);
        if (value->kind == VALUE_TEXT)
            ok = add_text_characters(compiler, value, source, set, err);
        else
            ok = add_if_there(source, "-", set, err) &&
                 (value->kind == VALUE_CHOICE || add_number_characters(value, source, set, err));
    }
    return ok;
}

static bool collect_from_phrases(const struct string_table *table, struct codes *set,
                                 lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < string_table_count(table); i++) {
        const struct phrase *phrase = string_table_at(table, i);
        for (size_t at = 0; ok && at < phrase->shown.count; at++) {
            const uint32_t code = phrase->shown.items[at];
            ok = code == '\n' || is_value_code(code) || codes_add(set, code, err);
        }
        for (size_t at = 0; ok && phrase->field.width && at < phrase->text.count; at++)
            ok = phrase->text.items[at] != SOFT_HYPHEN || codes_add(set, '-', err);
    }
    codes_make_set(set);
    return ok;
}

static bool check_glyph(const struct glyph *glyph, lcdkit_error *err)
{
    return (glyph->dots.width <= UINT8_MAX && glyph->advance >= 0 && glyph->advance <= UINT8_MAX &&
            glyph->left >= INT8_MIN && glyph->left <= INT8_MAX) ||
           fail(err, "a glyph is wider than the limit of %d dots; choose a smaller font",
                UINT8_MAX);
}

/* All digits end in the same column, so that a number that is aligned right holds still. */
static bool keep_glyphs(const struct font *whole, const struct codes *set, struct font *font,
                        lcdkit_error *err)
{
    int32_t digit_end = 0;
    for (size_t i = 0; i < whole->count; i++)
        if (is_digit((int)whole->glyphs[i].code))
            digit_end = max32(digit_end, glyph_ink(&whole->glyphs[i]).right);
    *font = *whole;
    font->count = 0;
    font->glyphs = allocate(set->count, sizeof *font->glyphs, err);
    for (size_t i = 0; font->glyphs && i < set->count; i++) {
        const struct glyph *glyph = font_find(whole, set->items[i]);
        if (!glyph)
            continue;
        struct rect ink = bitmap_ink(&glyph->dots);
        if (is_digit((int)glyph->code) && ink.width)
            ink.width = digit_end - glyph->left - ink.x;
        struct glyph *kept = &font->glyphs[font->count];
        *kept = (struct glyph){glyph->code, ink.width ? glyph->left + ink.x : 0,
                               ink.width ? glyph->top - ink.y : 0, .advance = glyph->advance};
        if (!bitmap_cut(&kept->dots, &glyph->dots, ink, err))
            return false;
        font->count++;
        if (!check_glyph(kept, err))
            return false;
    }
    return font->glyphs != NULL;
}

/* As in 'lcdconv text', a few tall and deep letters always count for the size and the baseline. */
static bool make_dots(const struct compiler *compiler, struct phrase_job *job, struct font *font,
                      lcdkit_error *err)
{
    const struct source source = {font_can_show, &job->text.typeface};
    struct codes set = {0}, rendered = {0};
    struct font whole = {0};
    job->text.typeface.options.tabular = true;
    const bool ok =
        collect_for_values(compiler, source, &set, err) && codes_add_all(&rendered, &set, err) &&
        add_if_there(source, " Hdgjy0123456789", &rendered, err) &&
        phrases_make_font(job, &rendered, BOX_ANYWHERE, &whole, err) &&
        collect_from_phrases(job->table, &set, err) && keep_glyphs(&whole, &set, font, err);
    font_free(&whole);
    codes_free(&set);
    codes_free(&rendered);
    return ok;
}

static bool make_big_glyph(struct symbols *symbols, int32_t rows, struct glyph *glyph,
                           lcdkit_error *err)
{
    struct cell_screen pieces = symbols->shape;
    const struct big_font big = big_font_load(rows, &pieces);
    glyph->top = rows;
    glyph->advance = big_width(glyph->code);
    if (!bitmap_init(&glyph->dots, glyph->advance, rows, err))
        return false;
    for (int32_t y = 0; y < rows; y++)
        for (int32_t x = 0; x < glyph->advance; x++)
            glyph->dots.dots[y * glyph->advance + x] =
                symbol_of_cell(symbols, &pieces, big_code(&big, glyph->code, x, y));
    return true;
}

static bool make_cell_glyph(struct symbols *symbols, const struct repertoire *repertoire,
                            struct glyph *glyph, lcdkit_error *err)
{
    const int32_t big_rows = repertoire->job->big_rows;
    if (big_rows && big_width(glyph->code)) {
        repertoire->job->has_big_digit = true;
        return make_big_glyph(symbols, big_rows, glyph, err);
    }
    const uint8_t symbol = symbol_of_letter(symbols, repertoire, glyph->code);
    glyph->top = big_rows && big_is_raised(glyph->code) ? big_rows : 1;
    glyph->advance = 1;
    if (!bitmap_init(&glyph->dots, symbol != 0, symbol != 0, err))
        return false;
    if (symbol)
        glyph->dots.dots[0] = symbol;
    return true;
}

static bool make_cells(const struct compiler *compiler, struct phrase_job *job, struct font *font,
                       lcdkit_error *err)
{
    struct repertoire repertoire = {.job = &job->text, .shape = compiler->file->shape};
    const struct alphabet alphabet = {panel_can_show, NULL, &repertoire,
                                      repertoire_lack(&repertoire)};
    const struct ruler ruler = {.can_show = panel_can_show, .context = &repertoire};
    struct codes set = {0};
    bool ok = collect_for_values(compiler, (struct source){panel_can_show, &repertoire}, &set, err);
    for (size_t i = 0; ok && i < string_table_count(job->table); i++) {
        phrase_prepare(job, string_table_at(job->table, i), &alphabet);
        ok = phrase_arrange(string_table_at(job->table, i), &ruler, err);
    }
    const int32_t rows = max32(job->text.big_rows, 1);
    *font = (struct font){"Cells", .px = rows, .ascent = rows, .line_height = rows};
    ok = ok && collect_from_phrases(job->table, &set, err) &&
         repertoire_render(&repertoire, &set, err) &&
         (font->glyphs = allocate(set.count, sizeof *font->glyphs, err));
    while (ok && font->count < set.count) {
        struct glyph *glyph = &font->glyphs[font->count];
        glyph->code = set.items[font->count++];
        ok = make_cell_glyph(&compiler->file->symbols, &repertoire, glyph, err);
    }
    font_free(&repertoire.font);
    codes_free(&set);
    return ok;
}

bool item_font_make(const struct compiler *compiler, struct phrase_job *job, struct font *font,
                    lcdkit_error *err)
{
    if (compiler->file->in_cells)
        return make_cells(compiler, job, font, err);
    return make_dots(compiler, job, font, err) &&
           (max32(font_height(font), font->line_height) <= UINT8_MAX ||
            fail(err, "the font is higher than the limit of %d dots; choose a smaller one",
                 UINT8_MAX));
}
