/* A controller's driver: RAM images in, bus cycles out. It does no I/O. */
#ifndef DRIVER_DRIVER_H
#define DRIVER_DRIVER_H

#include "bus/cycles.h"
#include "cells/frame.h"
#include "pack/pack.h"

/* What a panel is to hold: the bytes of `lcdconv -f bin` for a whole screen. */
struct ram {
    struct buffer bytes;
    bool is_text; /* codes, not dots */
    uint8_t cgram[CGRAM_BYTES];
    uint8_t loaded_slots; /* in what is shown: the CGRAM slots whose contents are known */
    enum cursor cursor;
    int32_t cursor_column, cursor_row;
};

/* Where a driver's cycles go. */
struct link {
    const struct panel *panel;
    bool four_bit;
    struct cycles *cycles;
};

struct driver {
    const char *controller; /* its name */
    struct bus_timing timing;
    bool command_rs;    /* the level of RS for commands and status */
    bool echoes_writes; /* past the end of RAM, a data read gives the byte last written */
    /* Sets every register, from any state, without blanking the glass. */
    void (*start)(const struct link *link, const struct ram *wanted);
    /* Brings the panel and `shown` to `wanted`, which has its size. If `all`, trusts nothing. */
    void (*update)(const struct link *link, struct ram *shown, const struct ram *wanted, bool all);
    /* Reads what `shown` says the panel holds, with that as the expected values. */
    void (*read_back)(const struct link *link, const struct ram *shown);
    /* Makes it safe to stop the panel's clock. NULL if it has its own. */
    void (*sleep)(const struct link *link);
};

extern const struct driver sed1520_driver, lc7981_driver, hd44780_driver;

/* NULL for a panel that is only converted for. */
const struct driver *driver_for(const struct panel *panel);

/* Fills `ram` with the frame in the middle of the panel. */
bool ram_from_frame(const struct panel *panel, const struct frame *frame, struct ram *ram,
                    lcdkit_error *err);
/* Puts the cursor at a cell, or with a negative column, after the last character. */
void ram_place_cursor(const struct panel *panel, struct ram *ram, enum cursor cursor,
                      int32_t column, int32_t row);
bool ram_same_cursor(const struct ram *a, const struct ram *b);
/* Makes the cursor of `shown` that of `wanted`. */
void ram_copy_cursor(struct ram *shown, const struct ram *wanted);

#endif
