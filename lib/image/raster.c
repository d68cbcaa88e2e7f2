#include "image/raster.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"
#include "os/os.h"

bool raster_check_size(int64_t width, int64_t height, lcdkit_error *err)
{
    if (width < 1 || height < 1)
        return fail(err, "it declares a size of %" PRId64 "x%" PRId64 ", so it holds no picture",
                    width, height);
    if (width > MAX_PICTURE_SIDE || height > MAX_PICTURE_SIDE)
        return fail(err, "%" PRId64 "x%" PRId64 " is past the limit of %d pixels a side", width,
                    height, MAX_PICTURE_SIDE);
    if (width * height > MAX_PICTURE_PIXELS)
        return fail(err, "%" PRId64 "x%" PRId64 " is past the limit of %d megapixels", width,
                    height, MAX_PICTURE_PIXELS / 1000000);
    return true;
}

static bool make_planes(struct raster *raster, int64_t width, int64_t height, uint32_t with,
                        bool zeroed, lcdkit_error *err)
{
    *raster = (struct raster){0};
    if (!raster_check_size(width, height, err))
        return false;
    raster->width = (int32_t)width;
    raster->height = (int32_t)height;
    const size_t count = area_of(raster->width, raster->height);
    const bool wanted[PLANES] = {true, with & WITH_ALPHA, with & WITH_COLOUR, with & WITH_COLOUR};
    for (size_t i = 0; i < PLANES; i++) {
        raster->planes[i] = !wanted[i] ? NULL
                            : zeroed   ? allocate(count, 1, err)
                                       : memory_to_fill(count);
        if (wanted[i] && !raster->planes[i]) {
            raster_free(raster);
            return fail_memory(err);
        }
    }
    return true;
}

bool raster_reserve(struct raster *raster, int64_t width, int64_t height, uint32_t with,
                    lcdkit_error *err)
{
    return make_planes(raster, width, height, with, false, err);
}

bool raster_init(struct raster *raster, int64_t width, int64_t height, uint32_t with,
                 lcdkit_error *err)
{
    if (!make_planes(raster, width, height, with, true, err))
        return false;
    if (raster->blue && raster->red) {
        memset(raster->blue, NEUTRAL, area_of(raster->width, raster->height));
        memset(raster->red, NEUTRAL, area_of(raster->width, raster->height));
    }
    return true;
}

bool raster_copy(struct raster *copy, const struct raster *source, lcdkit_error *err)
{
    if (!raster_init(copy, source->width, source->height, raster_extras(source), err))
        return false;
    for (size_t i = 0; i < PLANES; i++)
        if (copy->planes[i] && source->planes[i])
            memcpy(copy->planes[i], source->planes[i], area_of(source->width, source->height));
    return true;
}

/* With a step that it knows, the compiler makes vector code of this. */
static inline void put_lightness(uint8_t *restrict out, const uint8_t *restrict in, size_t count,
                                 size_t step)
{
    for (size_t i = 0; step == 3 && i < count; i++)
        out[i] = luma(in[i * 3], in[i * 3 + 1], in[i * 3 + 2]);
    for (size_t i = 0; step == 4 && i < count; i++)
        out[i] = luma(in[i * 4], in[i * 4 + 1], in[i * 4 + 2]);
    for (size_t i = 0; step == 2 && i < count; i++)
        out[i] = in[i * 2];
    if (step == 1)
        memcpy(out, in, count);
}

WIDE_VECTORS static void put_lightness_wide(uint8_t *restrict out, const uint8_t *restrict in,
                                            size_t count, size_t step)
{
    put_lightness(out, in, count, step);
}

void raster_put_rows(struct raster *raster, int32_t y, int32_t rows, const uint8_t *data,
                     int32_t channels)
{
    const size_t start = area_of(raster->width, y), count = area_of(raster->width, rows),
                 step = (size_t)channels;
    struct raster planes = *raster; /* a copy, which no store to a pixel can be taken to change */
    const bool keeps_colour = channels >= 3 && planes.blue;
    if (!keeps_colour && has_wide_vectors())
        put_lightness_wide(planes.pixels + start, data, count, step);
    else if (!keeps_colour)
        put_lightness(planes.pixels + start, data, count, step);
    for (size_t i = 0; keeps_colour && i < count; i++)
        raster_put(&planes, start + i, data[i * step], data[i * step + 1], data[i * step + 2]);
    for (size_t i = 0; planes.alpha && i < count; i++)
        planes.alpha[start + i] = data[i * step + step - 1];
}

bool raster_from_channels(struct raster *raster, const uint8_t *data, int32_t width, int32_t height,
                          int32_t channels, lcdkit_error *err)
{
    if (!raster_init(raster, width, height, extras_of_channels(channels), err))
        return false;
    raster_put_rows(raster, 0, height, data, channels);
    return true;
}

void raster_free(struct raster *raster)
{
    for (size_t i = 0; i < PLANES; i++)
        free(raster->planes[i]);
    *raster = (struct raster){0};
}

void raster_drop_unused_alpha(struct raster *raster)
{
    for (size_t i = 0; raster->alpha && i < area_of(raster->width, raster->height); i++)
        if (raster->alpha[i])
            return;
    free(raster->alpha);
    raster->alpha = NULL;
}

static void orient_plane(const uint8_t *plane, int32_t stride, struct orientation orientation,
                         uint8_t *turned, int32_t width, int32_t height)
{
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const int32_t u = orientation.mirror_x ? width - 1 - x : x;
            const int32_t v = orientation.mirror_y ? height - 1 - y : y;
            turned[y * width + x] = plane[orientation.transpose ? u * stride + v : v * stride + u];
        }
    }
}

bool raster_orient(struct raster *raster, struct orientation orientation, lcdkit_error *err)
{
    if (!orientation.transpose && !orientation.mirror_x && !orientation.mirror_y)
        return true;
    const int32_t width = orientation.transpose ? raster->height : raster->width;
    const int32_t height = orientation.transpose ? raster->width : raster->height;
    struct raster turned;
    if (!raster_init(&turned, width, height, raster_extras(raster), err))
        return false;
    for (size_t i = 0; i < PLANES; i++)
        if (raster->planes[i] && turned.planes[i])
            orient_plane(raster->planes[i], raster->width, orientation, turned.planes[i], width,
                         height);
    raster_free(raster);
    *raster = turned;
    return true;
}
