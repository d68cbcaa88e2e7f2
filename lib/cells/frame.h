/* One screenful, as dots and, for a character display, as codes. */
#ifndef CELLS_FRAME_H
#define CELLS_FRAME_H

#include "cells/cells.h"

struct frame {
    struct bitmap dots; /* always what the glass shows */
    struct cell_screen cells;
    int32_t delay_ms;
    enum cursor cursor; /* if there is one, a display shows it instead of that of its options */
    int32_t cursor_column, cursor_row;
};

/* Gives an empty frame its codes and dots. `ram` is CGRAM, if the shape has it, then the codes. */
bool frame_take_cells(struct frame *frame, const struct cell_screen *shape, const uint8_t *ram,
                      lcdkit_error *err);

enum { SEQUENCE_NAME_SIZE = 128 };

/* Frames of one size that belong together: a still, an animation, or scrolling text. */
struct sequence {
    char name[SEQUENCE_NAME_SIZE]; /* a C identifier */
    char *origin;                  /* the file, or "file:line", that the name comes from; or NULL */
    bool is_text;
    bool has_stated_delays; /* so a delay of 0 is meant, and does not stand for the usual one */
    int32_t quarter_turns;  /* clockwise from the upright view; 0 in a finished asset */
    struct frame *frames;
    size_t count;
    size_t total_dots;
    struct sequence *mask; /* with --mask: frames of the same sizes; else NULL */
};

/* A new empty frame at the end, for this many dots. NULL past the limits. */
struct frame *sequence_add(struct sequence *sequence, int32_t width, int32_t height,
                           lcdkit_error *err) PRIVATE_API(sequence_add);
/* Checks the limits for `count` frames ahead of making them. */
bool sequence_check_size(size_t count, int32_t width, int32_t height, lcdkit_error *err);
void sequence_free(struct sequence *sequence);

#endif
