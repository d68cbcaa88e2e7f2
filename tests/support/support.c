#include "support/support.h"
#include "panel/names.h"

int32_t random_below(uint64_t *state, int32_t bound)
{
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (int32_t)((*state >> 33) % (uint64_t)bound);
}

struct bitmap random_bitmap(uint64_t *state, int32_t width, int32_t height)
{
    lcdkit_error err;
    struct bitmap bitmap;
    assert_ok(bitmap_init(&bitmap, width, height, &err));
    for (size_t i = 0; i < area_of(width, height); i++)
        bitmap.dots[i] = (uint8_t)random_below(state, 2);
    return bitmap;
}

struct bitmap bitmap_from_text(const char *rows)
{
    lcdkit_error err;
    struct bitmap bitmap;
    const int32_t width = (int32_t)strcspn(rows, "|");
    assert_ok(bitmap_init(&bitmap, width, (int32_t)(strlen(rows) + 1) / (width + 1), &err));
    for (int32_t i = 0; rows[i]; i++)
        bitmap_set(&bitmap, i % (width + 1), i / (width + 1), rows[i] == '#');
    return bitmap;
}

void assert_same_dots(const struct bitmap *actual, const struct bitmap *expected)
{
    cr_assert(actual->width == expected->width && actual->height == expected->height,
              "%dx%d is not %dx%d", actual->width, actual->height, expected->width,
              expected->height);
    for (int32_t i = 0; i < actual->width * actual->height; i++)
        if (actual->dots[i] != expected->dots[i])
            cr_assert_fail("dot (%d, %d) differs", i % actual->width, i / actual->width);
}

void assert_bytes(const struct buffer *actual, const char *expected_hex)
{
    struct buffer hex = {0};
    for (size_t i = 0; i < actual->size; i++)
        buffer_printf(&hex, i ? " %02X" : "%02X", actual->data[i]);
    cr_assert_str_eq(buffer_string(&hex), expected_hex, "got %s", buffer_string(&hex));
    buffer_free(&hex);
}

struct panel panel_named(const char *name)
{
    lcdkit_error err;
    struct panel panel;
    assert_ok(panel_parse(name, &panel, &err));
    return panel;
}
