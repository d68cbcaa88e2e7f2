#include "dots/tiles.h"

#include <math.h>

#include "core/bounds.h"
#include "dots/background.h"

static struct rect cropped(const struct picture_options *options, int32_t width, int32_t height)
{
    return options->crop.width ? options->crop : (struct rect){0, 0, width, height};
}

struct rect first_tile(const struct picture_options *options, int32_t width, int32_t height)
{
    const struct rect region = cropped(options, width, height);
    return options->tile_width
               ? (struct rect){region.x, region.y, options->tile_width, options->tile_height}
               : region;
}

/* A sheet has gaps only between its tiles, or after each tile, or all around them. Returns 0 if
 * none of these layouts fits. */
static int32_t count_tiles(int32_t length, int32_t tile, int32_t gap, int32_t *start)
{
    const int32_t pitch = tile + gap;
    if ((length + gap) % pitch == 0 || length % pitch == 0)
        return (length + gap) / pitch;
    *start += gap;
    return (length - gap) % pitch ? 0 : (length - gap) / pitch;
}

bool tiles_of(const struct picture_options *options, int32_t width, int32_t height,
              struct tiles *tiles, lcdkit_error *err)
{
    const struct rect region = cropped(options, width, height);
    struct rect first = first_tile(options, width, height);
    if (region.x + region.width > width || region.y + region.height > height)
        return fail(err, "--crop %dx%d+%d+%d reaches outside the picture, which is %dx%d",
                    region.width, region.height, region.x, region.y, width, height);
    const int32_t across = count_tiles(region.width, first.width, options->tile_gap, &first.x),
                  down = count_tiles(region.height, first.height, options->tile_gap, &first.y);
    if (across < 1 || down < 1)
        return fail(err, "%dx%d does not divide into tiles of %dx%d; check the size and %s, or %s",
                    region.width, region.height, first.width, first.height,
                    options->tile_gap ? "the gap" : "--tile-gap",
                    options->crop.width ? "the part that is cut out"
                                        : "cut the margin off with --crop");
    if (area_of(across, down) > MAX_FRAMES)
        return fail(err, "it has more tiles of %dx%d than the limit of %d frames", first.width,
                    first.height, MAX_FRAMES);
    *tiles = (struct tiles){first, across, down, options->tile_gap};
    return true;
}

struct rect tile_at(struct tiles tiles, int32_t index)
{
    struct rect tile = tiles.first;
    tile.x += index % tiles.across * (tile.width + tiles.gap);
    tile.y += index / tiles.across * (tile.height + tiles.gap);
    return tile;
}

/* The whole pixels that cover `area` at another scale, inside `bounds`. */
static struct rect rescaled(struct rect area, double across, double down, struct rect bounds)
{
    const double slack = 0.05; /* of a pixel, so that rounding does not add a row */
    const int32_t right = bounds.x + bounds.width, bottom = bounds.y + bounds.height;
    const int32_t x = clamp32((int32_t)(area.x * across + slack), bounds.x, right - 1),
                  y = clamp32((int32_t)(area.y * down + slack), bounds.y, bottom - 1);
    return (struct rect){
        x, y, clamp32((int32_t)ceil((area.x + area.width) * across - slack), x + 1, right) - x,
        clamp32((int32_t)ceil((area.y + area.height) * down - slack), y + 1, bottom) - y};
}

void tiles_add_content(struct tiles tiles, const struct decoded *frame, struct rect *content)
{
    const struct raster *raster = &frame->raster;
    const double across = (double)raster->width / frame->width,
                 down = (double)raster->height / frame->height;
    for (int32_t i = 0; i < tiles.across * tiles.down; i++) {
        const struct rect tile = tile_at(tiles, i),
                          area = rescaled(tile, across, down,
                                          (struct rect){0, 0, raster->width, raster->height});
        const struct rect found = content_of(raster, area, background_of(raster, area));
        if (!found.width)
            continue;
        struct rect used = rescaled(found, 1 / across, 1 / down, tile);
        used.x -= tile.x;
        used.y -= tile.y;
        *content = rect_around(*content, used);
    }
}
