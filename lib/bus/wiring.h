/* Which adapter pin carries which signal. */
#ifndef BUS_WIRING_H
#define BUS_WIRING_H

#include "bus/adapter.h"
#include "panel/panel.h"

/* How a PCF8574 is wired to an HD44780. */
enum backpack { BACKPACK_YWROBOT, BACKPACK_LCM1602, BACKPACK_MJKDZ, BACKPACK_LCDXIO, BACKPACKS };
#define BACKPACK_NAMES "ywrobot|lcm1602|mjkdz|lcdxio"

struct wiring {
    enum bus_id bus;
    bool has_backpack;           /* the controller does not speak that bus itself */
    uint16_t pins[SIGNAL_COUNT]; /* one bit each, as in struct adapter; 0 if not wired */
    uint16_t inverted;           /* pins with an inverter between them and the module */
    bool four_bit;

    /* On I2C no signal has a pin of its own. */
    int32_t address; /* 0 for the usual ones */
    enum backpack backpack;
    bool ignores_acks; /* the module never acknowledges */
};

enum { FT2232D_SLEEP_PIN = 0x0200 };
#define SLEEP_PIN_ADVICE                                                                           \
    "c1 is the SLEEP# output until lcdpush has run, and no pull-down can hold E there; "           \
    "swap its wire with DB7's and give --wiring e1=d7,db7=c1"

/* The default wiring for the panel on this --device, changed by `text`. Either may be NULL. A
 * device file implies I2C. */
bool wiring_parse(const char *device, const char *text, const struct panel *panel,
                  struct wiring *wiring, lcdkit_error *err);
/* Whether --device names a bus of Linux, such as /dev/i2c-1. */
bool is_device_file(const char *device);
/* 7 bits, of those that the I2C standard gives to devices. */
bool parse_i2c_address(const char *text, int32_t *address, lcdkit_error *err);
/* For messages. */
const char *bus_name(enum bus_id bus);
const char *backpack_name(enum backpack backpack);
/* Fails unless this chip can serve the wiring. */
bool wiring_check(const struct wiring *wiring, const struct panel *panel,
                  const struct adapter *adapter, lcdkit_error *err);

/* The pins of a set of SIGNAL_BITs. */
uint16_t wiring_pins(const struct wiring *wiring, uint32_t signals);
/* The data lines in use, as bits of a byte. */
uint8_t wiring_data_lines(const struct wiring *wiring);
/* Exchanges the pins of two signals. */
void wiring_swap(struct wiring *wiring, enum signal a, enum signal b);
/* Appends what --wiring must say to give this wiring; nothing for the default. */
void wiring_spell(const struct wiring *wiring, const struct panel *panel, struct buffer *out);
/* "d0" to "c7". */
const char *pin_name(uint16_t pin);

#endif
