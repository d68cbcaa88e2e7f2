/* Glyphs from FreeType, at a size: in one colour as they come, and colour emoji as outlines. */
#include <math.h>

#include "dots/dither.h"
#include "dots/outline.h"
#include "font/freetype.h"

#include FT_BITMAP_H

enum { COLOUR_PX = 128 };

/* Colour glyphs are drawn large, and then reduced so that a line of them is as high as the size. */
static FT_Error set_colour_size(FT_Face font)
{
    FT_Int largest = 0;
    for (FT_Int i = 0; i < font->num_fixed_sizes; i++)
        largest =
            font->available_sizes[i].y_ppem > font->available_sizes[largest].y_ppem ? i : largest;
    return font->num_fixed_sizes ? FT_Select_Size(font, largest)
                                 : FT_Set_Pixel_Sizes(font, 0, COLOUR_PX);
}

static double reduction_of(const struct face *face, FT_Face font)
{
    const FT_Size_Metrics *metrics = &font->size->metrics;
    return face->is_colour ? face->px / fmax(metrics->y_ppem,
                                             (double)(metrics->ascender - metrics->descender) / 64)
                           : 1;
}

static int32_t reduced(FT_Pos fixed, double reduction)
{
    return whole_pixels(lround((double)fixed * reduction));
}

bool freetype_set_size(struct face *face, int32_t px, lcdkit_error *err)
{
    struct freetype *state = face->state;
    FT_Int strike = 0;
    while ((size_t)strike + 1 < face->size_count && face->sizes[strike] != px)
        strike++;
    if (state->strikes[strike]) {
        state->face = state->strikes[strike];
        strike = 0;
    }
    FT_Face font = state->face;
    if (face->is_colour    ? set_colour_size(font)
        : face->size_count ? FT_Select_Size(font, strike)
                           : FT_Set_Pixel_Sizes(font, 0, (FT_UInt)px))
        return fail(err, "FreeType cannot set it to %d px", px);
    const double reduction = reduction_of(face, font);
    face->ascent = reduced(font->size->metrics.ascender, reduction);
    face->descent = -reduced(font->size->metrics.descender, reduction);
    face->line_height = reduced(font->size->metrics.height, reduction);
    face->unit =
        font->units_per_EM ? font->size->metrics.y_ppem * reduction / font->units_per_EM : 0;
    return true;
}

static bool copy_dots(FT_Library library, const FT_Bitmap *source, struct bitmap *dots,
                      lcdkit_error *err)
{
    if (!bitmap_init(dots, (int32_t)source->width, (int32_t)source->rows, err))
        return false;
    FT_Bitmap bytes;
    FT_Bitmap_Init(&bytes);
    const bool ok = area_of(dots->width, dots->height) == 0 ||
                    FT_Bitmap_Convert(library, source, &bytes, 1) == 0;
    for (int32_t y = 0; ok && bytes.buffer && y < dots->height; y++)
        for (int32_t x = 0; x < dots->width; x++)
            dots->dots[y * dots->width + x] =
                bytes.buffer[y * bytes.pitch + x] * 2 >= bytes.num_grays;
    FT_Bitmap_Done(library, &bytes);
    return ok || fail_memory(err);
}

/* From BGRA that is multiplied by alpha, or from coverage alone. */
static bool copy_colours(const FT_Bitmap *source, struct raster *raster, lcdkit_error *err)
{
    if (!raster_init(raster, source->width, source->rows, WITH_ALPHA | WITH_COLOUR, err))
        return false;
    const bool has_colour = source->pixel_mode == FT_PIXEL_MODE_BGRA;
    for (int32_t y = 0; y < raster->height; y++) {
        const uint8_t *pixel = source->buffer + y * source->pitch;
        for (size_t at = area_of(raster->width, y); at < area_of(raster->width, y + 1);
             at++, pixel += has_colour ? 4 : 1) {
            const uint32_t alpha = raster->alpha[at] = pixel[has_colour ? 3 : 0];
            if (has_colour && alpha)
                raster_put(raster, at, pixel[2] * 255 / alpha, pixel[1] * 255 / alpha,
                           pixel[0] * 255 / alpha);
        }
    }
    return true;
}

static bool outline_glyph(FT_GlyphSlot slot, double reduction, struct glyph *glyph,
                          lcdkit_error *err)
{
    const FT_Bitmap *bitmap = &slot->bitmap;
    const int32_t width = max32(1, (int32_t)lround(bitmap->width * reduction)),
                  height = max32(1, (int32_t)lround(bitmap->rows * reduction));
    struct raster source = {0}, drawn = {0};
    const bool ok =
        copy_colours(bitmap, &source, err) &&
        outline_draw(&source, (struct window){0, 0, source.width, source.height},
                     traits_of(&source, (struct rect){0, 0, source.width, source.height}), width,
                     height, &drawn, err) &&
        dither(&drawn, DITHER_NONE, 128, 1, &glyph->dots, err);
    raster_free(&source);
    raster_free(&drawn);
    glyph->advance = max32(glyph->advance, glyph_ink(glyph).right + 1);
    return ok;
}

static bool draw(const struct face *face, uint32_t number, FT_Int32 flags, struct glyph *glyph,
                 lcdkit_error *err)
{
    const struct freetype *state = face->state;
    FT_GlyphSlot slot = state->face->glyph;
    FT_Error error = FT_Load_Glyph(state->face, number, flags);
    if (!error && !bitmap_check_size((int32_t)slot->bitmap.width, (int32_t)slot->bitmap.rows, err))
        return false;
    if (!error)
        error =
            FT_Render_Glyph(slot, face->is_colour ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO);
    if (error)
        return fail(err,
                    "FreeType cannot draw %s (error 0x%02X); leave it out, or try --hinting none",
                    name_character(glyph->code).text, (unsigned)error);
    const double reduction = reduction_of(face, state->face);
    glyph->left = reduced(slot->bitmap_left * 64L, reduction);
    glyph->top = reduced(slot->bitmap_top * 64L, reduction);
    glyph->advance = reduced(slot->advance.x, reduction);
    const bool has_shades = slot->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA ||
                            slot->bitmap.pixel_mode == FT_PIXEL_MODE_GRAY;
    if (face->is_colour && has_shades && slot->bitmap.width && slot->bitmap.rows)
        return outline_glyph(slot, reduction, glyph, err);
    return copy_dots(state->library, &slot->bitmap, &glyph->dots, err);
}

/* A thin stroke can fall between the dots. FreeType's own hinter puts it on them. */
static bool draw_again(const struct face *face, uint32_t number, struct glyph *glyph,
                       lcdkit_error *err)
{
    const int32_t advance = glyph->advance;
    bitmap_free(&glyph->dots);
    const bool ok = draw(
        face, number, FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT | FT_LOAD_NO_BITMAP, glyph, err);
    glyph->advance = advance;
    return ok;
}

bool freetype_render(const struct face *face, uint32_t number, struct glyph *glyph,
                     lcdkit_error *err)
{
    static const FT_Int32 load_flags[] = {
        [HINTING_MONO] = FT_LOAD_TARGET_MONO,
        [HINTING_AUTO] = FT_LOAD_TARGET_MONO | FT_LOAD_FORCE_AUTOHINT,
        [HINTING_LIGHT] = FT_LOAD_TARGET_LIGHT,
        [HINTING_NONE] = FT_LOAD_NO_HINTING,
    };
    const struct freetype *state = face->state;
    /* A pixel font at its own size is on the dots already, and hinting could only move it off. */
    const bool is_exact = face->native_px && face->px % face->native_px == 0;
    if (face->is_colour || is_exact)
        return draw(face, number, FT_LOAD_NO_HINTING | (face->is_colour ? FT_LOAD_COLOR : 0), glyph,
                    err);
    if (!draw(face, number, load_flags[state->hinting], glyph, err))
        return false;
    return face->size_count || !should_have_ink(glyph->code) || bitmap_count(&glyph->dots) ||
           draw_again(face, number, glyph, err);
}
