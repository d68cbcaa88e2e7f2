#include "font/metrics.h"

#include "core/parse.h"

struct extent {
    int32_t ascent, descent, widest_ink, widest_advance;
};

static struct extent measure(const struct font *font)
{
    struct extent extent = {0};
    for (size_t i = 0; i < font->count; i++) {
        const struct ink ink = glyph_ink(&font->glyphs[i]);
        extent.ascent = max32(extent.ascent, ink.top);
        extent.descent = max32(extent.descent, -ink.bottom);
        extent.widest_ink = max32(extent.widest_ink, ink.right - ink.left);
        extent.widest_advance = max32(extent.widest_advance, font->glyphs[i].advance);
    }
    return extent;
}

int32_t metrics_room(const struct font_options *options)
{
    /* --height limits the result, so it is counted after the dots are enlarged. */
    const int32_t height =
        options->height ? max32(options->height / max32(options->scale, 1), 1) : 0;
    if (height && options->cell_height)
        return min32(height, options->cell_height);
    return max32(height, options->cell_height);
}

static bool extent_fits(struct extent extent, const struct font_options *options)
{
    const int32_t room = metrics_room(options);
    return (!room || extent.ascent + extent.descent <= room) &&
           (!options->cell_width || extent.widest_ink <= options->cell_width);
}

bool metrics_fit(const struct font *font, const struct font_options *options)
{
    return extent_fits(measure(font), options);
}

static bool report_clipped(const struct font *font, struct extent extent,
                           const struct font_options *options, lcdkit_error *err)
{
    /* Put the baseline where it clips the fewest glyphs, and blame those. */
    const int32_t room = metrics_room(options),
                  width = options->cell_width ? options->cell_width : INT32_MAX;
    struct character_list fewest = {.count = SIZE_MAX};
    const int32_t excess = max32(extent.ascent + extent.descent - room, 0);
    for (int32_t step = 0; step <= 4; step++) {
        const int32_t ascent = extent.ascent - excess * step / 4;
        struct character_list clipped = {0};
        for (size_t i = 0; i < font->count; i++) {
            const struct ink ink = glyph_ink(&font->glyphs[i]);
            if (ink.right - ink.left > width ||
                (ink.right > ink.left && (ink.top > ascent || ink.bottom < ascent - room)))
                character_list_add(&clipped, font->glyphs[i].code, "");
        }
        if (clipped.count > 0 && clipped.count < fewest.count)
            fewest = clipped;
    }
    const int32_t height = extent.ascent + extent.descent;
    if (!options->cell_width)
        return fail(err, "at %d px the ink needs %d rows, and %d would clip %s", font->px, height,
                    room, fewest.text);
    return fail(err, "at %d px the ink needs a cell of %dx%d, and %dx%d would clip %s", font->px,
                extent.widest_ink, height, width, room, fewest.text);
}

static void set_height(struct font *font, struct extent extent, const struct face *face,
                       const struct font_options *options)
{
    font->ascent = extent.ascent;
    font->descent = extent.descent;
    /* A font that was drawn in pixels keeps its designer's cell, where there is room for it. */
    const int32_t ascent = max32(extent.ascent, face->ascent),
                  descent = max32(extent.descent, face->descent);
    const int32_t room = metrics_room(options);
    if ((face->size_count || face->native_px) && (!room || ascent + descent <= room)) {
        font->ascent = ascent;
        font->descent = descent;
    }
    if (options->cell_height) {
        font->ascent = clamp32(face->ascent, extent.ascent, options->cell_height - extent.descent);
        font->descent = options->cell_height - font->ascent;
    }
    font->ascent = max32(font->ascent, 1 - font->descent);
    font->line_height =
        room ? max32(room, font_height(font)) : max32(face->line_height, font_height(font));
    /* A project's screens are laid out for the spacing that its font has had. */
    if (face->is_from_source && !room)
        font->line_height = face->line_height;
}

static void tighten(struct glyph *glyph)
{
    const struct ink ink = glyph_ink(glyph);
    glyph->left -= ink.left;
    glyph->advance = ink.right > ink.left ? ink.right - ink.left + 1 : divide_up(glyph->advance, 2);
}

static void equalise_digits(struct font *font)
{
    int32_t widest = 0;
    for (size_t i = 0; i < font->count; i++)
        if (is_digit((int)font->glyphs[i].code))
            widest = max32(widest, font->glyphs[i].advance);
    for (struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        if (is_digit((int)glyph->code)) {
            glyph->left += (widest - glyph->advance) / 2;
            glyph->advance = widest;
        }
    }
}

bool metrics_apply(struct font *font, const struct face *face, const struct font_options *options,
                   lcdkit_error *err)
{
    const struct extent extent = measure(font);
    if (!extent_fits(extent, options))
        return report_clipped(font, extent, options, err);
    set_height(font, extent, face, options);
    if (options->fixed || (options->cell_width && !options->proportional))
        font->cell_width = options->cell_width
                               ? options->cell_width
                               : max32(1, max32(extent.widest_ink, extent.widest_advance));
    else if (face->cell_width && !options->proportional && extent.widest_ink <= face->cell_width)
        font->cell_width = face->cell_width;

    for (struct glyph *glyph = font->glyphs; glyph < font->glyphs + font->count; glyph++) {
        if (font->cell_width &&
            !font_make_cell(font, glyph,
                            face->cell_width ? face->cell_width : extent.widest_advance, err))
            return false;
        if (!font->cell_width && options->proportional)
            tighten(glyph);
        /* An accent that takes no room of its own must stay over its letter. */
        if (glyph->advance > 0)
            glyph->advance = max32(glyph->advance + options->spacing, 1);
    }
    font->is_tabular = options->tabular;
    if (options->tabular)
        equalise_digits(font);
    return true;
}
