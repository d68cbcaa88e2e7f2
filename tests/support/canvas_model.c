#include "support/canvas_model.h"

int32_t model_random(struct canvas_model *model, int32_t least, int32_t most)
{
    return least + random_below(&model->random, most - least + 1);
}

void model_random_bytes(struct canvas_model *model, uint8_t *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++)
        bytes[i] = (uint8_t)model_random(model, 0, 255);
}

struct rect model_random_box(struct canvas_model *model)
{
    const struct rect area = model->area;
    struct rect box;
    box.width = model_random(model, -1, model_random(model, 0, 1) ? 12 : area.width + 20);
    box.height = model_random(model, -1, model_random(model, 0, 1) ? 12 : 40);
    box.x = model_random(model, -box.width - 2, area.width + 2);
    box.y = area.y + model_random(model, -box.height - 2, area.height + 2);
    return box;
}

int32_t model_line_bytes(const struct canvas_model *model, int32_t width)
{
    width = max32(width, 0);
    return model->layout.is_vertical ? width : divide_up(width, model->layout.dots_in_byte);
}

int32_t model_lines(const struct canvas_model *model, int32_t height)
{
    return divide_up(max32(height, 0), model->layout.is_vertical ? 8 : 1);
}

static struct model_layout layout_of(int32_t seed)
{
    static const struct model_layout layouts[MODEL_LAYOUTS] = {
        {LCD_LAYOUT_PAGES, true, false, 8},     {LCD_LAYOUT_ROWS_LSB, false, false, 8},
        {LCD_LAYOUT_ROWS_MSB, false, true, 8},  {LCD_LAYOUT_ROWS_HP7, false, false, 7},
        {LCD_LAYOUT_ROWS_HP6, false, false, 6}, {LCD_LAYOUT_PAGES_MSB, true, true, 8},
    };
    return layouts[seed % MODEL_LAYOUTS];
}

void model_begin_with(struct canvas_model *model, int32_t seed, struct rect area)
{
    static const uint8_t modes[MODEL_MODES] = {LCD_DOTS_SET, LCD_DOTS_CLEAR, LCD_DOTS_INVERT};
    model->random = (uint64_t)seed * 7919;
    model->seed = seed;
    model->layout = layout_of(seed);
    model->area = model->clip = area;
    model->stride = model_line_bytes(model, area.width);
    /* lcd_canvas_init() must set all that it relies on. */
    model_random_bytes(model, (uint8_t *)&model->canvas, sizeof model->canvas);
    lcd_canvas_init(&model->canvas, model->actual + MODEL_GUARD, model->layout.id,
                    (int16_t)area.width, (int16_t)area.y, (int16_t)area.height);
    /* As lcd_panel_canvas() does for a buffer with padding. */
    if (model_random(model, 0, 3) == 0) {
        model->stride += model_random(model, 1, 6);
        model->canvas.y.step = (uint16_t)model->stride;
    }
    model->mode = modes[seed % MODEL_MODES];
    if (model->mode != LCD_DOTS_SET)
        model->canvas.mode = model->mode;
    const int32_t size = model->stride * model_lines(model, area.height) + 2 * MODEL_GUARD;
    if (size > MODEL_MEMORY)
        cr_assert_fail("seed %d: the canvas is too large", seed);
    model->size = (size_t)size;
    model_random_bytes(model, model->actual, model->size);
    memcpy(model->expected, model->actual, model->size);
}

static bool overlap(struct rect a, struct rect b)
{
    return max32(a.x, b.x) < min32(a.x + a.width, b.x + b.width) &&
           max32(a.y, b.y) < min32(a.y + a.height, b.y + b.height);
}

void model_begin(struct canvas_model *model, int32_t seed)
{
    model->random = (uint64_t)seed;
    const bool is_band = model_random(model, 0, 1), is_wide = model_random(model, 0, 9) == 0;
    struct rect area = {0, 0, 0, 8};
    area.width = model_random(model, 1, is_wide ? 320 : 70);
    if (is_band)
        area.y = model_random(model, 0, 1) ? 8 * model_random(model, 0, 40) : seed % 50;
    else
        area.height = model_random(model, 1, 40);
    model_begin_with(model, seed, area);
    /* A second clip box takes the place of the first. */
    for (int32_t clips = model_random(model, -1, 2); clips > 0; clips--) {
        const struct rect box = model->clip = model_random_box(model);
        if (lcd_clip(&model->canvas, (int16_t)box.x, (int16_t)box.y, (int16_t)box.width,
                     (int16_t)box.height) != overlap(box, area))
            cr_assert_fail("seed %d: lcd_clip() gives the wrong answer", seed);
    }
    if (model_random(model, 0, 7) == 0) {
        lcd_unclip(&model->canvas);
        model->clip = area;
    }
}

static int32_t byte_of(struct model_layout layout, int32_t stride, int32_t x, int32_t y)
{
    return layout.is_vertical ? y / 8 * stride + x : y * stride + x / layout.dots_in_byte;
}

static uint8_t bit_of(struct model_layout layout, int32_t x, int32_t y)
{
    const int32_t bit = (layout.is_vertical ? y : x) % layout.dots_in_byte;
    return (uint8_t)(layout.starts_at_bit_7 ? 0x80 >> bit : 1 << bit);
}

void model_dot(struct canvas_model *model, int32_t x, int32_t y)
{
    const struct rect dot = {x, y, 1, 1};
    if (!overlap(dot, model->area) || !overlap(dot, model->clip))
        return;
    y -= model->area.y;
    uint8_t *byte = &model->expected[MODEL_GUARD + byte_of(model->layout, model->stride, x, y)];
    const uint8_t bit = bit_of(model->layout, x, y);
    if (model->mode == LCD_DOTS_SET)
        *byte |= bit;
    else if (model->mode == LCD_DOTS_CLEAR)
        *byte &= (uint8_t)~bit;
    else
        *byte ^= bit;
}

void model_picture(struct canvas_model *model, struct rect box, const uint8_t *bytes,
                   int32_t stride)
{
    for (int32_t y = 0; y < box.height; y++)
        for (int32_t x = 0; x < box.width; x++)
            if (bytes[byte_of(model->layout, stride, x, y)] & bit_of(model->layout, x, y))
                model_dot(model, box.x + x, box.y + y);
}

void model_check(const struct canvas_model *model, const char *call)
{
    if (memcmp(model->actual, model->expected, model->size) != 0)
        cr_assert_fail("seed %d: %s differs from the model", model->seed, call);
    if (model->canvas.mode != model->mode)
        cr_assert_fail("seed %d: %s has changed the mode", model->seed, call);
}
