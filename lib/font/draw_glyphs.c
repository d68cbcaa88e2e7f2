#include "font/draw_glyphs.h"

#include <stdlib.h>

#include "font/shaper.h"
#include "os/os.h"
#include "os/pipeline.h"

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

bool draw_glyphs(const struct typeface *typeface, const struct codes *set, struct font *font,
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
