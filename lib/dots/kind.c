#include "dots/kind.h"

enum {
    SAMPLES_A_SIDE = 96, /* enough for shares in whole percent */
    FEW_COLOURS = 8,     /* the palette of a flat logo */
    SHADES = 16,         /* along each axis of colour, so that noise falls into one bin */
    TEXTURE_PIXELS =
        128, /* the side at which texture is judged; from close by, any photograph is smooth */
    FEWEST_REACHES = 32, /* across the shorter side, so that a thin strip keeps its middle */

    FLAT_LEVELS = 1,     /* rounding only */
    ROUGH_LEVELS = 3,    /* more than the steps of a drawn gradient */
    EDGE_LEVELS = 40,    /* a step that the eye takes for a border */
    GREY_LEVELS = 10,    /* of Cb or Cr: more than a scan or a JPEG file adds to grey */
    VISIBLE_LEVELS = 48, /* of alpha: more than a soft shadow */

    TINY_ICON_PIXELS = 24, /* nobody shows a photograph this small */
    SMALL_ICON_PIXELS =
        72, /* up to here every pixel is part of a detail, so texture tells nothing */
    LARGEST_ICON_PIXELS = 256, /* the largest size of desktop icon themes */

    /* These part the Debian icon themes from sample photographs; docs/pictures.md has the method.
     */
    SMOOTH_TEXTURE_PERCENT = 38, /* shaded icons stay below it, and photographs above */
    ICON_TEXTURE_PERCENT = 48,   /* the same, for a cut-out that has the shape of an icon */
    ICON_COVER_PERCENT = 66,     /* a cut-out portrait fills more of its square */
    ICON_FLAT_PERCENT = 3,       /* a photograph has hardly any flat pixels */
    SPARSE_COVER_PERCENT = 50,   /* lines and lettering leave at least this much bare */
    PALETTE_PERCENT = 90,        /* in a few colours: a drawing with some blended pixels */
    STRICT_PALETTE_PERCENT = 98, /* the same, where texture speaks against it */
    COLOURED_PERCENT = 10,       /* more than the fringes of a grey picture */

    COARSE_FLAT_PERCENT =
        30, /* the last and the palette, lowered since a coarse reading blends pixels */
    COARSE_PALETTE_PERCENT = 85,
};

struct counts {
    int32_t all, covered, flat, textured, coloured, inside;
    uint16_t colours[SHADES * SHADES * SHADES];
};

/* How far a pixel stands out from the line between its neighbours: 0 on any even slope. */
static int32_t roughness(const struct raster *raster, size_t at, size_t step)
{
    return abs(2 * raster->pixels[at] - raster->pixels[at - step] - raster->pixels[at + step]);
}

static void count_pixel(const struct raster *raster, size_t at, size_t reach, struct counts *counts)
{
    const size_t below = (size_t)raster->width * reach;
    const struct colour colour = colour_at(raster, at);
    const int32_t change = max32(
        max32(pixel_distance(raster, at, at - reach), pixel_distance(raster, at, at + reach)),
        max32(pixel_distance(raster, at, at - below), pixel_distance(raster, at, at + below)));
    counts->covered++;
    counts->coloured += colourfulness(colour) > GREY_LEVELS;
    counts->flat += change <= FLAT_LEVELS;
    if (change >= EDGE_LEVELS)
        return;
    counts->textured +=
        max32(roughness(raster, at, reach), roughness(raster, at, below)) >= ROUGH_LEVELS;
    counts->inside++;
    const int32_t blue = min32(colour.blue + NEUTRAL + SHADES / 2, 255),
                  red = min32(colour.red + NEUTRAL + SHADES / 2, 255);
    counts->colours[(colour.light / SHADES * SHADES + blue / SHADES) * SHADES + red / SHADES]++;
}

static int32_t take_commonest(struct counts *counts)
{
    uint16_t *commonest = counts->colours;
    for (size_t i = 0; i < COUNT_OF(counts->colours); i++)
        commonest = counts->colours[i] > *commonest ? &counts->colours[i] : commonest;
    const int32_t count = *commonest;
    *commonest = 0;
    return count;
}

struct traits traits_of(const struct raster *raster, struct rect area)
{
    const struct background background = background_of(raster, area);
    /* Odd steps do not fall in with a checkerboard. */
    const int32_t step_x = divide_up(area.width, SAMPLES_A_SIDE) | 1,
                  step_y = divide_up(area.height, SAMPLES_A_SIDE) | 1;

    const int32_t reach = clamp32(max32(area.width, area.height) / TEXTURE_PIXELS, 1,
                                  max32(1, min32(area.width, area.height) / FEWEST_REACHES));
    struct counts counts = {0};
    for (int32_t y = area.y + reach; y < area.y + area.height - reach; y += step_y) {
        for (int32_t x = area.x + reach; x < area.x + area.width - reach;
             x += step_x, counts.all++) {
            const size_t at = index_of(raster, x, y);
            if (alpha_at(raster, at) >= VISIBLE_LEVELS && !is_background(raster, at, background))
                count_pixel(raster, at, (size_t)reach, &counts);
        }
    }
    const int32_t one = take_commonest(&counts);
    const int32_t three = one + take_commonest(&counts) + take_commonest(&counts);
    int32_t few = three;
    for (int32_t i = 3; i < FEW_COLOURS; i++)
        few += take_commonest(&counts);
    return (struct traits){
        .background = background,
        .covered = percent_of(counts.covered, counts.all),

        .on_edges = percent_of(counts.covered - counts.inside, counts.covered),
        .flat = percent_of(counts.flat, counts.covered),
        .textured = percent_of(counts.textured, counts.covered),
        .coloured = percent_of(counts.coloured, counts.covered),
        .in_one_colour = 100 - percent_of(counts.inside - one, counts.inside),
        .in_three_colours = 100 - percent_of(counts.inside - three, counts.inside),
        .in_few_colours = 100 - percent_of(counts.inside - few, counts.inside),
        .is_icon_shaped = area.width == area.height && area.width <= LARGEST_ICON_PIXELS,
        .side = max32(area.width, area.height),
    };
}

static bool is_smooth(struct traits traits)
{
    return traits.side <= SMALL_ICON_PIXELS || traits.textured < SMOOTH_TEXTURE_PERCENT ||
           (traits.in_few_colours >= STRICT_PALETTE_PERCENT &&
            traits.covered < SPARSE_COVER_PERCENT && RULE(sparse_drawing));
}

/* Few photographs are cut out and square, so any one sign of an icon is enough. */
static bool is_textured_icon(struct traits traits)
{
    return traits.is_icon_shaped &&
           (traits.textured < ICON_TEXTURE_PERCENT || traits.covered < ICON_COVER_PERCENT ||
            traits.flat > ICON_FLAT_PERCENT || traits.in_few_colours > PALETTE_PERCENT);
}

bool is_art(struct traits traits)
{
    if (traits.background.kind == BACKGROUND_CLEAR)
        return is_smooth(traits) || (is_textured_icon(traits) && RULE(textured_icon));
    if (traits.side <= TINY_ICON_PIXELS && traits.coloured >= COLOURED_PERCENT && RULE(tiny_icon))
        return true;
    if (traits.on_edges == 0)
        return false;
    if (traits.background.is_pure && RULE(pure_background))
        return is_smooth(traits);
    return traits.flat >= DIAGRAM_FLAT_PERCENT && traits.textured < PLAIN_TEXTURE_PERCENT &&
           traits.in_few_colours >= PALETTE_PERCENT && RULE(flat_diagram);
}

bool may_be_art(struct traits traits)
{
    return traits.background.is_pure ||
           (traits.flat >= COARSE_FLAT_PERCENT && traits.in_few_colours >= COARSE_PALETTE_PERCENT);
}
