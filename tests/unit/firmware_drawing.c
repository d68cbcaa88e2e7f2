/* The pictures and shapes of the firmware library, against a model that draws dot by dot. */
#include "firmware/bitmap.h"
#include "firmware/shapes.h"
#include "firmware/unpack.h"
#include "pack/compress.h"
#include "support/canvas_model.h"

enum { SEEDS = 1500, CALLS_ON_A_CANVAS = 3, FARTHEST = 16000 };
#define CORNER(box) (int16_t)(box).x, (int16_t)(box).y
#define SIZE(box) (int16_t)(box).width, (int16_t)(box).height

static struct canvas_model model;

/* Its padding is random too. It has no spare byte, so a sanitizer sees any read past its end. */
struct picture {
    uint8_t *bytes;
    int32_t stride;
    size_t size;
};

static struct picture random_picture(struct rect box)
{
    struct picture picture = {.stride = model.canvas.picture_stride};
    if (picture.stride == 0)
        picture.stride = model_line_bytes(&model, box.width);
    picture.size = (size_t)picture.stride * (size_t)model_lines(&model, box.height);
    picture.bytes = malloc(picture.size ? picture.size : 1);
    model_random_bytes(&model, picture.bytes, picture.size);
    return picture;
}

static void choose_picture_stride(struct rect box)
{
    const bool has_stride = !model.layout.is_vertical && model_random(&model, 0, 2) == 0;
    model.canvas.picture_stride =
        (uint16_t)(has_stride ? model_line_bytes(&model, box.width) + model_random(&model, 0, 34)
                              : 0);
}

static void try_fill(struct rect box)
{
    lcd_fill(&model.canvas, CORNER(box), SIZE(box));
    for (int32_t y = 0; y < box.height; y++)
        for (int32_t x = 0; x < box.width; x++)
            model_dot(&model, box.x + x, box.y + y);
    model_check(&model, "lcd_fill()");
}

static void try_frame(struct rect box)
{
    lcd_frame(&model.canvas, CORNER(box), SIZE(box));
    for (int32_t y = 0; y < box.height; y++)
        for (int32_t x = 0; x < box.width; x++)
            if (x == 0 || y == 0 || x == box.width - 1 || y == box.height - 1)
                model_dot(&model, box.x + x, box.y + y);
    model_check(&model, "lcd_frame()");
}

static void try_bitmap(struct rect box)
{
    choose_picture_stride(box);
    const struct picture picture = random_picture(box);
    const bool is_in_ram = model_random(&model, 0, 1);
    (is_in_ram ? lcd_bitmap_ram : lcd_bitmap)(&model.canvas, CORNER(box), picture.bytes, SIZE(box));
    model_picture(&model, box, picture.bytes, picture.stride);
    free(picture.bytes);
    model_check(&model, is_in_ram ? "lcd_bitmap_ram()" : "lcd_bitmap()");
}

static void try_masked(struct rect box)
{
    choose_picture_stride(box);
    const struct picture picture = random_picture(box), mask = random_picture(box);
    lcd_bitmap_masked(&model.canvas, CORNER(box), picture.bytes, mask.bytes, SIZE(box));
    const uint8_t mode = model.mode;
    model.mode = LCD_DOTS_CLEAR;
    model_picture(&model, box, mask.bytes, mask.stride);
    model.mode = mode;
    model_picture(&model, box, picture.bytes, picture.stride);
    free(picture.bytes);
    free(mask.bytes);
    model_check(&model, "lcd_bitmap_masked()");
}

/* Runs of one byte and runs of noise, so that the frames have every kind of code. */
static void change_some_bytes(struct picture picture)
{
    const int32_t size = (int32_t)picture.size;
    for (int32_t runs = model_random(&model, 0, 3); runs > 0; runs--) {
        const int32_t first = model_random(&model, 0, size - 1);
        const size_t count = (size_t)model_random(&model, 1, size - first);
        if (model_random(&model, 0, 1))
            memset(picture.bytes + first, model_random(&model, 0, 2) * 0x7F, count);
        else
            model_random_bytes(&model, picture.bytes + first, count);
    }
}

static void try_compressed(struct rect box)
{
    box.width = max32(box.width, 1);
    box.height = max32(box.height, 1);
    choose_picture_stride(box);
    const struct picture now = random_picture(box), unpacked = random_picture(box);
    const int32_t frames = model_random(&model, 1, 3);
    struct buffer stream = {0};
    lcdkit_error err;
    for (int32_t frame = 0; frame < frames; frame++) {
        const size_t start = stream.size;
        change_some_bytes(now);
        if (!compress_frame(now.bytes, frame ? unpacked.bytes : NULL, now.size, (size_t)now.stride,
                            &stream, &err) ||
            lcd_unpack_to(stream.data + start, unpacked.bytes) != stream.data + stream.size ||
            memcmp(unpacked.bytes, now.bytes, now.size) != 0)
            cr_assert_fail("seed %d: lcd_unpack_to() differs from the frame", model.seed);
    }
    lcd_bitmap_compressed(&model.canvas, CORNER(box), stream.data, (uint16_t)(frames - 1),
                          SIZE(box));
    model_picture(&model, box, now.bytes, now.stride);
    buffer_free(&stream);
    free(now.bytes);
    free(unpacked.bytes);
    model_check(&model, "lcd_bitmap_compressed()");
}

/* For each step along the longer side, the dot nearest to the true line. A tie goes to the start.
 */
static void try_line_between(int32_t x1, int32_t y1, int32_t x2, int32_t y2)
{
    lcd_line(&model.canvas, (int16_t)x1, (int16_t)y1, (int16_t)x2, (int16_t)y2);
    const bool is_steep = abs(y2 - y1) > abs(x2 - x1), is_reversed = is_steep ? y1 > y2 : x1 > x2;
    const int32_t x = is_reversed ? x2 : x1, y = is_reversed ? y2 : y1;
    const int32_t width = x1 + x2 - 2 * x, height = y1 + y2 - 2 * y;
    const int32_t length = is_steep ? height : width, rise = is_steep ? width : height;
    for (int32_t step = 0; step <= length; step++) {
        const int32_t away = length ? (2 * step * abs(rise) + length - 1) / (2 * length) : 0;
        const int32_t side = rise < 0 ? -away : away;
        model_dot(&model, x + (is_steep ? side : step), y + (is_steep ? step : side));
    }
    model_check(&model, "lcd_line()");
}

static void try_line(struct rect box)
{
    const bool starts_right = model_random(&model, 0, 1), starts_low = model_random(&model, 0, 1);
    try_line_between(box.x + starts_right * box.width, box.y + starts_low * box.height,
                     box.x + !starts_right * box.width, box.y + !starts_low * box.height);
}

static void (*const calls[])(struct rect) = {try_fill,   try_frame,      try_bitmap,
                                             try_masked, try_compressed, try_line};

Test(firmware_drawing, random_calls_on_random_canvases_equal_the_model)
{
    for (int32_t seed = 0; seed < SEEDS; seed++) {
        model_begin(&model, seed);
        for (int32_t i = 0; i < CALLS_ON_A_CANVAS * (int32_t)COUNT_OF(calls); i++)
            calls[model_random(&model, 0, COUNT_OF(calls) - 1)](model_random_box(&model));
    }
}

Test(firmware_drawing, each_call_equals_the_model_at_every_offset)
{
    const struct rect band = {0, 8, 17, 11};
    struct rect box = {0, 0, 10, 9};
    for (int32_t seed = 0; seed < MODEL_LAYOUTS * MODEL_MODES; seed++) {
        for (box.y = band.y - box.height; box.y <= band.y + band.height; box.y++) {
            for (box.x = -box.width; box.x <= band.width; box.x++) {
                for (size_t call = 0; call < COUNT_OF(calls); call++) {
                    model_begin_with(&model, seed, band);
                    calls[call](box);
                }
            }
        }
    }
}

Test(firmware_drawing, shapes_may_begin_and_end_far_from_the_canvas)
{
    for (int32_t seed = 0; seed < MODEL_LAYOUTS * MODEL_MODES; seed++) {
        model_begin_with(&model, seed, (struct rect){0, 0, 40, 24});
        const int32_t aside = model_random(&model, -FARTHEST, FARTHEST);
        try_line_between(-FARTHEST, aside, FARTHEST, -aside);
        try_line_between(aside, FARTHEST, -aside, -FARTHEST);
        try_fill((struct rect){-FARTHEST, 3, 2 * FARTHEST, 2});
        try_frame((struct rect){5, -FARTHEST, 3, 2 * FARTHEST});
        try_bitmap((struct rect){20 - FARTHEST, 9, FARTHEST, 2});
    }
}

Test(firmware_drawing, erasing_clears_the_whole_buffer_and_nothing_else)
{
    for (int32_t seed = 0; seed < SEEDS / 10; seed++) {
        model_begin(&model, seed);
        lcd_erase(&model.canvas);
        memset(model.expected + MODEL_GUARD, 0, model.size - 2 * (size_t)MODEL_GUARD);
        model_check(&model, "lcd_erase()");
    }
}
