#include "sim/settings.h"

#include <stdio.h>
#include <string.h>

#include "core/parse.h"
#include "panel/panel.h"

bool sim_is_named(const char *device)
{
    return device && starts_with_word(device, "sim") && (device[3] == '\0' || device[3] == ',');
}

/* "db3", or "db1+db2". */
static bool parse_signals(const char *text, int32_t least, uint32_t *signals, lcdkit_error *err)
{
    for (const char *at = text;; at++) {
        char name[16];
        int32_t signal;
        snprintf(name, sizeof name, "%.*s", (int)strcspn(at, "+"), at);
        if (!parse_choice(name, SIGNAL_NAMES "|scl|sda|d2", &signal, err))
            return false;
        *signals |= SIGNAL_BIT(signal);
        at += strcspn(at, "+");
        if (!*at)
            return count_bits(*signals) >= least ||
                   fail_usage(err, "a short joins two lines, as short=db1+db2");
    }
}

static bool parse_swap(const char *text, struct sim_settings *settings, lcdkit_error *err)
{
    const size_t count = strnlen((const char *)settings->swaps, sizeof settings->swaps);
    uint32_t lines = 0;
    if (!parse_signals(text, 1, &lines, err))
        return false;
    if (lines > UINT8_MAX || count_bits(lines) != 2 || count == sizeof settings->swaps)
        return fail_usage(err, "a swap crosses two data lines, as swap=db1+db2, at most 8 times");
    settings->swaps[count] = (uint8_t)lines;
    return true;
}

static bool parse_i2c_setting(int32_t key, const char *value, struct sim_settings *settings,
                              lcdkit_error *err)
{
    enum { ADDRESS, BACKPACK, MODULE, ACK, STATE };
    static const char *const choices[] = {[BACKPACK] = BACKPACK_NAMES,
                                          [MODULE] = "ssd1306|sh1106",
                                          [ACK] = "yes|no",
                                          [STATE] = "idle|mid-byte"};
    int32_t index;
    if (key == ADDRESS)
        return parse_i2c_address(value, &settings->address, err);
    if (!parse_choice(value, choices[key], &index, err))
        return false;
    settings->has_backpack |= key == BACKPACK;
    if (key == BACKPACK)
        settings->backpack = (enum backpack)index;
    else if (key == MODULE)
        settings->oled = index ? "SH1106" : "SSD1306";
    else if (key == ACK)
        settings->never_acknowledges = index;
    else
        settings->is_mid_byte = index;
    return true;
}

static bool parse_setting(struct spec *spec, struct sim_settings *settings, lcdkit_error *err)
{
    enum {
        STUCK_HIGH,
        STUCK_LOW,
        OPEN,
        SHORT,
        SWAP,
        SILENT,
        CHIP,
        DATA,
        SELECTS,
        GPIO,
        SEED,
        UNPLUG,
        FIRST_I2C_KEY
    };
    static const char *const choices[] = {[SILENT] = "1|2|all",
                                          [CHIP] = ADAPTER_NAMES,
                                          [DATA] = "straight|reversed",
                                          [SELECTS] = "low|high"};
    uint32_t *const faults[] = {&settings->stuck_high, &settings->stuck_low, &settings->open,
                                &settings->shorted};
    int32_t key, index = 0;
    if (!spec_next_setting(spec,
                           "stuck-high|stuck-low|open|short|swap|silent|chip|data|selects|gpio|"
                           "seed|unplug|address|backpack|module|ack|state",
                           &key, err))
        return false;
    if (key >= FIRST_I2C_KEY)
        return parse_i2c_setting(key - FIRST_I2C_KEY, spec->value, settings, err);
    if (key <= SHORT)
        return parse_signals(spec->value, key == SHORT ? 2 : 1, faults[key], err);
    if (key == SWAP)
        return parse_swap(spec->value, settings, err);
    if (key == GPIO)
        return parse_int(spec->value, 1, 1000, &settings->command_ns, err);
    if (key >= SEED)
        return parse_int(spec->value, 0, INT32_MAX,
                         key == SEED ? &settings->seed : &settings->unplug_at, err);
    if (!parse_choice(spec->value, choices[key], &index, err))
        return false;
    if (key == CHIP)
        settings->adapter = adapter_at((size_t)index);
    else if (key == SILENT)
        settings->silent_chips = (uint32_t)index + 1;
    else if (key == DATA)
        settings->reversed = index;
    else
        settings->selects_high = index;
    return true;
}

bool sim_settings_parse(const char *device, struct sim_settings *settings, lcdkit_error *err)
{
    *settings = (struct sim_settings){.adapter = adapter_at(0), .seed = 1};
    const char *comma = strchr(device, ',');
    for (struct spec spec = {.rest = comma ? comma + 1 : NULL}; spec.rest;) {
        if (!parse_setting(&spec, settings, err)) {
            spec_blame_key(&spec, err);
            return fail_within(err, "--device");
        }
    }
    return true;
}

bool sim_settings_check(const struct sim_settings *settings, const struct panel *panel,
                        const struct wiring *wiring, lcdkit_error *err)
{
    const bool is_oled = panel_can(panel, DRIVES_OLED);
    /* The RES pin of an OLED has no wire to the adapter, but it can be low. */
    const uint32_t stuck_low = settings->stuck_low & ~(is_oled ? SIGNAL_BIT(SIGNAL_RES) : 0);
    const uint32_t lines = settings->stuck_high | stuck_low | settings->open | settings->shorted;
    const bool is_for[BUS_COUNT] = {
        [BUS_PARALLEL] = lines % SIGNAL_BIT(LINE_SCL) || settings->swaps[0] || settings->reversed ||
                         settings->selects_high,
        [BUS_I2C] = lines >> LINE_SCL || settings->address || settings->has_backpack ||
                    settings->oled || settings->never_acknowledges || settings->is_mid_byte};
    for (enum bus_id bus = BUS_PARALLEL; bus < BUS_COUNT; bus++)
        if (is_for[bus] && bus != wiring->bus)
            return fail_usage(
                err, "--device: that fault is one of the %s bus, and %s is not on that here",
                bus_name(bus), panel->name);
    for (enum signal signal = SIGNAL_DB0; signal < SIGNAL_COUNT; signal++)
        if (lines & ~panel_signals(panel) & SIGNAL_BIT(signal))
            return fail_usage(err, "--device: %s has no %s line; 'lcdpush wiring' lists its lines",
                              panel->name, signal_name(signal));
    return (is_oled ? !settings->has_backpack : !settings->oled) ||
           fail_usage(err, "--device: %s",
                      is_oled ? "an OLED has no backpack" : "module is for an OLED");
}

bool sim_has_faults(const struct sim_settings *settings)
{
    return settings->stuck_high | settings->stuck_low | settings->open | settings->shorted |
           settings->silent_chips | settings->swaps[0] | settings->reversed |
           settings->selects_high | (settings->command_ns > 0) | (settings->address > 0) |
           settings->has_backpack | (settings->oled != NULL) | settings->never_acknowledges;
}
