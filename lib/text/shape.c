#include "text/shape.h"

#include "font/shaper.h"
#include "text/joining.h"

enum { EMOJI_STYLE = 0xFE0F };

struct shaping {
    const struct text_job *job;
    struct flow *flows;
    struct cluster_glyphs *shaped;
    struct buffer glyphs;
};

/* Characters that are shaped together. With no face, each is simply its own glyph. */
struct run {
    size_t start, end;
    const struct face *face;
    uint32_t script;
};

bool shape_start(const struct typeface *typeface, lcdkit_error *err)
{
    for (const struct face *face = typeface->faces; face < typeface->faces + typeface->count;
         face++)
        if (face->shaper && !shaper_start(face->shaper, err))
            return fail_within(err, "%s", face->label);
    return true;
}

bool typeface_shapes(const void *typeface, uint32_t code)
{
    const struct face *face = typeface_find(typeface, code, NULL);
    return face && face->shaper && shaper_knows(face->shaper, code);
}

static bool add_glyph(struct cluster_glyphs *shaped, struct cluster_glyph item, lcdkit_error *err)
{
    struct cluster_glyph *items = list_grow(shaped->items, shaped->count, sizeof *items, err);
    if (!items)
        return false;
    shaped->items = items;
    items[shaped->count++] = item;
    return true;
}

static bool has_all(const struct face *face, const uint32_t *text, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!is_invisible(text[i]) &&
            (text[i] > LAST_CODE_POINT || !face->type->find(face, text[i])))
            return false;
    return true;
}

/* Arabic that has been joined already. HarfBuzz would join it again, by rules of its own. */
static bool is_presentation_form(uint32_t code)
{
    return (code >= 0xFB50 && code <= 0xFDFF) || (code >= 0xFE70 && code <= 0xFEFC);
}

/* The face that is to shape one letter with its marks, or NULL if they are placed one by one. */
static const struct face *shaping_face(const struct typeface *typeface, const uint32_t *text,
                                       size_t count)
{
    if (*text == '\n' || is_invisible(*text))
        return NULL;
    const struct face *const end = typeface->faces + typeface->count,
                             *face = typeface_find(typeface, *text, NULL);
    for (const struct face *other = face; other && count > 1 && other < end; other++) {
        if (has_all(other, text, count) && (other->is_colour || text[1] != EMOJI_STYLE)) {
            face = other;
            break;
        }
    }
    const bool shapes = face && face->shaper && has_all(face, text, count) &&
                        ((!needs_shaping(*text) && !is_presentation_form(*text)) ||
                         shaper_knows(face->shaper, *text));
    return shapes ? face : NULL;
}

static bool add_plainly(struct shaping *shaping, struct run run, lcdkit_error *err)
{
    const struct text_job *job = shaping->job;
    for (size_t i = run.start, owner = i; i < run.end; i++) {
        uint32_t code = job->text.items[i] == SOFT_HYPHEN ? '-' : job->text.items[i];
        if (shaping->flows[i].level % 2 && typeface_has(&job->typeface, mirrored(code)))
            code = mirrored(code);
        const bool on_base = shaping->flows[i].continues && is_mark(code);
        owner = on_base || is_invisible(code) ? owner : i;
        if (code != '\n' && !is_invisible(code) &&
            !add_glyph(
                shaping->shaped,
                (struct cluster_glyph){.owner = (uint32_t)owner, .code = code, .is_mark = on_base},
                err))
            return false;
    }
    return true;
}

/* A glyph keeps its character's code where it can, for messages and for --tabular. */
static struct cluster_glyph cluster_glyph_of(const struct typeface *typeface,
                                             const struct face *face, uint32_t code,
                                             const struct shaped_glyph *glyph)
{
    uint32_t number;
    if (typeface_find(typeface, code, &number) != face || number != glyph->number)
        code = FIRST_SHAPED_CODE + ((uint32_t)(face - typeface->faces) << 16) + glyph->number;
    const bool is_mark = glyph->advance == 0;
    return (struct cluster_glyph){
        glyph->cluster, code,
        face,           is_mark,
        glyph->x,       is_mark ? 0 : glyph->advance - glyph->own_advance - glyph->x,
        glyph->y,       glyph->own_advance};
}

static bool add_shaped(struct shaping *shaping, struct run run, lcdkit_error *err)
{
    const struct text_job *job = shaping->job;
    const struct font_options *options = &job->typeface.options;
    const bool backwards = shaping->flows[run.start].level % 2;
    const struct shaping_run request = {job->text.items,
                                        job->text.count,
                                        run.start,
                                        run.end,
                                        run.script,
                                        backwards,
                                        .kerns = !options->fixed && !options->cell_width &&
                                                 !options->proportional,
                                        .is_emoji = run.face->is_colour,
                                        .language = options->language};
    buffer_truncate(&shaping->glyphs, 0);
    if (!shaper_shape(run.face->shaper, &request, &shaping->glyphs, err))
        return false;
    const struct shaped_glyph *glyphs = (const void *)shaping->glyphs.data;
    const size_t count = shaping->glyphs.size / sizeof *glyphs;
    for (size_t done = 0; done < count;) {
        size_t size = 1; /* of this cluster, in glyphs */
        const uint32_t owner = glyphs[backwards ? count - 1 - done : done].cluster;
        uint32_t next = (uint32_t)run.end;
        while (done + size < count &&
               (next = glyphs[backwards ? count - 1 - done - size : done + size].cluster) == owner)
            size++;
        for (size_t i = owner + 1; i < (done + size < count ? next : run.end); i++)
            shaping->flows[i] = (struct flow){
                shaping->flows[i].level, shaping->flows[i].in_rtl_paragraph, .continues = true};
        const struct shaped_glyph *first = &glyphs[backwards ? count - done - size : done];
        for (size_t i = 0; i < size; i++)
            if (!add_glyph(
                    shaping->shaped,
                    cluster_glyph_of(&job->typeface, run.face, job->text.items[owner], &first[i]),
                    err))
                return false;
        done += size;
    }
    return true;
}

bool shape_text(const struct text_job *job, struct flow *flows, struct cluster_glyphs *shaped,
                lcdkit_error *err)
{
    const struct codes *text = &job->text;
    struct shaping shaping = {.job = job, .flows = flows, .shaped = shaped};
    struct run run = {0};
    bool ok = true;
    for (size_t end = 1; ok && run.end <= text->count; run.end = end++) {
        while (flows[min_size(end, text->count)].continues)
            end++;
        const bool is_last = run.end == text->count;
        const struct face *face =
            is_last ? NULL : shaping_face(&job->typeface, text->items + run.end, end - run.end);
        const uint32_t script = face ? shaper_script_of(face->shaper, text->items[run.end]) : 0;
        if (is_last || face != run.face || flows[run.end].level != flows[run.start].level ||
            (script && run.script && script != run.script)) {
            ok = run.face ? add_shaped(&shaping, run, err) : add_plainly(&shaping, run, err);
            run = (struct run){run.end, run.end, face, 0};
        }
        run.script = run.script ? run.script : script;
    }
    buffer_free(&shaping.glyphs);
    return ok;
}
