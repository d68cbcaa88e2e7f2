#include "screen/item_phrases.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "firmware/number.h"
#include "screen/item_font.h"
#include "strings/phrase_rows.h"

/* Each language of the table has the item's text, unless it is a menu, and then all the labels. */
struct phrases {
    const struct compiler *compiler;
    struct item_text *text;
    struct string_table *table;
    struct font font;
    size_t language; /* that is being wrapped */
};

static const struct screen_value *value_at(const struct phrases *phrases, size_t placeholder)
{
    return &phrases->compiler->file->values.items[phrases->text->placeholders[placeholder].value];
}

static struct phrase *label_at(const struct phrases *phrases, size_t language, size_t placeholder,
                               size_t choice)
{
    size_t first = phrases->text->templates.count;
    for (size_t i = 0; i < placeholder; i++)
        first += phrases->text->placeholders[i].labels.count;
    return &phrases->table->languages[language].phrases[first + choice];
}

/* `choice` is NULL for the item's own text. */
static bool name_phrase(const struct phrases *phrases, size_t language, const char *choice,
                        struct buffer *source, struct phrase *phrase, lcdkit_error *err)
{
    const struct screen_file *file = phrases->compiler->file;
    struct buffer place = {0};
    buffer_printf(&place, choice ? "the label of %s" : "the text", choice);
    if (phrases->text->languages > 1)
        buffer_printf(&place, " in %s", file->values.items[LANGUAGE_VALUE].choices.items[language]);
    if (file->strings && phrases->text->languages == language_count(file))
        memcpy(phrase->language, file->strings->art.strings->languages[language].phrases->language,
               sizeof phrase->language);
    phrase->is_format = true;
    const bool ok =
        buffer_release(&place, &phrase->place, err) && buffer_release(source, &phrase->source, err);
    buffer_free(&place);
    return ok;
}

static bool fill_language(const struct phrases *phrases, const char *source, size_t language,
                          lcdkit_error *err)
{
    struct speller speller = {phrases->compiler, phrases->text, .is_format = true};
    struct phrase *phrase = phrases->table->languages[language].phrases;
    struct buffer spelled = {0};
    bool ok = !source || (template_spell(&speller, source, language, &spelled, err) &&
                          name_phrase(phrases, language, NULL, &spelled, phrase++, err));
    for (size_t i = 0; i < phrases->text->placeholder_count; i++) {
        const struct screen_value *value = value_at(phrases, i);
        for (size_t choice = 0; ok && choice < value->choices.count; choice++)
            ok = label_spell(&speller, value, choice, language, &spelled, err) &&
                 name_phrase(phrases, language, value->choices.items[choice], &spelled, phrase++,
                             err);
    }
    buffer_free(&spelled);
    return ok;
}

static bool make_table(struct phrases *phrases, const char *source, lcdkit_error *err)
{
    struct item_text *text = phrases->text;
    struct string_table *table = phrases->table = allocate(1, sizeof *table, err);
    if (!table || !(table->languages = allocate(text->languages, sizeof *table->languages, err)))
        return false;
    table->phrase_count = text->templates.count = source != NULL;
    for (size_t i = 0; i < text->placeholder_count; i++)
        table->phrase_count += text->placeholders[i].labels.count =
            value_at(phrases, i)->choices.count;
    for (size_t i = 0; i < text->languages; i++) {
        struct language *language = &table->languages[table->language_count++];
        language->phrases = allocate(table->phrase_count, sizeof *language->phrases, err);
        if (!language->phrases || !fill_language(phrases, source, i, err))
            return false;
        if (source)
            language->phrases->field.width = phrases->compiler->item->box.width;
    }
    return true;
}

static struct measure measure_glyph(const struct font *font, uint32_t code)
{
    const struct glyph *glyph = font_find(font, code);
    if (!glyph)
        return (struct measure){0};
    return (struct measure){0, glyph->left, glyph->left + glyph->dots.width, glyph->advance};
}

static void widen(struct measure *widest, const struct font *font, const uint32_t *codes,
                  size_t count)
{
    int32_t pen = 0;
    for (size_t i = 0; i < count; i++) {
        const struct measure measure = measure_glyph(font, codes[i]);
        widest->right = max32(widest->right, pen + measure.right);
        pen += measure.advance;
    }
    widest->advance = max32(widest->advance, pen);
}

/* A text is wrapped around the widest form of each value. */
static struct measure measure_placeholder(const struct phrases *phrases, size_t index)
{
    const struct screen_value *value = value_at(phrases, index);
    struct measure widest = {0};
    for (size_t choice = 0; choice < value->choices.count; choice++) {
        const struct codes *label = &label_at(phrases, phrases->language, index, choice)->shown;
        widen(&widest, &phrases->font, label->items, label->count);
    }
    for (int32_t end = 0; value->kind == VALUE_NUMBER && end < 2; end++) {
        char buffer[LCD_NUMBER_SIZE];
        uint32_t codes[LCD_NUMBER_SIZE];
        size_t count = 0;
        for (const char *c =
                 lcd_format_number(buffer, end ? value->high : value->low, (uint8_t)value->decimals,
                                   (uint8_t)phrases->text->placeholders[index].digits);
             *c; c++)
            codes[count++] = (uint32_t)*c;
        widen(&widest, &phrases->font, codes, count);
    }
    return widest;
}

/* The sample of each value is one control character: its number, counted from 1. */
static struct measure measure_code(const void *context, uint32_t code)
{
    const struct phrases *phrases = context;
    return code < ' ' ? measure_placeholder(phrases, code - 1)
                      : measure_glyph(&phrases->font, code);
}

static bool has_glyph(const void *context, uint32_t code)
{
    return font_find(&((const struct phrases *)context)->font, code) != NULL;
}

static bool wrap_templates(struct phrases *phrases, lcdkit_error *err)
{
    const struct ruler ruler = {has_glyph, measure_code, phrases, .line_height = 1};
    for (phrases->language = 0; phrases->language < phrases->text->languages; phrases->language++) {
        struct phrase *phrase = phrases->table->languages[phrases->language].phrases;
        phrase->field.height = INT32_MAX;
        for (size_t i = 0; i < phrase->value_count; i++) {
            phrase->values[i].sample[0] = (char)phrase->values[i].conversion.value_argument;
            phrase->values[i].sample[1] = '\0';
        }
        if (!phrase_arrange(phrase, &ruler, err))
            return false;
    }
    return true;
}

/* A box of one line cuts a long text. With a text value, only the firmware can know the lines. */
static bool choose_wrapping(struct phrases *phrases, lcdkit_error *err)
{
    const struct item *item = phrases->compiler->item;
    const int32_t rows = item->box.height / font_height(&phrases->font);
    const bool grows = phrases->text->scrolls || item->box.height == 0;
    if (phrases->text->is_menu || item->box.width == 0 || item->options->text.no_wrap ||
        (rows < 2 && !grows))
        return true;
    if (!(item_font_uses(phrases->compiler) & PRINTS_ANY_TEXT))
        return wrap_templates(phrases, err);
    phrases->text->most_lines = grows ? MAX_WRAPPED_LINES : rows;
    return true;
}

static bool runs_right_to_left(const struct phrase *phrase, bool *does, lcdkit_error *err)
{
    struct codes letters = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < phrase->text.count; i++)
        ok = phrase->text.items[i] > LAST_CODE_POINT ||
             codes_add(&letters, phrase->text.items[i], err);
    struct flow *flows = ok ? flow_of(&letters, err) : NULL;
    *does = flows && letters.count && flows->in_rtl_paragraph;
    ok = flows != NULL;
    free(flows);
    codes_free(&letters);
    return ok;
}

/* A text that is just one choice runs the way that its labels do. */
static bool choose_alignment(const struct phrases *phrases, size_t language, lcdkit_error *err)
{
    const struct phrase *first = phrases->table->languages[language].phrases;
    const enum align align = phrases->compiler->item->options->text.align;
    const bool is_one_choice =
        first->text.count == 1 && first->value_count == 1 && phrases->table->phrase_count > 1;
    bool is_reversed;
    if (!runs_right_to_left(first + is_one_choice, &is_reversed, err))
        return false;
    const int32_t natural = is_reversed ? LCD_ALIGN_RIGHT : LCD_ALIGN_LEFT;
    phrases->text->how[language] = (uint8_t)((align == ALIGN_NATURAL ? natural : (int32_t)align) |
                                             (is_reversed ? LCDKIT_RIGHT_TO_LEFT : 0));
    return true;
}

/* `codes` has the code of each glyph of the item's font in the shared one. */
static bool take_phrase(const struct phrases *phrases, const struct phrase *phrase,
                        const uint32_t *codes, struct codes *out, lcdkit_error *err)
{
    bool ok = true;
    for (size_t i = 0; ok && i < phrase->shown.count; i++) {
        const uint32_t code = phrase->shown.items[i];
        const struct value *value = phrase_value(phrase, code);
        const struct glyph *glyph = font_find(&phrases->font, code);
        if (value)
            ok = codes_add(
                out, (uint32_t)placeholder_mark((size_t)value->conversion.value_argument - 1), err);
        else if (glyph || code == '\n')
            ok = codes_add(out, glyph ? codes[glyph - phrases->font.glyphs] : code, err);
    }
    return ok;
}

static bool take_list(const struct phrases *phrases, struct phrase_list *list, size_t first,
                      const uint32_t *codes, lcdkit_error *err)
{
    list->items = allocate(phrases->text->languages * list->count, sizeof *list->items, err);
    bool ok = list->items != NULL;
    for (size_t i = 0; ok && i < phrases->text->languages * list->count; i++)
        ok = take_phrase(
            phrases, &phrases->table->languages[i / list->count].phrases[first + i % list->count],
            codes, &list->items[i], err);
    return ok;
}

static void take_metrics(const struct font *font, struct item_text *text)
{
    text->ink_top = font_height(font);
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        if (glyph->dots.width == 0)
            continue;
        text->ink_top = min32(text->ink_top, font->ascent - glyph->top);
        text->ink_bottom = max32(text->ink_bottom, font->ascent - glyph->top + glyph->dots.height);
    }
    text->line_pitch = max32(font->line_height, font_height(font));
}

static bool share_font(const struct phrases *phrases, lcdkit_error *err)
{
    struct item_text *text = phrases->text;
    uint32_t *codes = allocate(phrases->font.count, sizeof *codes, err);
    bool ok = codes &&
              font_pool_add(&phrases->compiler->file->fonts, &phrases->font,
                            item_font_uses(phrases->compiler), &text->font, codes, err) &&
              take_list(phrases, &text->templates, 0, codes, err);
    size_t first = text->templates.count;
    for (size_t i = 0; ok && i < text->placeholder_count; i++) {
        ok = take_list(phrases, &text->placeholders[i].labels, first, codes, err);
        first += text->placeholders[i].labels.count;
    }
    for (size_t i = 0; ok && i < text->languages; i++)
        ok = choose_alignment(phrases, i, err);
    take_metrics(&phrases->font, text);
    free(codes);
    return ok;
}

bool item_phrases_make(const struct compiler *compiler, const char *source, struct text_job *job,
                       lcdkit_error *err)
{
    struct phrases phrases = {compiler, compiler->item->text, .table = NULL};
    struct faults faults = {.notes = &compiler->notes, .strict = job->strict};
    struct phrase_job phrase_job = {*job, compiler->notes, &faults,
                                    .language = compiler->item->options->font.language};
    bool ok = make_table(&phrases, source, err);
    phrase_job.table = phrases.table;
    ok = ok && item_font_make(compiler, &phrase_job, &phrases.font, err) &&
         faults_check(&faults, err) && choose_wrapping(&phrases, err) && share_font(&phrases, err);
    *job = phrase_job.text;
    job->notes = &compiler->notes;
    font_free(&phrases.font);
    string_table_free(phrases.table);
    return ok;
}
