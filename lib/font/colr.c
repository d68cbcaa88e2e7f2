#include "font/colr.h"

#include <math.h>

#include "core/bytes.h"

/* The places of the header's offsets. */
enum { GLYPH_LIST_AT = 14, LAYER_LIST_AT = 18, CLIP_LIST_AT = 22 };

/* A format that is left out here is the variable form of the one before it. */
enum paint_format {
    FORMAT_LAYERS = 1,
    FORMAT_SOLID = 2,
    FORMAT_FIRST_GRADIENT = 4,
    FORMAT_GLYPH = 10,
    FORMAT_COLOUR_GLYPH = 11,
    FORMAT_TRANSFORM = 12,
    FORMAT_TRANSLATE = 14,
    FORMAT_SCALE = 16,
    FORMAT_SCALE_ABOUT = 18,
    FORMAT_UNIFORM_SCALE = 20,
    FORMAT_UNIFORM_SCALE_ABOUT = 22,
    FORMAT_ROTATE = 24,
    FORMAT_ROTATE_ABOUT = 26,
    FORMAT_SKEW = 28,
    FORMAT_SKEW_ABOUT = 30,
    FORMAT_COMPOSITE = 32,
};

static uint32_t number_at(const struct buffer *table, uint64_t at, size_t size)
{
    return at + size <= table->size ? read_big(table->data + at, size) : 0;
}

static int32_t units_at(const struct buffer *table, size_t at)
{
    return (int16_t)number_at(table, at, 2);
}

static double fraction_at(const struct buffer *table, size_t at)
{
    return units_at(table, at) / 16384.0;
}

static double fixed_at(const struct buffer *table, size_t at)
{
    return (int32_t)number_at(table, at, 4) / 65536.0;
}

static double radians_at(const struct buffer *table, size_t at)
{
    return fraction_at(table, at) * acos(-1);
}

/* Where the offset at `at` leads from `base`; or 0 if it is empty or leads out of the table. */
static size_t follow(const struct buffer *table, size_t base, uint64_t at, size_t size)
{
    const uint64_t offset = number_at(table, at, size);
    return offset && base + offset < table->size ? (size_t)(base + offset) : 0;
}

static size_t list_at(const struct buffer *table, size_t at)
{
    return number_at(table, 0, 2) == 1 ? follow(table, 0, at, 4) : 0;
}

/* In a count and its sorted records: the last record whose glyph is not after this one, or 0. */
static size_t find_record(const struct buffer *table, size_t list, size_t size, uint32_t glyph)
{
    const size_t first = list + 4;
    size_t low = 0, high = min_size(number_at(table, list, 4), table->size / size);
    while (low < high) {
        const size_t middle = (low + high) / 2;
        if (number_at(table, first + middle * size, 2) <= glyph)
            low = middle + 1;
        else
            high = middle;
    }
    return low ? first + (low - 1) * size : 0;
}

size_t colr_root(const struct buffer *table, uint32_t glyph)
{
    const size_t list = list_at(table, GLYPH_LIST_AT);
    const size_t record = list ? find_record(table, list, 6, glyph) : 0;
    return record && number_at(table, record, 2) == glyph ? follow(table, list, record + 2, 4) : 0;
}

bool colr_clip_box(const struct buffer *table, uint32_t glyph, struct rect *box)
{
    const size_t list = list_at(table, CLIP_LIST_AT);
    const size_t record = list ? find_record(table, list + 1, 7, glyph) : 0;
    if (!record || number_at(table, record + 2, 2) < glyph)
        return false;
    const size_t at = follow(table, list, record + 4, 3);
    const int32_t left = units_at(table, at + 1), bottom = units_at(table, at + 3);
    *box = (struct rect){left, bottom, units_at(table, at + 5) - left,
                         units_at(table, at + 7) - bottom};
    return at != 0;
}

/* The same movement, about the centre that stands at `at`. */
static struct affine about(struct affine linear, const struct buffer *table, size_t at)
{
    const double x = units_at(table, at), y = units_at(table, at + 2);
    linear.dx = x - linear.xx * x - linear.xy * y;
    linear.dy = y - linear.yx * x - linear.yy * y;
    return linear;
}

static struct affine matrix_at(const struct buffer *table, size_t at)
{
    return (struct affine){.xx = fixed_at(table, at),
                           .yx = fixed_at(table, at + 4),
                           .xy = fixed_at(table, at + 8),
                           .yy = fixed_at(table, at + 12),
                           .dx = fixed_at(table, at + 16),
                           .dy = fixed_at(table, at + 20)};
}

static struct affine movement_of(const struct buffer *table, size_t place, uint32_t format)
{
    const size_t at = place + 4;
    const double x = fraction_at(table, at), y = fraction_at(table, at + 2);
    const double angle = radians_at(table, at), second_angle = radians_at(table, at + 2);
    const struct affine scale = {.xx = x, .yy = y}, uniform_scale = {.xx = x, .yy = x};
    const struct affine turn = {cos(angle), -sin(angle), 0, sin(angle), cos(angle), 0};
    const struct affine skew = {1, -tan(angle), 0, tan(second_angle), 1, 0};
    switch (format - format % 2) {
    case FORMAT_TRANSFORM:
        return matrix_at(table, follow(table, place, at, 3));
    case FORMAT_TRANSLATE:
        return (struct affine){1, 0, units_at(table, at), 0, 1, units_at(table, at + 2)};
    case FORMAT_SCALE:
        return scale;
    case FORMAT_SCALE_ABOUT:
        return about(scale, table, at + 4);
    case FORMAT_UNIFORM_SCALE:
        return uniform_scale;
    case FORMAT_UNIFORM_SCALE_ABOUT:
        return about(uniform_scale, table, at + 2);
    case FORMAT_ROTATE:
        return turn;
    case FORMAT_ROTATE_ABOUT:
        return about(turn, table, at + 2);
    case FORMAT_SKEW:
        return skew;
    default:
        return about(skew, table, at + 4);
    }
}

/* A colour line is a mode, a count and the stops. A stop's place is followed by its colour. */
static struct paint gradient_at(const struct buffer *table, size_t line, bool is_variable)
{
    return (struct paint){line ? PAINT_FILL : PAINT_UNKNOWN, .items = line + 5,
                          .item_size = is_variable ? 10 : 6,
                          .count = number_at(table, line + 1, 2)};
}

struct paint colr_paint(const struct buffer *table, size_t place)
{
    const uint32_t format = place ? number_at(table, place, 1) : 0;
    const size_t child = follow(table, place, place + 1, 3);
    if (format == 0 || format > FORMAT_COMPOSITE)
        return (struct paint){.kind = PAINT_UNKNOWN};
    if (format == FORMAT_LAYERS)
        return (struct paint){PAINT_LAYERS, .items = number_at(table, place + 2, 4),
                              .count = number_at(table, place + 1, 1)};
    if (format < FORMAT_FIRST_GRADIENT)
        return (struct paint){PAINT_FILL, .items = place + 1, .count = 1};
    if (format < FORMAT_GLYPH)
        return gradient_at(table, child, format % 2 == 1);
    if (format == FORMAT_GLYPH)
        return (struct paint){PAINT_SHAPE, child,
                              .glyph = (uint16_t)number_at(table, place + 4, 2)};
    if (format == FORMAT_COLOUR_GLYPH)
        return (struct paint){PAINT_MOVED, colr_root(table, number_at(table, place + 1, 2)),
                              .movement = {.xx = 1, .yy = 1}};
    if (format < FORMAT_COMPOSITE)
        return (struct paint){PAINT_MOVED, child, .movement = movement_of(table, place, format)};
    return (struct paint){PAINT_COMPOSITE, child, .backdrop = follow(table, place, place + 5, 3),
                          .mode = (uint8_t)number_at(table, place + 4, 1)};
}

size_t colr_layer(const struct buffer *table, const struct paint *layers, size_t index)
{
    const size_t list = list_at(table, LAYER_LIST_AT);
    const uint64_t number = (uint64_t)layers->items + index;
    return list && number < number_at(table, list, 4)
               ? follow(table, list, list + 4 + 4 * number, 4)
               : 0;
}

struct paint_colour colr_colour(const struct buffer *table, const struct paint *fill, size_t index)
{
    const size_t at = fill->items + index * fill->item_size;
    return (struct paint_colour){(uint16_t)number_at(table, at, 2),
                                 fmax(0, fmin(fraction_at(table, at + 2), 1))};
}
