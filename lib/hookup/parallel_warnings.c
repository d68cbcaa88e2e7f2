#include "hookup/parallel_warnings.h"

static void warn_of_levels(struct hookup *hookup, const struct parallel_plan *plan)
{
    const struct module *module = hookup->panel->module;
    if (!module) {
        hookup_warn(hookup,
                    "The module's datasheet gives its pin numbers, supply, contrast and backlight. "
                    "This wiring is only for a 5 V module. %s",
                    plan->guesses_vee
                        ? "Its contrast needs a negative voltage. If it makes none on VEE, it "
                          "needs a negative supply, as its datasheet shows."
                        : "If it has a negative output (VEE), take the pot's lower end to that pin "
                          "and not to ground.");
        hookup_warn(hookup, "Many modules need 0.7 x VDD for a high, more than the adapter's "
                            "3.3 V. If yours takes 3.3 V on every input, you can leave out the "
                            "buffers and connect those lines directly.");
        return;
    }
    if (!module->high_level_signals) {
        hookup_warn(hookup, "The adapter's 3.3 V is enough for every input.");
        return;
    }
    struct buffer names = {0};
    const bool all = module->high_level_signals == UINT32_MAX;
    for (const struct module_pin *pin = module->pins; !all && pin->name; pin++)
        if (!pin->supply && module->high_level_signals & SIGNAL_BIT(pin->signal))
            buffer_join(&names, " and ", pin->name);
    hookup_warn(hookup, "%s need %s for a high, more than the adapter's 3.3 V.%s",
                all ? "All inputs" : buffer_string(&names), module->high_level,
                plan->buffered ? " A 74HCT245 run from 5 V raises the level; a 74HC245 does not "
                                 "take 3.3 V as a high."
                               : "");
    hookup->warnings.failed |= names.failed;
    buffer_free(&names);
}

static void warn_of_two_way_buffer(struct hookup *hookup)
{
    if (hookup->panel->mpu80)
        hookup_warn(hookup, "--verify and the doctor need a two-way data buffer. With mpu=80, E is "
                            "/RD, so the buffer has DIR on E and its side A towards the adapter.");
    else
        hookup_warn(hookup,
                    "--verify and the doctor need a two-way data buffer, which has DIR on R/W and "
                    "its side A towards the panel. Without the resistor that holds R/W low, it "
                    "drives against the adapter from the moment of plugging in. If you never "
                    "read, --wiring rw=none needs fewer parts.");
}

static void warn_of_strobes(struct hookup *hookup, const struct parallel_plan *plan)
{
    const uint16_t *pins = hookup->wiring->pins;
    if (hookup->panel->mpu80 || plan->strobes & plan->inverted) {
        hookup_warn(hookup, "Fit the 4.7k resistor on each strobe. It keeps the strobe at rest "
                            "until lcdpush has run.");
        return;
    }
    hookup_warn(hookup,
                "Fit a 4.7k pull-down from %s%s%s to ground. The adapter's pins float high until "
                "lcdpush has run, and a high E is a bus cycle.",
                pin_name(pins[SIGNAL_E1]), pins[SIGNAL_E2] ? " and another from " : "",
                pins[SIGNAL_E2] ? pin_name(pins[SIGNAL_E2]) : "");
}

/* The pins that the chip drives as a serial port: TXD, RTS# and DTR#, and on a chip with two
 * channels also TXDEN and the two LEDs. */
static uint16_t serial_outputs(struct host host)
{
    enum { ON_ADBUS = 0x0015, ON_FT2232H = 0x1900, ON_FT2232D = 0x0D00 };
    if (!host_is(host, "FT223"))
        return ON_ADBUS;
    return ON_ADBUS | (host.adapter->high_speed ? ON_FT2232H : ON_FT2232D);
}

static void warn_of_adapter(struct hookup *hookup, const struct parallel_plan *plan)
{
    const struct wiring *wiring = hookup->wiring;
    const struct host host = hookup->host;
    for (enum signal signal = SIGNAL_RS; signal < SIGNAL_COUNT; signal++)
        if (plan->pulled_down & SIGNAL_BIT(signal) && wiring->pins[signal] & serial_outputs(host))
            hookup_warn(hookup,
                        "On an %s, %s is an output of the serial port until lcdpush has run, and "
                        "no pull-down can hold it. If you can, move %s to another pin.",
                        host_name(host), pin_name(wiring->pins[signal]), signal_name(signal));
    if ((!host.is_named || host_is(host, "FT2232")) && !hookup->panel->mpu80 &&
        wiring->pins[SIGNAL_E1] == FT2232D_SLEEP_PIN)
        hookup_warn(hookup, "On an FT2232D, " SLEEP_PIN_ADVICE ".");
    if (host_is(host, "FT232H") && count_bits(wiring_pins(wiring, UINT32_MAX) & 0x0006U) == 2)
        hookup_warn(hookup,
                    "On an Adafruit FT232H board, turn the I2C switch off: it joins d1 and d2.");
}

static bool has_remedy(const struct panel *panel, const struct wiring *wiring)
{
    const bool is_given[] = {[REMEDY_SELECTS] = wiring->inverted & wiring->pins[SIGNAL_CS1],
                             [REMEDY_STRIDE] = panel->stride != 0,
                             [REMEDY_ROM] = panel->rom_is_given};
    return panel->module && panel->module->remedy && !is_given[panel->module->remedy_key];
}

static void warn_of_module(struct hookup *hookup)
{
    const struct panel *panel = hookup->panel;
    const struct wiring *wiring = hookup->wiring;
    if (wiring_pins(wiring, SELECT_SIGNALS) & wiring->inverted)
        hookup_warn(hookup, "An inverted chip select is taken to be active high on the module, so "
                            "it has no inverter here.");
    if (wiring->pins[SIGNAL_CL])
        hookup_warn(
            hookup,
            "lcdpush supplies the 2 kHz clock on CL, so the picture lasts only while it runs.");
    else if (panel->needs_clock)
        hookup_warn(hookup, "This module has no oscillator. Without 2 kHz on CL it shows nothing, "
                            "and DC harms the glass. Use a CMOS 555 timer, or --wiring cl=c7 for "
                            "lcdpush to supply the clock while it runs.");
    if (panel->module && panel->module->backlight.value && !panel->is_other_variant)
        hookup_warn(hookup,
                    "The backlight's resistor is for the %s. It is rounded up to a standard value, "
                    "so the current is a little below the datasheet's typical one. A backlight of "
                    "another colour may "
                    "take far less current, so size the resistor by your module's datasheet.",
                    panel->module->part);
    if (panel->module && panel->module->caution)
        hookup_warn(hookup, "%s", panel->module->caution);
    if (has_remedy(panel, wiring))
        hookup_warn(hookup, "%s", panel->module->remedy);
    if (panel->is_other_variant && panel->module)
        buffer_printf(&hookup->caveat,
                      "This wiring is for another variant, the %s. Yours may differ in its "
                      "backlight, its contrast voltage and the pins that are NC here. Check it "
                      "against your module's own datasheet before you connect it.",
                      panel->module->part);
}

void parallel_add_warnings(struct hookup *hookup, const struct parallel_plan *plan)
{
    hookup_warn(hookup,
                "Take the 5 V from the adapter's board, so that both lose power together. Some "
                "pins stay high after lcdpush ends, and no input may be above the panel's supply.");
    warn_of_levels(hookup, plan);
    if (plan->is_two_way)
        warn_of_two_way_buffer(hookup);
    warn_of_strobes(hookup, plan);
    warn_of_adapter(hookup, plan);
    warn_of_module(hookup);
    if (plan->inverted & DATA_SIGNALS && hookup->wiring->pins[SIGNAL_RW])
        error_set(&hookup->obstacle, LCDKIT_ERROR_USAGE,
                  "an inverter in a data line would drive against the panel in a read; do not "
                  "invert data lines%s",
                  hookup->panel->mpu80 ? "" : ", or add rw=none to --wiring");
}
