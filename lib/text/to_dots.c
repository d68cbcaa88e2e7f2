/* Text drawn in a font, for graphic panels. */
#include "text/to_frames.h"

#include "text/glyph_run.h"
#include "text/joining.h"
#include "text/shape.h"

enum { SCROLL_DOTS = 2 };

struct painter {
    struct text_job *job;
    struct glyph_run run;
    struct bitmap *canvas;
};

bool font_can_show(const void *context, uint32_t code)
{
    return code >= FIRST_USER_CODE || typeface_has(context, code);
}

lcdkit_error font_lack(const struct typeface *typeface)
{
    lcdkit_error cause;
    error_set(&cause, LCDKIT_OK, "%s lacks some characters (a further --font could supply them)",
              typeface->faces[0].label);
    return cause;
}

static void paint(void *context, size_t index, int32_t x, int32_t y)
{
    const struct painter *painter = context;
    const struct glyph_run *run = &painter->run;
    for (const struct placed_glyph *glyph = run->glyphs + run->first_glyph[index];
         glyph < run->glyphs + run->first_glyph[index + 1]; glyph++)
        bitmap_draw(painter->canvas, glyph->dots, x + glyph->x, y + run->ascent - glyph->top);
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
        frame->delay_ms = layout_delay(layout, i, SCROLL_DOTS_MS);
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
    const lcdkit_error cause = font_lack(&job->typeface);
    struct painter painter = {.job = job};
    const struct glyph_run *run = &painter.run;
    bool ok = shape_start(&job->typeface, err) &&
              join_letters(job, font_can_show, typeface_shapes, &job->typeface, err) &&
              fallback_replace(job, font_can_show, &job->typeface, cause.message, err) &&
              glyph_run_make(job, &painter.run, err);
    struct text_layout layout = {.measures = run->measures,
                                 .flows = run->flows,
                                 .width = width,
                                 .height = height,
                                 .line_height = run->ascent + run->descent,
                                 .line_pitch =
                                     max32(run->ascent + run->descent, run->font.line_height),
                                 .scroll_step = SCROLL_DOTS};
    ok = ok && layout_text(job, &layout, err) && paint_frames(&painter, &layout, sequence, err);
    layout_free(&layout);
    glyph_run_free(&painter.run);
    return ok;
}
