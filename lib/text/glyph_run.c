/*
 * Each glyph keeps its hinted advance. What shaping adds is rounded once for each pair, so that a
 * pair looks the same wherever it stands, and a mark is placed from its base.
 */
#include "text/glyph_run.h"

#include <math.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "font/render.h"
#include "text/shape.h"

/* A glyph with its ink, which is found once however often it is used. */
struct measured_glyph {
    const struct bitmap *dots;
    int32_t left, top, advance;
    struct ink ink;
};

struct placer {
    const struct text_job *job;
    struct glyph_run *run;
    struct cluster_glyphs shaped;
    struct measured_glyph *measured_glyphs; /* the font's glyphs, then the user's, then one blank */
};

/* A few tall and deep letters are always rendered, so that the baseline does not jump about. */
static bool render_font(struct text_job *job, const struct cluster_glyphs *shaped,
                        struct font *font, lcdkit_error *err)
{
    struct codes set = {0};
    uint32_t lately[256] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < shaped->count; i++) {
        const uint32_t code = shaped->items[i].code;
        if (lately[code % COUNT_OF(lately)] != code && typeface_has(&job->typeface, code))
            ok = codes_add(&set, code, err);
        lately[code % COUNT_OF(lately)] = code;
    }
    for (const char *c = job->typeface.options.tabular ? " Hdgjy0123456789" : " Hdgjy"; ok && *c;
         c++)
        ok = !typeface_has(&job->typeface, (uint32_t)*c) || codes_add(&set, (uint32_t)*c, err);
    codes_make_set(&set);
    ok = ok && typeface_render(&job->typeface, &set, font, err);
    codes_free(&set);
    return ok;
}

static bool measure_glyphs(struct placer *placer, lcdkit_error *err)
{
    static const struct bitmap blank = {0};
    const struct font *font = &placer->run->font;
    struct measured_glyph *measured = placer->measured_glyphs =
        allocate(font->count + placer->job->glyph_count + 1, sizeof *measured, err);
    if (!measured)
        return false;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++)
        *measured++ = (struct measured_glyph){&glyph->dots, glyph->left, glyph->top, glyph->advance,
                                              glyph_ink(glyph)};
    for (size_t i = 0; i < placer->job->glyph_count; i++) {
        const struct glyph glyph = user_glyph_in(placer->job, i, font);
        *measured++ = (struct measured_glyph){&placer->job->glyphs[i].dots, 0, glyph.top,
                                              glyph.advance, glyph_ink(&glyph)};
    }
    *measured = (struct measured_glyph){&blank, .advance = divide_up(font->px, 3)};
    return true;
}

static const struct measured_glyph *measured_glyph_of(const struct placer *placer, uint32_t code)
{
    const struct font *font = &placer->run->font;
    const struct glyph *glyph = font_find(font, code);
    if (glyph)
        return &placer->measured_glyphs[glyph - font->glyphs];
    return &placer->measured_glyphs[font->count + (code >= FIRST_USER_CODE
                                                       ? code - FIRST_USER_CODE
                                                       : placer->job->glyph_count)];
}

static int32_t to_dots(const struct cluster_glyph *item, int32_t units)
{
    return item->face
               ? (int32_t)lround(fmax(-MAX_FONT_PX, fmin(units * item->face->unit, MAX_FONT_PX)))
               : 0;
}

static int32_t gap_between(const struct placer *placer, const struct cluster_glyph *left,
                           const struct cluster_glyph *right)
{
    const bool holds_still =
        placer->run->font.is_tabular && (is_digit((int)left->code) || is_digit((int)right->code));
    return left->face == right->face && !holds_still ? to_dots(left, left->after + right->before)
                                                     : 0;
}

/* With no rules from the font, a mark goes where it was drawn, and then clear of what is there. */
static void stack_mark(const struct cluster_glyph *item, const struct measured_glyph *mark,
                       const struct measured_glyph *base, struct ink below, int32_t *x,
                       int32_t *rise)
{
    enum { FIRST_OUTSIDE_CLASS = 27 };
    const int32_t centred =
        (base->ink.left + base->ink.right - mark->ink.left - mark->ink.right) / 2;
    if (mark->advance == base->advance || (mark->advance == 0 && mark->ink.left >= 0))
        *x = 0;
    else
        *x = mark->advance == 0 && mark->ink.left + base->advance >= 0 && item->code >= 0x370
                 ? base->advance
                 : centred;
    /* Hebrew's points may lie inside their letters. */
    const int32_t class = utf8proc_get_property((utf8proc_int32_t)item->code)->combining_class;
    if (class > 0 && class < FIRST_OUTSIDE_CLASS)
        *rise = 0;
    else if (mark->ink.bottom > 2)
        *rise = mark->ink.bottom < below.top ? below.top + 1 - mark->ink.bottom : 0;
    else
        *rise =
            mark->ink.top > below.bottom && mark->ink.top <= 0 ? below.bottom - mark->ink.top : 0;
}

static void place_glyph(struct placer *placer, const struct cluster_glyph *item, int32_t x,
                        int32_t rise, struct ink *ink)
{
    const struct measured_glyph *measured = measured_glyph_of(placer, item->code);
    const struct ink own = {x + measured->ink.left, x + measured->ink.right,
                            rise + measured->ink.top, rise + measured->ink.bottom};
    placer->run->glyphs[item - placer->shaped.items] =
        (struct placed_glyph){measured->dots, x + measured->left, rise + measured->top};
    if (own.right > own.left)
        *ink = ink_around(*ink, own);
}

/* The marks between `base` and the next glyph that is not a mark, in the direction of `step`. */
static void place_marks(struct placer *placer, const struct cluster_glyph *base, int32_t step,
                        int32_t base_x, struct ink *ink)
{
    const struct cluster_glyph *const all = placer->shaped.items, *const end =
                                                                      all + placer->shaped.count;
    const struct measured_glyph *measured = measured_glyph_of(placer, base->code);
    const struct font_options *options = &placer->job->typeface.options;
    const bool was_moved = options->fixed || options->cell_width || options->proportional;
    for (const struct cluster_glyph *mark = base;
         (step > 0 ? ++mark < end : mark-- > all) && mark->is_mark && mark->owner == base->owner;) {
        int32_t x = to_dots(mark, mark->before +
                                      (step > 0 ? base->advance + base->after : -base->before)),
                rise = to_dots(mark, mark->rise);
        if (!mark->face || was_moved)
            stack_mark(mark, measured_glyph_of(placer, mark->code), measured, *ink, &x, &rise);
        place_glyph(placer, mark, base_x + x, rise, ink);
    }
}

/* Gives the glyphs that take room at the cluster's two ends. */
static struct measure place_cluster(struct placer *placer, const struct cluster_glyph *first,
                                    const struct cluster_glyph *end,
                                    const struct cluster_glyph **ends)
{
    struct glyph_run *run = placer->run;
    const int32_t step = first->face && run->flows[first->owner].level % 2 ? -1 : 1;
    const struct cluster_glyph *anchor =
        step > 0 ? first : end - 1; /* it stands as a base, even if it is a mark */
    struct ink ink = {0};
    int32_t pen = 0;
    ends[0] = ends[1] = NULL;
    for (const struct cluster_glyph *item = first; item < end; item++) {
        if (item->is_mark && item != anchor)
            continue;
        pen += ends[1] ? gap_between(placer, ends[1], item) : 0;
        place_glyph(placer, item, pen, to_dots(item, item->rise), &ink);
        place_marks(placer, item, step, pen, &ink);
        pen += measured_glyph_of(placer, item->code)->advance;
        ends[0] = ends[0] ? ends[0] : item;
        ends[1] = item;
    }
    run->ascent = max32(run->ascent, ink.top);
    run->descent = max32(run->descent, -ink.bottom);
    return (struct measure){0, ink.left, ink.right, pen};
}

static void place_clusters(struct placer *placer)
{
    struct glyph_run *run = placer->run;
    const struct cluster_glyph *next = placer->shaped.items, *ends[2] = {NULL, NULL};
    size_t done = 0;
    for (size_t i = 0; i <= placer->job->text.count; i++) {
        const struct cluster_glyph *const first = next, *const before[2] = {ends[0], ends[1]};
        run->first_glyph[i] = (uint32_t)done;
        for (; done < placer->shaped.count && next->owner == i; done++)
            next++;
        if (next == first)
            continue;
        run->measures[i] = place_cluster(placer, first, next, ends);
        if (before[0] && ends[0])
            run->measures[i].kerning = run->flows[i].level % 2
                                           ? gap_between(placer, ends[1], before[0])
                                           : gap_between(placer, before[1], ends[0]);
    }
}

bool glyph_run_make(struct text_job *job, struct glyph_run *run, lcdkit_error *err)
{
    struct placer placer = {.job = job, .run = run};
    const size_t count = job->text.count;
    const bool ok = (run->flows = flow_of(&job->text, err)) &&
                    shape_text(job, run->flows, &placer.shaped, err) &&
                    render_font(job, &placer.shaped, &run->font, err) &&
                    measure_glyphs(&placer, err) &&
                    (run->measures = allocate(count, sizeof *run->measures, err)) &&
                    (run->first_glyph = allocate(count + 1, sizeof *run->first_glyph, err)) &&
                    (run->glyphs = allocate(placer.shaped.count, sizeof *run->glyphs, err));
    run->ascent = run->font.ascent;
    run->descent = run->font.descent;
    if (ok)
        place_clusters(&placer);
    free(placer.shaped.items);
    free(placer.measured_glyphs);
    return ok;
}

void glyph_run_free(struct glyph_run *run)
{
    font_free(&run->font);
    free(run->flows);
    free(run->measures);
    free(run->glyphs);
    free(run->first_glyph);
}
