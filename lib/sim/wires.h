/* A simulated module and the wires to it, and what each kind of bus does with them. */
#ifndef LCDKIT_SIM_WIRES_H
#define LCDKIT_SIM_WIRES_H

#include "sim/i2c_slave.h"
#include "sim/settings.h"
#include "sim/vcd.h"

/* It holds no pointers, so that a test can keep it in a file. */
struct i2c_module {
    struct i2c_slave slave;
    enum backpack backpack;
    uint8_t expander; /* what was last written to the PCF8574 */
};

bool i2c_module_is_lit(const struct i2c_module *module);

struct board {
    struct panel panel;
    struct wiring wiring;
    struct sim_settings settings;
    struct vcd *vcd; /* or NULL */
    struct violations violations;

    struct port ports[MAX_CHIPS];
    uint16_t levels, outputs; /* the adapter's */
    uint32_t lines;           /* the levels at the module, as SIGNAL_BITs */
    uint16_t rising;          /* pins that were let go while low */
    int64_t risen_at;
    int64_t clock_edge; /* the last on CL, or -1 */

    struct i2c_module i2c;
    uint16_t open_drain; /* pins of the adapter that float in place of a high */
};

/* As the functions of board.h. */
struct wires {
    void (*power_on)(struct board *board);
    void (*set_pins)(struct board *board, int64_t now, uint16_t levels, uint16_t outputs);
    uint16_t (*sample)(struct board *board, int64_t now);
    void (*finish)(struct board *board, int64_t now);
    /* A pin toggles from `from` until `to`, and ends as it began. NULL if every edge matters. */
    void (*toggle_pin)(struct board *board, int64_t from, int64_t to, uint16_t pin);
};

extern const struct wires parallel_wires, i2c_wires;

static inline bool board_has_chip(const struct board *board, int32_t chip)
{
    return chip < board->panel.chips && !(board->settings.silent_chips >> chip & 1);
}

#endif
