/* The table and the warnings of 'lcdpush wiring'. docs/wiring.md is made of the same text. */
#include <stdio.h>

#include "display/display.h"

static void add_connection(struct buffer *out, const struct panel *panel,
                           const struct wiring *wiring, enum signal signal)
{
    const uint16_t pin = wiring->pins[signal];
    const int32_t number = count_bits(pin - 1U);
    if (pin)
        buffer_printf(out, "%s (A%cBUS%d)%s\n", pin_name(pin), number < 8 ? 'D' : 'C', number % 8,
                      pin & wiring->inverted ? ", inverted" : "");
    else if (signal == SIGNAL_CL)
        buffer_text(out, "a 2 kHz square wave from outside\n");
    else if (signal == SIGNAL_RES && !panel->mpu80)
        buffer_text(out, "+5 V\n");
    else
        buffer_text(out, signal < SIGNAL_DB4 ? "leave open\n" : "ground\n");
}

static void add_table(struct buffer *out, const struct panel *panel, const struct wiring *wiring)
{
    buffer_printf(out, "%3s  %-8s%-8s%s\n", "PIN", "NAME", "SIGNAL", "CONNECT TO");
    for (int32_t i = 0; panel->module && panel->module->pins[i].name; i++) {
        const struct module_pin *pin = &panel->module->pins[i];
        buffer_printf(out, "%3d  %-8s%-8s", i + 1, pin->name,
                      pin->supply ? "" : signal_name(pin->signal));
        if (pin->supply)
            buffer_printf(out, "%s\n", pin->supply);
        else
            add_connection(out, panel, wiring, pin->signal);
    }
    for (enum signal signal = SIGNAL_DB0; !panel->module && signal < SIGNAL_COUNT; signal++) {
        if (panel_signals(panel) & SIGNAL_BIT(signal)) {
            buffer_printf(out, "%3s  %-8s%-8s", "?", "", signal_name(signal));
            add_connection(out, panel, wiring, signal);
        }
    }
}

static void add_trap(struct buffer *out, const char *text)
{
    buffer_wrap(out, text, "* ", "  ", 79);
}

static void add_two_way_trap(struct buffer *out)
{
    add_trap(out, "--verify and the doctor need a two-way data buffer. Turn its side A to the "
                  "panel and put DIR on R/W. "
                  "Pull the adapter's R/W pin down with 4.7k, or the buffer drives against the "
                  "adapter from the moment it is plugged in, "
                  "and put 330 ohms in each data line between the two.");
}

static void add_level_trap(struct buffer *out, const struct module *module)
{
    if (!module) {
        add_trap(out, "The module's datasheet gives its pin numbers, supply, contrast and "
                      "backlight. If its inputs need 0.7 x VDD, the adapter's 3.3 V is too "
                      "little: buffer them with 74HCT245s run from 5 V.");
        add_two_way_trap(out);
        return;
    }
    if (!module->high_level_signals) {
        add_trap(out, "The adapter's 3.3 V is enough for every input.");
        return;
    }
    struct buffer text = {0};
    const bool all = module->high_level_signals == UINT32_MAX;
    for (const struct module_pin *pin = module->pins; !all && pin->name; pin++)
        if (!pin->supply && module->high_level_signals & SIGNAL_BIT(pin->signal))
            buffer_join(&text, " and ", pin->name);
    buffer_printf(
        &text,
        "%s need %s for a high, more than the adapter's 3.3 V. Buffer them with %s run from 5 V.%s",
        all ? "All inputs" : "", module->high_level, all ? "74HCT245s" : "a 74HCT125",
        all ? " Pushing works through a one-way buffer." : "");
    add_trap(out, buffer_string(&text));
    if (all)
        add_two_way_trap(out);
    buffer_free(&text);
}

static void add_traps(struct buffer *out, const struct panel *panel, const struct wiring *wiring)
{
    char text[200];
    add_trap(out,
             "Take the 5 V from the adapter's board, so that both lose power together. Some pins "
             "stay high after lcdpush ends, and no input may be above the panel's supply.");
    add_level_trap(out, panel->module);
    if (!panel->mpu80) {
        const uint16_t second = wiring->pins[SIGNAL_E2];
        snprintf(text, sizeof text,
                 "Fit a 4.7k pull-down from %s%s%s to ground. The adapter's pins float high until "
                 "lcdpush has run, and a high E is a bus cycle.",
                 pin_name(wiring->pins[SIGNAL_E1]), second ? " and another from " : "",
                 second ? pin_name(second) : "");
        add_trap(out, text);
    }
    if (!panel->mpu80 && wiring->pins[SIGNAL_E1] == FT2232D_SLEEP_PIN)
        add_trap(out, "On an FT2232D, " SLEEP_PIN_ADVICE ".");
    if (count_bits(wiring_pins(wiring, UINT32_MAX) & 0x0006U) == 2)
        add_trap(out, "On an Adafruit FT232H board, turn the I2C switch off: it joins d1 and d2.");
    if (panel_signals(panel) & SIGNAL_BIT(SIGNAL_CL))
        add_trap(
            out,
            wiring->pins[SIGNAL_CL]
                ? "lcdpush supplies the 2 kHz clock on CL, so the picture lasts only while it runs."
                : "This module has no oscillator. Without 2 kHz on CL it shows nothing, and DC "
                  "harms the glass. Use a 555 timer, "
                  "or --wiring cl=c7 for lcdpush to supply the clock while it runs.");
    if (panel->module && panel->module->caution)
        add_trap(out, panel->module->caution);
}

static void add_i2c_guide(struct buffer *out, const struct panel *panel)
{
    const bool is_oled = panel_can(panel, DRIVES_OLED);
    const char *const rows[][3] = {
        {"PIN", "FT232H", "RASPBERRY PI (-d /dev/i2c-1)"},
        {"GND", "ground", "ground (pin 6)"},
        {"VCC", is_oled ? "3.3 V" : "5 V", is_oled ? "3.3 V (pin 1)" : "5 V (pin 2)"},
        {"SDA", "d1 joined to d2",
         is_oled ? "GPIO 2 (pin 3)" : "GPIO 2 (pin 3), through a level shifter"},
        {"SCL", "d0", is_oled ? "GPIO 3 (pin 5)" : "GPIO 3 (pin 5), through a level shifter"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++)
        buffer_printf(out, "%-5s%-18s%s\n", rows[i][0], rows[i][1], rows[i][2]);
    buffer_text(out, "\n");
    if (is_oled) {
        add_trap(out, "The logic of an OLED tolerates at most 3.3 V. Use a 3.3 V supply, and never "
                      "pull SDA or SCL up to 5 V, as a backpack on the same bus may do.");
        add_trap(out, "Some modules have GND and VCC in the other order. Go by the printed names, "
                      "since a swap destroys the module.");
    } else {
        add_trap(out,
                 "Many backpacks pull SDA and SCL up to 5 V, which is too much for the 3.3 V pins "
                 "of a Raspberry Pi. Put a level shifter between them. An FT232H tolerates 5 V.");
        add_trap(out, "A PCF8574 is rated for 100 kHz, so leave the bus of a Raspberry Pi at its "
                      "default speed.");
    }
    add_trap(
        out,
        "SDA and SCL each need a pull-up, such as 4.7k. Most modules have them, and so has a "
        "Raspberry Pi. On an Adafruit FT232H board, turn the I2C switch on: it joins d1 and d2.");
    add_trap(out, "Until lcdpush has run, an FTDI adapter drives d0 and d2 high as a serial port. "
                  "So do not share its bus with another master.");
}

lcdkit_status lcdkit_wiring_describe(const lcdkit_options *options, char **text, lcdkit_error *err)
{
    const struct panel *panel = require_driven_panel(options, err);
    struct wiring wiring;
    *text = NULL;
    if (!panel ||
        !wiring_parse_for(options->push.device, options->push.wiring, panel, &wiring, err))
        return err->status;
    struct buffer out = {0};
    buffer_printf(&out, "%s (%s)\n\n", panel->name,
                  panel->module ? panel->module->chips : panel->controller->name);
    if (wiring.bus == BUS_I2C) {
        add_i2c_guide(&out, panel);
    } else {
        add_table(&out, panel, &wiring);
        buffer_text(&out, "\n");
        add_traps(&out, panel, &wiring);
    }
    return status_of(buffer_release(&out, text, err), err);
}
