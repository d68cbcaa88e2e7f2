#include <stdlib.h>
#include <string.h>

#include "strings/phrase_clusters.h"
#include "strings/phrase_rows.h"
#include "text/shape.h"
#include "text/to_frames.h"

static bool add_user_glyphs(const struct text_job *job, const struct codes *set, struct font *font,
                            lcdkit_error *err)
{
    struct glyph *glyphs = realloc(font->glyphs, (font->count + job->glyph_count) * sizeof *glyphs);
    if (!glyphs)
        return fail_memory(err);
    font->glyphs = glyphs;
    const struct font letters = *font;
    for (size_t i = 0; i < job->glyph_count; i++) {
        struct glyph glyph = user_glyph_in(job, i, &letters);
        if (!codes_contain(set, glyph.code))
            continue;
        if (!bitmap_cut(&glyph.dots, &job->glyphs[i].dots,
                        (struct rect){0, 0, glyph.dots.width, glyph.dots.height}, err))
            return false;
        glyphs[font->count++] = glyph;
        font->ascent = max32(font->ascent, glyph.top);
        font->line_height = max32(font->line_height, font_height(font));
        font->cell_width = glyph.advance == font->cell_width ? font->cell_width : 0;
    }
    return true;
}

/* Moves the glyphs of `clusters` to the end of the font. */
static bool add_clusters(struct font *font, struct font *clusters, lcdkit_error *err)
{
    if (clusters->count == 0)
        return true;
    struct glyph *glyphs = realloc(font->glyphs, (font->count + clusters->count) * sizeof *glyphs);
    if (!glyphs)
        return fail_memory(err);
    font->glyphs = glyphs;
    for (size_t i = 0; i < clusters->count; i++) {
        const struct ink ink = glyph_ink(&clusters->glyphs[i]);
        glyphs[font->count++] = clusters->glyphs[i];
        font->ascent = max32(font->ascent, ink.top);
        font->descent = max32(font->descent, -ink.bottom);
    }
    font->line_height = max32(font->line_height, font_height(font));
    font->cell_width = 0;
    clusters->count = 0;
    return true;
}

static bool has_glyph(const void *font, uint32_t code)
{
    return font_find(font, code) != NULL;
}

static struct measure measure_glyph(const void *font, uint32_t code)
{
    const struct glyph *glyph = font_find(font, code);
    if (!glyph)
        return (struct measure){0};
    const struct ink ink = glyph_ink(glyph);
    return (struct measure){0, max32(ink.left, 0), max32(ink.right, 1), glyph->advance};
}

/* As the libraries draw it: no kerning, and nothing for a character that the font lacks. */
static struct rect draw_plainly(const struct font *font, const struct codes *text,
                                struct bitmap *dots)
{
    struct rect size = {0, 0, 1, max32(font_height(font), 1)};
    int32_t pen = 0, baseline = font->ascent;
    for (size_t i = 0; i < text->count; i++) {
        const struct glyph *glyph = font_find(font, text->items[i]);
        if (text->items[i] == '\n') {
            pen = 0;
            baseline += font->line_height;
            size.height += font->line_height;
        } else if (glyph) {
            bitmap_draw(dots, &glyph->dots, pen + glyph->left, baseline - glyph->top);
            size.width = max32(size.width, pen + max32(glyph_ink(glyph).right, 1));
            pen += glyph->advance;
        }
    }
    return size;
}

static bool add_preview(const struct font *font, const struct phrase *phrase,
                        struct sequence *sequence, lcdkit_error *err)
{
    struct codes filled = {0};
    const bool is_filled = phrase_fill(phrase, &filled, err);
    const struct rect size = draw_plainly(font, &filled, &(struct bitmap){0});
    struct frame *frame = is_filled ? sequence_add(sequence, size.width, size.height, err) : NULL;
    const bool ok = frame && bitmap_init(&frame->dots, size.width, size.height, err);
    if (ok)
        draw_plainly(font, &filled, &frame->dots);
    codes_free(&filled);
    return ok;
}

static bool add_characters_of(const struct phrase *phrase, struct codes *set, lcdkit_error *err)
{
    bool ok = phrase_fill(phrase, set, err);
    for (size_t i = 0; ok && i < phrase->value_count; i++)
        for (const char *c = conversion_characters(&phrase->values[i].conversion); ok && *c; c++)
            ok = codes_add(set, (uint32_t)*c, err);
    for (size_t i = 0; ok && phrase->field.height && i < phrase->text.count; i++)
        ok = phrase->text.items[i] != SOFT_HYPHEN || codes_add(set, '-', err);
    return ok;
}

static bool collect_characters(const struct string_table *table, struct codes *set,
                               lcdkit_error *err)
{
    enum { FREE_CODES = 128 };
    bool ok = true;
    for (size_t i = 0; ok && i < string_table_count(table); i++)
        ok = add_characters_of(string_table_at(table, i), set, err);
    codes_make_set(set);
    /* Past that many, a letter could be given the code of '%', which printf would act on. */
    return ok &&
           (set->count <= FREE_CODES || codes_contain(set, '%') || codes_insert(set, '%', err));
}

static void note_unknown_text(const struct phrase_job *job, const struct phrase *phrase)
{
    for (size_t i = 0; i < phrase->value_count; i++) {
        if (strchr("csS", phrase->values[i].conversion.letter)) {
            if (flood_admits(job->faults->floods, "letters that the font may lack"))
                note(job->faults->notes,
                     "%s: the font holds only the letters of the strings, so other letters of %s "
                     "will "
                     "not be drawn; add them with --range ascii or --chars",
                     phrase->place, phrase->values[i].spelling);
            return;
        }
    }
}

/* Gives each phrase its characters from left to right, before there is a font to wrap them by. */
static bool prepare_all(struct phrase_job *job, struct font *clusters, lcdkit_error *err)
{
    struct typeface *typeface = &job->text.typeface;
    const lcdkit_error lack = font_lack(typeface);
    const struct alphabet alphabet = {font_can_show, is_drawn_in_clusters, typeface, lack.message};
    const struct ruler ruler = {.can_show = font_can_show, .context = typeface};
    bool is_settled = false;
    for (size_t i = 0; i < string_table_count(job->table); i++) {
        struct phrase *phrase = string_table_at(job->table, i);
        phrase_prepare(job, phrase, &alphabet);
        const bool has_clusters = phrase_has_clusters(job, phrase);
        if (has_clusters && !is_settled && !phrases_settle_size(job, err))
            return false;
        is_settled |= has_clusters;
        lcdkit_error fault;
        if ((has_clusters && !phrase_find_clusters(job, phrase, clusters, &fault)) ||
            !phrase_arrange(phrase, &ruler, &fault)) {
            fault_take(job->faults, phrase->place, &fault);
            codes_free(&phrase->text);
            codes_free(&phrase->clusters);
        }
    }
    return true;
}

static bool has_script_to_shape(const struct string_table *table)
{
    for (size_t i = 0; i < string_table_count(table); i++) {
        const uint8_t *source = (const uint8_t *)string_table_at(table, i)->source;
        uint32_t code;
        for (size_t left = strlen((const char *)source), length = 1; left > 0 && length > 0;
             left -= length, source += length) {
            length = utf8_read(source, left, &code);
            if (length > 0 && needs_shaping(code))
                return true;
        }
    }
    return false;
}

bool phrases_make_font(struct phrase_job *job, const struct codes *extra, enum glyph_box box,
                       struct font *font, lcdkit_error *err)
{
    struct codes set = {0};
    struct font clusters = {0};
    const bool ok = (!has_script_to_shape(job->table) || shape_start(&job->text.typeface, err)) &&
                    prepare_all(job, &clusters, err) && codes_add_all(&set, extra, err) &&
                    collect_characters(job->table, &set, err) &&
                    phrases_render(job, &set, font, err) &&
                    add_user_glyphs(&job->text, &set, font, err) &&
                    add_clusters(font, &clusters, err) && font_fit_boxes(font, box, err);
    font_free(&clusters);
    codes_free(&set);
    return ok;
}

bool phrases_to_font(struct phrase_job *job, const struct codes *extra, enum glyph_box box,
                     struct font *font, lcdkit_error *err)
{
    bool ok = phrases_make_font(job, extra, box, font, err);
    if (ok && box == BOX_BEFORE_GAP && !font->cell_width && has_script_to_shape(job->table))
        note(job->faults->notes,
             "this library draws a blank column after each glyph, so letters that should be "
             "joined have gaps; without --for, the strings become bitmaps and stay joined");
    const struct ruler ruler = {has_glyph,         measure_glyph,     font,
                                font_height(font), font->line_height, false};
    for (size_t i = 0; ok && i < string_table_count(job->table); i++) {
        struct phrase *phrase = string_table_at(job->table, i);
        ok = (phrase_arrange(phrase, &ruler, err) &&
              add_preview(font, phrase, &job->sequences[i], err)) ||
             fail_within(err, "%s", phrase->place);
        phrase_check_fit(job, phrase, &ruler);
        if (extra->count == 0 && i < job->table->phrase_count)
            note_unknown_text(job, phrase);
    }
    return ok;
}
