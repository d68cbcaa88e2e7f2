/* What a panel is: its controller, geometry, glass and connector. */
#ifndef PANEL_PANEL_H
#define PANEL_PANEL_H

#include "core/buffer.h"
#include "pack/pack.h"
#include "panel/rom.h"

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
const char *signal_name(enum signal signal) PRIVATE_API(signal_name);

/* How a panel looks. Lengths are in micrometres, colours are 0xRRGGBB. */
struct glass {
    const char *description;
    bool negative; /* a driven dot is light */
    uint32_t backdrop, idle_dot, driven_dot;
    int32_t pitch_x, pitch_y;
    int32_t dot_gap;
    int32_t cell_gap_x, cell_gap_y; /* extra room between character cells */
};

extern const struct glass tall_blue, tall_grey, square_green, square_blue, grey_cells, square_grey,
    white_oled;

enum pin_role {
    ROLE_NONE,
    ROLE_GROUND,
    ROLE_POWER,
    ROLE_CONTRAST,
    ROLE_NEGATIVE, /* an output, for the lower end of the contrast pot */
    ROLE_ANODE,
    ROLE_CATHODE,
    PIN_ROLES,
};

/* A module pin carries either a logic signal or what `supply` says. */
struct module_pin {
    const char *name;
    enum signal signal;
    const char *supply;
    enum pin_role role; /* of a supply */
};

/* From 5 V to the anode. `caution` may be NULL. */
struct backlight_resistor {
    const char *value, *job, *caution;
};

enum remedy_key { REMEDY_SELECTS, REMEDY_STRIDE, REMEDY_ROM };

/* A module that can be bought, as its datasheet has it. */
struct module {
    const char *name;
    const char *other_name;
    const char *part; /* the variant whose datasheet the pins are taken from */
    const char *chips;
    const char *spec; /* the generic panel that behaves like it */
    const struct glass *glass;
    uint32_t high_level_signals; /* inputs that 3.3 V does not drive high */
    const char *high_level;      /* and what they need */
    struct backlight_resistor backlight;
    const char *caution;
    const char *remedy; /* proposes `remedy_key`, so it is left out once that is given */
    enum remedy_key remedy_key;
    struct module_pin pins[21]; /* from pin 1, ended by an empty one */
};

enum { CELL_WIDTH = 5, CGRAM_BYTES = 64, MAX_CHIPS = 2 };
/* The rows that the external character ROM of an LC7981 has for each code. */
enum { EXTERNAL_ROM_ROWS = 16 };

/* What a controller can do. The rest of the code asks this, and never which one it has. */
enum ability {
    TILES_CHIPS = 1,      /* chips stand side by side, each with its own columns */
    SHOWS_ONLY_CELLS = 2, /* it has character cells and CGRAM, and no graphic mode */
    HAS_TEXT_MODE = 4,    /* beside graphics, with a ROM of its own or an external one */
    TAKES_FOUR_LINES = 8, /* DB4 to DB7 are enough */
    DRIVES_OLED = 16,     /* it has a contrast register, and no backlight */
};

/* Each has a row in bus/wiring.c, sim/board.c and display/connection.c. */
enum bus_id { BUS_PARALLEL, BUS_I2C, BUS_COUNT };
#define BUS_BIT(bus) (1U << (bus))

struct panel;
struct spec;

struct controller {
    const char *name;
    const char *example; /* as -p takes it, with the commonest size */
    enum layout layout;
    int32_t most_width, most_height; /* in the unit of the example */
    const struct glass *glass;       /* for previews, when no module is named */

    /* A controller that is only converted for needs none of these. */
    uint32_t abilities;
    uint32_t buses;   /* that it speaks with no backpack, as BUS_BITs; the first is the default */
    const char *keys; /* as "a=VALUES  b=VALUES", which 'lcdconv panels' prints */
    /* Each may be NULL. They run in this order. `set_key` gets the position of a key in `keys`. */
    void (*init)(struct panel *panel);
    bool (*set_key)(struct panel *panel, int32_t key, const char *text, lcdkit_error *err);
    bool (*check)(const struct panel *panel, lcdkit_error *err);
    const char *firmware_driver; /* its file for 'lcdconv firmware', or NULL */
};

struct panel {
    char name[32];
    const struct module *module; /* NULL for a generic panel */
    const struct controller *controller;
    const struct glass *glass;
    int32_t width, height; /* in dots, in the upright view */
    int32_t quarter_turns; /* clockwise, from the upright view to the controller's RAM */
    int32_t chips;
    const struct rom *rom; /* NULL if it shows no characters */
    bool rom_is_guessed;   /* the part number is not of the variant in the catalogue */
    bool rom_is_given;
    bool is_other_variant; /* a full part number was given, and it is not the module's `part` */
    bool has_reset;
    bool needs_clock; /* it has no oscillator */

    /* SED1520 */
    bool shares_strobe; /* one E and a /CS for each chip, or else an E for each chip */
    bool mpu80;
    bool mirrored[MAX_CHIPS]; /* the chip's first segment is at the right of its half */

    /* LC7981 */
    int32_t hp;
    int32_t stride; /* as given, or 0 */
    int32_t vp;     /* the height of a character cell */
    int32_t ram;    /* in bytes, as given, or 0 */

    /* HD44780 */
    int32_t columns, rows, cell_height;
    bool split; /* one row, wired as two of half the length */

    /* SSD1306 and SH1106 */
    int32_t first_column;     /* of RAM, at the left of the glass */
    bool has_sequential_rows; /* its rows are on the COM pins in order, and not in turn from both
                                 sides */
    int32_t row_offset;       /* the rows of the chip that come before those of the glass */
    bool is_wiring_known;     /* those three are known for this size, or were given */
};

/* False for a NULL panel. */
static inline bool panel_can(const struct panel *panel, enum ability ability)
{
    return panel && panel->controller->abilities & ability;
}

/* The module as its controller sees it, whichever way it is mounted. */
struct panel panel_unturned(const struct panel *panel) PRIVATE_API(panel_unturned);
/* Its glass in the upright view. */
struct glass panel_upright_glass(const struct panel *panel);
/* The packing of the upright view in which each byte has the dots of one byte of `ram`. */
struct packing panel_upright_packing(const struct panel *panel, struct packing ram);
/* Whether there is such a packing. Only then can firmware turn a picture byte by byte. */
bool panel_turns_by_bytes(const struct panel *panel, struct packing ram);

/* The signals that the panel has inputs for, as SIGNAL_BITs. */
uint32_t panel_signals(const struct panel *panel) PRIVATE_API(panel_signals);
/* SED1520: the columns that the first chip drives. */
int32_t panel_chip_width(const struct panel *panel) PRIVATE_API(panel_chip_width);
/* LC7981: the bytes from one line of RAM to the next (Hn). */
int32_t panel_line_bytes(const struct panel *panel) PRIVATE_API(panel_line_bytes);
/* LC7981: the bytes of RAM that it is known to have. */
int32_t panel_ram_bytes(const struct panel *panel) PRIVATE_API(panel_ram_bytes);

#endif
