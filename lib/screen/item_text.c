/*
 * The items 'text' and 'menu'. A fixed text on a graphic panel goes through the conversion of
 * 'lcdconv text', and becomes a picture. Any other text is drawn by the firmware, in a font.
 */
#include <stdlib.h>
#include <string.h>

#include "io/encoding.h"
#include "io/files.h"
#include "options/option_table.h"
#include "screen/item_phrases.h"
#include "text/to_frames.h"

static bool read_source(const struct compiler *compiler, struct buffer *source, lcdkit_error *err)
{
    const lcdkit_options *options = compiler->item->options;
    struct buffer bytes = {0};
    if (!options->file) {
        buffer_text(source, compiler->item->operand);
        return buffer_ok(source, err);
    }
    const bool ok = file_read(options->file, MAX_TEXT_BYTES, &bytes, err) &&
                    (text_decode(bytes.data, bytes.size, options->encoding, source, err) ||
                     fail_within(err, "%s", options->file));
    buffer_free(&bytes);
    return ok;
}

/* Finds the placeholders of all languages, and whether the text or a label uses a string. */
static bool survey(const struct compiler *compiler, const char *source, bool *uses_strings,
                   lcdkit_error *err)
{
    const struct screen_file *file = compiler->file;
    struct item_text *text = compiler->item->text;
    struct speller speller = {compiler, text, .is_format = false};
    struct buffer spelled = {0};
    bool ok = true;
    for (size_t i = 0; ok && source && i < language_count(file); i++)
        ok = template_spell(&speller, source, i, &spelled, err);
    for (size_t i = 0; i < text->placeholder_count; i++) {
        const struct screen_value *value = &file->values.items[text->placeholders[i].value];
        for (size_t choice = 0; ok && choice < value->choices.count; choice++) {
            buffer_truncate(&spelled, 0);
            ok = label_spell(&speller, value, choice, 0, &spelled, err);
        }
    }
    buffer_free(&spelled);
    *uses_strings = speller.has_used_string;
    text->languages = *uses_strings ? language_count(file) : 1;
    return ok;
}

/* An inverted text fills its box, and then clears its letters. */
static uint8_t add_ground(const struct compiler *compiler)
{
    if (!compiler->item->options->picture.invert)
        return LCD_DOTS_SET;
    add_stroke(compiler, STROKE_FILL, compiler->item->box);
    return LCD_DOTS_CLEAR;
}

static bool add_fixed(const struct compiler *compiler, const char *source, struct text_job *job,
                      lcdkit_error *err)
{
    struct item *item = compiler->item;
    struct speller speller = {compiler, item->text, .is_format = false};
    struct buffer spelled = {0};
    struct sequence sequence = {0};
    const bool has_width = item->box.width > 0;
    job->invert = false;
    job->room_name = "its box";
    bool ok = template_spell(&speller, source, 0, &spelled, err) && text_set(job, &spelled, err) &&
              text_to_dots(job, item->box.width, item->box.height, &sequence, err);
    if (ok) {
        const struct bitmap *dots = &sequence.frames->dots;
        item->box.width = dots->width;
        item->box.height = dots->height;
        ok = max32(dots->width, dots->height) <= MAX_SCREEN_SIDE ||
             fail(err, "the text is past the limit of %d dots a side; shorten it", MAX_SCREEN_SIDE);
        ok = ok && add_still(compiler, dots, item->box.x, item->box.y, add_ground(compiler), err);
    }
    if (ok && !has_width && !strchr(source, '\n') && item->options->text.align > ALIGN_START &&
        !options_is_default(item->options, option_named("align")))
        note(&compiler->notes, "--align has no effect: the box is just as wide as the text; give "
                               "it a width with --size");
    buffer_free(&spelled);
    sequence_free(&sequence);
    return ok;
}

static bool add_marker(const struct compiler *compiler, struct stroke *stroke, lcdkit_error *err)
{
    struct buffer byte = {0};
    buffer_byte(&byte, symbol_of_sign(&compiler->file->symbols, '>', '>'));
    const bool ok = blobs_add(&compiler->file->blobs, BLOB_DOTS, &byte, "the mark of a menu",
                              &stroke->dots, err);
    buffer_free(&byte);
    return ok;
}

static bool add_variable(const struct compiler *compiler, const char *source, struct text_job *job,
                         lcdkit_error *err)
{
    struct item *item = compiler->item;
    item->text->is_big = job->big_rows > 0;
    if (!item_phrases_make(compiler, source, job, err))
        return false;
    const uint8_t mode = add_ground(compiler);
    struct stroke *stroke = add_stroke(compiler, source ? STROKE_TEXT : STROKE_MENU, item->box);
    stroke->mode = mode;
    stroke->value = source ? NO_VALUE : item->text->placeholders->value;
    return source || !compiler->file->in_cells || add_marker(compiler, stroke, err);
}

/* `source` is NULL for a menu. */
static bool convert(const struct compiler *compiler, const char *source, lcdkit_error *err)
{
    struct screen_file *file = compiler->file;
    struct item *item = compiler->item;
    lcdkit_asset *asset = asset_new(item->options, PRODUCT_TEXT, err);
    if (!asset)
        return false;
    struct text_job job = {0};
    bool uses_strings = false;
    fact_set(&asset->facts, HAS_TEXT_OPERAND, *item->operand != '\0');
    fact_set(&asset->facts, TO_SOURCE, true);
    fact_set(&asset->facts, KEEPS_TIMES, true);
    fact_set(&asset->facts, HAS_WIDTH, item->box.width > 0);
    fact_set(&asset->facts, HAS_HEIGHT, item->box.height > 0);
    fact_set(&asset->facts, IS_ANIMATION, item->text->scrolls);
    bool ok = check_option_rules(&asset->facts, err) &&
              survey(compiler, source, &uses_strings, err) &&
              text_job_open(&job, asset->options, err) &&
              asset_list_text_inputs(asset, &job, item->options->file, err);
    const bool is_fixed = source && !file->in_cells && !uses_strings &&
                          !item->text->placeholder_count && !item->text->scrolls &&
                          !item->text->has_fixed_value;
    ok = ok && (is_fixed ? add_fixed(compiler, source, &job, err)
                         : add_variable(compiler, source, &job, err));
    if (ok)
        facts_of_text(&asset->facts, &job);
    ok = ok && check_option_rules(&asset->facts, err) &&
         strings_add_all(&file->inputs, &asset->inputs, err);
    if (is_fixed) {
        free(item->text);
        item->text = NULL;
    }
    text_free(&job);
    lcdkit_asset_free(asset);
    return ok;
}

bool compile_text(struct compiler *compiler, lcdkit_error *err)
{
    struct item *item = compiler->item;
    struct buffer source = {0};
    item->is_text = true;
    item->text = allocate(1, sizeof *item->text, err);
    if (!item->text)
        return false;
    item->text->scrolls = item->options->text.scroll;
    if (item->text->scrolls)
        item->box.width = box_to_the_edge(compiler).width;
    if (item->text->scrolls && !item->options->text.no_wrap && !item->box.height)
        item->options->text.no_wrap = true;
    const bool ok =
        read_source(compiler, &source, err) && convert(compiler, buffer_string(&source), err);
    buffer_free(&source);
    return ok;
}

bool compile_menu(struct compiler *compiler, lcdkit_error *err)
{
    struct item *item = compiler->item;
    item->is_text = true;
    item->box = box_to_the_edge(compiler);
    item->text = allocate(1, sizeof *item->text, err);
    if (!item->text)
        return false;
    item->text->is_menu = true;
    item->text->placeholder_count = 1;
    return find_operand_value(compiler, VALUE_CHOICE, &item->text->placeholders->value, err) &&
           convert(compiler, NULL, err);
}
