/* Text drawn in a font, for graphic panels. */
#include <stdlib.h>

#include "text/fallback.h"
#include "text/layout.h"

enum { SCROLL_DOTS = 2, SCROLL_MS = 80 };

struct painter {
    struct text_job *job;
    struct font font;
    int32_t ascent;
    struct bitmap *canvas;
};

static bool font_can_show(const void *context, uint32_t code)
{
    return code >= FIRST_USER_CODE || typeface_has(context, code);
}

/* A few tall and deep letters are always rendered, so that the baseline does not jump about. */
static bool render_font(struct painter *painter, lcdkit_error *err)
{
    struct text_job *job = painter->job;
    struct codes set = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < job->text.count; i++)
        if (job->text.items[i] != '\n' && typeface_has(&job->typeface, job->text.items[i]))
            ok = codes_add(&set, job->text.items[i], err);
    for (const char *c = " Hdgjy"; ok && *c; c++)
        ok = !typeface_has(&job->typeface, (uint32_t)*c) || codes_add(&set, (uint32_t)*c, err);
    codes_make_set(&set);
    ok = ok && typeface_render(&job->typeface, &set, &painter->font, err);
    codes_free(&set);
    return ok;
}

/* The glyph borrows its dots. A character that the font lacks by now is a blank. */
static struct glyph glyph_for(const struct painter *painter, uint32_t code)
{
    const struct font *font = &painter->font;
    if (code >= FIRST_USER_CODE) {
        const struct bitmap dots = painter->job->glyphs[code - FIRST_USER_CODE].dots;
        const int32_t below = clamp32(dots.height - font->ascent, 0, font->descent);
        return (struct glyph){code, 0, dots.height - below, dots.width + 1, dots};
    }
    const struct glyph *glyph = font_find(font, code);
    return glyph ? *glyph : (struct glyph){.code = code, .advance = divide_up(font->px, 3)};
}

/* Where a character's ink is kept: the font's glyphs, then the user's, then one blank. */
static size_t ink_slot(const struct painter *painter, uint32_t code)
{
    const struct font *font = &painter->font;
    const struct glyph *glyph = font_find(font, code);
    if (glyph)
        return (size_t)(glyph - font->glyphs);
    return font->count +
           (code >= FIRST_USER_CODE ? code - FIRST_USER_CODE : painter->job->glyph_count);
}

static bool measure_text(struct painter *painter, struct measure *measures, lcdkit_error *err)
{
    const struct codes *text = &painter->job->text;
    struct known_ink {
        struct ink ink;
        bool known;
    } *inks = allocate(painter->font.count + painter->job->glyph_count + 1, sizeof *inks, err);
    if (!inks)
        return false;
    painter->ascent = painter->font.ascent;
    for (size_t i = 0; i < text->count; i++) {
        const struct glyph glyph = glyph_for(painter, text->items[i]);
        struct known_ink *kept = &inks[ink_slot(painter, glyph.code)];
        if (!kept->known)
            *kept = (struct known_ink){glyph_ink(&glyph), true};
        const struct ink ink = kept->ink;
        const int32_t kerning =
            i ? typeface_kerning(&painter->job->typeface, text->items[i - 1], glyph.code) : 0;
        measures[i] = (struct measure){kerning, ink.left, ink.right, glyph.advance};
        painter->ascent = max32(painter->ascent, ink.top);
    }
    free(inks);
    return true;
}

static void paint(void *context, size_t index, int32_t x, int32_t y)
{
    const struct painter *painter = context;
    const struct glyph glyph = glyph_for(painter, painter->job->text.items[index]);
    bitmap_draw(painter->canvas, &glyph.dots, x + glyph.left, y + painter->ascent - glyph.top);
}

static bool paint_frames(struct painter *painter, const struct text_layout *layout,
                         struct sequence *sequence, lcdkit_error *err)
{
    if (!sequence_check_size(layout->frames, layout->width, layout->height, err))
        return false;
    for (size_t i = 0; i < layout->frames; i++) {
        struct frame *frame = sequence_add(sequence, layout->width, layout->height, err);
        if (!frame || !bitmap_init(&frame->dots, layout->width, layout->height, err))
            return false;
        frame->delay_ms = layout_delay(layout, i, SCROLL_MS);
        painter->canvas = &frame->dots;
        layout_walk(painter->job, layout, i, paint, painter);
        if (painter->job->invert)
            bitmap_invert(&frame->dots);
    }
    return true;
}

bool text_to_dots(struct text_job *job, int32_t width, int32_t height, struct sequence *sequence,
                  lcdkit_error *err)
{
    lcdkit_error cause;
    error_set(&cause, LCDKIT_OK, "%s lacks some characters (a further --font could supply them)",
              job->typeface.faces[0].label);
    struct painter painter = {.job = job};
    bool ok = fallback_replace(job, font_can_show, &job->typeface, cause.message, err) &&
              render_font(&painter, err);
    struct measure *measures = ok ? allocate(job->text.count, sizeof *measures, err) : NULL;
    struct text_layout layout = {
        .measures = measures, .width = width, .height = height, .scroll_step = SCROLL_DOTS};
    ok = measures && measure_text(&painter, measures, err);
    layout.line_height = painter.ascent + painter.font.descent;
    layout.line_pitch = max32(layout.line_height, painter.font.line_height);
    ok = ok && layout_text(job, &layout, err) && paint_frames(&painter, &layout, sequence, err);
    layout_free(&layout);
    free(measures);
    font_free(&painter.font);
    return ok;
}
