#include "convert/encode.h"

#include "core/parse.h"
#include "core/path.h"
#include "font/render.h"

static bool size_works(const lcdkit_asset *asset, const struct codes *set, int32_t px,
                       enum format format)
{
    const struct notes silent = {0};
    struct typeface typeface = asset->typeface;
    typeface.notes = &silent;
    typeface.options.px = px;
    struct artwork art = asset->art;
    art.font = (struct font){0};
    art.notes = &silent;
    struct emit_job job = {.art = &art};
    lcdkit_error ignored;
    const bool works = typeface_render(&typeface, set, &art.font, &ignored) &&
                       font_fit_boxes(&art.font, art.target->glyph_box, &ignored) &&
                       emit(&job, format, &ignored);
    font_free(&art.font);
    buffer_free(&job.out);
    return works;
}

/* Adds the ways out that work to the message of a font that has failed as too large. */
static void suggest_font_size(const lcdkit_asset *asset, enum format format, lcdkit_error *err)
{
    const struct font *font = &asset->art.font;
    struct codes set = {0};
    lcdkit_error ignored;
    for (size_t i = 0; i < font->count; i++)
        codes_add(&set, font_character(font, font->glyphs[i].code), &ignored);
    codes_make_set(&set);
    int32_t works = 0;
    /* No format's fields reach this far, and larger trials would only be slow. */
    for (int32_t fails = min32(font->px, 512) / max32(asset->typeface.options.scale, 1);
         fails - works > 1;) {
        const int32_t px = (works + fails) / 2;
        if (size_works(asset, &set, px, format))
            works = px;
        else
            fails = px;
    }
    /* A limit on the spacing of lines, for example, holds for one glyph as it does for all. */
    const struct codes one = {set.items, min_size(set.count, 1)};
    const bool subset_works =
        set.count > 1 &&
        size_works(asset, &one, font->px / max32(asset->typeface.options.scale, 1), format);
    codes_free(&set);
    if (works)
        error_set(err, err->status, "%s; --px %d fits", err->message, works);
    if (subset_works)
        error_set(err, err->status, "%s%s choose a subset with --range or --chars", err->message,
                  works ? ", or" : ";");
    if (asset->inputs.count)
        error_prefix(err, "%s", path_label(asset->inputs.items[0]));
}

/* A device's updater takes only a picture of its whole screen. */
static void note_partial_screen(const lcdkit_asset *asset)
{
    const struct panel *panel = asset->art.panel;
    const struct rect size = largest_frame(&asset->art);
    const bool is_picture = asset->facts.groups & GROUP_PICTURE;
    if (panel && (is_picture || fact_holds(&asset->facts, OF_TEXT)) &&
        !fact_holds(&asset->facts, MAKES_CELLS) && !asset->options->width &&
        !asset->options->height && (size.width != panel->width || size.height != panel->height))
        note(asset->art.notes,
             "the picture has %dx%d dots; if the BMP file must have the size of the panel, as for "
             "an updater, give --size %dx%d",
             size.width, size.height, panel->width, panel->height);
}

bool asset_emit(const lcdkit_asset *asset, struct emit_job *job, enum format format,
                lcdkit_error *err)
{
    job->art = &asset->art;
    struct run_facts facts = asset->facts;
    facts.only_refuses |= job->is_side_view;
    facts_of_output(&facts, job, format);
    if (!check_option_rules(&facts, err))
        return false;
    if (asset->may_be_frames && fact_holds(&facts, TO_PREVIEW) && fact_holds(&facts, KEEPS_TIMES) &&
        !job->is_side_view)
        note(asset->art.notes, "the pictures stand side by side, and nothing moves; to make them "
                               "the frames of one animation, give --animate");
    if (format == FORMAT_BMP)
        note_partial_screen(asset);
    if (emit(job, format, err))
        return true;
    if (job->too_large && asset->typeface.count)
        suggest_font_size(asset, format, err);
    return false;
}

lcdkit_status lcdkit_asset_encode(const lcdkit_asset *asset, const char *format, uint8_t **data,
                                  size_t *size, lcdkit_error *err)
{
    struct emit_job job = {.default_name = "screen"};
    int32_t index;
    char *bytes = NULL;
    bool ok = parse_choice(format, FORMAT_NAMES, &index, err) &&
              asset_emit(asset, &job, (enum format)index, err);
    *size = ok ? job.out.size : 0;
    ok = ok && buffer_release(&job.out, &bytes, err);
    *data = (uint8_t *)bytes;
    buffer_free(&job.out);
    return status_of(ok, err);
}
