/* What a panel is: its controller, geometry, glass and connector. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include "core/buffer.h"
#include "panel/rom.h"

enum controller { CONTROLLER_SED1520, CONTROLLER_LC7981, CONTROLLER_HD44780 };

/* The logic signals between an adapter and a module, in the order of SIGNAL_NAMES. */
enum signal {
    SIGNAL_DB0,
    SIGNAL_DB4 = SIGNAL_DB0 + 4,
    SIGNAL_RS = SIGNAL_DB0 + 8,
    SIGNAL_E1,
    SIGNAL_E2,
    SIGNAL_RW,
    SIGNAL_RES,
    SIGNAL_CS1,
    SIGNAL_CS2,
    SIGNAL_CL,
    SIGNAL_COUNT,
};
#define SIGNAL_NAMES "db0|db1|db2|db3|db4|db5|db6|db7|rs|e1|e2|rw|res|cs1|cs2|cl"
#define SIGNAL_BIT(signal) (1U << (signal))
const char *signal_name(enum signal signal);

/* Lengths are in micrometres, colours are 0xRRGGBB. */
struct glass {
    const char *description;
    bool negative; /* a driven dot is light */
    uint32_t backdrop, idle_dot, driven_dot;
    int32_t pitch_x, pitch_y;
    int32_t dot_gap;
    int32_t cell_gap_x, cell_gap_y; /* extra room between character cells */
};

/* A module pin carries either a logic signal or what `supply` says. */
struct module_pin {
    const char *name;
    enum signal signal;
    const char *supply;
};

/* A module that can be bought, as its datasheet has it. */
struct module {
    const char *name;
    const char *other_name;
    const char *chips;
    const char *spec; /* the generic panel that behaves like it */
    const struct glass *glass;
    uint32_t high_level_signals; /* inputs that 3.3 V does not drive high */
    const char *high_level;      /* and what they need */
    const char *caution;
    struct module_pin pins[21]; /* from pin 1, ended by an empty one */
};

enum { CELL_WIDTH = 5, LC7981_CELL_HEIGHT = 8, CGRAM_BYTES = 64, MAX_CHIPS = 2 };

struct panel {
    char name[32];
    const struct module *module; /* NULL for a generic panel */
    enum controller controller;
    const struct glass *glass;
    int32_t width, height; /* in dots */
    int32_t chips;
    const struct rom *rom; /* NULL for SED1520 */
    bool has_reset;

    /* SED1520 */
    bool shares_strobe; /* one E and a /CS for each chip, or else an E for each chip */
    bool mpu80;
    bool mirrored[MAX_CHIPS]; /* the chip's first segment is at the right of its half */

    /* LC7981 */
    int32_t hp;
    int32_t stride; /* as given, or 0 */

    /* HD44780 */
    int32_t columns, rows, cell_height;
    bool split; /* one row, wired as two of half the length */
};

/* Reads "NAME[,key=value...]". */
bool panel_parse(const char *text, struct panel *panel, lcdkit_error *err);
const char *controller_name(enum controller controller);
/* The signals that the panel has inputs for, as SIGNAL_BITs. */
uint32_t panel_signals(const struct panel *panel);
/* SED1520: the columns that the first chip drives. */
int32_t panel_chip_width(const struct panel *panel);
/* LC7981: the bytes from one line of RAM to the next (Hn). */
int32_t panel_line_bytes(const struct panel *panel);

#endif
