#include "strings/phrase_clusters.h"

#include <string.h>

#include "core/bounds.h"
#include "text/glyph_run.h"
#include "text/shape.h"

bool is_drawn_in_clusters(const void *typeface, uint32_t code)
{
    enum { MEDIAL_BEH = 0xFE92 };
    const bool has_forms = is_arabic(code) && typeface_has(typeface, MEDIAL_BEH);
    return needs_shaping(code) && !has_forms && typeface_shapes(typeface, code);
}

bool phrase_has_clusters(const struct phrase_job *job, const struct phrase *phrase)
{
    for (size_t i = 0; i < phrase->text.count; i++)
        if (is_drawn_in_clusters(&job->text.typeface, phrase->text.items[i]))
            return true;
    return false;
}

static bool draw_cluster(const struct glyph_run *run, size_t index, struct glyph *glyph,
                         lcdkit_error *err)
{
    const struct measure measure = run->measures[index];
    struct bitmap line;
    if (!bitmap_init(&line, measure.right - measure.left, run->ascent + run->descent, err))
        return false;
    for (const struct placed_glyph *part = run->glyphs + run->first_glyph[index];
         part < run->glyphs + run->first_glyph[index + 1]; part++)
        bitmap_draw(&line, part->dots, part->x - measure.left, run->ascent - part->top);
    const struct rect ink = bitmap_ink(&line);
    /* The libraries do not kern, and a gap would break the line that joins the letters. */
    const int32_t lead = run->flows[index].level % 2 ? 0 : measure.kerning;
    *glyph = (struct glyph){.left = lead + measure.left + ink.x,
                            .top = run->ascent - ink.y,
                            .advance = measure.advance + measure.kerning};
    const bool ok = bitmap_cut(&glyph->dots, &line, ink, err);
    bitmap_free(&line);
    return ok;
}

/* Takes over the dots of `glyph`. Returns its code, or 0 on failure. */
static uint32_t add_cluster(struct font *found, struct glyph glyph, lcdkit_error *err)
{
    for (size_t i = 0; i < found->count; i++) {
        if (glyphs_are_alike(&found->glyphs[i], &glyph)) {
            bitmap_free(&glyph.dots);
            return found->glyphs[i].code;
        }
    }
    const bool has_room =
        found->count < MAX_GLYPHS ||
        fail(err, "the strings have more clusters than the limit of %d glyphs", MAX_GLYPHS);
    struct glyph *glyphs =
        has_room ? list_grow(found->glyphs, found->count, sizeof *glyphs, err) : NULL;
    if (!glyphs) {
        bitmap_free(&glyph.dots);
        return 0;
    }
    found->glyphs = glyphs;
    glyph.code = ABSORBED + 1 + (uint32_t)found->count;
    glyphs[found->count++] = glyph;
    return glyph.code;
}

bool phrase_find_clusters(struct phrase_job *job, struct phrase *phrase, struct font *found,
                          lcdkit_error *err)
{
    const struct codes *text = &phrase->text;
    bool ok = true;
    codes_free(&job->text.text);
    for (size_t i = 0; ok && i < text->count; i++)
        ok = codes_add(&job->text.text, is_value_code(text->items[i]) ? '0' : text->items[i], err);
    struct glyph_run run = {0};
    ok = ok && glyph_run_make(&job->text, &run, err);
    bool in_cluster = false;
    for (size_t i = 0; ok && i < text->count; i++) {
        const bool has_glyphs = run.first_glyph[i] < run.first_glyph[i + 1];
        if (has_glyphs || text->items[i] == '\n')
            in_cluster = is_drawn_in_clusters(&job->text.typeface, text->items[i]);
        uint32_t code = in_cluster && !is_invisible(text->items[i]) ? ABSORBED : 0;
        struct glyph glyph;
        if (in_cluster && has_glyphs) {
            code = draw_cluster(&run, i, &glyph, err) ? add_cluster(found, glyph, err) : 0;
            ok = code != 0;
        }
        ok = ok && codes_add(&phrase->clusters, code, err);
    }
    glyph_run_free(&run);
    return ok;
}
