/*
 * Each glyph keeps its hinted advance. What shaping adds is rounded once for each pair, so that a
 * pair looks the same wherever it stands, and a mark is placed from its base.
 */
#include "text/galley.h"

#include <math.h>
#include <stdlib.h>
#include <utf8proc.h>

#include "core/bounds.h"
#include "core/parse.h"
#include "font/render.h"
#include "text/shape.h"

/* A glyph with its ink, which is found once however often it is used. */
struct cast {
    const struct bitmap *dots;
    int32_t left, top, advance;
    struct ink ink;
};

struct setter {
    const struct text_job *job;
    struct galley *galley;
    struct pieces pieces;
    struct cast *casts; /* the font's glyphs, then the user's, then one blank */
};

/* A few tall and deep letters are always rendered, so that the baseline does not jump about. */
static bool render_font(struct text_job *job, const struct pieces *pieces, struct font *font,
                        lcdkit_error *err)
{
    struct codes set = {0};
    uint32_t lately[256] = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < pieces->count; i++) {
        const uint32_t code = pieces->items[i].code;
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

static bool make_casts(struct setter *setter, lcdkit_error *err)
{
    static const struct bitmap blank = {0};
    const struct font *font = &setter->galley->font;
    struct cast *cast = setter->casts =
        allocate(font->count + setter->job->glyph_count + 1, sizeof *cast, err);
    if (!cast)
        return false;
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++)
        *cast++ =
            (struct cast){&glyph->dots, glyph->left, glyph->top, glyph->advance, glyph_ink(glyph)};
    for (size_t i = 0; i < setter->job->glyph_count; i++) {
        const struct glyph glyph = user_glyph_in(setter->job, i, font);
        *cast++ = (struct cast){&setter->job->glyphs[i].dots, 0, glyph.top, glyph.advance,
                                glyph_ink(&glyph)};
    }
    *cast = (struct cast){&blank, .advance = divide_up(font->px, 3)};
    return true;
}

static const struct cast *cast_of(const struct setter *setter, uint32_t code)
{
    const struct font *font = &setter->galley->font;
    const struct glyph *glyph = font_find(font, code);
    if (glyph)
        return &setter->casts[glyph - font->glyphs];
    return &setter->casts[font->count + (code >= FIRST_USER_CODE ? code - FIRST_USER_CODE
                                                                 : setter->job->glyph_count)];
}

static int32_t to_dots(const struct piece *piece, int32_t units)
{
    return piece->face
               ? (int32_t)lround(fmax(-MAX_FONT_PX, fmin(units * piece->face->unit, MAX_FONT_PX)))
               : 0;
}

static int32_t gap_between(const struct setter *setter, const struct piece *left,
                           const struct piece *right)
{
    const bool holds_still = setter->galley->font.is_tabular &&
                             (is_digit((int)left->code) || is_digit((int)right->code));
    return left->face == right->face && !holds_still ? to_dots(left, left->after + right->before)
                                                     : 0;
}

/* With no rules from the font, a mark goes where it was drawn, and then clear of what is there. */
static void stack_mark(const struct piece *piece, const struct cast *mark, const struct cast *base,
                       struct ink below, int32_t *x, int32_t *rise)
{
    enum { FIRST_OUTSIDE_CLASS = 27 };
    const int32_t centred =
        (base->ink.left + base->ink.right - mark->ink.left - mark->ink.right) / 2;
    if (mark->advance == base->advance || (mark->advance == 0 && mark->ink.left >= 0))
        *x = 0;
    else
        *x = mark->advance == 0 && mark->ink.left + base->advance >= 0 && piece->code >= 0x370
                 ? base->advance
                 : centred;
    /* Hebrew's points may lie inside their letters. */
    const int32_t class = utf8proc_get_property((utf8proc_int32_t)piece->code)->combining_class;
    if (class > 0 && class < FIRST_OUTSIDE_CLASS)
        *rise = 0;
    else if (mark->ink.bottom > 2)
        *rise = mark->ink.bottom < below.top ? below.top + 1 - mark->ink.bottom : 0;
    else
        *rise =
            mark->ink.top > below.bottom && mark->ink.top <= 0 ? below.bottom - mark->ink.top : 0;
}

static void put_sort(struct setter *setter, const struct piece *piece, int32_t x, int32_t rise,
                     struct ink *ink)
{
    const struct cast *cast = cast_of(setter, piece->code);
    const struct ink own = {x + cast->ink.left, x + cast->ink.right, rise + cast->ink.top,
                            rise + cast->ink.bottom};
    setter->galley->sorts[piece - setter->pieces.items] =
        (struct sort){cast->dots, x + cast->left, rise + cast->top};
    if (own.right > own.left)
        *ink = ink_around(*ink, own);
}

/* The marks between `base` and the next glyph that is none, on the side that `step` leads to. */
static void set_marks(struct setter *setter, const struct piece *base, int32_t step, int32_t base_x,
                      struct ink *ink)
{
    const struct piece *const all = setter->pieces.items, *const end = all + setter->pieces.count;
    const struct cast *cast = cast_of(setter, base->code);
    const struct font_options *options = &setter->job->typeface.options;
    const bool was_moved = options->fixed || options->cell_width || options->proportional;
    for (const struct piece *mark = base;
         (step > 0 ? ++mark < end : mark-- > all) && mark->is_mark && mark->owner == base->owner;) {
        int32_t x = to_dots(mark, mark->before +
                                      (step > 0 ? base->advance + base->after : -base->before)),
                rise = to_dots(mark, mark->rise);
        if (!mark->face || was_moved)
            stack_mark(mark, cast_of(setter, mark->code), cast, *ink, &x, &rise);
        put_sort(setter, mark, base_x + x, rise, ink);
    }
}

/* Gives the glyphs that take room at the cluster's two ends. */
static struct measure set_cluster(struct setter *setter, const struct piece *first,
                                  const struct piece *end, const struct piece **ends)
{
    struct galley *galley = setter->galley;
    const int32_t step = first->face && galley->flows[first->owner].level % 2 ? -1 : 1;
    const struct piece *anchor =
        step > 0 ? first : end - 1; /* it stands as a base, even if it is a mark */
    struct ink ink = {0};
    int32_t pen = 0;
    ends[0] = ends[1] = NULL;
    for (const struct piece *piece = first; piece < end; piece++) {
        if (piece->is_mark && piece != anchor)
            continue;
        pen += ends[1] ? gap_between(setter, ends[1], piece) : 0;
        put_sort(setter, piece, pen, to_dots(piece, piece->rise), &ink);
        set_marks(setter, piece, step, pen, &ink);
        pen += cast_of(setter, piece->code)->advance;
        ends[0] = ends[0] ? ends[0] : piece;
        ends[1] = piece;
    }
    galley->ascent = max32(galley->ascent, ink.top);
    galley->descent = max32(galley->descent, -ink.bottom);
    return (struct measure){0, ink.left, ink.right, pen};
}

static void set_clusters(struct setter *setter)
{
    struct galley *galley = setter->galley;
    const struct piece *next = setter->pieces.items, *ends[2] = {NULL, NULL};
    size_t done = 0;
    for (size_t i = 0; i <= setter->job->text.count; i++) {
        const struct piece *const first = next, *const before[2] = {ends[0], ends[1]};
        galley->first_sort[i] = (uint32_t)done;
        for (; done < setter->pieces.count && next->owner == i; done++)
            next++;
        if (next == first)
            continue;
        galley->measures[i] = set_cluster(setter, first, next, ends);
        if (before[0] && ends[0])
            galley->measures[i].kerning = galley->flows[i].level % 2
                                              ? gap_between(setter, ends[1], before[0])
                                              : gap_between(setter, before[1], ends[0]);
    }
}

bool galley_set(struct text_job *job, struct galley *galley, lcdkit_error *err)
{
    struct setter setter = {.job = job, .galley = galley};
    const size_t count = job->text.count;
    const bool ok = (galley->flows = flow_of(&job->text, err)) &&
                    shape_text(job, galley->flows, &setter.pieces, err) &&
                    render_font(job, &setter.pieces, &galley->font, err) &&
                    make_casts(&setter, err) &&
                    (galley->measures = allocate(count, sizeof *galley->measures, err)) &&
                    (galley->first_sort = allocate(count + 1, sizeof *galley->first_sort, err)) &&
                    (galley->sorts = allocate(setter.pieces.count, sizeof *galley->sorts, err));
    galley->ascent = galley->font.ascent;
    galley->descent = galley->font.descent;
    if (ok)
        set_clusters(&setter);
    free(setter.pieces.items);
    free(setter.casts);
    return ok;
}

void galley_free(struct galley *galley)
{
    font_free(&galley->font);
    free(galley->flows);
    free(galley->measures);
    free(galley->sorts);
    free(galley->first_sort);
}
