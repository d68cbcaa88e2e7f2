/* The row of the parallel bus. docs/wiring.md is made of the text of its guide. */
#include <math.h>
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

static bool has_remedy(const struct panel *panel, const struct wiring *wiring)
{
    const bool is_given[] = {[REMEDY_SELECTS] = wiring->inverted & wiring->pins[SIGNAL_CS1],
                             [REMEDY_STRIDE] = panel->stride != 0,
                             [REMEDY_ROM] = panel->rom_is_given};
    return panel->module && panel->module->remedy && !is_given[panel->module->remedy_key];
}

static void add_variant_trap(struct buffer *out, const struct module *module)
{
    struct buffer text = {0};
    buffer_printf(&text,
                  "This table is for another variant, the %s. Yours may differ in its backlight, "
                  "its contrast "
                  "voltage and the pins that are NC here. Check the table against your module's "
                  "own datasheet "
                  "before you connect it.",
                  module->part);
    add_trap(out, buffer_string(&text));
    buffer_text(out, "\n");
    buffer_free(&text);
}

static void add_guide(struct buffer *out, const struct panel *panel, const struct wiring *wiring)
{
    char text[200];
    if (panel->is_other_variant)
        add_variant_trap(out, panel->module);
    add_table(out, panel, wiring);
    buffer_text(out, "\n");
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
    if (has_remedy(panel, wiring))
        add_trap(out, panel->module->remedy);
}

static bool add_status(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    if (!display->wiring.pins[SIGNAL_RW])
        return true;
    if (!display_read_status(display, err))
        return false;
    buffer_text(out, "status:  ");
    for (size_t i = 0; i < cycles_count(&display->cycles); i++) {
        uint8_t status = cycles_at(&display->cycles, i)->reply;
        if (display->wiring.four_bit)
            status |= cycles_at(&display->cycles, ++i)->reply >> 4;
        buffer_printf(out, " 0x%02X", status);
    }
    buffer_text(out, "\n");
    return true;
}

static bool add_report(lcdkit_display *display, struct buffer *out, lcdkit_error *err)
{
    double measured;
    if (!add_status(display, out, err) ||
        !display_unless_lost(display, parallel_measure_command(&display->parallel, &measured, err),
                             err))
        return false;
    const double counted = (double)mpsse_command_ns(&display->port.mpsse);
    measured = fmax(round(measured), 1);
    buffer_printf(out, "timing:   %.0f ns a GPIO command (%s), %.0f ns counted, --timing %g\n",
                  measured, display->sim ? "simulated" : "measured", counted,
                  display->link->stretch);
    if (measured * display->link->stretch < counted)
        note(&display->options->notes,
             "a GPIO command took %.0f ns, under the %.0f ns that lcdpush counts, so strobes may "
             "be too short; give --timing %.0f, and please report it",
             measured, counted, ceil(counted / measured));
    return true;
}

static struct link *make_link(lcdkit_display *display, struct link link)
{
    link.type = &parallel_link_type;
    display->parallel = (struct parallel_link){link, &display->port, display->driver->timing,
                                               .always_resets = display->options->push.reset};
    return &display->parallel.link;
}

const struct bus parallel_bus = {.make_link = make_link,
                                 .add_guide = add_guide,
                                 .diagnose = diagnose_parallel,
                                 .add_report = add_report};
