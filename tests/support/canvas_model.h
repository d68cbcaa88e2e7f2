/* A canvas of the firmware library, beside a copy of its memory that is drawn dot by dot. */
#ifndef TESTS_SUPPORT_CANVAS_MODEL_H
#define TESTS_SUPPORT_CANVAS_MODEL_H

#include "firmware/canvas.h"
#include "support/support.h"

enum { MODEL_LAYOUTS = 6, MODEL_MODES = 3, MODEL_GUARD = 64, MODEL_MEMORY = 4096 };

/* Where the dots of a layout lie, as lcdkit-formats(7) has it. */
struct model_layout {
    uint8_t id;
    bool is_vertical, starts_at_bit_7;
    int32_t dots_in_byte;
};

struct canvas_model {
    uint64_t random;
    int32_t seed;
    struct model_layout layout;
    struct rect area, clip; /* on the panel */
    int32_t stride;
    size_t size; /* of the buffer with the guard bytes on both sides */
    uint8_t mode;
    lcd_canvas canvas;
    uint8_t actual[MODEL_MEMORY], expected[MODEL_MEMORY];
};

/*
 * A band or a frame of a random size, full of random bytes, and often with a clip box. Any 15 seeds
 * in a row give each layout in each mode.
 */
void model_begin(struct canvas_model *model, int32_t seed);
/* The same with this part of the panel, and no clip box. */
void model_begin_with(struct canvas_model *model, int32_t seed, struct rect area);

/* Both ends are included. */
int32_t model_random(struct canvas_model *model, int32_t least, int32_t most);
void model_random_bytes(struct canvas_model *model, uint8_t *bytes, size_t size);
/* A box on the canvas, across an edge of it or outside it. It may be empty. */
struct rect model_random_box(struct canvas_model *model);
/* The bytes in a page or row, and the number of pages or rows. */
int32_t model_line_bytes(const struct canvas_model *model, int32_t width);
int32_t model_lines(const struct canvas_model *model, int32_t height);

/* These two draw on the copy, in the mode and the clip box of the model. */
void model_dot(struct canvas_model *model, int32_t x, int32_t y);
void model_picture(struct canvas_model *model, struct rect box, const uint8_t *bytes,
                   int32_t stride);
/* Fails the test unless all bytes are the same, and the canvas still has its mode. */
void model_check(const struct canvas_model *model, const char *call);

#endif
