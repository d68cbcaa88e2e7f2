#include "bus/wiring.h"

#include <string.h>

#include "core/parse.h"

#define PIN_NAMES "d0|d1|d2|d3|d4|d5|d6|d7|c0|c1|c2|c3|c4|c5|c6|c7|none"
enum { NO_PIN = 16, KEY_BUS = SIGNAL_COUNT, KEY_A0, KEY_E, KEY_ADDRESS, KEY_BACKPACK, KEY_ACK };
enum bus_choice { CHOICE_8, CHOICE_4, CHOICE_I2C };

static bool speaks(const struct panel *panel, enum bus_id bus)
{
    return panel->controller->buses & BUS_BIT(bus);
}

static enum bus_id default_bus(const struct panel *panel)
{
    for (enum bus_id bus = BUS_PARALLEL; bus < BUS_COUNT; bus++)
        if (speaks(panel, bus))
            return bus;
    return BUS_PARALLEL;
}

const char *pin_name(uint16_t pin)
{
    static const char *const names[] = {"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7",
                                        "c0", "c1", "c2", "c3", "c4", "c5", "c6", "c7"};
    return pin ? names[count_bits(pin - 1U)] : "none";
}

uint16_t wiring_pins(const struct wiring *wiring, uint32_t signals)
{
    uint16_t pins = 0;
    for (int32_t signal = 0; signal < SIGNAL_COUNT; signal++)
        pins |= signals & SIGNAL_BIT(signal) ? wiring->pins[signal] : 0;
    return pins;
}

uint8_t wiring_data_lines(const struct wiring *wiring)
{
    return wiring->four_bit ? 0xF0 : 0xFF;
}

/* Inversion is collected by signal, since pins may still move. */
static bool set_signal(struct wiring *wiring, const struct panel *panel, enum signal signal,
                       const char *value, uint32_t *inverted, lcdkit_error *err)
{
    const bool invert = *value && strchr("!~/", *value);
    int32_t pin;
    if (!parse_choice(value + invert, PIN_NAMES, &pin, err))
        return fail_within(err, "%s", signal_name(signal));
    if (pin != NO_PIN && !(panel_signals(panel) & SIGNAL_BIT(signal))) {
        const bool strobes =
            panel_can(panel, TILES_CHIPS) && (signal == SIGNAL_CS1 || signal == SIGNAL_CS2);
        return fail_usage(err, "%s has no %s input%s", panel->name, signal_name(signal),
                          strobes ? "; its two select pins are strobes, named e1 and e2" : "");
    }
    wiring->pins[signal] = (uint16_t)(1U << pin);
    *inverted = (*inverted & ~SIGNAL_BIT(signal)) | (invert ? SIGNAL_BIT(signal) : 0);
    return true;
}

bool parse_i2c_address(const char *text, int32_t *address, lcdkit_error *err)
{
    enum { FIRST = 0x08, LAST = 0x77 };
    if (parse_int(text, FIRST, LAST, address, err))
        return true;
    if (parse_int(text, LAST + 1, 2 * LAST + 1, address, err))
        return fail_usage(err, "%s is the 8-bit form that is printed on many modules; give 0x%02x",
                          text, (unsigned)*address / 2);
    return fail_usage(
        err, "'%s' is not an I2C address from 0x08 to 0x77; write it with 0x, as 0x3c", text);
}

static bool set_i2c_key(int32_t key, const char *value, const struct panel *panel,
                        struct wiring *wiring, lcdkit_error *err)
{
    int32_t choice;
    wiring->bus = BUS_I2C;
    if (key == KEY_ADDRESS)
        return parse_i2c_address(value, &wiring->address, err) || fail_within(err, "address");
    if (!parse_choice(value, key == KEY_ACK ? "yes|no" : BACKPACK_NAMES, &choice, err))
        return fail_within(err, "%s", key == KEY_ACK ? "ack" : "backpack");
    if (key == KEY_ACK)
        wiring->ignores_acks = choice;
    else
        wiring->backpack = (enum backpack)choice;
    return key == KEY_ACK || !speaks(panel, BUS_I2C) ||
           fail_usage(err, "backpack is for an HD44780; the %s is on the bus itself",
                      panel->controller->name);
}

/* What the keys have said, apart from what is in the wiring itself. */
struct given {
    uint32_t inverted; /* as SIGNAL_BITs */
    bool is_parallel;  /* some key is only for the parallel bus */
};

static bool read_setting(struct spec *spec, const struct panel *panel, struct wiring *wiring,
                         struct given *given, lcdkit_error *err)
{
    int32_t key, bus;
    if (!spec_next_setting(spec, SIGNAL_NAMES "|bus|a0|e|address|backpack|ack", &key, err))
        return false;
    if (key >= KEY_ADDRESS)
        return set_i2c_key(key, spec->value, panel, wiring, err);
    if (key != KEY_BUS) {
        const enum signal signal = key == KEY_A0  ? SIGNAL_RS
                                   : key == KEY_E ? SIGNAL_E1
                                                  : (enum signal)key;
        given->is_parallel = true;
        return wiring->bus != BUS_PARALLEL ||
               set_signal(wiring, panel, signal, spec->value, &given->inverted, err);
    }
    if (!parse_choice(spec->value, "8|4|i2c", &bus, err))
        return fail_within(err, "bus");
    wiring->four_bit = bus == CHOICE_4;
    wiring->bus = bus == CHOICE_I2C ? BUS_I2C : wiring->bus;
    given->is_parallel |= bus != CHOICE_I2C;
    return true;
}

static bool settle_i2c(const struct panel *panel, struct given given, struct wiring *wiring,
                       lcdkit_error *err)
{
    if (wiring->has_backpack && !panel_can(panel, TAKES_FOUR_LINES))
        return fail_usage(err, "the %s cannot be on I2C; wire its parallel bus to an FTDI adapter",
                          panel->controller->name);
    if (panel->chips > 1)
        return fail_usage(
            err,
            "a backpack has one E line, and %s needs two; wire its parallel bus to an FTDI adapter",
            panel->name);
    if (given.is_parallel)
        return fail_usage(err,
                          "%s is on I2C here, which has no pins to move and no bus width; give "
                          "only address, ack%s",
                          panel->name, wiring->has_backpack ? " or backpack" : "");
    memset(wiring->pins, 0, sizeof wiring->pins);
    wiring->four_bit = wiring->has_backpack;
    return true;
}

static bool check_signals(const struct wiring *wiring, const struct panel *panel, lcdkit_error *err)
{
    uint32_t optional =
        SIGNAL_BIT(SIGNAL_RES) | SIGNAL_BIT(SIGNAL_CL) | (0xFFU ^ wiring_data_lines(wiring));
    optional |= (panel->mpu80 ? 0 : SIGNAL_BIT(SIGNAL_RW)) |
                (panel->chips == 1 ? SIGNAL_BIT(SIGNAL_CS1) : 0);
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++) {
        if (!wiring->pins[signal] && panel_signals(panel) & ~optional & SIGNAL_BIT(signal))
            return fail_usage(err, "%s needs a pin for %s", panel->name, signal_name(signal));
        for (enum signal other = SIGNAL_DB0; other < signal; other++)
            if (wiring->pins[signal] & wiring->pins[other])
                return fail_usage(err, "pin %s is used twice, for %s and %s; move one of them",
                                  pin_name(wiring->pins[signal]), signal_name(other),
                                  signal_name(signal));
    }
    return true;
}

static bool settle_parallel(const struct panel *panel, struct given given, struct wiring *wiring,
                            lcdkit_error *err)
{
    if (wiring->four_bit && !panel_can(panel, TAKES_FOUR_LINES))
        return fail_usage(err, "bus=4 is for an HD44780; the %s needs all 8 data lines",
                          panel->controller->name);
    for (int32_t signal = SIGNAL_DB0; wiring->four_bit && signal < SIGNAL_DB4; signal++)
        wiring->pins[signal] = 0;
    wiring->inverted = wiring_pins(wiring, given.inverted);
    return check_signals(wiring, panel, err);
}

/* The signals are numbered in the order of their default pins. */
static uint16_t default_pin(const struct panel *panel, enum signal signal)
{
    return (uint16_t)(signal == SIGNAL_CL ? 0 : panel_signals(panel) & SIGNAL_BIT(signal));
}

void wiring_swap(struct wiring *wiring, enum signal a, enum signal b)
{
    const uint16_t pin = wiring->pins[a];
    wiring->pins[a] = wiring->pins[b];
    wiring->pins[b] = pin;
}

const char *backpack_name(enum backpack backpack)
{
    static const char *const names[BACKPACKS] = {"ywrobot", "lcm1602", "mjkdz", "lcdxio"};
    return names[backpack];
}

static void spell_i2c(const struct wiring *wiring, const struct panel *panel, struct buffer *out)
{
    (void)panel;
    buffer_text(out, "bus=i2c");
    if (wiring->address)
        buffer_printf(out, ",address=0x%02x", (unsigned)wiring->address);
    if (wiring->backpack != BACKPACK_YWROBOT)
        buffer_printf(out, ",backpack=%s", backpack_name(wiring->backpack));
    buffer_text(out, wiring->ignores_acks ? ",ack=no" : "");
}

static void spell_parallel(const struct wiring *wiring, const struct panel *panel,
                           struct buffer *out)
{
    const size_t start = out->size;
    buffer_text(out, wiring->four_bit ? "bus=4" : "");
    for (enum signal signal = wiring->four_bit ? SIGNAL_DB4 : SIGNAL_DB0; signal < SIGNAL_COUNT;
         signal++) {
        const uint16_t pin = wiring->pins[signal];
        if (pin != default_pin(panel, signal) || pin & wiring->inverted)
            buffer_printf(out, "%s%s=%s%s", out->size > start ? "," : "", signal_name(signal),
                          pin & wiring->inverted ? "!" : "", pin_name(pin));
    }
}

static const struct {
    const char *name;
    /* Checks and completes the wiring, once all keys have been read. */
    bool (*settle)(const struct panel *panel, struct given given, struct wiring *wiring,
                   lcdkit_error *err);
    void (*spell)(const struct wiring *wiring, const struct panel *panel, struct buffer *out);
} buses[] = {[BUS_PARALLEL] = {"parallel", settle_parallel, spell_parallel},
             [BUS_I2C] = {"I2C", settle_i2c, spell_i2c}};
_Static_assert(COUNT_OF(buses) == BUS_COUNT, "each bus needs a row");

const char *bus_name(enum bus_id bus)
{
    return buses[bus].name;
}

void wiring_spell(const struct wiring *wiring, const struct panel *panel, struct buffer *out)
{
    buses[wiring->bus].spell(wiring, panel, out);
}

static bool read_settings(const char *text, const struct panel *panel, struct wiring *wiring,
                          lcdkit_error *err)
{
    struct given given = {0};
    for (struct spec spec = {.rest = text}; spec.rest;)
        if (!read_setting(&spec, panel, wiring, &given, err))
            return false;
    wiring->has_backpack = !speaks(panel, wiring->bus);
    return buses[wiring->bus].settle(panel, given, wiring, err);
}

bool is_device_file(const char *device)
{
    return device && *device == '/';
}

bool wiring_parse(const char *device, const char *text, const struct panel *panel,
                  struct wiring *wiring, lcdkit_error *err)
{
    *wiring = (struct wiring){.bus = is_device_file(device) ? BUS_I2C : default_bus(panel)};
    for (int32_t signal = 0; signal < SIGNAL_CL; signal++)
        wiring->pins[signal] = default_pin(panel, (enum signal)signal);
    return (read_settings(text, panel, wiring, err) &&
            wiring_check(wiring, panel, adapter_at(0), err)) ||
           fail_within(err, "%s", text ? "--wiring" : "--device");
}

static const char *way_to_fewer_pins(const struct panel *panel, const struct adapter *adapter)
{
    if (adapter->pins > 0xFF)
        return "it has d0-d7 and c0-c3; move the signal, or tie some off (rw=none, res=none) with "
               "--wiring";
    if (!panel_can(panel, TAKES_FOUR_LINES))
        return "its 8 pins serve only an HD44780; use an FT232H or FT2232H";
    return panel->chips == 2 ? "it has d0-d7; use --wiring bus=4,rs=d2,e1=d1,e2=d3,rw=none"
                             : "it has d0-d7; use --wiring bus=4,rs=d1,e1=d3,rw=none";
}

bool wiring_check(const struct wiring *wiring, const struct panel *panel,
                  const struct adapter *adapter, lcdkit_error *err)
{
    const uint32_t edge_sensitive = SIGNAL_BIT(SIGNAL_E1) | SIGNAL_BIT(SIGNAL_E2) |
                                    SIGNAL_BIT(SIGNAL_RES) | SIGNAL_BIT(SIGNAL_CL) |
                                    (panel->mpu80 ? SIGNAL_BIT(SIGNAL_RW) : 0);
    const uint16_t moved_by_delays = adapter->high_speed ? 0x0001 : 0x0003;
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++) {
        const uint16_t pin = wiring->pins[signal];
        if (pin & ~adapter->pins)
            return fail_usage(err, "an %s has no pin %s for %s: %s", adapter->name, pin_name(pin),
                              signal_name(signal), way_to_fewer_pins(panel, adapter));
        if (pin & moved_by_delays && edge_sensitive & SIGNAL_BIT(signal))
            return fail_usage(err,
                              "%s cannot be on %s, which the adapter toggles to time its delays; "
                              "give that pin to rs or a data line",
                              signal_name(signal), pin_name(pin));
    }
    return true;
}
