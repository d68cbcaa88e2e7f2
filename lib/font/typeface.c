#include "font/typeface.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

#include "core/bounds.h"
#include "core/path.h"
#include "font/font_file.h"
#include "font/metrics.h"
#include "image/read.h"

enum { DEFAULT_PX = 12 };

bool typeface_add(struct typeface *typeface, const char *path, const struct codes *sheet_order,
                  lcdkit_error *err)
{
    struct face *faces = list_grow(typeface->faces, typeface->count, sizeof *faces, err);
    if (!faces)
        return false;
    typeface->faces = faces;
    struct face *face = &faces[typeface->count++];
    if (strcmp(path, BUILTIN_FONT) == 0) {
        face_open_builtin(face);
        return true;
    }

    const struct font_options *options = &typeface->options;
    struct notes notes = *typeface->notes;
    notes.subject = face->label = path_label(path);
    struct buffer file = {0};
    bool ok = font_file_read(path, &file, err);
    if (ok) {
        ok = image_is_picture(file.data, file.size)
                 ? face_open_sheet(face, &file, options->cell_width, options->cell_height,
                                   sheet_order, &notes, err)
                 : face_open_freetype(face, &file, face == faces ? options->face_index : 0,
                                      options->hinting, &notes, err);
        ok = ok || fail_within(err, "%s", face->label);
    }
    buffer_free(&file);
    return ok;
}

static const struct face *face_for(const struct typeface *typeface, uint32_t code)
{
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++)
        if (face->type->has(face, code))
            return face;
    return NULL;
}

bool typeface_has(const struct typeface *typeface, uint32_t code)
{
    return face_for(typeface, code) != NULL;
}

int32_t typeface_kerning(const struct typeface *typeface, uint32_t left, uint32_t right)
{
    const struct face *face = face_for(typeface, left);
    const struct font_options *options = &typeface->options;
    if (!face || !face->type->kerning || face != face_for(typeface, right) || options->fixed ||
        options->cell_width || options->proportional)
        return 0;
    return face->type->kerning(face, left, right);
}

void typeface_close(struct typeface *typeface)
{
    for (struct face *face = typeface->faces; typeface->count > 0; typeface->count--, face++)
        if (face->type && face->type->close)
            face->type->close(face);
    free(typeface->faces);
    typeface->faces = NULL;
}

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
    for (struct face *face = typeface->faces; face < typeface->faces + typeface->count; face++)
        if (face->type->set_size && !face->type->set_size(face, nearest_size(face, px), err))
            return fail_within(err, "%s", face->label);

    font->px = px;
    font->glyphs = allocate(set->count, sizeof *font->glyphs, err);
    while (font->glyphs && font->count < set->count) {
        struct glyph *glyph = &font->glyphs[font->count];
        glyph->code = set->items[font->count++];
        const struct face *face = face_for(typeface, glyph->code);
        if (!face->type->render(face, glyph, err))
            return fail_within(err, "%s", face->label);
    }
    return font->glyphs != NULL;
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
    if (face->size_count > 1)
        return lacks_size(face, 0, err);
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
    struct character_list vanished = {0};
    for (const struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)glyph->code);
        if (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_SO &&
            bitmap_count(&glyph->dots) == 0)
            character_list_add(&vanished, glyph->code, "");
    }
    if (vanished.count)
        note(typeface->notes, "%s: at %d px there are no dots in %s", typeface->faces[0].label,
             font->px, vanished.text);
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
    memcpy(font->family, face->family, sizeof font->family);
    return metrics_apply(font, face, &typeface->options, err) ||
           fail_within(err, "%s", face->label);
}
