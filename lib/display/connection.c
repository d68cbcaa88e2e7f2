/* Connecting a display: how to wire it, opening it, finding its adapter again, and closing it. */
#include <stdlib.h>

#include "display/display.h"
#include "display/guide.h"
#include "hookup/drawing.h"
#include "hookup/table.h"

static const struct bus *const buses[] = {[BUS_PARALLEL] = &parallel_bus, [BUS_I2C] = &i2c_bus};
_Static_assert(COUNT_OF(buses) == BUS_COUNT, "each bus needs a row");

static bool disconnect(lcdkit_display *display)
{
    struct transport *transport = display->port.transport;
    const bool released = !transport || transport->close(transport);
    if (display->link && display->bus->release)
        display->bus->release(display);
    display->port.transport = NULL;
    display->sim = NULL;
    display->started = display->lost = display->is_connected = false;
    return released;
}

static bool open_transport(lcdkit_display *display, lcdkit_error *err)
{
    const char *device = display->options->push.device;
    const struct panel *panel = display->queue.panel;
    struct transport **transport = &display->port.transport;
    if (sim_is_named(device)) {
        display->sim = sim_transport_new(panel, &display->wiring, &display->sim_settings, err);
        *transport = display->sim ? &display->sim->transport : NULL;
    } else {
        *transport = ftdi_transport_new(device, &display->options->notes, err);
    }
    if (!*transport && !device && display->bus->other_devices)
        error_set(err, err->status, "%s; %s", err->message, display->bus->other_devices);
    return *transport && wiring_check(&display->wiring, panel, (*transport)->adapter, err);
}

static void note_sleep_pin(const lcdkit_display *display)
{
    const struct mpsse_port *port = &display->port;
    if (port->transport && !port->transport->adapter->high_speed && !display->sim &&
        !display->queue.panel->mpu80 && display->wiring.pins[SIGNAL_E1] == FT2232D_SLEEP_PIN &&
        port->was_cold)
        note(&display->options->notes, "on an FT2232D, " SLEEP_PIN_ADVICE);
}

static bool connect(lcdkit_display *display, lcdkit_error *err)
{
    struct link *link = display->link;
    const uint64_t before = link->totals.ns;
    display->is_connected =
        (is_device_file(display->options->push.device) || open_transport(display, err)) &&
        trace_open(display, err) && link->type->start(link, err);
    display->start_totals.ns += link->totals.ns - before;
    if (display->is_connected)
        note_sleep_pin(display);
    else
        disconnect(display);
    return display->is_connected;
}

static bool check_options(lcdkit_display *display, const struct panel *panel, lcdkit_error *err)
{
    struct run_facts *facts = &display->facts;
    *facts = (struct run_facts){.options = display->options};
    fact_set(facts, ASKS_FOR_CURSOR, display->options->push.cursor != CURSOR_NONE);
    fact_set(facts, PANEL_HAS_CURSOR, panel->rom != NULL);
    fact_set(facts, IS_TURNED, display->options->panel.quarter_turns != 0);
    const struct wiring *wiring = &display->wiring;
    fact_set(facts, BUS_CAN_READ, display->bus->always_reads || wiring->pins[SIGNAL_RW]);
    fact_set(facts, CHIP_CAN_BE_READ, display->driver->read_back != NULL);
    fact_set(facts, IGNORES_ACKS, wiring->ignores_acks);
    fact_set(facts, IS_OLED, panel_can(panel, DRIVES_OLED));
    fact_set(facts, HAS_BACKPACK, wiring->has_backpack);
    fact_set(facts, ON_LINUX_BUS, is_device_file(display->options->push.device));
    fact_set(facts, BUS_HAS_RESET, display->wiring.pins[SIGNAL_RES] != 0);
    return check_option_rules(facts, err);
}

static bool check_cursor(const struct panel *panel, const struct push_options *push,
                         lcdkit_error *err)
{
    if (push->cursor == CURSOR_NONE)
        return true;

    const struct cell_screen shape = cells_of_panel(panel);
    return (push->cursor_column < shape.columns && push->cursor_row < shape.rows) ||
           fail_usage(err, "--cursor-at: the panel has %d columns and %d rows, counted from 0",
                      shape.columns, shape.rows);
}

/* Of the known modules, the wide and low ones have sequential rows, and most stand in the middle.
 */
static void ask_for_oled_wiring(const struct panel *panel, lcdkit_error *err)
{
    const bool is_wide_and_low = panel->width > 2 * panel->height;
    error_set(
        err, LCDKIT_ERROR_USAGE,
        "lcdpush does not know how a glass of %dx%d is wired to an %s; take the keys column, com "
        "and offset from the module's datasheet, or start with the guess -p %s,column=%d,com=%s "
        "and check it with 'lcdpush pattern border'",
        panel->width, panel->height, panel->controller->name, panel->name,
        (panel->controller->most_width - panel->width) / 2,
        is_wide_and_low ? "sequential" : "alternate");
}

/* Gives `panel` the options' panel, unturned. NULL and a usage error if it has no driver. */
static const struct panel *require_driven_panel(const lcdkit_options *options, struct panel *panel,
                                                lcdkit_error *err)
{
    if (!options_require_panel(options, err))
        return NULL;
    *panel = panel_unturned(&options->panel);
    if (panel_can(panel, DRIVES_OLED) && !panel->is_wiring_known) {
        ask_for_oled_wiring(panel, err);
        return NULL;
    }
    if (driver_for(panel))
        return panel;
    error_set(err, LCDKIT_ERROR_USAGE,
              "lcdpush cannot drive the %s; 'lcdconv -p %s' converts for it, and with -f term or "
              "-o preview.png shows what it will look like",
              panel->controller->name, panel->name);
    return NULL;
}

static bool set_up(lcdkit_display *display, const lcdkit_options *options, lcdkit_error *err)
{
    display->options = options_copy(options, err);
    const struct panel *panel =
        display->options ? require_driven_panel(display->options, &display->module, err) : NULL;
    if (!panel)
        return false;
    const struct push_options *push = &display->options->push;
    display->driver = driver_for(panel);
    if (!wiring_parse(push->device, push->wiring, panel, &display->wiring, err))
        return false;
    display->bus = buses[display->wiring.bus];
    if (!check_options(display, panel, err) || !check_cursor(panel, push, err))
        return false;
    if (sim_is_named(push->device) &&
        !(sim_settings_parse(push->device, &display->sim_settings, err) &&
          sim_settings_check(&display->sim_settings, panel, &display->wiring, err)))
        return false;
    display->queue =
        (struct queue){panel, display->wiring.four_bit, &display->cycles, push->contrast};
    display->link = display->bus->make_link(
        display,
        (struct link){.panel = panel, .wiring = &display->wiring, .stretch = push->timing});
    display->port.totals = &display->link->totals;
    return true;
}

lcdkit_status lcdkit_display_open(const lcdkit_options *options, lcdkit_display **display,
                                  lcdkit_error *err)
{
    lcdkit_display *made = allocate(1, sizeof *made, err);
    const bool ok = made && set_up(made, options, err) && connect(made, err);
    lcdkit_error ignored;
    if (!ok)
        lcdkit_display_close(made, &ignored);
    *display = ok ? made : NULL;
    return status_of(ok, err);
}

lcdkit_status lcdkit_display_reconnect(lcdkit_display *display, lcdkit_error *err)
{
    disconnect(display);
    display->sim_settings.unplug_at = 0;
    if (!connect(display, err))
        return err->status;
    if (display->stays_off)
        return lcdkit_display_switch_off(display, err);
    return status_of(display->wanted.bytes.size == 0 || display_update(display, err), err);
}

static bool come_to_rest(lcdkit_display *display, lcdkit_error *err)
{
    return (lcdkit_display_supplies_clock(display)
                ? lcdkit_display_switch_off(display, err) == LCDKIT_OK
                : display->link->type->drain(display->link, err)) &&
           (!display->sim || sim_transport_finish(display->sim, err));
}

lcdkit_status lcdkit_display_close(lcdkit_display *display, lcdkit_error *err)
{
    if (!display)
        return LCDKIT_OK;
    bool ok = !display->is_connected || display->lost || come_to_rest(display, err);
    if (!disconnect(display) && ok)
        ok = fail_adapter(err, "the adapter was unplugged as it was being closed; check its cable");
    lcdkit_error second;
    ok = trace_close(display, ok ? err : &second) && ok;
    mpsse_port_free(&display->port);
    buffer_free(&display->cycles.memory);
    buffer_free(&display->wanted.bytes);
    buffer_free(&display->shown.bytes);
    lcdkit_options_free(display->options);
    free(display);
    return status_of(ok, err);
}

lcdkit_status lcdkit_adapters_describe(char **text, lcdkit_error *err)
{
    struct buffer out = {0};
    *text = NULL;
    bool ok = ftdi_describe_adapters(&out, err);
    i2c_dev_list(&out);
    buffer_printf(&out, "%-21s%s\n", "sim", "the simulator");
    ok = ok && buffer_release(&out, text, err);
    buffer_free(&out);
    return status_of(ok, err);
}

bool guide_uses_device(const char *device)
{
    return host_of_device(device).is_named;
}

bool guide_make(const lcdkit_options *options, enum guide_form form, char **text, lcdkit_error *err)
{
    const struct push_options *push = &options->push;
    struct panel module;
    const struct panel *panel = require_driven_panel(options, &module, err);
    struct wiring wiring;
    *text = NULL;
    if (!panel || !wiring_parse(push->device, push->wiring, panel, &wiring, err))
        return false;
    struct hookup *hookup = hookup_new(panel, &wiring, host_of_device(push->device), err);
    if (!hookup)
        return false;
    const struct bus *bus = buses[wiring.bus];
    struct buffer out = {0};
    hookup->warns_of_any_host = form == GUIDE_TABLE && hookup->host.adapter;
    bus->build_hookup(hookup);
    if (form == GUIDE_TABLE)
        table_add_guide(hookup, bus->add_table, &out);
    const bool ok =
        (form == GUIDE_TABLE || hookup_draw(hookup, &out, err)) && buffer_release(&out, text, err);
    buffer_free(&out);
    hookup_free(hookup);
    return ok;
}

lcdkit_status lcdkit_wiring_describe(const lcdkit_options *options, char **text, lcdkit_error *err)
{
    return status_of(guide_make(options, GUIDE_TABLE, text, err), err);
}
