/* A frame as a panel's RAM holds it. */
#ifndef DRIVER_RAM_H
#define DRIVER_RAM_H

#include "cells/frame.h"

/* What a panel is to hold: the bytes of `lcdconv -f bin` for a whole screen. */
struct ram {
    struct buffer bytes;
    bool is_text;   /* codes, not dots */
    int32_t origin; /* in what is shown: the line or address of RAM at the top of the glass */
    uint8_t cgram[CGRAM_BYTES];
    uint8_t loaded_slots; /* in what is shown: the CGRAM slots whose contents are known */
    enum cursor cursor;
    int32_t cursor_column, cursor_row;
};

/* Fills `ram` with the frame in the middle of the panel, and then turned as the panel needs. */
bool ram_from_frame(const struct panel *panel, const struct frame *frame, struct ram *ram,
                    lcdkit_error *err);
/* Puts the cursor at a cell, or with a negative column, after the last character. */
void ram_place_cursor(const struct panel *panel, struct ram *ram, enum cursor cursor,
                      int32_t column, int32_t row);
bool ram_same_cursor(const struct ram *a, const struct ram *b);
/* Makes the cursor of `shown` that of `wanted`. */
void ram_copy_cursor(struct ram *shown, const struct ram *wanted);

#endif
