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
        if (!parse_choice(name, SIGNAL_NAMES, &signal, err))
            return false;
        *signals |= SIGNAL_BIT(signal);
        at += strcspn(at, "+");
        if (!*at)
            return count_bits(*signals) >= least ||
                   fail_usage(err, "a short joins two lines, as short=db1+db2");
    }
}

static bool parse_setting(struct spec *spec, struct sim_settings *settings, lcdkit_error *err)
{
    enum { STUCK_HIGH, STUCK_LOW, OPEN, SHORT, SILENT, CHIP, SEED, UNPLUG };
    uint32_t *const faults[] = {&settings->stuck_high, &settings->stuck_low, &settings->open,
                                &settings->shorted};
    int32_t key, index = 0;
    if (!spec_next_setting(spec, "stuck-high|stuck-low|open|short|silent|chip|seed|unplug", &key,
                           err))
        return false;
    if (key <= SHORT)
        return parse_signals(spec->value, key == SHORT ? 2 : 1, faults[key], err);
    if (key >= SEED)
        return parse_int(spec->value, 0, INT32_MAX,
                         key == SEED ? &settings->seed : &settings->unplug_at, err);
    if (!parse_choice(spec->value, key == CHIP ? ADAPTER_NAMES : "1|2|all", &index, err))
        return false;
    if (key == CHIP)
        settings->adapter = adapter_at((size_t)index);
    else
        settings->silent_chips = (uint32_t)index + 1;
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

bool sim_has_faults(const struct sim_settings *settings)
{
    return settings->stuck_high | settings->stuck_low | settings->open | settings->shorted |
           settings->silent_chips;
}
