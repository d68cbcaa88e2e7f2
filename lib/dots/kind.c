#include "dots/kind.h"

enum {
    SAMPLES_A_SIDE = 96,
    FEW = 8,
    SHADES = 16,
    ICON_SIDE = 72,
    LARGEST_ICON = 256,
    TEXTURE_SIDE = 128
};
enum { FLAT = 1, SMOOTH = 3, EDGE = 40, GREY = 10, VISIBLE = 48 };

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
    counts->coloured += colourfulness(colour) > GREY;
    counts->flat += change <= FLAT;
    if (change >= EDGE)
        return;
    counts->textured += max32(roughness(raster, at, reach), roughness(raster, at, below)) >= SMOOTH;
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

static int32_t percent(int32_t part, int32_t whole)
{
    return whole ? part * 100 / whole : 0;
}

struct traits traits_of(const struct raster *raster, struct rect area)
{
    const struct background background = background_of(raster, area);
    const int32_t step_x = divide_up(area.width, SAMPLES_A_SIDE) | 1,
                  step_y = divide_up(area.height, SAMPLES_A_SIDE) | 1;
    /* Texture is judged as if the picture were small, since any photograph is smooth from close by.
     */
    const int32_t reach = clamp32(max32(area.width, area.height) / TEXTURE_SIDE, 1,
                                  max32(1, min32(area.width, area.height) / 32));
    struct counts counts = {0};
    for (int32_t y = area.y + reach; y < area.y + area.height - reach; y += step_y) {
        for (int32_t x = area.x + reach; x < area.x + area.width - reach;
             x += step_x, counts.all++) {
            const size_t at = index_of(raster, x, y);
            if (alpha_at(raster, at) >= VISIBLE && !is_background(raster, at, background))
                count_pixel(raster, at, (size_t)reach, &counts);
        }
    }
    const int32_t one = take_commonest(&counts);
    const int32_t three = one + take_commonest(&counts) + take_commonest(&counts);
    int32_t few = three;
    for (int32_t i = 3; i < FEW; i++)
        few += take_commonest(&counts);
    return (struct traits){
        .background = background,
        .covered = percent(counts.covered, counts.all),

        .on_edges = percent(counts.covered - counts.inside, counts.covered),
        .flat = percent(counts.flat, counts.covered),
        .textured = percent(counts.textured, counts.covered),
        .coloured = percent(counts.coloured, counts.covered),
        .in_one_colour = 100 - percent(counts.inside - one, counts.inside),
        .in_three_colours = 100 - percent(counts.inside - three, counts.inside),
        .in_few_colours = 100 - percent(counts.inside - few, counts.inside),
        .is_icon_shaped = area.width == area.height && area.width <= LARGEST_ICON,
        .side = max32(area.width, area.height),
    };
}

bool is_art(struct traits traits)
{
    /* At an icon's size every pixel is part of some detail, so texture tells nothing. */
    const bool is_smooth = traits.side <= ICON_SIDE || traits.textured < 38 ||
                           (traits.in_few_colours >= 98 && traits.covered < 50);
    /* Few photographs are cut out, so in doubt this is an icon. */
    if (traits.background.kind == BACKGROUND_CLEAR)
        return is_smooth ||
               (traits.is_icon_shaped && (traits.textured < 48 || traits.covered < 66 ||
                                          traits.flat > 3 || traits.in_few_colours > 90));
    if (traits.side <= ICON_SIDE / 3 && traits.coloured >= 10)
        return true;
    if (traits.on_edges == 0)
        return false;
    if (traits.background.is_pure)
        return is_smooth;
    return traits.flat >= 50 && traits.textured < 10 && traits.in_few_colours >= 90;
}

bool may_be_art(struct traits traits)
{
    return traits.background.is_pure || (traits.flat >= 30 && traits.in_few_colours >= 85);
}
