#include "font/render.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "font/draw_glyphs.h"
#include "font/matching_size.h"
#include "font/metrics.h"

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

static bool lacks_size(const struct face *face, int32_t px, lcdkit_error *err)
{
    struct buffer sizes = {0};
    for (size_t i = 0; i < face->size_count; i++)
        buffer_printf(&sizes, "%s%d", i ? ", " : "", face->sizes[i]);
    int32_t base = 0;
    for (size_t i = 0; i < face->size_count; i++)
        base = face->sizes[i] > 0 && px % face->sizes[i] == 0 ? max32(base, face->sizes[i]) : base;
    if (px && base)
        buffer_printf(&sizes, "; --px %d --scale %d enlarges it to %d", base, px / base, px);
    else if (px)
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
        return nearest_size(face, *px) == *px || lacks_size(face, *px, err);
    if (metrics_room(&typeface->options))
        return largest_fitting(typeface, set, px, err);
    if (face->size_count > 1) {
        lacks_size(face, 0, err);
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
