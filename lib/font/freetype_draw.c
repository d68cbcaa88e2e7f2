/* Glyphs from FreeType, at a size: in one colour as they come, and colour emoji as outlines. */
#include <math.h>
#include <utf8proc.h>

#include "dots/dither.h"
#include "dots/outline.h"
#include "font/freetype.h"

#include FT_BITMAP_H

#include FT_TRUETYPE_TABLES_H

enum {
    COLOUR_PX = 128,
    LARGEST_COLOUR_GLYPH = 32 * COLOUR_PX, /* pixels a side, to bound the memory */
    FIRST_SYMBOL = 0x2000,                 /* the alphabets stand before it */
};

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

/* Of a font that is at its colour size. Beside letters, a colour glyph keeps its share of the em.
 */
static double colour_reduction(const struct face *face, FT_Face font)
{
    const FT_Size_Metrics *metrics = &font->size->metrics;
    const double line = face->is_colour ? (double)(metrics->ascender - metrics->descender) / 64 : 0;
    return face->px / fmax(metrics->y_ppem, line);
}

static bool load_in_colour(FT_Face font, uint32_t number)
{
    return !FT_Load_Glyph(font, number, FT_LOAD_NO_HINTING | FT_LOAD_COLOR) &&
           font->glyph->bitmap.width <= LARGEST_COLOUR_GLYPH &&
           font->glyph->bitmap.rows <= LARGEST_COLOUR_GLYPH &&
           !FT_Render_Glyph(font->glyph, FT_RENDER_MODE_NORMAL) &&
           font->glyph->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA;
}

bool freetype_has_plain_letters(FT_Face font)
{
    if (!FT_IS_SCALABLE(font) || set_colour_size(font))
        return false;
    /* Emoji fonts have digits for their keycaps, but no letters. */
    for (FT_ULong code = 'A'; code < FIRST_SYMBOL; code++) {
        const FT_UInt number = FT_Get_Char_Index(font, code);
        if (number && utf8proc_category((utf8proc_int32_t)code) >= UTF8PROC_CATEGORY_LU &&
            utf8proc_category((utf8proc_int32_t)code) <= UTF8PROC_CATEGORY_LO)
            return !load_in_colour(font, number);
    }
    return false;
}

const char *freetype_explain_blank(const struct face *face, uint32_t number)
{
    const struct freetype *state = face->state;
    FT_Byte version[2] = {0};
    FT_ULong size = sizeof version;
    if (FT_Load_Glyph(state->face, number, FT_LOAD_NO_SCALE) ||
        state->face->glyph->outline.n_points > 0)
        return NULL;
    if (!FT_Load_Sfnt_Table(state->face, FT_MAKE_TAG('C', 'O', 'L', 'R'), 0, version, &size) &&
        version[1] > 0)
        return "the only form is a COLRv1 drawing that is empty, damaged or too complex";
    size = 0;
    return FT_Load_Sfnt_Table(state->face, FT_MAKE_TAG('S', 'V', 'G', ' '), 0, NULL, &size)
               ? NULL
               : "the only form is an SVG drawing, which FreeType cannot draw";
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
    const double reduction = face->is_colour ? colour_reduction(face, font) : 1;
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

static bool outline_glyph(const FT_Bitmap *bitmap, double reduction, struct glyph *glyph,
                          lcdkit_error *err)
{
    const int32_t width = max32(1, (int32_t)lround(bitmap->width * reduction)),
                  height = max32(1, (int32_t)lround(bitmap->rows * reduction));
    struct raster source = {0}, drawn = {0};
    bool ok = copy_colours(bitmap, &source, err);
    if (ok) {
        struct traits traits = traits_of(&source, (struct rect){0, 0, source.width, source.height});
        /* A square that fills its box is the glyph, and no background. */
        traits.background = (struct background){.kind = BACKGROUND_CLEAR};
        ok = outline_draw(&source, (struct window){0, 0, source.width, source.height}, traits,
                          width, height, &drawn, err) &&
             dither(&drawn, DITHER_NONE, 128, 1, &glyph->dots, err);
    }
    raster_free(&source);
    raster_free(&drawn);
    glyph->advance = max32(glyph->advance, glyph_ink(glyph).right + 1);
    return ok;
}

static bool take_glyph(const struct freetype *state, double reduction, struct glyph *glyph,
                       lcdkit_error *err)
{
    FT_GlyphSlot slot = state->face->glyph;
    glyph->left = reduced(slot->bitmap_left * 64L, reduction);
    glyph->top = reduced(slot->bitmap_top * 64L, reduction);
    glyph->advance = reduced(slot->advance.x, reduction);
    const bool has_shades = slot->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA ||
                            (slot->bitmap.pixel_mode == FT_PIXEL_MODE_GRAY && reduction != 1);
    if (has_shades && slot->bitmap.width && slot->bitmap.rows)
        return outline_glyph(&slot->bitmap, reduction, glyph, err);
    return copy_dots(state->library, &slot->bitmap, &glyph->dots, err);
}

static bool draw(const struct face *face, uint32_t number, FT_Int32 flags, struct glyph *glyph,
                 lcdkit_error *err)
{
    const struct freetype *state = face->state;
    FT_GlyphSlot slot = state->face->glyph;
    FT_Error error = FT_Load_Glyph(state->face, number, flags);
    /* A .fon file gives such a character a width of 0, which FreeType takes for damage. */
    if (error && face->size_count && is_invisible(glyph->code))
        return bitmap_init(&glyph->dots, 0, 0, err);
    if (!error && !bitmap_check_size((int32_t)slot->bitmap.width, (int32_t)slot->bitmap.rows, err))
        return false;
    if (!error)
        error =
            FT_Render_Glyph(slot, face->is_colour ? FT_RENDER_MODE_NORMAL : FT_RENDER_MODE_MONO);
    if (error)
        return fail(err, "FreeType cannot draw %s (error 0x%02X); leave it out%s",
                    name_character(glyph->code).text, (unsigned)error,
                    face->size_count || state->hinting == HINTING_NONE ? ""
                                                                       : ", or try --hinting none");
    return take_glyph(state, face->is_colour ? colour_reduction(face, state->face) : 1, glyph, err);
}

/* A glyph that has a plain outline keeps that, since its designer made it for one colour. */
static bool draw_painted(const struct face *face, uint32_t number, struct glyph *glyph,
                         bool *is_drawn, lcdkit_error *err)
{
    struct freetype *state = face->state;
    FT_Face font = state->face;
    *is_drawn = false;
    if (FT_Load_Glyph(font, number, FT_LOAD_NO_HINTING) || font->glyph->outline.n_points > 0)
        return true;
    const FT_Pos advance = font->glyph->advance.x;
    struct layer picture = {0};
    const struct rect content = freetype_paint(state, number, COLOUR_PX, &picture)
                                    ? layer_content(&picture)
                                    : (struct rect){0};
    *is_drawn = content.width > 0;
    bool ok = true;
    if (*is_drawn) {
        const struct rect area = picture.area;
        const double reduction = colour_reduction(face, font);
        const FT_Bitmap bitmap = {
            .width = (unsigned)content.width,
            .rows = (unsigned)content.height,
            .pitch = area.width * (int)sizeof *picture.pixels,
            .buffer = (uint8_t *)(picture.pixels + area_of(area.width, content.y) + content.x),
            .pixel_mode = FT_PIXEL_MODE_BGRA};
        glyph->left = reduced((area.x + content.x) * 64L, reduction);
        glyph->top = reduced((area.y + area.height - content.y) * 64L, reduction);
        glyph->advance = reduced(advance, reduction);
        ok = outline_glyph(&bitmap, reduction, glyph, err);
    }
    layer_free(&picture);
    return ok;
}

/* Leaves `glyph` as it is if it has no colour form that can be drawn. */
static bool draw_in_colour(const struct face *face, uint32_t number, struct glyph *glyph,
                           bool *is_drawn, lcdkit_error *err)
{
    const struct freetype *state = face->state;
    FT_Face font = state->face;
    const bool is_sized = face->is_colour || !set_colour_size(font);
    *is_drawn = is_sized && load_in_colour(font, number);
    bool ok = true;
    if (*is_drawn)
        ok = take_glyph(state, colour_reduction(face, font), glyph, err);
    else if (is_sized && font->num_fixed_sizes == 0)
        ok = draw_painted(face, number, glyph, is_drawn, err);
    if (!face->is_colour)
        FT_Set_Pixel_Sizes(font, 0, (FT_UInt)face->px);
    return ok;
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
    bool is_drawn = false;
    if (FT_HAS_COLOR(state->face) && !draw_in_colour(face, number, glyph, &is_drawn, err))
        return false;
    if (is_drawn)
        return true;
    if (face->is_colour || is_exact)
        return draw(face, number, FT_LOAD_NO_HINTING, glyph, err);
    if (!draw(face, number, load_flags[state->hinting], glyph, err))
        return false;
    return face->size_count || !should_have_ink(glyph->code) || bitmap_count(&glyph->dots) ||
           draw_again(face, number, glyph, err);
}
