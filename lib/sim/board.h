/* A simulated module, and the wires from an adapter's 16 pins to it. */
#ifndef SIM_BOARD_H
#define SIM_BOARD_H

#include "sim/wires.h"

/* A module that has just been powered, with every pin floating. End with board_free(). */
bool board_init(struct board *board, const struct panel *panel, const struct wiring *wiring,
                const struct sim_settings *settings, lcdkit_error *err);
void board_free(struct board *board);
/* The row of its bus. */
const struct wires *board_wires(const struct board *board);

/* `now` is in nanoseconds, and never goes back. Pins that are not outputs float high. */
void board_set_pins(struct board *board, int64_t now, uint16_t levels, uint16_t outputs);

/* What the adapter reads on its pins. */
uint16_t board_sample(struct board *board, int64_t now);
/* The pins will not move again. */
void board_finish(struct board *board, int64_t now);

/* A new bitmap of what the glass shows. */
bool board_draw(const struct board *board, struct bitmap *glass, lcdkit_error *err);

#endif
