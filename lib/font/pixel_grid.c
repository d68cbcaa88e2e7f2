/* Recognises an outline font that is really a pixel font. */
#include "font/freetype.h"

#include <math.h>

enum { SMALLEST_PX = 4, LARGEST_PX = 64, GLYPHS_SAMPLED = 96 };

static bool is_on_grid(FT_Pos position, int32_t px, FT_UShort em)
{
    /* Font editors round to whole units, and some leave hairline gaps between the squares. */
    const double pixels = (double)position * px / em;
    return fabs(pixels - round(pixels)) <= fmin(0.2, 0.05 + 1.5 * px / em);
}

/* Strikes out each size that the outline does not fit. False if it has curves. */
static bool narrow_sizes(FT_Face face, bool fits[LARGEST_PX + 1])
{
    const FT_Outline *outline = &face->glyph->outline;
    for (int32_t i = 0; i < outline->n_points; i++) {
        if (FT_CURVE_TAG(outline->tags[i]) != FT_CURVE_TAG_ON)
            return false;
        for (int32_t px = SMALLEST_PX; px <= LARGEST_PX; px++)
            fits[px] = fits[px] && is_on_grid(outline->points[i].x, px, face->units_per_EM) &&
                       is_on_grid(outline->points[i].y, px, face->units_per_EM);
    }
    return true;
}

int32_t pixel_grid_size(FT_Face face)
{
    bool fits[LARGEST_PX + 1], any_points = false;
    for (size_t px = 0; px < COUNT_OF(fits); px++)
        fits[px] = true;
    FT_UInt index;
    FT_ULong code = FT_Get_Next_Char(face, ' ', &index);
    for (int32_t i = 0; index && i < GLYPHS_SAMPLED;
         i++, code = FT_Get_Next_Char(face, code, &index)) {
        if (FT_Load_Glyph(face, index, FT_LOAD_NO_SCALE) || !narrow_sizes(face, fits))
            return 0;
        any_points |= face->glyph->outline.n_points > 0;
    }
    for (int32_t px = SMALLEST_PX; any_points && px <= LARGEST_PX; px++)
        if (fits[px])
            return px;
    return 0;
}
