/* A picture of dots that are either driven or not. */
#ifndef CORE_BITMAP_H
#define CORE_BITMAP_H

#include "core/error.h"

struct rect {
    int32_t x, y, width, height;
};

/* The smallest that holds both. One with no width counts as none. */
static inline struct rect rect_around(struct rect a, struct rect b)
{
    if (!a.width || !b.width)
        return a.width ? a : b;
    const int32_t x = min32(a.x, b.x), y = min32(a.y, b.y);
    return (struct rect){x, y, max32(a.x + a.width, b.x + b.width) - x,
                         max32(a.y + a.height, b.y + b.height) - y};
}

/* Where a part of a picture of this size lies once the picture has been turned clockwise. */
struct rect rect_turn(struct rect part, int32_t width, int32_t height, int32_t quarter_turns);

/* One byte a dot, row by row; 1 is driven. Either side may be 0. */
struct bitmap {
    int32_t width, height;
    uint8_t *dots;
};

/* A blank bitmap. Fails past the limit on output size. */
bool bitmap_init(struct bitmap *bitmap, int32_t width, int32_t height, lcdkit_error *err)
    PRIVATE_API(bitmap_init);
bool bitmap_check_size(int32_t width, int32_t height, lcdkit_error *err);
/* A new bitmap holding `area` of `source`; what lies outside the source is blank. */
bool bitmap_cut(struct bitmap *bitmap, const struct bitmap *source, struct rect area,
                lcdkit_error *err) PRIVATE_API(bitmap_cut);
/* A new bitmap holding `source`, turned clockwise. Negative turns go the other way. */
bool bitmap_turn(struct bitmap *bitmap, const struct bitmap *source, int32_t quarter_turns,
                 lcdkit_error *err);
/* The same in place. On failure the bitmap stays as it was. */
bool bitmap_turn_in_place(struct bitmap *bitmap, int32_t quarter_turns, lcdkit_error *err)
    PRIVATE_API(bitmap_turn_in_place);
void bitmap_free(struct bitmap *bitmap) PRIVATE_API(bitmap_free);

/* Adds the driven dots of `source` with its top left corner at (x, y), clipped. */
void bitmap_draw(struct bitmap *bitmap, const struct bitmap *source, int32_t x, int32_t y);
void bitmap_fill(struct bitmap *bitmap, struct rect area, bool driven);
void bitmap_invert(struct bitmap *bitmap);
size_t bitmap_count(const struct bitmap *bitmap);
/* The smallest box around the driven dots; all zero if there are none. */
struct rect bitmap_ink(const struct bitmap *bitmap);

static inline bool bitmap_holds(const struct bitmap *bitmap, int32_t x, int32_t y)
{
    return x >= 0 && y >= 0 && x < bitmap->width && y < bitmap->height;
}

/* Dots outside the bitmap read as blank, and writing them does nothing. */
static inline bool bitmap_get(const struct bitmap *bitmap, int32_t x, int32_t y)
{
    return bitmap_holds(bitmap, x, y) && bitmap->dots[y * bitmap->width + x];
}

static inline void bitmap_set(struct bitmap *bitmap, int32_t x, int32_t y, bool driven)
{
    if (bitmap_holds(bitmap, x, y))
        bitmap->dots[y * bitmap->width + x] = driven;
}

#endif
