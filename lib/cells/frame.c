#include "cells/frame.h"

#include <stdlib.h>
#include <string.h>

#include "core/bounds.h"

bool frame_take_cells(struct frame *frame, const struct cell_screen *shape, const uint8_t *ram,
                      lcdkit_error *err)
{
    const size_t cgram_bytes = shape->has_cgram ? CGRAM_BYTES : 0;
    struct cell_screen *cells = &frame->cells;
    *cells = *shape;
    if (!cells_init(cells, err))
        return false;
    memcpy(cells->cgram, ram, cgram_bytes);
    memcpy(cells->codes, ram + cgram_bytes, area_of(shape->stride, shape->rows));
    while (cgram_bytes && cells->glyph_count < cgram_slots(cells->cell_height) &&
           pattern_of_slot(cells, cells->glyph_count) != 0)
        cells->glyph_count++;
    return cells_draw(cells, &frame->dots, err);
}

bool sequence_check_size(size_t count, int32_t width, int32_t height, lcdkit_error *err)
{
    if (count > MAX_FRAMES)
        return fail(err, "the result would have %zu frames, past the limit of %d", count,
                    MAX_FRAMES);
    if (!bitmap_check_size(width, height, err))
        return false;
    if ((uint64_t)count * area_of(width, height) > MAX_OUTPUT_DOTS)
        return fail(err, "the frames add up to more than the limit of %d million dots",
                    MAX_OUTPUT_DOTS / 1000000);
    return true;
}

struct frame *sequence_add(struct sequence *sequence, int32_t width, int32_t height,
                           lcdkit_error *err)
{
    if (!sequence_check_size(sequence->count + 1, width, height, err))
        return NULL;
    struct frame *frames = list_grow(sequence->frames, sequence->count, sizeof *frames, err);
    if (!frames)
        return NULL;
    sequence->frames = frames;
    sequence->total_dots += area_of(width, height);
    return &frames[sequence->count++];
}

static void free_frames(struct sequence *sequence)
{
    for (size_t i = 0; i < sequence->count; i++) {
        bitmap_free(&sequence->frames[i].dots);
        cells_free(&sequence->frames[i].cells);
    }
    free(sequence->frames);
}

void sequence_free(struct sequence *sequence)
{
    if (sequence->mask)
        free_frames(sequence->mask);
    free(sequence->mask);
    free_frames(sequence);
    free(sequence->origin);
    *sequence = (struct sequence){0};
}
