#include "image/gray.h"

#include <inttypes.h>
#include <stdlib.h>

#include "core/bounds.h"

bool gray_check_size(int64_t width, int64_t height, lcdkit_error *err)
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

bool gray_init(struct gray *gray, int64_t width, int64_t height, bool has_alpha, lcdkit_error *err)
{
    *gray = (struct gray){0};
    if (!gray_check_size(width, height, err))
        return false;
    gray->width = (int32_t)width;
    gray->height = (int32_t)height;
    gray->pixels = allocate((size_t)(width * height), 1, err);
    gray->alpha = has_alpha ? allocate((size_t)(width * height), 1, err) : NULL;
    if (gray->pixels && (gray->alpha || !has_alpha))
        return true;
    gray_free(gray);
    return false;
}

void gray_put_rows(struct gray *gray, int32_t y, int32_t rows, const uint8_t *data,
                   int32_t channels)
{
    const size_t start = area_of(gray->width, y), count = area_of(gray->width, rows),
                 step = (size_t)channels;
    uint8_t *pixels = gray->pixels + start, *alpha = gray->alpha ? gray->alpha + start : NULL;
    for (size_t i = 0; channels < 3 && i < count; i++)
        pixels[i] = data[i * step];
    for (size_t i = 0; channels >= 3 && i < count; i++)
        pixels[i] = luma(data[i * step], data[i * step + 1], data[i * step + 2]);
    for (size_t i = 0; alpha && i < count; i++)
        alpha[i] = data[i * step + step - 1];
}

bool gray_from_channels(struct gray *gray, const uint8_t *data, int32_t width, int32_t height,
                        int32_t channels, lcdkit_error *err)
{
    if (!gray_init(gray, width, height, channels % 2 == 0, err))
        return false;
    gray_put_rows(gray, 0, height, data, channels);
    return true;
}

void gray_free(struct gray *gray)
{
    free(gray->pixels);
    free(gray->alpha);
    *gray = (struct gray){0};
}

bool gray_orient(struct gray *gray, struct orientation orientation, lcdkit_error *err)
{
    if (!orientation.transpose && !orientation.mirror_x && !orientation.mirror_y)
        return true;
    const int32_t width = orientation.transpose ? gray->height : gray->width;
    const int32_t height = orientation.transpose ? gray->width : gray->height;
    struct gray turned;
    if (!gray_init(&turned, width, height, gray->alpha, err))
        return false;
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const int32_t u = orientation.mirror_x ? width - 1 - x : x;
            const int32_t v = orientation.mirror_y ? height - 1 - y : y;
            const int32_t from = orientation.transpose ? u * gray->width + v : v * gray->width + u;
            turned.pixels[y * width + x] = gray->pixels[from];
            if (gray->alpha && turned.alpha)
                turned.alpha[y * width + x] = gray->alpha[from];
        }
    }
    gray_free(gray);
    *gray = turned;
    return true;
}

bool gray_is_white_on_clear(const struct gray *gray)
{
    enum { NEARLY_WHITE = 224, FAINT = 64 };
    bool any_clear = false, any_visible = false;
    for (size_t i = 0; gray->alpha && i < area_of(gray->width, gray->height); i++) {
        const bool visible = gray->alpha[i] >= FAINT;
        if (visible && gray->pixels[i] < NEARLY_WHITE)
            return false;
        any_visible |= visible;
        any_clear |= !visible;
    }
    return any_clear && any_visible;
}

static void drop_alpha(struct gray *gray)
{
    free(gray->alpha);
    gray->alpha = NULL;
}

void gray_flatten(struct gray *gray, uint8_t background)
{
    const size_t count = gray->alpha ? area_of(gray->width, gray->height) : 0;
    uint8_t *pixels = gray->pixels;
    const uint8_t *alpha = gray->alpha;
    for (size_t i = 0; i < count; i++)
        pixels[i] = (uint8_t)((pixels[i] * alpha[i] + background * (255 - alpha[i]) + 127) / 255);
    drop_alpha(gray);
}

void gray_use_alpha_as_ink(struct gray *gray)
{
    for (size_t i = 0; gray->alpha && i < area_of(gray->width, gray->height); i++)
        gray->pixels[i] = (uint8_t)(255 - gray->alpha[i]);
    drop_alpha(gray);
}
