#include "core/bitmap.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"

bool bitmap_check_size(int32_t width, int32_t height, lcdkit_error *err)
{
    if (width > MAX_OUTPUT_SIDE || height > MAX_OUTPUT_SIDE)
        return fail(err,
                    "the result would be %dx%d dots, past the limit of %d a side; name a panel "
                    "or give a smaller size",
                    width, height, MAX_OUTPUT_SIDE);
    return true;
}

bool bitmap_init(struct bitmap *bitmap, int32_t width, int32_t height, lcdkit_error *err)
{
    *bitmap = (struct bitmap){0};
    if (!bitmap_check_size(width, height, err))
        return false;
    uint8_t *dots = allocate(area_of(width, height), 1, err);
    if (!dots)
        return false;
    *bitmap = (struct bitmap){width, height, dots};
    return true;
}

bool bitmap_cut(struct bitmap *bitmap, const struct bitmap *source, struct rect area,
                lcdkit_error *err)
{
    if (!bitmap_init(bitmap, area.width, area.height, err))
        return false;
    bitmap_draw(bitmap, source, -area.x, -area.y);
    return true;
}

struct rect rect_turn(struct rect part, int32_t width, int32_t height, int32_t quarter_turns)
{
    const int32_t to_right = width - part.x - part.width, to_bottom = height - part.y - part.height;
    switch ((quarter_turns % 4 + 4) % 4) {
    case 1:
        return (struct rect){to_bottom, part.x, part.height, part.width};
    case 2:
        return (struct rect){to_right, to_bottom, part.width, part.height};
    case 3:
        return (struct rect){part.y, to_right, part.height, part.width};
    default:
        return part;
    }
}

bool bitmap_turn(struct bitmap *bitmap, const struct bitmap *source, int32_t quarter_turns,
                 lcdkit_error *err)
{
    const int32_t width = source->width, height = source->height;
    const struct rect all =
        rect_turn((struct rect){0, 0, width, height}, width, height, quarter_turns);
    if (!bitmap_init(bitmap, all.width, all.height, err))
        return false;
    for (int32_t y = 0; y < height; y++) {
        for (int32_t x = 0; x < width; x++) {
            const struct rect dot =
                rect_turn((struct rect){x, y, 1, 1}, width, height, quarter_turns);
            bitmap->dots[dot.y * all.width + dot.x] = source->dots[y * width + x];
        }
    }
    return true;
}

bool bitmap_turn_in_place(struct bitmap *bitmap, int32_t quarter_turns, lcdkit_error *err)
{
    struct bitmap turned;
    if (quarter_turns == 0)
        return true;
    if (!bitmap_turn(&turned, bitmap, quarter_turns, err))
        return false;
    bitmap_free(bitmap);
    *bitmap = turned;
    return true;
}

void bitmap_free(struct bitmap *bitmap)
{
    free(bitmap->dots);
    *bitmap = (struct bitmap){0};
}

void bitmap_draw(struct bitmap *bitmap, const struct bitmap *source, int32_t x, int32_t y)
{
    const int32_t right = min32(source->width, bitmap->width - x);
    const int32_t bottom = min32(source->height, bitmap->height - y);
    for (int32_t row = max32(0, -y); row < bottom; row++)
        for (int32_t column = max32(0, -x); column < right; column++)
            bitmap->dots[(y + row) * bitmap->width + x + column] |=
                source->dots[row * source->width + column];
}

void bitmap_fill(struct bitmap *bitmap, struct rect area, bool driven)
{
    for (int32_t y = area.y; y < area.y + area.height; y++)
        for (int32_t x = area.x; x < area.x + area.width; x++)
            bitmap_set(bitmap, x, y, driven);
}

void bitmap_invert(struct bitmap *bitmap)
{
    const size_t count = area_of(bitmap->width, bitmap->height);
    for (size_t i = 0; i < count; i++)
        bitmap->dots[i] ^= 1;
}

size_t bitmap_count(const struct bitmap *bitmap)
{
    const size_t count = area_of(bitmap->width, bitmap->height);
    size_t driven = 0;
    for (size_t i = 0; i < count; i++)
        driven += bitmap->dots[i];
    return driven;
}

struct rect bitmap_ink(const struct bitmap *bitmap)
{
    int32_t left = bitmap->width, top = bitmap->height, right = 0, bottom = 0;
    for (int32_t y = 0; bitmap->width > 0 && y < bitmap->height; y++) {
        const uint8_t *row = bitmap->dots + area_of(bitmap->width, y),
                      *first = memchr(row, 1, (size_t)bitmap->width);
        if (!first)
            continue;
        int32_t end = bitmap->width;
        while (end > right && !row[end - 1])
            end--;
        left = min32(left, (int32_t)(first - row));
        right = end;
        top = min32(top, y);
        bottom = y + 1;
    }
    return right ? (struct rect){left, top, right - left, bottom - top} : (struct rect){0};
}
