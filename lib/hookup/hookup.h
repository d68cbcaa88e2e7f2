/* A hook-up: the parts from a host to a module, and the nets that join their pins. The table and
 * the drawing of 'lcdpush wiring' are both made from it. */
#ifndef HOOKUP_HOOKUP_H
#define HOOKUP_HOOKUP_H

#include "hookup/host.h"

/* Pins with the same net are joined. The rails come first; hookup_new_net() gives the others. */
enum { NET_OPEN, NET_GROUND, NET_5V, NET_3V3, FIRST_WIRE_NET };

enum part_kind {
    PART_HOST,
    PART_MODULE,
    PART_CHIP, /* anything else with named pins */
    PART_GATE, /* one inverter; the rest of its package is a chip with the same reference */
    PART_RESISTOR,
    PART_POT, /* its pins are the upper end, the wiper and the lower end */
    PART_CAPACITOR,
};

/* The places in the drawing, from left to right. A signal keeps one row from end to end. */
enum column {
    COLUMN_HOST,
    COLUMN_PULL,
    COLUMN_SERIES,
    COLUMN_BUFFER,
    COLUMN_ACCESSORY,
    COLUMN_MODULE
};
enum side { SIDE_LEFT, SIDE_RIGHT };

struct part;

struct pin {
    const struct part *part;
    char name[12];
    char alias[12];     /* the chip maker's name of a host's pin, or the signal of a module's */
    const char *supply; /* what a module's pin is for, if it carries no signal */
    int32_t number;     /* 0 if it has none, or none that is known */
    int32_t net;
    bool is_inverted;       /* a host's pin, by --wiring */
    const struct pin *from; /* the pin of the same part, towards the host, that has its signal */
    enum side side;
    int32_t row;
};

/* A module or a 74HCT245 has at most 20 pins, and an adapter 19. With a resistor or a gate in each
 * of 16 signals, a hook-up has under 45 parts. */
enum { MOST_PINS = 24, MOST_PARTS = 64 };

struct part {
    enum part_kind kind;
    enum column column;
    char reference[8]; /* such as R1; empty for the host and the module */
    char value[40];
    const char *job; /* for the list of parts */
    char remark[40]; /* stands beside it in the drawing */
    struct pin pins[MOST_PINS];
    int32_t pin_count;
};

struct hookup {
    const struct panel *panel;
    const struct wiring *wiring;
    struct host host;
    bool warns_of_any_host; /* and not only of this one, since a table may show several */
    struct part parts[MOST_PARTS];
    int32_t part_count, net_count, row_count;
    struct part *host_part, *module;
    struct buffer caveat;   /* to be read before anything is connected; may be empty */
    struct buffer warnings; /* one to a line */
    lcdkit_error obstacle;  /* why it cannot be built, unless the status is LCDKIT_OK */
};

/* Has only the host and the module, with no pins. It borrows `panel` and `wiring`. */
struct hookup *hookup_new(const struct panel *panel, const struct wiring *wiring, struct host host,
                          lcdkit_error *err);
/* Accepts NULL. */
void hookup_free(struct hookup *hookup);

int32_t hookup_new_net(struct hookup *hookup);
/* Gives it the next free reference of its kind. */
struct part *hookup_add(struct hookup *hookup, enum part_kind kind, enum column column,
                        const char *value, const char *job);
struct pin *part_add_pin(struct part *part, const char *name, int32_t number, int32_t net,
                         enum side side, int32_t row);
/* Gives a part its two pins, on one row. */
void part_put_between(struct part *part, int32_t left_net, int32_t right_net, int32_t row);
/* Adds pin d0 to c7 of an FTDI adapter, which is given as one bit. */
void hookup_add_adapter_pin(struct hookup *hookup, uint16_t bit, int32_t net, int32_t row);
/* `text` is one line. */
void hookup_warn(struct hookup *hookup, const char *format, ...) PRINTF_LIKE(2);
/* Appends the warnings, wrapped to `width`. Each begins with "* ". */
void hookup_wrap_warnings(const struct hookup *hookup, size_t width, struct buffer *out);
/* Appends the name of the panel and of its chips, and the backpack if it needs one. */
void hookup_add_title(const struct hookup *hookup, struct buffer *out);

/* The pin of `part` that is on `net` and follows `after`, or NULL. Start with NULL. */
const struct pin *part_pin_on(const struct part *part, int32_t net, const struct pin *after);
/* The pin that passes the host's signal on to `net`. NULL if the host is on the net itself. */
const struct pin *hookup_source_of(const struct hookup *hookup, int32_t net);

static inline bool is_rail(int32_t net)
{
    return net != NET_OPEN && net < FIRST_WIRE_NET;
}

#endif
