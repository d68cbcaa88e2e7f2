#include "font/layer.h"

#include <stdlib.h>

static size_t pixel_count(const struct layer *layer)
{
    return area_of(layer->area.width, layer->area.height);
}

bool layer_init(struct layer *layer, struct rect area, lcdkit_error *err)
{
    layer->area = area;
    layer->pixels = allocate(pixel_count(layer), sizeof *layer->pixels, err);
    return layer->pixels != NULL;
}

void layer_free(struct layer *layer)
{
    free(layer->pixels);
    layer->pixels = NULL;
}

static uint8_t mix_levels(int32_t a, int32_t a_weight, int32_t b, int32_t b_weight)
{
    return (uint8_t)min32((a * a_weight + b * b_weight + 127) / 255, 255);
}

/* The weights run from 0 to 255. */
static struct layer_pixel mix(struct layer_pixel a, int32_t a_weight, struct layer_pixel b,
                              int32_t b_weight)
{
    return (struct layer_pixel){mix_levels(a.blue, a_weight, b.blue, b_weight),
                                mix_levels(a.green, a_weight, b.green, b_weight),
                                mix_levels(a.red, a_weight, b.red, b_weight),
                                mix_levels(a.alpha, a_weight, b.alpha, b_weight)};
}

void layer_cover(struct layer *layer, struct layer_pixel colour)
{
    for (size_t i = 0; i < pixel_count(layer); i++)
        layer->pixels[i] = mix(colour, 255, layer->pixels[i], 255 - colour.alpha);
}

static struct layer_pixel *pixel_at(const struct layer *layer, int32_t x, int32_t y)
{
    const struct rect area = layer->area;
    return layer->pixels + area_of(area.width, area.y + area.height - 1 - y) + (x - area.x);
}

void layer_cover_span(struct layer *layer, const struct layer *top, int32_t x, int32_t y,
                      int32_t length, uint8_t opacity)
{
    struct layer_pixel *below = pixel_at(layer, x, y);
    const struct layer_pixel *above = pixel_at(top, x, y);
    for (int32_t i = 0; i < length; i++)
        below[i] = mix(above[i], opacity, below[i], 255 - above[i].alpha * opacity / 255);
}

static int32_t weight_of(enum share share, uint8_t other_alpha)
{
    const int32_t weights[] = {[SHARE_NONE] = 0,
                               [SHARE_ALL] = 255,
                               [SHARE_INSIDE_OTHER] = other_alpha,
                               [SHARE_OUTSIDE_OTHER] = 255 - other_alpha};
    return weights[share];
}

void layer_combine(struct layer *layer, enum share own_share, const struct layer *other,
                   enum share other_share)
{
    for (size_t i = 0; i < pixel_count(layer); i++) {
        const struct layer_pixel own = layer->pixels[i], added = other->pixels[i];
        layer->pixels[i] =
            mix(own, weight_of(own_share, added.alpha), added, weight_of(other_share, own.alpha));
    }
}

struct rect layer_content(const struct layer *layer)
{
    int32_t left = layer->area.width, right = 0, top = layer->area.height, bottom = 0;
    const struct layer_pixel *pixel = layer->pixels;
    for (int32_t y = 0; y < layer->area.height; y++) {
        for (int32_t x = 0; x < layer->area.width; x++, pixel++) {
            if (pixel->alpha == 0)
                continue;
            left = min32(left, x);
            right = max32(right, x + 1);
            top = min32(top, y);
            bottom = y + 1;
        }
    }
    return right ? (struct rect){left, top, right - left, bottom - top} : (struct rect){0};
}
