#include <stdlib.h>

#include "font/render.h"
#include "strings/conversions.h"
#include "strings/phrase.h"
#include "text/to_dots.h"

static bool render_known(struct typeface *typeface, const struct codes *wanted, struct font *font,
                         lcdkit_error *err)
{
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < wanted->count; i++)
        if (wanted->items[i] < FIRST_USER_CODE && typeface_has(typeface, wanted->items[i]))
            ok = codes_add(&set, wanted->items[i], err);
    ok = ok && (set.count || !typeface_has(typeface, ' ') || codes_add(&set, ' ', err));
    codes_make_set(&set);
    ok = ok &&
         (set.count || fail(err, "%s has none of the strings' characters; choose another --font",
                            typeface->faces[0].label)) &&
         typeface_render(typeface, &set, font, err);
    codes_free(&set);
    return ok;
}

/* --height and --cell choose a size by the characters, and all strings must have the same. */
static bool settle_size(struct phrase_job *job, lcdkit_error *err)
{
    static const struct notes silent = {0};
    struct typeface *typeface = &job->text.typeface;
    struct codes all = {0};
    struct font font = {0};
    const struct notes notes = job->notes;
    bool ok = true;
    job->notes = silent;
    for (size_t i = 0; ok && i < phrasebook_count(job->book); i++)
        ok = (phrase_begin(job, phrasebook_at(job->book, i), err) &&
              codes_add_all(&all, &job->text.text, err)) ||
             fail_within(err, "%s", job->notes.subject);
    job->notes = notes;
    for (const char *c = "Hdgjy"; ok && *c; c++)
        ok = codes_add(&all, (uint32_t)*c, err);
    ok = ok && render_known(typeface, &all, &font, err);
    if (typeface->options.height || typeface->options.cell_height)
        typeface->options.px = font.px;
    typeface->options.height = 0;
    typeface->notes = &silent;
    font_free(&font);
    codes_free(&all);
    return ok;
}

/* In a bitmap "%%" is one sign, and a conversion is only letters. */
static bool drop_conversions(struct text_job *job, lcdkit_error *err)
{
    struct codes *text = &job->text;
    size_t kept = 0;
    bool has_value = false;
    for (size_t at = 0; at < text->count; at++) {
        const bool doubled = conversion_length(text, at) == 2 && text->items[at + 1] == '%';
        has_value |= !doubled && conversion_length(text, at);
        text->items[kept++] = text->items[at];
        at += doubled;
    }
    text->count = kept;
    return !has_value || note_or_fail(job->notes, job->strict,
                                      "a bitmap cannot take a printf value, so the conversion is "
                                      "drawn as it is written; cut the string there, or use --for",
                                      err);
}

bool phrases_to_dots(struct phrase_job *job, lcdkit_error *err)
{
    if (!settle_size(job, err))
        return false;
    for (size_t i = 0; i < phrasebook_count(job->book); i++)
        if (!phrase_begin(job, phrasebook_at(job->book, i), err) ||
            !drop_conversions(&job->text, err) ||
            !text_to_dots(&job->text, 0, 0, &job->sequences[i], err))
            return fail_within(err, "%s", job->notes.subject);
    return true;
}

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

/* As the libraries draw it: no kerning, and nothing for a character that the font lacks. */
static bool draw_plainly(const struct font *font, const struct codes *text,
                         struct sequence *sequence, lcdkit_error *err)
{
    int32_t width = 1, pen = 0;
    for (size_t i = 0; i < text->count; i++) {
        const struct glyph *glyph = font_find(font, text->items[i]);
        width = glyph ? max32(width, pen + max32(glyph_ink(glyph).right, 1)) : width;
        pen += glyph ? glyph->advance : 0;
    }
    struct frame *frame = sequence_add(sequence, width, max32(font_height(font), 1), err);
    if (!frame || !bitmap_init(&frame->dots, width, max32(font_height(font), 1), err))
        return false;
    pen = 0;
    for (size_t i = 0; i < text->count; i++) {
        const struct glyph *glyph = font_find(font, text->items[i]);
        if (glyph)
            bitmap_draw(&frame->dots, &glyph->dots, pen + glyph->left, font->ascent - glyph->top);
        pen += glyph ? glyph->advance : 0;
    }
    return true;
}

static bool collect_characters(const struct phrasebook *book, struct codes *set, lcdkit_error *err)
{
    enum { FREE_CODES = 128 };
    bool ok = true;
    for (size_t i = 0; ok && i < phrasebook_count(book); i++)
        ok = conversions_fill(&phrasebook_at(book, i)->shown, set, err) &&
             conversions_characters(&phrasebook_at(book, i)->shown, set, err);
    codes_make_set(set);
    /* Past that many, a letter could be given the code of '%', which printf would act on. */
    return ok &&
           (set->count <= FREE_CODES || codes_contain(set, '%') || codes_insert(set, '%', err));
}

bool phrases_to_font(struct phrase_job *job, const struct codes *extra, struct font *font,
                     lcdkit_error *err)
{
    struct typeface *typeface = &job->text.typeface;
    struct codes set = {0};
    const lcdkit_error cause = font_lack(typeface);
    bool ok = phrases_arrange(job, font_can_show, typeface, cause.message, err) &&
              codes_add_all(&set, extra, err) && collect_characters(job->book, &set, err) &&
              render_known(typeface, &set, font, err) &&
              add_user_glyphs(&job->text, &set, font, err);
    for (size_t i = 0; ok && i < phrasebook_count(job->book); i++) {
        const struct phrase *phrase = phrasebook_at(job->book, i);
        codes_free(&set);
        ok = (conversions_fill(&phrase->shown, &set, err) &&
              draw_plainly(font, &set, &job->sequences[i], err)) ||
             fail_within(err, "%s", phrase->place);
    }
    codes_free(&set);
    return ok;
}
