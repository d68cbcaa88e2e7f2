#include "font/render.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "font/metrics.h"
#include "font/shaper.h"
#include "os/os.h"
#include "os/pipeline.h"

/* A letter that is a dot too high shows more than one that is a dot too wide. */
enum { HEIGHT_WEIGHT = 4, SMALLEST_PX = 4 };
static const char probes[] = "Hxn0";

static bool measure(const struct face *face, char letter, struct rect *size, lcdkit_error *err)
{
    struct glyph glyph = {.code = (uint32_t)letter};
    const bool ok = face->type->render(face, face->type->find(face, glyph.code), &glyph, err);
    *size = (struct rect){0, 0, glyph.advance, bitmap_ink(&glyph.dots).height};
    bitmap_free(&glyph.dots);
    return ok;
}

/* Stays 0 if nothing can be compared, and is at least 1 otherwise. */
static bool add_misfit(const struct face *model, const struct face *outlines, int32_t *misfit,
                       lcdkit_error *err)
{
    for (const char *letter = probes; *letter; letter++) {
        struct rect wanted, made;
        if (!model->type->find(model, (uint32_t)*letter) ||
            !outlines->type->find(outlines, (uint32_t)*letter))
            continue;
        if (!measure(model, *letter, &wanted, err) || !measure(outlines, *letter, &made, err))
            return false;
        *misfit +=
            1 + HEIGHT_WEIGHT * abs(wanted.height - made.height) + abs(wanted.width - made.width);
    }
    return true;
}

/*
 * The size at which a fallback looks like the font that it adds letters to. A font from C source
 * does not state its em size, so the heights and widths of some letters are compared. Leaves `*px`
 * as it is if the two have none of those letters in common.
 */
static bool find_matching_size(const struct face *model, struct face *outlines, int32_t *px,
                               lcdkit_error *err)
{
    int32_t least = INT32_MAX;
    for (int32_t size = max32(model->px / 2, SMALLEST_PX);
         size <= min32(model->px * 2, MAX_FONT_PX); size++) {
        int32_t misfit = 0;
        outlines->px = size;
        if (!outlines->type->set_size(outlines, size, err) ||
            !add_misfit(model, outlines, &misfit, err))
            return false;
        *px = misfit > 0 && misfit < least ? size : *px;
        least = min32(least, misfit);
    }
    return true;
}

/* Opening a face again takes as long as drawing a few hundred glyphs. */
enum { GLYPHS_AN_ITEM = 128, MANY_GLYPHS = 1024, LEAD = 64 };

struct drawing {
    const struct typeface *typeface;
    struct font *font;
    struct source {
        size_t face;
        uint32_t number;
    } * sources;
    struct face *twins; /* of each face, for each worker but the first */
};

static bool draw_some(void *context, size_t index, size_t worker, lcdkit_error *err)
{
    const struct drawing *drawing = context;
    const struct typeface *typeface = drawing->typeface;
    const struct face *faces =
        worker ? drawing->twins + (worker - 1) * typeface->count : typeface->faces;
    for (size_t i = index * GLYPHS_AN_ITEM;
         i < min_size((index + 1) * GLYPHS_AN_ITEM, drawing->font->count); i++) {
        const struct face *face = &faces[drawing->sources[i].face];
        if (!face->type->render(face, drawing->sources[i].number, &drawing->font->glyphs[i], err))
            return fail_within(err, "%s", face->label);
    }
    return true;
}

static bool make_twins(struct drawing *drawing, size_t count)
{
    drawing->twins = count ? calloc(count, sizeof *drawing->twins) : NULL;
    bool ok = drawing->twins != NULL;
    for (size_t i = 0; ok && i < count; i++) {
        const struct face *face = &drawing->typeface->faces[i % drawing->typeface->count];
        ok = face->type->copy && face->type->copy(face, &drawing->twins[i]);
    }
    return ok;
}

/* Serbian and Bulgarian, for example, have letters of their own under the Russian codes. */
static bool choose_local_forms(struct drawing *drawing, lcdkit_error *err)
{
    const struct typeface *typeface = drawing->typeface;
    for (size_t i = 0; typeface->options.language && i < drawing->font->count; i++) {
        struct source *source = &drawing->sources[i];
        struct shaper *shaper = typeface->faces[source->face].shaper;
        const uint32_t code = drawing->font->glyphs[i].code;
        if (!shaper || code > LAST_CODE_POINT)
            continue;
        if (!shaper_start(shaper, err))
            return false;
        const uint32_t local = shaper_local_form(shaper, code, typeface->options.language);
        source->number = local ? local : source->number;
    }
    return true;
}

/*
 * Gives an empty font a glyph for each code, all of which the typeface has, at the faces' sizes.
 * Many glyphs are drawn on several cores.
 */
static bool draw_glyphs(const struct typeface *typeface, const struct codes *set, struct font *font,
                        lcdkit_error *err)
{
    struct drawing drawing = {typeface, font, allocate(set->count, sizeof *drawing.sources, err),
                              NULL};
    font->glyphs = drawing.sources ? allocate(set->count, sizeof *font->glyphs, err) : NULL;
    for (; font->glyphs && font->count < set->count; font->count++) {
        struct source *source = &drawing.sources[font->count];
        font->glyphs[font->count].code = set->items[font->count];
        source->face = (size_t)(typeface_find(typeface, set->items[font->count], &source->number) -
                                typeface->faces);
    }
    const size_t workers = set->count < MANY_GLYPHS ? 1 : min_size(count_cores(), MOST_WORKERS),
                 twins = (workers - 1) * typeface->count;
    const struct pipeline pipeline = {(set->count + GLYPHS_AN_ITEM - 1) / GLYPHS_AN_ITEM, LEAD,
                                      make_twins(&drawing, twins) ? workers : 1, draw_some,
                                      .context = &drawing};
    const bool ok =
        font->glyphs && choose_local_forms(&drawing, err) && pipeline_run(&pipeline, err);
    for (size_t i = 0; drawing.twins && i < twins && drawing.twins[i].type; i++)
        drawing.twins[i].type->close(&drawing.twins[i]);
    free(drawing.twins);
    free(drawing.sources);
    return ok;
}

enum { DEFAULT_PX = 12 };

/* A bitmap font's largest size up to `px`, or else its smallest. */
static int32_t nearest_size(const struct face *face, int32_t px)
{
    int32_t below = 0, smallest = face->size_count ? INT32_MAX : px;
    for (size_t i = 0; i < face->size_count; i++) {
        smallest = min32(smallest, face->sizes[i]);
        below = face->sizes[i] <= px ? max32(below, face->sizes[i]) : below;
    }
    return below ? below : smallest;
}

static bool follows_source(const struct typeface *typeface, const struct face *face)
{
    return typeface->faces->is_from_source && face->size_count == 0 && !face->native_px &&
           !face->is_colour;
}

static bool render_at(struct typeface *typeface, const struct codes *set, int32_t px,
                      struct font *font, lcdkit_error *err)
{
    font_free(font);
    if (px > MAX_FONT_PX)
        return fail(err, "a size of %d px is past the limit of %d", px, MAX_FONT_PX);
    if ((uint64_t)set->count * area_of(px, px) > MAX_OUTPUT_DOTS)
        return fail(
            err,
            "%zu glyphs at %d px are past the limit of %d million dots; choose fewer characters",
            set->count, px, MAX_OUTPUT_DOTS / 1000000);
    for (struct face *face = typeface->faces; face < typeface->faces + typeface->count; face++) {
        /* Nobody chose this size for a fallback, so a pixel font among them keeps to its own. */
        const int32_t grid = face > typeface->faces ? face->native_px : 0;
        int32_t own = grid ? max32(grid, px / grid * grid) : nearest_size(face, px);
        if (follows_source(typeface, face) && !find_matching_size(typeface->faces, face, &own, err))
            return fail_within(err, "%s", face->label);
        face->px = own;
        /* The cell of an icon takes in the rows below the font's baseline. */
        if (face->holds_icons && face > typeface->faces) {
            face->descent = clamp32(typeface->faces->descent, 0, face->line_height - 1);
            face->ascent = face->line_height - face->descent;
        }
        if (face->type->set_size && !face->type->set_size(face, face->px, err))
            return fail_within(err, "%s", face->label);
    }

    font->px = px;
    return draw_glyphs(typeface, set, font, err);
}

/* The search for the largest size whose ink fits. */
struct search {
    struct typeface *typeface;
    const struct codes *set;
    int32_t best;
    bool ok;
};

static bool try_size(struct search *search, int32_t px, lcdkit_error *err)
{
    struct font font = {0};
    const bool wanted = search->ok && px >= 1 && px <= MAX_FONT_PX;
    if (wanted)
        search->ok = render_at(search->typeface, search->set, px, &font, err);
    const bool fits = wanted && search->ok && metrics_fit(&font, &search->typeface->options);
    font_free(&font);
    if (fits)
        search->best = max32(search->best, px);
    return fits;
}

static void search_outline(struct search *search, int32_t room, lcdkit_error *err)
{
    int32_t too_large = room;
    while (try_size(search, too_large, err))
        too_large *= 2;
    while (search->ok && too_large - search->best > 1) {
        const int32_t px = (search->best + too_large) / 2;
        if (!try_size(search, px, err))
            too_large = px;
    }
    /* Hinting can make a larger size take less room. */
    for (int32_t px = too_large + 1; px <= search->best + 3; px++)
        try_size(search, px, err);
}

static bool largest_fitting(struct typeface *typeface, const struct codes *set, int32_t *px,
                            lcdkit_error *err)
{
    const struct face *face = &typeface->faces[0];
    struct search search = {typeface, set, 0, true};
    for (size_t i = 0; i < face->size_count; i++)
        try_size(&search, face->sizes[i], err);
    while (face->native_px && try_size(&search, search.best + face->native_px, err))
        continue;
    if (face->size_count == 0 && search.best == 0)
        search_outline(&search, metrics_room(&typeface->options), err);
    /* If nothing fits, the smallest size gives the most useful account of what does not. */
    *px = search.best ? search.best : nearest_size(face, 1);
    return search.ok;
}

static bool lacks_size(const struct typeface *typeface, lcdkit_error *err)
{
    const struct face *face = typeface->faces;
    const int32_t px = typeface->options.px, wanted = px * max32(typeface->options.scale, 1);
    struct buffer sizes = {0};
    for (size_t i = 0; i < face->size_count; i++)
        buffer_printf(&sizes, "%s%d", i ? ", " : "", face->sizes[i]);
    int32_t base = 0;
    for (size_t i = 0; i < face->size_count; i++)
        base =
            face->sizes[i] > 0 && wanted % face->sizes[i] == 0 ? max32(base, face->sizes[i]) : base;
    const bool can_enlarge = px && !typeface->options.cell_is_fixed;
    if (can_enlarge && base && wanted / base <= MAX_FONT_SCALE)
        buffer_printf(&sizes, "; --px %d --scale %d enlarges it to %d", base, wanted / base,
                      wanted);
    else if (can_enlarge && wanted == px)
        buffer_text(&sizes, "; --scale enlarges a size by a whole number");
    if (px)
        error_set(err, LCDKIT_ERROR_DATA, "%s: this bitmap font has no %d px size; it has %s",
                  face->label, px, buffer_string(&sizes));
    else
        error_set(err, LCDKIT_ERROR_DATA,
                  "%s: this bitmap font has the sizes %s; choose one with --px", face->label,
                  buffer_string(&sizes));
    buffer_free(&sizes);
    return false;
}

static bool choose_size(struct typeface *typeface, const struct codes *set, int32_t *px,
                        lcdkit_error *err)
{
    const struct face *face = &typeface->faces[0];
    *px = typeface->options.px;
    if (*px)
        return nearest_size(face, *px) == *px || lacks_size(typeface, err);
    if (metrics_room(&typeface->options))
        return largest_fitting(typeface, set, px, err);
    if (face->size_count > 1) {
        lacks_size(typeface, err);
        if (!face->defaults_to_first_size)
            return false;
        note(typeface->notes, "%s (the first is taken)", err->message);
    }
    *px = face->size_count ? face->sizes[0] : face->native_px;
    if (*px == 0) {
        *px = DEFAULT_PX;
        note(typeface->notes,
             "%s: no size was given, so it is drawn at %d px; choose one with --px or --height",
             face->label, *px);
    }
    return true;
}

static void note_vanished(const struct typeface *typeface, const struct font *font)
{
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++) {
        struct character_list vanished = {0}, undrawable = {0};
        const char *reason = NULL;
        for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count;
             glyph++) {
            uint32_t number;
            if (!should_have_ink(glyph->code) || bitmap_count(&glyph->dots) ||
                typeface_find(typeface, glyph->code, &number) != face)
                continue;
            const char *own =
                face->type->explain_blank ? face->type->explain_blank(face, number) : NULL;
            character_list_add(own ? &undrawable : &vanished, glyph->code, "");
            reason = own ? own : reason;
        }
        if (vanished.count)
            note(typeface->notes, "%s: at %d px there are no dots in %s", face->label, face->px,
                 vanished.text);
        if (reason)
            note(typeface->notes,
                 "%s: there are no dots in %s, since %s; use an edition of the font that has "
                 "bitmaps or plain outlines",
                 face->label, undrawable.text, reason);
    }
}

static void note_other_sizes(const struct typeface *typeface, const struct font *font)
{
    for (const struct face *face = typeface->faces + 1; face < typeface->faces + typeface->count;
         face++) {
        bool used = false;
        for (size_t i = 0;
             !used && face->px != font->px && !follows_source(typeface, face) && i < font->count;
             i++)
            used = typeface_find(typeface, font->glyphs[i].code, NULL) == face;
        if (used)
            note(typeface->notes,
                 "%s: this fallback is drawn in pixels, so it keeps its own size of %d px while "
                 "the other glyphs have %d px",
                 face->label, face->px, font->px);
    }
}

bool typeface_render(struct typeface *typeface, const struct codes *set, struct font *font,
                     lcdkit_error *err)
{
    const struct face *face = &typeface->faces[0];
    int32_t px;
    if (!choose_size(typeface, set, &px, err) || !render_at(typeface, set, px, font, err))
        return false;
    if (face->native_px && px % face->native_px)
        note(typeface->notes,
             "%s: this is a pixel font drawn for %d px, and its strokes are uneven at %d; use --px "
             "%d or a multiple",
             face->label, face->native_px, px, face->native_px);
    note_vanished(typeface, font);
    note_other_sizes(typeface, font);
    memcpy(font->family, face->family, sizeof font->family);
    const int32_t scale = max32(typeface->options.scale, 1);
    for (size_t i = 0; i < typeface->count; i++)
        typeface->faces[i].unit *= scale;
    return (metrics_apply(font, face, &typeface->options, err) &&
            (scale == 1 || font_enlarge(font, scale, err))) ||
           fail_within(err, "%s", face->label);
}
